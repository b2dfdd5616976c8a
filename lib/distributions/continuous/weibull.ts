import { WEIBULL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { WEIBULL_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Moments } from '../../random/tag/formulas.js';
import { logHazardAt, logHazardTail } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine } from '../law/location-scale.js';
import { real, SCALE } from '../law/parameters.js';
import { exp, log } from '../special/elementary.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { EULER } from '../special/digamma.js';
import { logFactorial } from '../special/log-gamma.js';
import { logRatio } from '../special/logs.js';
import { logRatioError, productError, scaledExp } from '../special/rounding-errors.js';
import { extremeShape, OVERFLOWED } from './extreme-moments.js';

function nextWeibull(source: Source, shape: number, scale: number): number {
  return scale * exp(log(standardExponential(source)) / shape);
}

/** What rounding took off shape·logZ. @rare */
function exponentError(x: number, logZ: number, shape: number, scale: number): number {
  return productError(shape, logZ) + shape * logRatioError(x, scale, logZ);
}

/** (x / scale)^shape. The upper tail magnifies its error by its size, so a large one is corrected for rounding. */
function hazard(x: number, logZ: number, shape: number, scale: number): number {
  const h = exp(shape * logZ);
  return h > 8 && h < 1e300 ? h + h * exponentError(x, logZ, shape, scale) : h;
}

function logDensity(x: number, shape: number, scale: number): number {
  const logZ = logRatio(x, scale);
  const h = hazard(x, logZ, shape, scale);
  return h === Infinity ? -Infinity : (shape === 1 ? 0 : (shape - 1) * logZ) - h + logRatio(shape, scale);
}

function logTail(x: number, upper: boolean, shape: number, scale: number): number {
  const logZ = logRatio(x, scale);
  return logHazardTail(hazard(x, logZ, shape, scale), upper, shape * logZ);
}

function quantile(p: number, logP: number, upper: boolean, shape: number, scale: number): number {
  return scaledExp(scale, logHazardAt(p, logP, upper) / shape);
}

function weibullMoments(shape: number, scale: number): Moments {
  const power = Math.min(1 / shape, -OVERFLOWED);
  const { logSd, skewness, kurtosis } = extremeShape(-power);
  const sd = scaledExp(scale, logSd + log(power));
  return { mean: scaledExp(scale, logFactorial(power)), variance: sd * sd, skewness: -skewness, kurtosis };
}

/**
 * The Weibull law on [0, ∞): `scale` times an exponential to the power 1 / shape.
 * @throws RangeError unless `shape` ≥ 1e-300 and `scale` ≥ 0. A draw needs `shape` ≥ 0.006.
 */
export const weibull: Law<[shape: number, scale?: number]> = defineLaw({
  name: 'weibull',
  parameters: [
    real('shape', 1e-300, undefined, { drawn: [0.006, Number.MAX_VALUE], usual: [0.01, 1e100] }),
    SCALE,
  ],
  next: nextWeibull,
  kernel: WEIBULL_LAW_KERNEL,
  reach: (shape, scale) => scale * exp(log(MOST_EXPONENTIAL) / shape),
  support: (_, scale) => halfLine(scale),
  plain: { logDensity, logTail, quantile, kernel: WEIBULL_FORMULAS },
  formulas: (shape, scale) => ({
    moments: () => weibullMoments(shape, scale),
    entropy: () => 1 + EULER * (1 - 1 / shape) + logRatio(scale, shape),
  }),
});
