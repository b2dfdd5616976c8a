import { isLittleEndian } from '../../random/base/arrays.js';
import { checkCount } from '../../random/base/check.js';
import { MAX_WORD } from '../../random/base/constants.js';
import { holds } from '../../random/limits/holds.js';
import { integerSampler } from '../../random/numbers/int.js';
import { allocate } from '../../random/numbers/typed-array.js';
import { fillNumbers } from '../../random/tag/sampler.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { createTag, type Tag } from '../../random/tag/tag.js';

const words = integerSampler(0, MAX_WORD);
/** From this many bytes on, it pays to write whole words. */
const FEWEST = 1024;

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
        const whole = n >= FEWEST && isLittleEndian() ? Math.floor(n / 4) : 0;
        if (whole > 0) fillNumbers(words, source, new Uint32Array(result.buffer, 0, whole), whole);
        for (let i = 4 * whole, word = 0; i < n; i++, word >>= 8) {
          if (i % 4 === 0) word = source.nextUint32() | 0;
          result[i] = word;
        }
        return result;
      },
    }));
  },
});
