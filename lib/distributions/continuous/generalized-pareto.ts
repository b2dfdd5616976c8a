import { GENERALIZED_PARETO_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { hazardAt } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { LOCATION, real, SCALE } from '../law/parameters.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { expm1Over, log1pOver, placedExpm1Over } from '../special/box-cox.js';
import { log } from '../special/elementary.js';
import { logComplement } from '../special/logs.js';
import { heavyTailed } from '../special/moments.js';

function nextGeneralizedPareto(source: Source, xi: number, location: number, scale: number): number {
  return location + scale * expm1Over(xi, standardExponential(source));
}

function formulas(xi: number, location: number, scale: number): Formulas {
  const exponential = (x: number): number => log1pOver(xi, x, location, scale);
  return {
    logDensity: (x) => (xi === -1 ? 0 : -(1 + xi) * exponential(x)) - log(scale),
    logTail: (x, upper) => (upper ? -exponential(x) : logComplement(-exponential(x))),
    moments: () => generalizedParetoMoments(xi, location, scale),
    entropy: () => 1 + xi + log(scale),
    quantile: (p, logP, upper) => placedExpm1Over(xi, hazardAt(p, logP, upper), location, scale),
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
 * @throws RangeError unless `xi` is in [−1e300, 15.9], `location` is finite and `scale` ≥ 0.
 * @example rand(generalizedPareto, 0.25, 100, 10)
 */
export const generalizedPareto: Law<[xi: number, location?: number, scale?: number]> = defineLaw({
  name: 'generalizedPareto',
  parameters: [real('xi', -1e300, 15.9, { usual: [-1e100, 10] }), LOCATION, SCALE],
  next: nextGeneralizedPareto,
  kernel: GENERALIZED_PARETO_LAW_KERNEL,
  reach: (xi, location, scale) => Math.abs(location) + scale * expm1Over(xi, MOST_EXPONENTIAL),
  support: (xi, location, scale) => [
    location,
    scale === 0 ? location : xi < 0 ? location + scale * (-1 / xi) : Infinity,
  ],
  formulas,
});
