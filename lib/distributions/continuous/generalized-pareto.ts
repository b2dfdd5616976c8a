import { GENERALIZED_PARETO_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { GENERALIZED_PARETO_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { hazardAt } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { logOfScale } from '../law/location-scale.js';
import { LOCATION, real, SCALE } from '../law/parameters.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { expm1Over, isPastEnd, log1pOver, outerEnd, placedExpm1Over } from '../special/box-cox.js';
import { log } from '../special/elementary.js';
import { logComplement, logRatio } from '../special/logs.js';
import { heavyTailed } from '../special/moments.js';
import { scaledExp } from '../special/rounding-errors.js';

/** Below this a double has lost digits. */
const LEAST_NORMAL = 2.2250738585072014e-308;

function nextGeneralizedPareto(source: Source, xi: number, location: number, scale: number): number {
  return location + scale * expm1Over(xi, standardExponential(source));
}

function logDensity(x: number, xi: number, location: number, scale: number): number {
  const h = log1pOver(xi, x, location, scale);
  if (h === Infinity && isPastEnd(xi, x, location, scale)) return -Infinity;
  return (xi === -1 ? 0 : -(1 + xi) * h) - logOfScale(scale);
}

/** Where the lower tail has underflowed. @rare */
const logSlightTail = (x: number, location: number, scale: number): number => logRatio(x - location, scale);

function logTail(x: number, upper: boolean, xi: number, location: number, scale: number): number {
  const h = log1pOver(xi, x, location, scale);
  return upper ? -h : h < LEAST_NORMAL ? logSlightTail(x, location, scale) : logComplement(-h);
}

function quantile(
  p: number,
  logP: number,
  upper: boolean,
  xi: number,
  location: number,
  scale: number,
): number {
  return upper || p >= LEAST_NORMAL
    ? placedExpm1Over(xi, hazardAt(p, logP, upper), location, scale)
    : location + scaledExp(scale, logP);
}

function formulas(xi: number, location: number, scale: number): Partial<Formulas> {
  return {
    moments: () => generalizedParetoMoments(xi, location, scale),
    entropy: () => 1 + xi + log(scale),
  };
}

function generalizedParetoMoments(xi: number, location: number, scale: number): Moments {
  const excess = scale / (1 - xi);
  const second = 1 - 2 * xi;
  const [third, fourth] = [second - xi, 1 - 4 * xi];
  const sd = excess / Math.sqrt(second);
  return heavyTailed(xi > 0 ? 1 / xi : Infinity, {
    mean: location + excess,
    variance: sd * sd,
    skewness: 2 * ((1 + xi) / third) * Math.sqrt(second),
    kurtosis: 6 * ((1 + xi) / third / fourth - (xi / third) * (xi / fourth) * (6 + 2 * xi)),
  });
}

/**
 * The generalized Pareto law of excesses, from `location` upward. A positive `xi` gives a heavy tail, a negative one
 * an upper bound of location − scale / xi, and 0 an exponential.
 * @throws RangeError unless |xi| ≤ 1e300, `location` is finite and `scale` ≥ 0. A draw needs `xi` ≤ 15.9.
 * @example rand(generalizedPareto, 0.25, 100, 10)
 */
export const generalizedPareto: Law<[xi: number, location?: number, scale?: number]> = defineLaw({
  name: 'generalizedPareto',
  parameters: [real('xi', -1e300, 1e300, { drawn: [-1e300, 15.9], usual: [-1e100, 10] }), LOCATION, SCALE],
  next: nextGeneralizedPareto,
  kernel: GENERALIZED_PARETO_LAW_KERNEL,
  reach: (xi, location, scale) => Math.abs(location) + scale * expm1Over(xi, MOST_EXPONENTIAL),
  support: (xi, location, scale) => [
    location,
    scale === 0 ? location : xi < 0 ? outerEnd(xi, location, scale) : Infinity,
  ],
  plain: { logDensity, logTail, quantile, kernel: GENERALIZED_PARETO_FORMULAS },
  formulas,
});
