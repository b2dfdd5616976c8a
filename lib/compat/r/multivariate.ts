// `rmultinom` and `rWishart`. Each gives a list with one item for each draw.
import { gram, timesTransposed } from '../../matrix/algebra/products.js';
import { readSquare } from '../../matrix/algebra/square.js';
import { newArray, newIndices, toNumbers } from '../../random/base/arrays.js';
import { checkNumber, mustBe } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { holds } from '../../random/limits/holds.js';
import { cholesky } from '../common/cholesky.js';
import { normal } from './continuous.js';
import { chisq, MAX_INT, rbinom } from './laws.js';
import { over, plus, type LongDouble } from './long-double.js';
import { sharesOf } from './sample.js';
import { numbersOf } from './vectors.js';

/** Where these two want one number, they take the first of a vector. */
const firstOf = (who: string, name: string, given: unknown): number => numbersOf(who, name, given)[0] ?? NaN;

const wholeOf = (who: string, name: string, given: unknown): number =>
  checkNumber(who, name, Math.trunc(firstOf(who, name, given)) + 0, 0, MAX_INT);

/**
 * Each share over those from it on. R keeps that total in a long double, and its last bits count: `rbinom` draws the
 * failures for a chance above ½, and nothing for a chance of 1.
 */
function chancesOf(shares: Float64Array): Float64Array {
  let left = shares.reduce<LongDouble>(plus, [0, 0]);
  return shares.map((share) => {
    const chance = share === 0 ? 0 : Math.min(over(share, left), 1);
    left = plus(left, -share);
    return chance;
  });
}

/** Each count but the last is a binomial of the trials that are left. */
export function rmultinom(source: Source, [n, size, prob]: unknown[]): number[][] {
  const who = 'rmultinom';
  const [count, trials, weights] = [
    wholeOf(who, 'n', n),
    wholeOf(who, 'size', size),
    numbersOf(who, 'prob', prob),
  ];
  const shares = sharesOf(who, weights, weights.length, 1);
  if (shares.every((share) => share === 0))
    throw new RangeError(mustBe(who, 'the sum of prob', 'finite', Infinity));
  const [chances, last] = [chancesOf(shares), shares.length - 1];
  holds(who, { dense: [count, shares.length] });
  const out = newArray<number[]>(count);
  for (let i = 0; i < count; i++) {
    const counts = (out[i] = newIndices(shares.length).fill(0));
    let left = trials;
    for (let k = 0; k < last && left > 0; left -= counts[k++])
      rbinom(source, counts, k, k + 1, left, chances[k]);
    counts[last] = left;
  }
  return out;
}

/** Bartlett's decomposition (1933). The triangle is drawn by columns, and each starts with its diagonal. */
export function rWishart(source: Source, [n, df, Sigma]: unknown[]): number[][][] {
  const who = 'rWishart';
  // R makes one matrix for any n below 1, and for NA.
  const count = Math.max(Math.trunc(firstOf(who, 'n', n)) || 1, 1);
  const [degrees, rows] = [firstOf(who, 'df', df), readSquare(who, 'Sigma', Sigma)];
  const p = rows.length;
  if (p === 0) throw new RangeError(mustBe(who, 'the order of Sigma', 'at least 1', p));
  if (degrees < p) throw new RangeError(mustBe(who, 'df', `at least the order of Sigma (${p})`, degrees));
  holds(who, { dense: [count, p, p] });
  // Transposed, since R reads the upper triangle.
  const cells = new Float64Array(p * p).map((_, at) => rows[at % p][Math.floor(at / p)]);
  const factor = cholesky(who, 'Sigma', cells, p);
  const triangle = new Float64Array(p * p);
  const out = newArray<number[][]>(count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < p; j++) {
      triangle[j * p + j] = Math.sqrt(chisq(source, degrees - j));
      for (let k = 0; k < j; k++) triangle[k * p + j] = normal(source);
    }
    const square = gram(timesTransposed(factor, triangle, p, p, p), p, p);
    out[i] = rows.map((_, j) => toNumbers(square, j * p, (j + 1) * p));
  }
  return out;
}
