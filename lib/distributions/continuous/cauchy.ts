import { TWO_52 } from '../../random/base/constants.js';
import { CAUCHY_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { CAUCHY_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { logDistance, logOfScale, standardised, wholeLine } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { nextOpen } from '../methods/open-uniform.js';
import { atan, exp, log, log1p } from '../special/elementary.js';
import { cosPi, sinPi } from '../special/half-turns.js';
import { placed, scaledExp } from '../special/rounding-errors.js';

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
function beyond(z: number): number {
  const turn = atan(z > 1 ? 1 / z : z) / Math.PI;
  return z > 1 ? turn : 0.5 - turn;
}

function logDensity(x: number, location: number, scale: number): number {
  const z = standardised(x, location, scale);
  return (
    -log(Math.PI) -
    (Math.abs(z) < 1e150 ? log1p(z * z) : 2 * logDistance(x, location, scale)) -
    logOfScale(scale)
  );
}

/** @rare */
const logFarTail = (x: number, location: number, scale: number): number =>
  -log(Math.PI) - logDistance(x, location, scale);

function tail(x: number, upper: boolean, location: number, scale: number): number {
  const z = (upper ? 1 : -1) * standardised(x, location, scale);
  return z < Infinity ? beyond(z) : exp(logFarTail(x, location, scale));
}

function logTail(x: number, upper: boolean, location: number, scale: number): number {
  const z = standardised(x, location, scale);
  const outer = Math.abs(z) < Infinity ? beyond(Math.abs(z)) : exp(logFarTail(x, location, scale));
  if (z > 0 !== upper) return log1p(-outer);
  return Math.abs(z) < Infinity ? log(outer) : logFarTail(x, location, scale);
}

function quantile(p: number, logP: number, upper: boolean, location: number, scale: number): number {
  const side = upper ? 1 : -1;
  const logZ = -logP - log(Math.PI);
  const z = p > 1e-300 ? cosPi(p) / sinPi(p) : exp(logZ);
  return z < Infinity ? placed(side * z, location, scale) : location + side * scaledExp(scale, logZ);
}

const cauchyMoments = (): Moments => ({ mean: NaN, variance: NaN, skewness: NaN, kurtosis: NaN });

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
  plain: { logDensity, tail, logTail, quantile, kernel: CAUCHY_FORMULAS },
  formulas: (_, scale) => ({
    moments: () => cauchyMoments(),
    entropy: () => log(4 * Math.PI) + log(scale),
  }),
});
