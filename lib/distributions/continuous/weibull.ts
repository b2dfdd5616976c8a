import { WEIBULL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { logHazardAt, logHazardTail } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine } from '../law/location-scale.js';
import { real, SCALE } from '../law/parameters.js';
import { exp, log } from '../special/elementary.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { logRatio } from '../special/logs.js';
import { logRatioError, productError, scaledExp } from '../special/rounding-errors.js';

function nextWeibull(source: Source, shape: number, scale: number): number {
  return scale * exp(log(standardExponential(source)) / shape);
}

/** (x / scale)^shape. The upper tail magnifies its error by its size, so a large one is corrected for rounding. */
function hazard(x: number, shape: number, scale: number): number {
  const logZ = logRatio(x, scale);
  const h = exp(shape * logZ);
  return h > 8 && h < 1e300 ? h + h * (productError(shape, logZ) + shape * logRatioError(x, scale, logZ)) : h;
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
    quantile: (p, logP, upper) => scaledExp(scale, logHazardAt(p, logP, upper) / shape),
  }),
});
