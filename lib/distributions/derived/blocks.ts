import type { Source } from '../../random/generator/source.js';
import type { Sampler } from '../../random/tag/sampler.js';

/** As many doubles as stay in the cache between two passes. */
const BLOCK = 16384;

/**
 * A `fill` that works on doubles, whatever the target holds. `make` says how many values it left at the start of the
 * block, which is never longer than the number still missing.
 */
export function fillOfDoubles(
  make: (source: Source, block: Float64Array) => number,
): Sampler<number>['fill'] {
  return (source, target, count) => {
    const spare = target instanceof Float64Array ? undefined : new Float64Array(Math.min(count, BLOCK));
    for (let done = 0; done < count;) {
      const size = Math.min(count - done, BLOCK);
      const block = spare?.subarray(0, size) ?? (target as Float64Array).subarray(done, done + size);
      const made = make(source, block);
      if (spare) target.set(block.subarray(0, made), done);
      done += made;
    }
  };
}
