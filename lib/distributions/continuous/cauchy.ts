import { TWO_52 } from '../../random/base/constants.js';
import { CAUCHY_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { locationScale, wholeLine } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { nextOpen } from '../methods/open-uniform.js';
import { atan, exp, log, log1p } from '../special/elementary.js';
import { cosPi, sinPi } from '../special/half-turns.js';

/** The slope of a uniform point in a disc (von Neumann), which spares a tangent. */
export function standardCauchy(source: Source): number {
  for (;;) {
    const x = 2 * nextOpen(source) - 1;
    const y = 2 * nextOpen(source) - 1;
    if (x * x + y * y < 1) return x / y;
  }
}

/** @lanes */
function nextCauchy(source: Source, location: number, scale: number): number {
  return location + scale * standardCauchy(source);
}

/** P(Z > z). */
const beyond = (z: number): number => (z > 1 ? atan(1 / z) / Math.PI : 0.5 - atan(z) / Math.PI);

const cauchyMoments = (): Moments => ({ mean: NaN, variance: NaN, skewness: NaN, kurtosis: NaN });

const placed = locationScale({
  logDensity: (z) =>
    -log(Math.PI) - (Math.abs(z) < 1e150 ? log1p(z * z) : 2 * log(Math.min(Math.abs(z), Number.MAX_VALUE))),
  tail: (z, upper) => beyond(upper ? z : -z),
  logTail: (z, upper) => (z > 0 === upper ? log(beyond(Math.abs(z))) : log1p(-beyond(Math.abs(z)))),
  quantile: (p, logP, upper) =>
    (upper ? 1 : -1) * (p > 1e-300 ? cosPi(p) / sinPi(p) : exp(-logP - log(Math.PI))),
});

/**
 * The Cauchy law, with median `location` and quartiles `scale` from it.
 * @throws RangeError unless `location` is finite and `scale` ≥ 0.
 */
export const cauchy: Law<[location?: number, scale?: number]> = defineLaw({
  name: 'cauchy',
  parameters: [LOCATION, SCALE],
  next: nextCauchy,
  kernel: CAUCHY_LAW_KERNEL,
  reach: (location, scale) => Math.abs(location) + TWO_52 * scale,
  support: wholeLine,
  formulas: (location, scale) => ({
    ...placed(location, scale),
    moments: () => cauchyMoments(),
    entropy: () => log(4 * Math.PI) + log(scale),
  }),
});
