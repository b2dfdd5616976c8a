import { WEIBULL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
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
import { extremeShape } from './extreme-moments.js';

function nextWeibull(source: Source, shape: number, scale: number): number {
  return scale * exp(log(standardExponential(source)) / shape);
}

/** (x / scale)^shape. The upper tail magnifies its error by its size, so a large one is corrected for rounding. */
function hazard(x: number, shape: number, scale: number): number {
  const logZ = logRatio(x, scale);
  const h = exp(shape * logZ);
  return h > 8 && h < 1e300 ? h + h * (productError(shape, logZ) + shape * logRatioError(x, scale, logZ)) : h;
}

function weibullMoments(shape: number, scale: number): Moments {
  // Every figure has overflowed long before this bound.
  const power = Math.min(1 / shape, 1e4);
  const { logSd, skewness, kurtosis } = extremeShape(-power);
  const sd = scaledExp(scale, logSd + log(power));
  return { mean: scaledExp(scale, logFactorial(power)), variance: sd * sd, skewness: -skewness, kurtosis };
}

/**
 * The Weibull law on [0, ∞): `scale` times an exponential to the power 1 / shape.
 * @throws RangeError unless `shape` ≥ 0.006 and `scale` ≥ 0.
 */
export const weibull: Law<[shape: number, scale?: number]> = defineLaw({
  name: 'weibull',
  parameters: [{ ...real('shape', 0.006), usual: [0.01, 1e100] }, SCALE],
  next: nextWeibull,
  kernel: WEIBULL_LAW_KERNEL,
  reach: (shape, scale) => scale * exp(log(MOST_EXPONENTIAL) / shape),
  support: (_, scale) => halfLine(scale),
  formulas: (shape, scale) => ({
    logDensity(x) {
      const h = hazard(x, shape, scale);
      if (h === Infinity) return -Infinity;
      return (shape === 1 ? 0 : (shape - 1) * logRatio(x, scale)) - h + logRatio(shape, scale);
    },
    logTail: (x, upper) => logHazardTail(hazard(x, shape, scale), upper, () => shape * logRatio(x, scale)),
    moments: () => weibullMoments(shape, scale),
    entropy: () => 1 + EULER * (1 - 1 / shape) + logRatio(scale, shape),
    quantile: (p, logP, upper) => scaledExp(scale, logHazardAt(p, logP, upper) / shape),
  }),
});
