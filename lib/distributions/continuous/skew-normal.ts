import { SKEW_NORMAL_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { LOCATION, real, SCALE } from '../law/parameters.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';

/** A half-normal plus a normal (Henze, 1986). @lanes */
function nextSkewNormal(source: Source, shape: number, location: number, scale: number): number {
  const folded = shape * Math.abs(standardNormal(source));
  return location + scale * ((folded + standardNormal(source)) / Math.sqrt(1 + shape * shape));
}

/**
 * Azzalini's skew-normal law on the reals, with density 2φ(z)Φ(shape·z) / scale at z = (x − location) / scale.
 * A positive `shape` makes the right tail the longer, and 0 gives the normal law.
 * @throws RangeError unless `shape` is in [−1e150, 1e150], `location` is finite and `scale` ≥ 0.
 * @example rand(skewNormal, 4)
 */
export const skewNormal: Law<[shape: number, location?: number, scale?: number]> = defineLaw({
  name: 'skewNormal',
  parameters: [real('shape', -1e150, 1e150), LOCATION, SCALE],
  next: nextSkewNormal,
  kernel: SKEW_NORMAL_LAW_KERNEL,
  reach: (_, location, scale) => Math.abs(location) + Math.SQRT2 * MOST_NORMAL * scale,
});
