// Products of complex matrices, row-major with real and imaginary parts in turn. Sizes count complex entries.
// Read as rows of reals, the pairs give Re(A·Bᴴ) = A·Bᵀ and Im(A·Bᴴ) = A·(iB)ᵀ, so the real product does the work.
import { addProducts, type Triangles } from './products.js';
import { timesI } from './vectors.js';

/** A·Bᴴ for an m×inner A and an n×inner B. With `lowerOnly`, a cell above the diagonal may hold anything. */
export function timesAdjoint(
  a: Float64Array,
  b: Float64Array,
  m: number,
  n: number,
  inner: number,
  lowerOnly = false,
  triangles?: Triangles,
): Float64Array {
  const [product, sums] = [new Float64Array(2 * m * n), new Float64Array(m * n)];
  const stride = 2 * inner;
  const extent = { m, n, inner: stride, lowerOnly, pairs: true };
  [b, timesI(b)].forEach((values, part) => {
    addProducts(
      { values: sums.fill(0), stride: n },
      { values: a, stride },
      { values, stride },
      extent,
      triangles,
    );
    for (let k = 0; k < sums.length; k++) product[2 * k + part] = sums[k];
  });
  return product;
}

/** Makes the upper triangle the conjugate of the lower and the diagonal real, so that the matrix is exactly Hermitian. */
export function mirrorHermitian(a: Float64Array, n: number): Float64Array {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      a[2 * (j * n + i)] = a[2 * (i * n + j)];
      a[2 * (j * n + i) + 1] = 0 - a[2 * (i * n + j) + 1];
    }
    a[2 * (i * n + i) + 1] = 0;
  }
  return a;
}

/** A·Aᴴ for an n×inner A, which may be declared a `lower` triangle. */
export function hermitianGram(a: Float64Array, n: number, inner: number, shape?: 'lower'): Float64Array {
  return mirrorHermitian(timesAdjoint(a, a, n, n, inner, true, { a: shape, b: shape }), n);
}

/** The conjugate transpose of an m×n matrix. */
export function adjoint(a: Float64Array, m: number, n: number): Float64Array {
  const result = new Float64Array(2 * m * n);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) {
      result[2 * (j * m + i)] = a[2 * (i * n + j)];
      result[2 * (j * m + i) + 1] = 0 - a[2 * (i * n + j) + 1];
    }
  }
  return result;
}
