import { LOGISTIC_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { LOGISTIC_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { logOfScale, standardised, wholeLine } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { exp, log, log1p } from '../special/elementary.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import { placed } from '../special/rounding-errors.js';

function nextLogistic(source: Source, location: number, scale: number): number {
  const u = nextOpen(source);
  return location + scale * log(u / (1 - u));
}

function logDensity(x: number, location: number, scale: number): number {
  const distance = Math.abs(standardised(x, location, scale));
  return -distance - 2 * log1p(exp(-distance)) - logOfScale(scale);
}

function logTail(x: number, upper: boolean, location: number, scale: number): number {
  const z = standardised(x, location, scale);
  return -(Math.max(0, upper ? z : -z) + log1p(exp(-Math.abs(z))));
}

function quantile(p: number, logP: number, upper: boolean, location: number, scale: number): number {
  return placed((upper ? -1 : 1) * logOdds(p, logP), location, scale);
}

/** log(p / (1 − p)). */
const logOdds = (p: number, logP: number): number =>
  p > 0.25 ? log1p((2 * p - 1) / (1 - p)) : logP - log1p(-p);

function logisticMoments(location: number, scale: number): Moments {
  return { mean: location, variance: ((Math.PI * Math.PI) / 3) * scale * scale, skewness: 0, kurtosis: 1.2 };
}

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
  plain: { logDensity, logTail, quantile, kernel: LOGISTIC_FORMULAS },
  formulas: (location, scale) => ({
    moments: () => logisticMoments(location, scale),
    entropy: () => 2 + log(scale),
  }),
});
