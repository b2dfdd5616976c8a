import { toIndices } from '../../random/base/arrays.js';
import { checkCount } from '../../random/base/check.js';
import { holds } from '../../random/limits/holds.js';
import { drawPermutation } from '../../random/numbers/permute.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { createTag, type Tag } from '../../random/tag/tag.js';

/**
 * An array of 0 to n − 1, every order equally likely.
 * @throws RangeError unless `n` is an integer in [0, 10⁸].
 */
export const permutation: Tag<[n: Size], number[]> = createTag({
  name: 'permutation',
  gives: 'list',
  prepare(args) {
    checkCount('permutation', '(n)', args.length, 1);
    return withSizes('permutation', ['n'], args, ([n]) => ({
      footprint: holds('permutation', { list: n }),
      next: (source) => toIndices(drawPermutation(source, n)),
    }));
  },
});
