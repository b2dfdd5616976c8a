import { checkAtMost, checkCount, checkNumber, mustBe } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { UNIT_SAMPLER } from '../../random/numbers/float.js';
import { batchFrom } from '../../random/tag/feed.js';
import { fillNumbers, type Sampler } from '../../random/tag/sampler.js';
import { createTag, type Tag } from '../../random/tag/tag.js';

const BOOLEANS = [false, true];

/** 1 with probability `p`, and otherwise 0. */
function trials(p: number): Sampler<number> {
  return {
    next: (source) => Number(source.nextDouble() < p),
    fill(source, target, count) {
      fillNumbers(UNIT_SAMPLER, source, target, count);
      // The processor would guess a branch wrongly half of the time.
      for (let i = 0; i < count; i++) target[i] = Math.ceil(p - target[i]);
    },
  };
}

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
      batch: batchFrom(BOOLEANS, trials(p)),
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
