// Products of complex matrices, row-major with real and imaginary parts in turn. Sizes count complex entries.
// Read as rows of reals, the pairs give Re(A·Bᴴ) = A·Bᵀ and Im(A·Bᴴ) = A·(iB)ᵀ, so the real product does the work.
import { addProducts, multiplyInto, STRIP, type Extent, type Triangles } from './products.js';
import { timesI } from './vectors.js';

/** A·Bᴴ in `room`, whatever that holds. With `lowerOnly`, a cell above the diagonal may hold anything. */
export function multiplyAdjointInto(
  room: Float64Array,
  a: Float64Array,
  b: Float64Array,
  m: number,
  n: number,
  inner: number,
  lowerOnly = false,
  triangles?: Triangles,
): Float64Array {
  if (lowerOnly || triangles)
    return partByPart(
      room,
      a,
      b,
      { m, n, inner: 2 * inner, lowerOnly, pairs: true, fromZero: true },
      triangles,
    );
  // With each row of B followed by i times it, the parts come in turn.
  const width = 2 * inner;
  const doubled = new Float64Array(2 * n * width);
  for (let row = 0; row < n * width; row += width) {
    for (let k = row; k < row + width; k += 2) {
      doubled[row + k] = doubled[row + k + width + 1] = b[k];
      doubled[row + k + 1] = b[k + 1];
      doubled[row + k + width] = -b[k + 1];
    }
  }
  return multiplyInto(room, a, doubled, m, 2 * n, width);
}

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
  return multiplyAdjointInto(new Float64Array(2 * m * n), a, b, m, n, inner, lowerOnly, triangles);
}

/** One real product for each part, which keeps a triangle a triangle. */
function partByPart(
  product: Float64Array,
  a: Float64Array,
  b: Float64Array,
  extent: Extent,
  triangles?: Triangles,
): Float64Array {
  const { m, n, inner: stride } = extent;
  const sums = new Float64Array(m * n);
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
  for (let top = 0; top < n; top += STRIP) {
    const bottom = Math.min(top + STRIP, n);
    for (let j = 0; j < bottom; j++) {
      for (let i = Math.max(top, j + 1); i < bottom; i++) {
        a[2 * (j * n + i)] = a[2 * (i * n + j)];
        a[2 * (j * n + i) + 1] = 0 - a[2 * (i * n + j) + 1];
      }
    }
  }
  for (let i = 0; i < n; i++) a[2 * (i * n + i) + 1] = 0;
  return a;
}

/** A·Aᴴ for an n×inner A, which may be declared a `lower` triangle. */
export function hermitianGram(a: Float64Array, n: number, inner: number, shape?: 'lower'): Float64Array {
  return mirrorHermitian(timesAdjoint(a, a, n, n, inner, true, { a: shape, b: shape }), n);
}

/** The transpose of an m×n matrix, with its imaginary parts times `sign`. */
export function transposePairs(
  a: Float64Array,
  m: number,
  n: number,
  room: Float64Array = new Float64Array(2 * m * n),
  sign: 1 | -1 = 1,
): Float64Array {
  for (let top = 0; top < m; top += STRIP) {
    const bottom = Math.min(top + STRIP, m);
    for (let j = 0; j < n; j++) {
      for (let i = top; i < bottom; i++) {
        room[2 * (j * m + i)] = a[2 * (i * n + j)];
        room[2 * (j * m + i) + 1] = sign * a[2 * (i * n + j) + 1] + 0;
      }
    }
  }
  return room;
}

/** The conjugate transpose of an m×n matrix. */
export const adjoint = (a: Float64Array, m: number, n: number, room?: Float64Array): Float64Array =>
  transposePairs(a, m, n, room, -1);
