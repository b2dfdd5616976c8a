import { checkOrder, checkPositive } from '../../random/base/check.js';
import { LOG_UNIFORM_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { nextOpen } from '../methods/open-uniform.js';
import { logSpan } from '../special/box-cox.js';
import { exp } from '../special/elementary.js';

function nextLogUniform(source: Source, min: number, max: number): number {
  const centre = Math.sqrt(min) * Math.sqrt(max);
  const half = 0.5 * logSpan(min, max);
  // The factor from the centre may overflow, but its root cannot.
  const root = exp((nextOpen(source) - 0.5) * half);
  const x = centre * root * root;
  return x < min ? min : x > max ? max : x;
}

/**
 * The law on [min, max] whose logarithm is uniform, so that every decade is as likely as any other.
 * @throws RangeError unless 0 < min ≤ max, both finite.
 * @example rand(logUniform, 1e-5, 1e-1)
 */
export const logUniform: Law<[min: number, max: number]> = defineLaw({
  name: 'logUniform',
  // Usual bounds are not compared, so their ranges must not overlap.
  parameters: [
    { ...real('min'), usual: [Number.MIN_VALUE, 1] },
    { ...real('max'), usual: [1, Number.MAX_VALUE] },
  ],
  next: nextLogUniform,
  kernel: LOG_UNIFORM_LAW_KERNEL,
  check: (min, max) => checkOrder('logUniform', checkPositive('logUniform', 'min', min), max),
  reach: (_, max) => max,
});
