// Robert's rejection methods (1995). Each gives an offset from the interval's peak, the point nearest the mean, so
// that an interval far out keeps its precision. `unit` is the standard deviation, signed to point away from the mean,
// and the peak is `gap` units from it. Each accepts over 40% of its proposals.
import { checkNumber, checkOrder } from '../../random/base/check.js';
import { TRUNCATED_NORMAL_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { expm1, log1p } from '../special/elementary.js';
import { CONSTANTS, isNewKey, TRUNCATED_NORMAL } from '../methods/memo.js';
import { nextOpen } from '../methods/open-uniform.js';
import { MOST_EXPONENTIAL, standardExponential, standardNormal } from '../methods/ziggurat.js';

/** Where the density hardly varies. The ends are plain offsets, since in units they could underflow. */
function flat(source: Source, start: number, end: number, gap: number, unit: number): number {
  for (;;) {
    const offset = start + (end - start) * nextOpen(source);
    const x = offset / unit;
    if (standardExponential(source) >= x * (gap + x / 2)) return offset;
  }
}

/** On [low, high] units, around the mean. */
function central(source: Source, low: number, high: number): number {
  for (;;) {
    const x = standardNormal(source);
    if (low <= x && x <= high) return x;
  }
}

const MASS = 0;

/** On [0, width] units, from an exponential that is itself truncated there. */
function oneSided(source: Source, width: number, gap: number): number {
  const rate = gap > 1e9 ? gap : (gap + Math.sqrt(gap * gap + 4)) / 2;
  if (isNewKey(TRUNCATED_NORMAL, rate, width, 0)) CONSTANTS[MASS] = expm1(-rate * width);
  for (;;) {
    const x = -log1p(nextOpen(source) * CONSTANTS[MASS]) / rate;
    if (2 * standardExponential(source) >= (x - 1 / rate) * (x - 1 / rate)) return x;
  }
}

function clamp(x: number, min: number, max: number): number {
  return Math.min(Math.max(x, min), max);
}

function nextTruncatedNormal(source: Source, mean: number, sd: number, min: number, max: number): number {
  const peak = clamp(mean, min, max);
  if (sd === 0) return peak;
  const gap = Math.abs(peak - mean) / sd;
  const unit = peak < mean ? -sd : sd;
  const low = Math.min((min - peak) / unit, (max - peak) / unit);
  const high = Math.max((min - peak) / unit, (max - peak) / unit);
  const far = Math.max(-low, high);
  if (far * (gap + far / 2) <= 1)
    return clamp(peak + flat(source, min - peak, max - peak, gap, unit), min, max);
  return clamp(peak + unit * (low < 0 ? central(source, low, high) : oneSided(source, high, gap)), min, max);
}

/**
 * The normal law conditioned on [min, max]. `min` may be −Infinity and `max` Infinity. With `sd` = 0 it is the point
 * of the interval that is nearest the mean.
 * @throws RangeError unless `sd` ≥ 0 and min ≤ max.
 */
export const truncatedNormal: Law<[mean: number, sd: number, min: number, max: number]> = defineLaw({
  name: 'truncatedNormal',
  parameters: [real('mean'), real('sd', 0), real('min', -Infinity), real('max', undefined, Infinity)],
  next: nextTruncatedNormal,
  kernel: TRUNCATED_NORMAL_LAW_KERNEL,
  check(mean, sd, min, max) {
    checkOrder('truncatedNormal', min, max);
    const gap = sd === 0 ? 0 : Math.abs(clamp(mean, min, max) - mean) / sd;
    checkNumber('truncatedNormal', 'the distance from mean to the interval, in units of sd,', gap);
  },
  reach: (mean, sd, min, max) =>
    max - min < Infinity ? Math.max(-min, max) : Math.abs(clamp(mean, min, max)) + MOST_EXPONENTIAL * sd,
});
