import { mustBe } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { nextIndex } from '../../random/numbers/offset.js';
import { permute } from '../../random/numbers/permute.js';

/** Waterman's Algorithm R: item i replaces a uniform one of i + 1 places, of which the first k are kept. */
export function reservoir(who: string, source: Source, items: Iterable<unknown>, k: number): unknown[] {
  // The iterable may throw at any point.
  return source.atomically(() => {
    const kept: unknown[] = [];
    let count = 0;
    for (const item of items) {
      const place = count++ < k ? count - 1 : nextIndex(source, count);
      if (place < k) kept[place] = item;
    }
    if (count < k)
      throw new RangeError(
        count ? mustBe(who, 'k', `at most the ${count} items`, k) : `${who}: there is nothing to choose from`,
      );
    // Otherwise the first k items could only be in their own places.
    permute(source, kept, 0, k);
    return kept;
  });
}
