import { checkCount } from '../../random/base/check.js';
import { MAX_WORD } from '../../random/base/constants.js';
import { holds } from '../../random/limits/holds.js';
import { integerSampler } from '../../random/numbers/int.js';
import { allocate } from '../../random/numbers/typed-array.js';
import { feedOf } from '../../random/tag/feed.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { createTag, type Tag } from '../../random/tag/tag.js';

const words = integerSampler(0, MAX_WORD);

/**
 * `n` uniform bytes, four from each word, low byte first. They are predictable: not for keys or tokens.
 * @throws RangeError for a negative or fractional `n`.
 */
export const bytes: Tag<[n: Size], Uint8Array> = createTag({
  name: 'bytes',
  prepare(args) {
    checkCount('bytes', '(n)', args.length, 1);
    return withSizes('bytes', ['n'], args, ([n]) => ({
      footprint: holds('bytes', { typed: n }),
      next(source) {
        const result = allocate('bytes', Uint8Array, n);
        const feed = feedOf(words, source, Math.ceil(n / 4));
        for (let i = 0, word = 0; i < n; i++, word >>= 8) {
          if (i % 4 === 0) word = feed.take() | 0;
          result[i] = word;
        }
        return result;
      },
    }));
  },
});
