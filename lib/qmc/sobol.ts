import type { VectorDistribution } from '../matrix/multivariate/rows-tag.js';
import { TWO_32 } from '../random/base/constants.js';
import type { Source } from '../random/generator/source.js';
import { callText } from '../random/tag/write.js';
import { BITS, directionNumbers } from './directions.js';
import { pointsTag } from './points-tag.js';
import { checkSequence, type SequenceOptions } from './sequence-options.js';

const UNIT = 1 / TWO_32;
const SIGN = 1 << 31;

/**
 * Matoušek's scramble (1998). Each dimension draws a shift, which becomes its first point, and a unit lower triangular
 * matrix of bits, which multiplies its direction numbers. The words drawn do not depend on how many those are.
 */
function scrambleInPlace(source: Source, directions: Int32Array, point: Int32Array): void {
  const d = point.length;
  const columns = new Int32Array(BITS);
  for (let j = 0; j < d; j++) {
    point[j] = source.nextUint32();
    for (let k = 0; k < BITS - 1; k++) columns[k] = (source.nextUint32() | SIGN) >>> k;
    columns[BITS - 1] = 1;
    for (let at = j; at < directions.length; at += d) {
      let product = 0;
      for (let rest = directions[at], k = 0; rest !== 0; rest <<= 1, k++)
        product ^= columns[k] & (rest >> 31);
      directions[at] = product;
    }
  }
}

/** From the first point to point `index`, which adds the direction numbers that the bits of its Gray code select. */
function jump(directions: Int32Array, point: Int32Array, index: number): void {
  const d = point.length;
  for (let gray = index ^ (index >>> 1), row = 0; gray !== 0; gray >>>= 1, row += d)
    if (gray & 1) for (let j = 0; j < d; j++) point[j] ^= directions[row + j];
}

/**
 * Antonov and Saleev's steps (1979) from point `index`. Signed integers convert to doubles fastest, so a coordinate is
 * read with its top bit flipped, which takes off a half, and `offset` puts that back.
 */
function walk(
  directions: Int32Array,
  point: Int32Array,
  index: number,
  offset: number,
  out: Float64Array,
): void {
  const d = point.length;
  for (let j = 0; j < d; j++) out[j] = (point[j] ^= SIGN) * UNIT + offset;
  for (let at = d, i = index | 0; at < out.length; at += d) {
    i = (i + 1) | 0;
    const row = (31 - Math.clz32(i & -i)) * d;
    for (let j = 0; j < d; j++) out[at + j] = (point[j] ^= directions[row + j]) * UNIT + offset;
  }
}

/**
 * Sobol's sequence in `d` dimensions, with Joe and Kuo's direction numbers. Each draw scrambles it anew, and the
 * points then lie in (0, 1); unscrambled, they lie in [0, 1). Counts that are powers of two give the least error.
 * @throws RangeError unless `d` is an integer in [1, 4096], and `skip` and the count add up to at most 2³².
 * @example rand(sobol(8), 1024) // a 1024×8 matrix, one point a row
 */
export function sobol(d: number, options: SequenceOptions = {}): VectorDistribution {
  const { scramble, skip } = checkSequence('sobol', arguments.length, d, options);
  const numbers = directionNumbers(d);
  // A scrambled coordinate is the middle of its cell, and so never 0 or 1.
  const offset = scramble ? 0.5 + UNIT / 2 : 0.5;
  return pointsTag({
    name: 'sobol',
    text: callText('sobol', arguments),
    width: d,
    skip,
    fill: (source, points) => {
      const last = skip + points.length / d - 1;
      const directions = numbers.slice(0, (BITS - Math.clz32(last)) * d);
      const point = new Int32Array(d);
      if (scramble) scrambleInPlace(source, directions, point);
      if (points.length === 0) return;
      jump(directions, point, skip);
      walk(directions, point, skip, offset, points);
    },
  });
}
