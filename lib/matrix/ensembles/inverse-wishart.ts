import type { Complex, Matrix } from 'mathjs';
import { checkCount, checkNumber, checkPositive, mustBe } from '../../random/base/check.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { hermitianGram } from '../algebra/complex-products.js';
import { factorCovariance, takeField, type CovarianceOptions, type Factor } from '../algebra/covariance.js';
import { addProducts, mirrorLower } from '../algebra/products.js';
import type { ComplexSquareInput, SquareInput } from '../algebra/read.js';
import { complexForm, partsIn, realForm } from '../algebra/real-form.js';
import { solveLower } from '../algebra/solve.js';
import { inOwnOrder } from '../algebra/square.js';
import { largestMagnitude } from '../algebra/vectors.js';
import { drawBartlett } from './bartlett.js';
import { fixedSquare } from './ensemble-tag.js';
import { wishartLaw } from './wishart-density.js';

/** `ofMatrices` exists in the type only. It tells `density` that nested arrays are one value, and not many rows. */
type MatrixLaw<T> = Tag<[], Matrix<T>> & { readonly ofMatrices?: true };

/** X·Xᵀ for X = F·U⁻¹. Fresh memory is slow to touch, so U's serves for its transpose, and then for the result. */
function realInverse(factored: Factor, upper: Float64Array): Float64Array {
  const { n, triangle } = factored;
  // The solver reads only the lower triangle.
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) upper[i * n + j] = upper[j * n + i];
  const solved = solveLower(upper, n, triangle ? inOwnOrder(triangle) : factored.factor.slice());
  const [rows, sums] = [solved, upper.fill(0)].map((values) => ({ values, stride: n }));
  addProducts(sums, rows, rows, { m: n, n, inner: n, lowerOnly: true });
  return mirrorLower(upper, n);
}

/** X·Xᴴ for X = F·U⁻¹. Each row x solves Uᵀ·x = f, with no conjugate. */
function complexInverse({ n: size, factor }: Factor, upper: Float64Array): Float64Array {
  const n = size / 2;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      upper[2 * (i * n + j)] = upper[2 * (j * n + i)];
      upper[2 * (i * n + j) + 1] = upper[2 * (j * n + i) + 1];
    }
  }
  return hermitianGram(solveLower(realForm(upper, n), size, complexForm(factor, n)), n, n);
}

/**
 * With `{ complex: true }`, the inverse of a complex Wishart matrix. `scale` is Hermitian, and so is each draw,
 * exactly. The mean is scale / (df − n) for df > n.
 * @throws as the real law does, with Hermitian for symmetric.
 * @example rand(inverseWishart(5, [[2, math.complex(0, 1)], [math.complex(0, -1), 2]], { complex: true }))
 */
export function inverseWishart<IsComplex extends boolean = false>(
  df: number,
  scale: IsComplex extends true ? ComplexSquareInput : SquareInput,
  options: CovarianceOptions & { complex?: IsComplex },
): MatrixLaw<IsComplex extends true ? Complex : number>;
/**
 * An inverse Wishart matrix, with mean scale / (df − n − 1) for df > n + 1. Its inverse is Wishart, with the inverse
 * of `scale` for its own, but neither is ever inverted.
 * @throws RangeError unless `df` is above n − 1 and the n×n `scale` is a covariance as `multivariateNormal` takes it.
 * A draw is refused if it overflows, or if `df` is outside [n − 0.8, 1e300].
 * @example rand(inverseWishart(5, [[2, 1], [1, 2]]))
 */
export function inverseWishart(
  df: number,
  scale: SquareInput,
  options?: CovarianceOptions,
): MatrixLaw<number>;
export function inverseWishart(
  df: number,
  scale: unknown,
  options: unknown = {},
): MatrixLaw<number | Complex> {
  const name = 'inverseWishart';
  checkCount(name, '(df, scale, options?)', arguments.length, 2, 3);
  const degrees = checkPositive(name, 'df', toDouble(df));
  const [field, others] = takeField(name, options);
  const factored = factorCovariance(name, 'scale', scale, others, field);
  const complex = field === 'complex';
  const n = factored.n / partsIn(complex);
  if (degrees <= n - 1) throw new RangeError(mustBe(name, 'df', `above n − 1 = ${n - 1}`, degrees));
  // With fewer, the last chi-squared divisor would underflow to zero.
  const least = (5 * n - 4) / 5;
  return fixedSquare({
    name,
    text: callText(name, arguments),
    n,
    complex,
    law: wishartLaw({ name, df: degrees, scale: factored, complex, inverse: true }),
    draw(source) {
      if (degrees < least) throw new RangeError(mustBe(name, 'df', `at least n − 0.8 = ${least}`, degrees));
      checkNumber(name, 'df', degrees, 1e-300, 1e300);
      const values = (complex ? complexInverse : realInverse)(
        factored,
        drawBartlett(source, n, degrees, complex),
      );
      if (largestMagnitude(values) < Infinity) return values;
      throw new RangeError(`${name}: this df and scale gave a value beyond the largest double`);
    },
  });
}
