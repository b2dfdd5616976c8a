import { fillNormals } from '../../distributions/continuous/normal.js';
import { checkCount, isPlainObject } from '../../random/base/check.js';
import { checkNumbers, type RealList } from '../../random/base/lists.js';
import type { RowDensity } from '../../random/tag/vector-law.js';
import { callText } from '../../random/tag/write.js';
import type { CovarianceOptions, SquareInput } from '../algebra/covariance.js';
import { dot } from '../algebra/vectors.js';
import { boxedNormal } from './boxed-normal.js';
import { inBlocks, rowsTag, type VectorDistribution } from './rows-tag.js';
import { byCovariance, byPrecision, type Scatter, type Standardizer } from './scatter.js';

const NAME = 'multivariateNormal';

function scatterOf(centre: Float64Array, given: unknown, options: CovarianceOptions): Scatter {
  if (!isPlainObject(given) || 'toArray' in (given as object))
    return byCovariance(NAME, ['mean', 'covariance'], centre, given, options);
  const { precision, ...others } = given as { precision?: unknown };
  if (precision !== undefined && Object.keys(others).length === 0)
    return byPrecision(NAME, centre, precision, options);
  throw new TypeError(
    `${NAME}: covariance must be an array or a matrix, or else { precision } alone, got { ${Object.keys(given as object).join(', ')} }; options come third`,
  );
}

function densityOf(width: number, { logPeak, standardize }: Standardizer): RowDensity {
  return {
    width,
    logDensity(row) {
      const z = standardize(row);
      const square = dot(z, 0, z, 0, width);
      // Infinite coordinates may have made it NaN.
      return square < Infinity ? logPeak - square / 2 : -Infinity;
    },
  };
}

/**
 * The multivariate normal law: the mean plus a factor of the covariance times standard normals. `{ precision }` gives
 * the covariance's inverse in its place, and each draw then solves a triangular system.
 * @throws RangeError unless the matrix is as large as `mean`, and is symmetric and positive semidefinite but for
 * rounding; see {@link CovarianceOptions}. A precision must be positive definite.
 * @example rand(multivariateNormal([0, 0], [[2, 1], [1, 2]]), 1000)
 * @example rand(multivariateNormal([0, 0], { precision: [[2, -1], [-1, 2]] }))
 */
export function multivariateNormal(
  mean: RealList,
  covariance: SquareInput | { precision: SquareInput },
  options: CovarianceOptions = {},
): VectorDistribution {
  checkCount(NAME, '(mean, covariance, options?)', arguments.length, 2, 3);
  const centre = checkNumbers(NAME, 'mean', mean);
  const [n, { spread, inverse, covariance: covarianceOf }] = [
    centre.length,
    scatterOf(centre, covariance, options),
  ];
  const fill = inBlocks(n, (source, rows) => spread(fillNormals(source, rows)));
  return rowsTag({
    name: NAME,
    text: callText(NAME, arguments),
    width: n,
    fill,
    density: (who) => densityOf(n, inverse(who)),
    truncate: (min, max, text) => boxedNormal({ centre, covariance: covarianceOf(), min, max, text }),
  });
}
