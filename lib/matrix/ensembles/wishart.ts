import type { Complex, Matrix } from 'mathjs';
import { mostGamma } from '../../distributions/continuous/gamma.js';
import { MOST_NORMAL } from '../../distributions/methods/ziggurat.js';
import { checkCount, checkNumber, checkPositive, mustBe } from '../../random/base/check.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { hermitianGram, timesAdjoint } from '../algebra/complex-products.js';
import { factorCovariance, takeField, type CovarianceOptions, type Factor } from '../algebra/covariance.js';
import { addProducts, gram, timesTransposed } from '../algebra/products.js';
import type { ComplexSquareInput, SquareInput } from '../algebra/read.js';
import { complexForm, partsIn } from '../algebra/real-form.js';
import { dot } from '../algebra/vectors.js';
import { drawBartlett } from './bartlett.js';
import { fixedSquare } from './ensemble-tag.js';
import { wishartLaw } from './wishart-density.js';

/** `ofMatrices` exists in the type only. It tells `density` that nested arrays are one value, and not many rows. */
type MatrixLaw<T> = Tag<[], Matrix<T>> & { readonly ofMatrices?: true };

/** From Bartlett's triangle, which it uses up, to the matrix. */
type Scale = (upper: Float64Array) => Float64Array;

/** An entry is at most the largest variance times the sum of the squares in Bartlett's triangle. */
function mayOverflow(df: number, factored: Factor): boolean {
  const { n, triangle } = factored;
  const rows = triangle?.lower ?? factored.factor;
  const mostSquare = Math.max(2 * mostGamma(df / 2), 2 * mostGamma(1), MOST_NORMAL * MOST_NORMAL);
  for (let i = 0; i < n; i++)
    if (dot(rows, i * n, rows, i * n, triangle ? i + 1 : n) * mostSquare * n * n > 1e308) return true;
  return false;
}

/**
 * G·Gᵀ for G = F·Uᵀ. With F's rows in the order of its triangle, G is a triangle too, and two thirds of the terms of
 * both products are zeros that can be left out.
 */
function realScale(factored: Factor): Scale {
  const { n, triangle } = factored;
  if (!triangle)
    return (upper) => gram(timesTransposed(factored.factor, upper, n, n, n, false, { b: 'upper' }), n, n);
  const { lower, order } = triangle;
  return (upper) => {
    const root = timesTransposed(lower, upper, n, n, n, true, { a: 'lower', b: 'upper' });
    // Fresh memory is slow to touch, so each matrix that is no longer needed lends its own to the next.
    const [rows, sums] = [root, upper.fill(0)].map((values) => ({ values, stride: n }));
    addProducts(sums, rows, rows, { m: n, n, inner: n, lowerOnly: true }, { a: 'lower', b: 'lower' });
    for (let i = 0; i < n; i++)
      for (let j = 0; j <= i; j++)
        root[order[i] * n + order[j]] = root[order[j] * n + order[i]] = upper[i * n + j];
    return root;
  };
}

/** G·Gᴴ for G = F·Uᴴ, in the same way. */
function complexScale(factored: Factor): Scale {
  const [n, { triangle }] = [factored.n / 2, factored];
  const factor = complexForm(triangle?.lower ?? factored.factor, n);
  if (!triangle)
    return (upper) => hermitianGram(timesAdjoint(factor, upper, n, n, n, false, { b: 'upper' }), n, n);
  const { order } = triangle;
  return (upper) => {
    const root = timesAdjoint(factor, upper, n, n, n, true, { a: 'lower', b: 'upper' });
    const product = hermitianGram(root, n, n, 'lower');
    for (let i = 0, from = 0; i < 2 * n; i += 2) {
      for (let j = 0; j < 2 * n; j++) root[order[i] * n + order[j]] = product[from++];
    }
    return root;
  };
}

/**
 * With `{ complex: true }`, the law of a sum of df products z·zᴴ, where z is circular normal with the Hermitian
 * `scale` for E[z·zᴴ]. Its mean is df·scale, and each draw is exactly Hermitian.
 * @throws as the real law does, with Hermitian for symmetric.
 * @example rand(wishart(5, [[2, math.complex(0, 1)], [math.complex(0, -1), 2]], { complex: true }))
 */
export function wishart<IsComplex extends boolean = false>(
  df: number,
  scale: IsComplex extends true ? ComplexSquareInput : SquareInput,
  options: CovarianceOptions & { complex?: IsComplex },
): MatrixLaw<IsComplex extends true ? Complex : number>;
/**
 * A Wishart matrix with mean df·scale, by Bartlett's decomposition (1933). A whole df below n gives that rank.
 * @throws RangeError unless df is above n − 1 or a whole number from 1, and the n×n `scale` is a covariance as
 * `multivariateNormal` takes it. A draw is refused if it could overflow, or if df is outside [1e-300, 1e300].
 * @example rand(wishart(5, [[2, 1], [1, 2]]))
 */
export function wishart(df: number, scale: SquareInput, options?: CovarianceOptions): MatrixLaw<number>;
export function wishart(df: number, scale: unknown, options: unknown = {}): MatrixLaw<number | Complex> {
  const name = 'wishart';
  checkCount(name, '(df, scale, options?)', arguments.length, 2, 3);
  const degrees = checkPositive(name, 'df', toDouble(df));
  const [field, others] = takeField(name, options);
  const factored = factorCovariance(name, 'scale', scale, others, field);
  const complex = field === 'complex';
  const n = factored.n / partsIn(complex);
  if (degrees <= n - 1 && !Number.isInteger(degrees))
    throw new RangeError(mustBe(name, 'df', `a whole number, or above n − 1 = ${n - 1}`, degrees));
  const overflows = mayOverflow(degrees, factored);
  const scaled = complex ? complexScale(factored) : realScale(factored);
  return fixedSquare({
    name,
    text: callText(name, arguments),
    n,
    complex,
    law: wishartLaw({ name, df: degrees, scale: factored, complex, inverse: false }),
    draw(source) {
      checkNumber(name, 'df', degrees, 1e-300, 1e300);
      if (overflows)
        throw new RangeError(`${name}: this df and scale can give values beyond the largest double`);
      return scaled(drawBartlett(source, n, degrees, complex));
    },
  });
}
