import type { VectorDistribution } from '../matrix/multivariate/rows-tag.js';
import { TWO_52 } from '../random/base/constants.js';
import { firstPrimes } from '../random/base/primes.js';
import type { Source } from '../random/generator/source.js';
import { nextOffset } from '../random/numbers/offset.js';
import { drawPermutation } from '../random/numbers/permute.js';
import { callText } from '../random/tag/write.js';
import { MOST_POINTS, pointsTag } from './points-tag.js';
import { checkSequence, type SequenceOptions } from './sequence-options.js';

/** Gives one coordinate of each point in turn. */
type Coordinates = () => number;

/** The digits of each index, mirrored in the radix point. The operations are in SciPy's order, to round as it does. */
function mirrored(base: number, index: number): Coordinates {
  return () => {
    let sum = 0;
    for (let rest = index++, weight = 1 / base; rest > 0; weight /= base) {
      const quotient = Math.floor(rest / base);
      sum += (rest - quotient * base) * weight;
      rest = quotient;
    }
    return sum;
  };
}

/**
 * Owen's scramble (2017): a random permutation for each place of the digits. The places that no index reaches always
 * hold zero, so one uniform tail stands for all of them. A value is a whole number of cells and a half, which is exact,
 * so a step need only mend the digits that change.
 */
function permuted(source: Source, base: number, index: number): Coordinates {
  const permutations: Int32Array[] = [];
  let span = 1;
  for (; span < MOST_POINTS; span *= base) permutations.push(drawPermutation(source, base));
  const tails = Math.floor(TWO_52 / span);
  const cells = span * tails;
  const places = permutations.length;
  const [digits, weights] = [new Int32Array(places), new Float64Array(places)];
  let cell = nextOffset(source, tails - 1) + 0.5;
  for (let k = 0, rest = index, weight = cells; k < places; k++, rest = Math.floor(rest / base)) {
    digits[k] = rest % base;
    weights[k] = weight /= base;
    cell += permutations[k][digits[k]] * weight;
  }
  // In an array, since V8 boxes a double that a closure assigns to.
  const position = Float64Array.of(cell);
  return () => {
    const value = position[0] / cells;
    for (let k = 0; k < places; k++) {
      const old = digits[k];
      const digit = (digits[k] = old + 1 < base ? old + 1 : 0);
      position[0] += (permutations[k][digit] - permutations[k][old]) * weights[k];
      if (digit !== 0) break;
    }
    return value;
  };
}

/**
 * Halton's sequence in `d` dimensions, whose bases are the first `d` primes. Each draw scrambles it anew, and the
 * points then lie in (0, 1); unscrambled, they lie in [0, 1). It suits any count, in few dimensions.
 * @throws RangeError unless `d` is an integer in [1, 4096], and `skip` and the count add up to at most 2³².
 * @example rand(halton(3), 1000) // a 1000×3 matrix, one point a row
 */
export function halton(d: number, options: SequenceOptions = {}): VectorDistribution {
  const { scramble, skip } = checkSequence('halton', arguments.length, d, options);
  const bases = firstPrimes(d);
  return pointsTag({
    name: 'halton',
    text: callText('halton', arguments),
    width: d,
    skip,
    fill: (source, points) => {
      // A dimension at a time, because the permutations of all of them can take a gigabyte.
      bases.forEach((base, j) => {
        const next = scramble ? permuted(source, base, skip) : mirrored(base, skip);
        for (let at = j; at < points.length; at += d) points[at] = next();
      });
    },
  });
}
