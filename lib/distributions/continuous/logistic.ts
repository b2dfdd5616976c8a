import { LOGISTIC_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { log } from '../special/elementary.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';

function nextLogistic(source: Source, location: number, scale: number): number {
  const u = nextOpen(source);
  return location + scale * log(u / (1 - u));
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
});
