import { checkOrder } from '../../random/check.js';
import { expm1, log1p } from '../elementary.js';
import { Law, type Distribution, type Draw } from '../law.js';
import { nextOpen } from '../uniform.js';
import { MOST_EXPONENTIAL, standardExponential, standardNormal } from '../ziggurat.js';

// Robert's rejection methods (1995). Each gives a distance in standard deviations from the interval's peak, the
// point nearest the mean, so that an interval far out keeps its precision. Each accepts over 40% of its proposals.

/** On [low, high] around a peak `gap` from the mean, where the density hardly varies. */
function flat(low: number, high: number, gap: number): Draw {
  return (source) => {
    for (;;) {
      const x = low + (high - low) * nextOpen(source);
      if (standardExponential(source) >= x * (gap + x / 2)) return x;
    }
  };
}

function central(low: number, high: number): Draw {
  return (source) => {
    for (;;) {
      const x = standardNormal(source);
      if (low <= x && x <= high) return x;
    }
  };
}

/** On [0, width], from an exponential that is itself truncated there. */
function tail(width: number, gap: number): Draw {
  const rate = gap > 1e9 ? gap : (gap + Math.sqrt(gap * gap + 4)) / 2;
  const mass = expm1(-rate * width);
  return (source) => {
    for (;;) {
      const x = -log1p(nextOpen(source) * mass) / rate;
      if (2 * standardExponential(source) >= (x - 1 / rate) * (x - 1 / rate)) return x;
    }
  };
}

/**
 * The normal law conditioned on [min, max]. `min` may be −Infinity and `max` Infinity.
 * @throws RangeError unless `sd` > 0 and min ≤ max.
 */
export function truncatedNormal(mean: number, sd: number, min: number, max: number): Distribution {
  const law = new Law('truncatedNormal', arguments.length, 4);
  law.number('mean', mean);
  law.positive('sd', sd);
  if (min !== -Infinity) law.number('min', min);
  if (max !== Infinity) law.number('max', max);
  checkOrder(law.name, min, max);

  const peak = Math.min(Math.max(mean, min), max);
  const gap = Math.abs(peak - mean) / sd;
  law.number('the distance from mean to the interval, in units of sd,', gap);
  // An interval below the mean is reflected.
  const unit = peak < mean ? -sd : sd;
  const [low, high] = [(min - peak) / unit, (max - peak) / unit].sort((x, y) => x - y);
  const far = Math.max(-low, high);
  const draw =
    far * (gap + far / 2) <= 1 ? flat(low, high, gap) : low < 0 ? central(low, high) : tail(high, gap);
  const reach = Math.abs(peak) + MOST_EXPONENTIAL * sd;
  return law.continuous(reach, (source) => Math.min(Math.max(peak + unit * draw(source), min), max));
}
