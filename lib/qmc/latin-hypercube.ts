import type { VectorDistribution } from '../matrix/multivariate/rows-tag.js';
import { checkCount, checkInteger } from '../random/base/check.js';
import { TWO_32, TWO_52 } from '../random/base/constants.js';
import { MOST_NUMBERS } from '../random/limits/footprint.js';
import { nextOffset } from '../random/numbers/offset.js';
import { callText } from '../random/tag/write.js';
import { pointsTag } from './points-tag.js';

/** With no more cells than this in (0, 1), rounding cannot carry the middle of one out of its slice. */
const MOST_CELLS = TWO_52 / 4;

/**
 * A Latin hypercube in (0, 1)ᵈ (McKay, Beckman and Conover, 1979): of `count` equal slices of any axis, each holds one
 * point. It is made for its count and is no sequence, so it has no `skip`.
 * @throws RangeError unless `d` is an integer in [1, 10⁸].
 * @example rand(latinHypercube(4), 50) // a 50×4 matrix, one point a row
 */
export function latinHypercube(d: number): VectorDistribution {
  const name = 'latinHypercube';
  checkCount(name, `(dimension) with no options, as in rand(${name}(4), count)`, arguments.length, 1);
  checkInteger(name, 'the dimension', d, 1, MOST_NUMBERS);
  return pointsTag({
    name,
    text: callText(name, arguments),
    width: d,
    skip: 0,
    fill: (source, points) => {
      const count = points.length / d;
      const cells = Math.min(TWO_32, Math.floor(MOST_CELLS / count));
      for (let j = 0; j < d; j++) {
        // Fisher and Yates's shuffle from the inside out, which needs no list beside the column itself.
        for (let slice = 0; slice < count; slice++) {
          const within = (nextOffset(source, cells - 1) + 0.5) / cells;
          const at = nextOffset(source, slice) * d + j;
          points[slice * d + j] = points[at];
          points[at] = (slice + within) / count;
        }
      }
    },
  });
}
