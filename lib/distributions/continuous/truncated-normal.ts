// Robert's rejection methods (1995). Each gives an offset from the interval's peak, the point nearest the mean, so
// that an interval far out keeps its precision. `unit` is the standard deviation, signed to point away from the mean,
// and the peak is `gap` units from it. Each accepts over 40% of its proposals.
import { checkNumber, checkOrder } from '../../random/base/check.js';
import { TRUNCATED_NORMAL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { TRUNCATED_NORMAL_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { standardised } from '../law/location-scale.js';
import { real } from '../law/parameters.js';
import { exp, expm1, log, log1p } from '../special/elementary.js';
import { CONSTANTS, isNewKey, TRUNCATED_NORMAL } from '../methods/memo.js';
import { nextOpen } from '../methods/open-uniform.js';
import { MOST_EXPONENTIAL, standardExponential, standardNormal } from '../methods/ziggurat.js';
import { bySmallerTail, LOG_ROOT_TWO_PI, logComplement, logDifference, logSum } from '../special/logs.js';
import { logNormalTail, normalScore, scaledNormalTail } from '../special/normal.js';
import { truncatedNormalSummary } from './truncated-normal-moments.js';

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

/** The log of the area under e^(−t(gap + t/2)), with t = x / sd, for x from 0 to `length`. */
function logArea(gap: number, length: number, sd: number): number {
  if (gap === Infinity) return -Infinity;
  const width = length / sd;
  const drop = width * (gap + width / 2);
  if (drop > 0.5) {
    const scaled = scaledNormalTail(gap) - scaledNormalTail(gap + width) * exp(-drop);
    return log(scaled) + LOG_ROOT_TWO_PI + log(sd);
  }
  // The two tails would cancel, so Taylor's series is integrated.
  let sum = 1;
  for (let n = 1, term = 1, last = 0; Math.abs(term) + Math.abs(last) > 1e-17; n++) {
    [last, term] = [term, (-width * (gap * term + width * last)) / n];
    sum += term / (n + 1);
  }
  return log(length) + log(sum);
}

const units = (from: number, to: number, sd: number): number => Math.abs(standardised(to, from, sd));

/** Heights are taken relative to the peak's, for the same reason as the draws are. */
function logHeight(x: number, mean: number, sd: number, peak: number): number {
  const offset = units(peak, x, sd);
  return -offset * (units(mean, peak, sd) + offset / 2);
}

/** The log of the area under those heights. */
function logMass(from: number, to: number, mean: number, sd: number, peak: number): number {
  const logSide = (near: number, far: number): number =>
    logHeight(near, mean, sd, peak) + logArea(units(mean, near, sd), Math.abs(far - near), sd);
  if (from >= peak) return logSide(from, to);
  return to <= peak ? logSide(to, from) : logSum(logSide(peak, from), logSide(peak, to));
}

function logWholeOf(mean: number, sd: number, min: number, max: number): number {
  return sd > 0 ? logMass(min, max, mean, sd, clamp(mean, min, max)) : 0;
}

function logDensity(x: number, mean: number, sd: number, min: number, max: number, logWhole: number): number {
  return logHeight(x, mean, sd, clamp(mean, min, max)) - logWhole;
}

function truncatedFormulas(mean: number, sd: number, min: number, max: number): Partial<Formulas> {
  const peak = clamp(mean, min, max);
  const gap = units(mean, peak, sd);
  const logWhole = logWholeOf(mean, sd, min, max);
  const logShare = (x: number, upper: boolean): number =>
    logMass(upper ? x : min, upper ? max : x, mean, sd, peak) - logWhole;
  return {
    logTail: bySmallerTail(logShare),
    moments: () => truncatedNormalSummary(mean, sd, min, max).moments,
    entropy: () => logWhole + truncatedNormalSummary(mean, sd, min, max).meanFall,
    slope: (x) => (mean - x) / sd / sd,
    guess(p, logP, upper) {
      const [end, outward] = upper ? [max, 1] : [min, -1];
      const level = exp(logP + logWhole - logHeight(end, mean, sd, peak));
      if ((level / sd) * (1 + units(mean, end, sd)) < 1e-3) return end - outward * level;
      const inward = end === peak;
      if (gap > 1e3) return peak + ((inward ? -outward : outward) * sd * (inward ? -log1p(-p) : -logP)) / gap;
      // The plain normal's tail beyond the end, and the share of its mass that p stands for.
      const beyond = logNormalTail(units(mean, end, sd));
      const share = logP + logWhole - log(sd) - LOG_ROOT_TWO_PI - (gap * gap) / 2;
      const logTail = inward ? logDifference(beyond, share) : logSum(beyond, share);
      const logLess = Math.min(logTail, logComplement(logTail));
      const z = normalScore(exp(logLess), logLess, logLess === logTail);
      return mean + (inward ? -outward : outward) * sd * z;
    },
  };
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
  support: (mean, sd, min, max) => (sd > 0 ? [min, max] : [clamp(mean, min, max), clamp(mean, min, max)]),
  plain: { constants: [logWholeOf], logDensity, kernel: TRUNCATED_NORMAL_FORMULAS },
  formulas: truncatedFormulas,
});
