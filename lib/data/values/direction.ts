import { drawNormals } from '../../distributions/continuous/normal.js';
import { scaleToUnit } from '../../matrix/algebra/vectors.js';
import { toNumbers } from '../../random/base/arrays.js';
import { checkCount, checkInteger } from '../../random/base/check.js';
import { holds } from '../../random/limits/holds.js';
import { createTag } from '../../random/tag/create.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import type { Tag } from '../../random/tag/tag.js';

/**
 * A uniform unit vector as an array, in `n` dimensions or else in 2: normals over their length (Muller 1959).
 * @throws RangeError unless `n` is an integer of at least 1.
 */
export const direction: Tag<[] | [n: Size], number[]> = createTag({
  name: 'direction',
  prepare(args) {
    checkCount('direction', 'no arguments or (n)', args.length, 0, 1);
    return withSizes('direction', ['n'], args.length === 0 ? [2] : args, ([n]) => ({
      footprint: holds('direction', { list: checkInteger('direction', 'n', n, 1) }),
      next: (source) => toNumbers(scaleToUnit(drawNormals(source, n))),
    }));
  },
});
