import type { Matrix } from 'mathjs';
import { checkCount, checkNumber, mustBe } from '../../random/base/check.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { solveLower } from '../algebra/cholesky.js';
import { factorCovariance, type CovarianceOptions, type SquareInput } from '../algebra/covariance.js';
import { gram, transpose } from '../algebra/products.js';
import { largestMagnitude } from '../algebra/vectors.js';
import { drawBartlett } from './bartlett.js';
import { fixedSquare } from './ensemble-tag.js';

/**
 * An inverse Wishart matrix, with mean scale / (df − n − 1) for df > n + 1. Its inverse is Wishart, with the inverse
 * of `scale` for its own, but neither is ever inverted.
 * @throws RangeError unless `df` is in [n − 0.8, 1e300] and the n×n `scale` is a covariance as `multivariateNormal`
 * takes it; also for a draw that overflows.
 * @example rand(inverseWishart(5, [[2, 1], [1, 2]]))
 */
export function inverseWishart(
  df: number,
  scale: SquareInput,
  options: CovarianceOptions = {},
): Tag<[], Matrix<number>> {
  const name = 'inverseWishart';
  checkCount(name, '(df, scale, options?)', arguments.length, 2, 3);
  const degrees = checkNumber(name, 'df', toDouble(df), 1e-300, 1e300);
  const { n, factor } = factorCovariance(name, 'scale', scale, options);
  // With fewer, the last chi-squared divisor would underflow to zero.
  const least = (5 * n - 4) / 5;
  if (degrees < least) throw new RangeError(mustBe(name, 'df', `at least n − 0.8 = ${least}`, degrees));
  return fixedSquare({
    name,
    text: callText(name, arguments),
    n,
    draw: (source) => {
      const lower = transpose(drawBartlett(source, n, degrees), n, n);
      const values = gram(solveLower(lower, n, factor.slice()), n, n);
      if (largestMagnitude(values) < Infinity) return values;
      throw new RangeError(`${name}: this df and scale gave a value beyond the largest double`);
    },
  });
}
