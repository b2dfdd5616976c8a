import { checkAtMost, checkCount, checkNumber, mustBe } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { UNIT_SAMPLER } from '../../random/numbers/float.js';
import { batchThrough } from '../../random/tag/feed.js';
import { createTag, type Tag } from '../../random/tag/tag.js';

/**
 * True with probability `p`; without it, a fair coin.
 * @throws RangeError unless `p` is in [0, 1]. `chance` is the forgiving form.
 */
export const bool: Tag<[] | [p: number], boolean> = createTag({
  name: 'bool',
  prepare(args) {
    checkCount('bool', 'no arguments or (p)', args.length, 0, 1);
    const p = args.length === 0 ? 0.5 : checkNumber('bool', 'p', args[0], 0, 1);
    return { next: (source) => source.nextDouble() < p, batch: batchThrough(UNIT_SAMPLER, (u) => u < p) };
  },
});

/** Draws even when the answer is certain, so that changing a probability does not shift later draws. */
export function chanceWith(source: Source, n: number, d: number = 1): boolean {
  checkAtMost('chance', arguments.length - 1, 2);
  checkNumber('chance', 'the probability', n, -Infinity, Infinity);
  checkNumber('chance', 'd', d, -Infinity, Infinity);
  if (d <= 0) throw new RangeError(mustBe('chance', 'd', 'above 0', d));
  return source.nextDouble() < n / d || n >= d;
}
