import { GENERALIZED_EXTREME_VALUE_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { GENERALIZED_EXTREME_VALUE_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Formulas, Moments, Support } from '../../random/tag/formulas.js';
import { logHazardAt, logHazardTail } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { logOfScale } from '../law/location-scale.js';
import { LOCATION, real, SCALE } from '../law/parameters.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import {
  expm1Over,
  isPastEnd,
  log1pOver,
  log1pOverError,
  outerEnd,
  placedExpm1Over,
} from '../special/box-cox.js';
import { EULER } from '../special/digamma.js';
import { exp, log } from '../special/elementary.js';
import { heavyTailed } from '../special/moments.js';
import { scaledExp } from '../special/rounding-errors.js';
import { extremeShape, meanExponent, OVERFLOWED } from './extreme-moments.js';

function nextExtremeValue(source: Source, xi: number, location: number, scale: number): number {
  const gumbel = -log(-log(nextOpen(source)));
  return location + scale * expm1Over(xi, gumbel);
}

function support(xi: number, location: number, scale: number): Support {
  const end = xi === 0 ? 0 : outerEnd(xi, location, scale);
  return scale > 0 ? [xi > 0 ? end : -Infinity, xi < 0 ? end : Infinity] : [location, location];
}

/** The lower tail magnifies the rounding of g by this. @rare */
function largeHazard(x: number, g: number, xi: number, location: number, scale: number): number {
  return exp(-g) * (1 - log1pOverError(xi, x, location, scale, g));
}

/** e⁻ᵍ, where g is the value of a standard Gumbel variable that x stands for. */
function hazard(x: number, g: number, xi: number, location: number, scale: number): number {
  return g < -3 && g > -7 ? largeHazard(x, g, xi, location, scale) : exp(-g);
}

function logDensity(x: number, xi: number, location: number, scale: number): number {
  const g = log1pOver(xi, x, location, scale);
  if (g < -710 || (g === Infinity && isPastEnd(xi, x, location, scale))) return -Infinity;
  return (xi === -1 ? 0 : -(1 + xi) * g) - hazard(x, g, xi, location, scale) - logOfScale(scale);
}

function logTail(x: number, upper: boolean, xi: number, location: number, scale: number): number {
  const g = log1pOver(xi, x, location, scale);
  return logHazardTail(hazard(x, g, xi, location, scale), !upper, -g);
}

function quantile(
  p: number,
  logP: number,
  upper: boolean,
  xi: number,
  location: number,
  scale: number,
): number {
  return placedExpm1Over(xi, -logHazardAt(p, logP, !upper), location, scale);
}

function formulas(xi: number, location: number, scale: number): Partial<Formulas> {
  return {
    moments: () => extremeValueMoments(xi, location, scale),
    entropy: () => 1 + EULER * (1 + xi) + log(scale),
  };
}

function extremeValueMoments(xi: number, location: number, scale: number): Moments {
  if (xi >= 1) return { mean: Infinity, variance: Infinity, skewness: NaN, kurtosis: NaN };
  if (xi < OVERFLOWED)
    return { mean: -Infinity, variance: Infinity, skewness: -Infinity, kurtosis: Infinity };
  const { logSd, skewness, kurtosis } = extremeShape(xi);
  const sd = scaledExp(scale, logSd);
  const mean = placedExpm1Over(xi, meanExponent(xi), location, scale);
  return heavyTailed(xi > 0 ? 1 / xi : Infinity, { mean, variance: sd * sd, skewness, kurtosis });
}

/**
 * The generalized extreme value law of maxima, by inversion. A positive `xi` gives a heavy right tail, a negative one
 * an upper bound of location − scale / xi, and 0 the numbers of `gumbel`. SciPy's `genextreme` has c = −xi.
 * @throws RangeError unless |xi| ≤ 1e300, `location` is finite and `scale` ≥ 0. A draw needs `xi` in [−190, 19].
 * @example rand(generalizedExtremeValue, 0.1, 30, 5)
 */
export const generalizedExtremeValue: Law<[xi: number, location?: number, scale?: number]> = defineLaw({
  name: 'generalizedExtremeValue',
  parameters: [real('xi', -1e300, 1e300, { drawn: [-190, 19], usual: [-100, 10] }), LOCATION, SCALE],
  next: nextExtremeValue,
  kernel: GENERALIZED_EXTREME_VALUE_LAW_KERNEL,
  reach: (xi, location, scale) =>
    Math.abs(location) + scale * Math.max(expm1Over(xi, MOST_LOG), -expm1Over(xi, -log(MOST_LOG))),
  support,
  plain: { logDensity, logTail, quantile, kernel: GENERALIZED_EXTREME_VALUE_FORMULAS },
  formulas,
});
