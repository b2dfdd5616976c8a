import { LAPLACE_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { LAPLACE_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { logOfScale, standardised, wholeLine } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { exp, log, log1p } from '../special/elementary.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import { placed } from '../special/rounding-errors.js';

function nextLaplace(source: Source, location: number, scale: number): number {
  const u = nextOpen(source);
  const below = log(2 * (u < 0.5 ? u : 1 - u));
  return location + scale * (u < 0.5 ? below : -below);
}

function logDensity(x: number, location: number, scale: number): number {
  return -Math.abs(standardised(x, location, scale)) - Math.LN2 - logOfScale(scale);
}

function logTail(x: number, upper: boolean, location: number, scale: number): number {
  const z = standardised(x, location, scale);
  return z > 0 === upper ? -Math.abs(z) - Math.LN2 : log1p(-exp(-Math.abs(z)) / 2);
}

function quantile(p: number, logP: number, upper: boolean, location: number, scale: number): number {
  return placed((upper ? -1 : 1) * (p > 0.1 ? log(2 * p) : logP + Math.LN2), location, scale);
}

function laplaceMoments(location: number, scale: number): Moments {
  return { mean: location, variance: 2 * scale * scale, skewness: 0, kurtosis: 3 };
}

/**
 * The Laplace (double exponential) law, by inversion.
 * @throws RangeError unless `location` is finite and `scale` ≥ 0.
 */
export const laplace: Law<[location?: number, scale?: number]> = defineLaw({
  name: 'laplace',
  parameters: [LOCATION, SCALE],
  next: nextLaplace,
  kernel: LAPLACE_LAW_KERNEL,
  reach: (location, scale) => Math.abs(location) + MOST_LOG * scale,
  support: wholeLine,
  plain: { logDensity, logTail, quantile, kernel: LAPLACE_FORMULAS },
  formulas: (location, scale) => ({
    moments: () => laplaceMoments(location, scale),
    entropy: () => 1 + Math.LN2 + log(scale),
  }),
});
