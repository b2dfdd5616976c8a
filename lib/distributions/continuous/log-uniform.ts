import { checkOrder, checkPositive } from '../../random/base/check.js';
import { LOG_UNIFORM_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { nextOpen } from '../methods/open-uniform.js';
import { exp, log, log1p } from '../special/elementary.js';
import { scaledExp } from '../special/rounding-errors.js';

/** log(max / min), whether they are neighbours or their quotient overflows, in a form that takes two values at once. */
function logSpan(min: number, max: number): number {
  const excess = (max - min) / min;
  return excess < 1e300 ? log1p(excess) : log(max) - log(min);
}

function nextLogUniform(source: Source, min: number, max: number): number {
  const centre = Math.sqrt(min) * Math.sqrt(max);
  const half = 0.5 * logSpan(min, max);
  // The factor from the centre may overflow, but its root cannot.
  const root = exp((nextOpen(source) - 0.5) * half);
  const x = centre * root * root;
  return x < min ? min : x > max ? max : x;
}

function formulas(min: number, max: number): Partial<Formulas> {
  const span = logSpan(min, max);
  const tail = (x: number, upper: boolean): number => (upper ? logSpan(x, max) : logSpan(min, x)) / span;
  return {
    density: (x) => 1 / span / x,
    tail,
    logTail: (x, upper) => log(tail(x, upper)),
    moments: () => logUniformMoments(min, max),
    entropy: () => log(span) + (log(min) + log(max)) / 2,
    quantile: (p, _, upper) => (upper ? scaledExp(max, -p * span) : scaledExp(min, p * span)),
  };
}

/**
 * With h half the span, the variance over the squared mean is h·coth h − 1. In the terms of Lambert's continued
 * fraction for that, h² / (3 + h² / (5 + …)), the higher moments do not cancel.
 */
function logUniformMoments(min: number, max: number): Moments {
  const span = logSpan(min, max);
  const square = (span * span) / 4;
  let fifth = Infinity;
  for (let n = 2 * Math.ceil(span) + 25; n >= 5; n -= 2) fifth = n + square / fifth;
  const rest = square / fifth;
  const spread = square / (3 + rest);
  const mean = (max - min) / span;
  return {
    mean,
    variance: mean * spread * mean,
    skewness: (spread + rest / 3) / Math.sqrt(spread),
    kurtosis: spread + rest - 1 - (1 + rest / 3) / fifth,
  };
}

/**
 * The law on [min, max] whose logarithm is uniform, so that every decade is as likely as any other.
 * @throws RangeError unless 0 < min ≤ max, both finite.
 * @example rand(logUniform, 1e-5, 1e-1)
 */
export const logUniform: Law<[min: number, max: number]> = defineLaw({
  name: 'logUniform',
  // Usual bounds are not compared, so their ranges must not overlap.
  parameters: [
    { ...real('min'), usual: [Number.MIN_VALUE, 1] },
    { ...real('max'), usual: [1, Number.MAX_VALUE] },
  ],
  next: nextLogUniform,
  kernel: LOG_UNIFORM_LAW_KERNEL,
  check: (min, max) => checkOrder('logUniform', checkPositive('logUniform', 'min', min), max),
  reach: (_, max) => max,
  support: (min, max) => [min, max],
  plain: {
    constants: [(min, max) => log(logSpan(min, max))],
    logDensity: (x, _min, _max, logOfSpan) => -log(x) - logOfSpan,
  },
  formulas,
});
