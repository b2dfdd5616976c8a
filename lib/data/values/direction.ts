import { drawNormals } from '../../distributions/continuous/normal.js';
import { scaleToUnit } from '../../matrix/algebra/vectors.js';
import { toNumbers } from '../../random/base/arrays.js';
import { checkCount, checkInteger } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { holds } from '../../random/limits/holds.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { createTag, type Tag } from '../../random/tag/tag.js';

/** A tag of one point as an array, in `n` dimensions or else in 2. */
export function pointTag(
  name: string,
  draw: (source: Source, n: number) => Float64Array,
): Tag<[] | [n: Size], number[]> {
  return createTag({
    name,
    gives: 'list',
    prepare(args) {
      checkCount(name, 'no arguments or (n)', args.length, 0, 1);
      return withSizes(name, ['n'], args.length === 0 ? [2] : args, ([n]) => ({
        footprint: holds(name, { list: checkInteger(name, 'n', n, 1) }),
        next: (source) => toNumbers(draw(source, n)),
      }));
    },
  });
}

/**
 * A uniform unit vector as an array, in `n` dimensions or else in 2: normals over their length (Muller 1959).
 * @throws RangeError unless `n` is an integer of at least 1.
 */
export const direction: Tag<[] | [n: Size], number[]> = pointTag('direction', (source, n) =>
  scaleToUnit(drawNormals(source, n)),
);
