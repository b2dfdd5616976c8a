import { GUMBEL_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { logHazardAt, logHazardTail } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { locationScale, wholeLine } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { exp, log } from '../special/elementary.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';

function nextGumbel(source: Source, location: number, scale: number): number {
  return location + scale * -log(-log(nextOpen(source)));
}

/**
 * Gumbel's law of maxima, by inversion.
 * @throws RangeError unless `location` is finite and `scale` ≥ 0.
 */
export const gumbel: Law<[location?: number, scale?: number]> = defineLaw({
  name: 'gumbel',
  parameters: [LOCATION, SCALE],
  next: nextGumbel,
  kernel: GUMBEL_LAW_KERNEL,
  reach: (location, scale) => Math.abs(location) + MOST_LOG * scale,
  support: wholeLine,
  formulas: locationScale({
    logDensity: (z) => (z < -710 ? -Infinity : -z - exp(-z)),
    // e⁻ᶻ is an exponential.
    logTail: (z, upper) => logHazardTail(exp(-z), !upper, () => -z),
    quantile: (p, logP, upper) => -logHazardAt(p, logP, !upper),
  }),
});
