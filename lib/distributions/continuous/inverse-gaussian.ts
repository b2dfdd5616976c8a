import { TWO_52 } from '../../random/base/constants.js';
import { INVERSE_GAUSSIAN_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { nextOpen } from '../methods/open-uniform.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';

/** A squared normal has two values of the law as its roots: the mean times this, and the mean over this. */
function rootFactor(square: number, mean: number, shape: number): number {
  const y = 0.5 * square * (mean / shape);
  return 1 + y + Math.sqrt(y * (y + 2));
}

/** Michael, Schucany and Haas (1976), with the smaller root as a quotient, which cannot cancel. @lanes */
function nextInverseGaussian(source: Source, mean: number, shape: number): number {
  const z = standardNormal(source);
  const factor = rootFactor(z * z, mean, shape);
  // Long before the factor overflows, the smaller root has reached its limit.
  const smaller = (factor < 1e100 ? mean : shape) / (factor < 1e100 ? factor : z * z);
  return nextOpen(source) * (1 + factor) < 1 ? mean * factor : smaller;
}

/**
 * The inverse Gaussian (Wald) law on [0, ∞), with variance mean³ / shape. It is always 0 if either parameter is.
 * NumPy's `wald` calls the shape `scale`.
 * @throws RangeError unless `mean` and `shape` are finite and at least 0.
 * @example rand(inverseGaussian, 1, 3)
 */
export const inverseGaussian: Law<[mean: number, shape: number]> = defineLaw({
  name: 'inverseGaussian',
  parameters: [real('mean', 0), real('shape', 0, undefined, { usual: [1e-100, 1e100] })],
  next: nextInverseGaussian,
  kernel: INVERSE_GAUSSIAN_LAW_KERNEL,
  // No uniform is small enough to choose a larger root whose factor is above 2⁵³.
  reach: (mean, shape) =>
    shape === 0 ? 0 : mean * Math.min(rootFactor(MOST_NORMAL * MOST_NORMAL, mean, shape), 2 * TWO_52),
});
