import { GENERALIZED_EXTREME_VALUE_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Moments, Support } from '../../random/tag/formulas.js';
import { logHazardAt, logHazardTail } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { LOCATION, real, SCALE } from '../law/parameters.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import { expm1Over, log1pOver, log1pOverError, placedExpm1Over } from '../special/box-cox.js';
import { EULER } from '../special/digamma.js';
import { exp, log } from '../special/elementary.js';
import { heavyTailed } from '../special/moments.js';
import { scaledExp } from '../special/rounding-errors.js';
import { extremeShape, meanExponent } from './extreme-moments.js';

function nextExtremeValue(source: Source, xi: number, location: number, scale: number): number {
  const gumbel = -log(-log(nextOpen(source)));
  return location + scale * expm1Over(xi, gumbel);
}

function support(xi: number, location: number, scale: number): Support {
  if (scale === 0) return [location, location];
  const end = location + scale * (-1 / xi);
  return [xi > 0 ? end : -Infinity, xi < 0 ? end : Infinity];
}

function formulas(xi: number, location: number, scale: number): Formulas {
  const gumbel = (x: number): number => log1pOver(xi, x, location, scale);
  const hazard = (x: number, g: number): number =>
    g < -3 && g > -7 ? exp(-g) * (1 - log1pOverError(xi, x, location, scale, g)) : exp(-g);
  return {
    logDensity(x) {
      const g = gumbel(x);
      return g < -710 ? -Infinity : (xi === -1 ? 0 : -(1 + xi) * g) - hazard(x, g) - log(scale);
    },
    logTail(x, upper) {
      const g = gumbel(x);
      return logHazardTail(hazard(x, g), !upper, () => -g);
    },
    moments: () => extremeValueMoments(xi, location, scale),
    entropy: () => 1 + EULER * (1 + xi) + log(scale),
    quantile: (p, logP, upper) => placedExpm1Over(xi, -logHazardAt(p, logP, !upper), location, scale),
  };
}

function extremeValueMoments(xi: number, location: number, scale: number): Moments {
  if (xi >= 1) return { mean: Infinity, variance: Infinity, skewness: NaN, kurtosis: NaN };
  const { logSd, skewness, kurtosis } = extremeShape(xi);
  const sd = scaledExp(scale, logSd);
  const mean = placedExpm1Over(xi, meanExponent(xi), location, scale);
  return heavyTailed(xi > 0 ? 1 / xi : Infinity, { mean, variance: sd * sd, skewness, kurtosis });
}

/**
 * The generalized extreme value law of maxima, by inversion. A positive `xi` gives a heavy right tail, a negative one
 * an upper bound of location − scale / xi, and 0 the numbers of `gumbel`. SciPy's `genextreme` has c = −xi.
 * @throws RangeError unless `xi` is in [−190, 19], `location` is finite and `scale` ≥ 0.
 * @example rand(generalizedExtremeValue, 0.1, 30, 5)
 */
export const generalizedExtremeValue: Law<[xi: number, location?: number, scale?: number]> = defineLaw({
  name: 'generalizedExtremeValue',
  parameters: [real('xi', -190, 19, { usual: [-100, 10] }), LOCATION, SCALE],
  next: nextExtremeValue,
  kernel: GENERALIZED_EXTREME_VALUE_LAW_KERNEL,
  reach: (xi, location, scale) =>
    Math.abs(location) + scale * Math.max(expm1Over(xi, MOST_LOG), -expm1Over(xi, -log(MOST_LOG))),
  support,
  formulas,
});
