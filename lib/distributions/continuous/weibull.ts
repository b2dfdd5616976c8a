import { WEIBULL_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { real, SCALE } from '../law/parameters.js';
import { exp, log } from '../special/elementary.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';

function nextWeibull(source: Source, shape: number, scale: number): number {
  return scale * exp(log(standardExponential(source)) / shape);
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
});
