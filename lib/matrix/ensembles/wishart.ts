import type { Matrix } from 'mathjs';
import { mostGamma } from '../../distributions/continuous/gamma.js';
import { MOST_NORMAL } from '../../distributions/methods/ziggurat.js';
import { checkCount, checkNumber, mustBe } from '../../random/base/check.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import {
  factorCovariance,
  type CovarianceOptions,
  type Factor,
  type SquareInput,
} from '../algebra/covariance.js';
import { gram, timesTransposed } from '../algebra/products.js';
import { dot } from '../algebra/vectors.js';
import { drawBartlett } from './bartlett.js';
import { fixedSquare } from './ensemble-tag.js';

/** An entry is at most the largest variance times the sum of the squares in Bartlett's triangle. */
function checkReach(name: string, df: number, factor: Float64Array, n: number): void {
  const mostSquare = Math.max(2 * mostGamma(df / 2), 2 * mostGamma(1), MOST_NORMAL * MOST_NORMAL);
  for (let i = 0; i < n; i++) {
    if (dot(factor, i * n, factor, i * n, n) * mostSquare * n * n > 1e308)
      throw new RangeError(`${name}: this df and scale can give values beyond the largest double`);
  }
}

/**
 * G·Gᵀ for G = F·Uᵀ. With F's rows in the order of its triangle, G is a triangle too, and two thirds of the terms of
 * both products are zeros that can be left out.
 */
function scaled({ n, factor, triangle }: Factor, upper: Float64Array): Float64Array {
  if (!triangle) return gram(timesTransposed(factor, upper, n, n, n, false, { b: 'upper' }), n, n);
  const { lower, order } = triangle;
  const root = timesTransposed(lower, upper, n, n, n, true, { a: 'lower', b: 'upper' });
  const product = timesTransposed(root, root, n, n, n, true, { a: 'lower', b: 'lower' });
  // The root is no longer needed, and lends its memory.
  for (let i = 0; i < n; i++)
    for (let j = 0; j <= i; j++)
      root[order[i] * n + order[j]] = root[order[j] * n + order[i]] = product[i * n + j];
  return root;
}

/**
 * A Wishart matrix with mean df·scale, by Bartlett's decomposition (1933). A whole df below n gives that rank.
 * @throws RangeError unless df is above n − 1 or a whole number from 1, and the n×n `scale` is a covariance as
 * `multivariateNormal` takes it; also if a draw could overflow.
 * @example rand(wishart(5, [[2, 1], [1, 2]]))
 */
export function wishart(
  df: number,
  scale: SquareInput,
  options: CovarianceOptions = {},
): Tag<[], Matrix<number>> {
  const name = 'wishart';
  checkCount(name, '(df, scale, options?)', arguments.length, 2, 3);
  const degrees = checkNumber(name, 'df', toDouble(df), 1e-300, 1e300);
  const factored = factorCovariance(name, 'scale', scale, options);
  const { n, factor } = factored;
  if (degrees <= n - 1 && !Number.isInteger(degrees))
    throw new RangeError(mustBe(name, 'df', `a whole number, or above n − 1 = ${n - 1}`, degrees));
  checkReach(name, degrees, factor, n);
  return fixedSquare({
    name,
    text: callText(name, arguments),
    n,
    draw: (source) => scaled(factored, drawBartlett(source, n, degrees)),
  });
}
