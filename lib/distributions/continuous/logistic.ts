import { LOGISTIC_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { locationScale, wholeLine } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { exp, log, log1p } from '../special/elementary.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import { logSum } from '../special/logs.js';

function nextLogistic(source: Source, location: number, scale: number): number {
  const u = nextOpen(source);
  return location + scale * log(u / (1 - u));
}

function logisticMoments(location: number, scale: number): Moments {
  return { mean: location, variance: ((Math.PI * Math.PI) / 3) * scale * scale, skewness: 0, kurtosis: 1.2 };
}

const placed = locationScale({
  logDensity: (z) => -Math.abs(z) - 2 * log1p(exp(-Math.abs(z))),
  logTail: (z, upper) => -logSum(0, upper ? z : -z),
  quantile: (p, logP, upper) =>
    (upper ? -1 : 1) * (p > 0.25 ? log1p((2 * p - 1) / (1 - p)) : logP - log1p(-p)),
});

/**
 * The logistic law, by inversion.
 * @throws RangeError unless `location` is finite and `scale` ≥ 0.
 */
export const logistic: Law<[location?: number, scale?: number]> = defineLaw({
  name: 'logistic',
  parameters: [LOCATION, SCALE],
  next: nextLogistic,
  kernel: LOGISTIC_LAW_KERNEL,
  reach: (location, scale) => Math.abs(location) + MOST_LOG * scale,
  support: wholeLine,
  formulas: (location, scale) => ({
    ...placed(location, scale),
    moments: () => logisticMoments(location, scale),
    entropy: () => 2 + log(scale),
  }),
});
