import type { Complex } from 'mathjs';
import { fillNormals } from '../../distributions/continuous/normal.js';
import { checkCount, isPlainObject } from '../../random/base/check.js';
import type { RealList } from '../../random/base/lists.js';
import type { TagText } from '../../random/tag/definition.js';
import type { RowDensity } from '../../random/tag/vector-law.js';
import { callText } from '../../random/tag/write.js';
import { takeField, type CovarianceOptions } from '../algebra/covariance.js';
import {
  readVector,
  type ComplexList,
  type ComplexSquareInput,
  type Field,
  type SquareInput,
} from '../algebra/read.js';
import { partsIn } from '../algebra/real-form.js';
import { dot } from '../algebra/vectors.js';
import { boxedNormal } from './boxed-normal.js';
import { byBlocks, inBlocks, rowsTag, type VectorDistribution } from './rows-tag.js';
import { byCovariance, byPrecision, type Scatter, type Standardizer } from './scatter.js';

const NAME = 'multivariateNormal';

function scatterOf(centre: Float64Array, given: unknown, options: CovarianceOptions, field: Field): Scatter {
  if (!isPlainObject(given) || 'toArray' in (given as object))
    return byCovariance(NAME, ['mean', 'covariance'], centre, given, options, field);
  const { precision, ...others } = given as { precision?: unknown };
  if (precision !== undefined && Object.keys(others).length === 0)
    return byPrecision(NAME, centre, precision, options, field);
  throw new TypeError(
    `${NAME}: covariance must be an array or a matrix, or else { precision } alone, got { ${Object.keys(given as object).join(', ')} }; options come third`,
  );
}

/** Each part of a standard complex normal has variance ½, which doubles the density for each coordinate. */
function densityOf(width: number, complex: boolean, { logPeak, standardize }: Standardizer): RowDensity {
  const [peak, weight] = complex ? [logPeak + width * Math.LN2, 1] : [logPeak, 0.5];
  return {
    width,
    complex,
    ...byBlocks((z, results) => {
      standardize(z);
      for (let i = 0, n = width * partsIn(complex); i < results.length; i++) {
        const square = dot(z, i * n, z, i * n, n);
        // Infinite coordinates may have made it NaN.
        results[i] = square < Infinity ? peak - square * weight : -Infinity;
      }
    }),
  };
}

/** The normal law with this centre and scatter. */
export function normalRows<T = number>(
  name: string,
  text: TagText,
  centre: Float64Array,
  { spread, inverse, covariance }: Scatter,
  complex = false,
): VectorDistribution<T> {
  const width = centre.length / partsIn(complex);
  return rowsTag<T>({
    name,
    text,
    width,
    complex,
    fill: inBlocks(centre.length, (source, rows) => {
      fillNormals(source, rows);
      if (complex) for (let i = 0; i < rows.length; i++) rows[i] *= Math.SQRT1_2;
      spread(rows);
    }),
    density: (who) => densityOf(width, complex, inverse(who)),
    truncate(min, max, truncatedText) {
      if (complex) throw new TypeError(`truncated: ${name} must be real, since complex values have no order`);
      return boxedNormal({ centre, covariance: covariance(), min, max, text: truncatedText });
    },
  });
}

/**
 * With `{ complex: true }`, the circular complex normal law. The mean may then be complex, and the covariance, which is
 * E[(z − mean)(z − mean)ᴴ], or the precision Hermitian.
 * @throws as the real law does, with Hermitian for symmetric.
 * @example rand(multivariateNormal([0, 0], [[2, math.complex(0, 1)], [math.complex(0, -1), 2]], { complex: true }))
 */
export function multivariateNormal<IsComplex extends boolean = false>(
  mean: IsComplex extends true ? ComplexList : RealList,
  covariance: IsComplex extends true
    ? ComplexSquareInput | { precision: ComplexSquareInput }
    : SquareInput | { precision: SquareInput },
  options: CovarianceOptions & { complex?: IsComplex },
): VectorDistribution<IsComplex extends true ? Complex : number>;
/**
 * The multivariate normal law: the mean plus a factor of the covariance times standard normals. `{ precision }` gives
 * the covariance's inverse in its place, and each draw then solves a triangular system.
 * @throws RangeError unless the matrix is as large as `mean`, and is symmetric and positive semidefinite but for
 * rounding; see {@link CovarianceOptions}. A precision must be positive definite. TypeError for a Complex.
 * @example rand(multivariateNormal([0, 0], [[2, 1], [1, 2]]), 1000)
 * @example rand(multivariateNormal([0, 0], { precision: [[2, -1], [-1, 2]] }))
 */
export function multivariateNormal(
  mean: RealList,
  covariance: SquareInput | { precision: SquareInput },
  options?: CovarianceOptions,
): VectorDistribution;
export function multivariateNormal(
  mean: unknown,
  covariance: unknown,
  options: unknown = {},
): VectorDistribution<number | Complex> {
  checkCount(NAME, '(mean, covariance, options?)', arguments.length, 2, 3);
  const [field, others] = takeField(NAME, options);
  const centre = readVector(NAME, 'mean', mean, field);
  const scatter = scatterOf(centre, covariance, others, field);
  return normalRows(NAME, callText(NAME, arguments), centre, scatter, field === 'complex');
}
