import { bernoulli } from '../../distributions/discrete/bernoulli.js';
import { checkAtMost, checkCount, checkNumber, mustBe } from '../../random/base/check.js';
import { SPEC } from '../../random/base/constants.js';
import type { Source } from '../../random/generator/source.js';
import { batchFrom } from '../../random/tag/feed.js';
import { createTag, type Tag } from '../../random/tag/tag.js';

const BOOLEANS = [false, true];

/**
 * True with probability `p`; without it, a fair coin.
 * @throws RangeError unless `p` is in [0, 1]. `chance` is the forgiving form.
 */
export const bool: Tag<[] | [p: number], boolean> = createTag({
  name: 'bool',
  prepare(args) {
    checkCount('bool', 'no arguments or (p)', args.length, 0, 1);
    const p = args.length === 0 ? 0.5 : checkNumber('bool', 'p', args[0], 0, 1);
    return {
      next: (source) => source.nextDouble() < p,
      batch: (source, count) => batchFrom(BOOLEANS, bernoulli[SPEC].prepare([p]))(source, count),
      among: BOOLEANS,
    };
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
