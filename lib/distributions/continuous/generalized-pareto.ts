import { GENERALIZED_PARETO_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { LOCATION, real, SCALE } from '../law/parameters.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { expm1Over } from '../special/box-cox.js';

function nextGeneralizedPareto(source: Source, xi: number, location: number, scale: number): number {
  return location + scale * expm1Over(xi, standardExponential(source));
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
});
