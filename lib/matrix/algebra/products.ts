// Products of row-major Float64Arrays. Every sum runs in ascending index
// order with one rounding per operation, so the results are the same bits everywhere. The loops take several rows
// at a time only to share loads and hide latency; that does not change any sum.
import { BLOCK } from '../../random/kernels/kernels.generated.js';
import {
  kernelLeft,
  kernelProduct,
  kernelRight,
  productKernel,
  type Product,
  type Terms,
} from '../../random/kernels/product.js';
import { dot } from './vectors.js';

/** Below this many multiply-adds, copying the blocks in and out costs more than SIMD saves. */
const FEWEST = 2048;

/** Further than any index. */
const FAR = 1 << 29;

/** Row i starts at `values[i * stride]`. */
export interface Strided {
  readonly values: Float64Array;
  readonly stride: number;
}

/** Which operands are triangular. A sum that starts at 0 keeps its bits when their zero terms are left out. */
export interface Triangles {
  readonly a?: 'lower';
  readonly b?: 'lower' | 'upper';
}

interface Extent {
  readonly m: number;
  readonly n: number;
  readonly inner: number;
  /** Cells above the diagonal need not be summed. */
  readonly lowerOnly: boolean;
  /** The rows hold complex entries, so that a triangle gains two terms with each row. */
  readonly pairs?: boolean;
}

/** Copies `rows` runs of `length`. Each array has its own distance from one run to the next. */
function copyRows(
  from: Float64Array,
  fromStride: number,
  to: Float64Array,
  toStride: number,
  rows: number,
  length: number,
): void {
  if (fromStride === length && toStride === length) return to.set(from.subarray(0, rows * length));
  for (let i = 0; i < rows; i++) {
    // A view costs as much as copying a short run by hand.
    if (length > 32) to.set(from.subarray(i * fromStride, i * fromStride + length), i * toStride);
    else for (let k = 0; k < length; k++) to[i * toStride + k] = from[i * fromStride + k];
  }
}

/** Blocks along the inner dimension come in order, and each goes on with the sums of the last. */
function inBlocks(run: Product, sums: Strided, a: Strided, b: Strided, extent: Extent, terms: Terms): void {
  const [{ m, n, inner, lowerOnly }, [fromJ, toI, toJ, shift = 0]] = [extent, terms];
  for (let j = 0; j < n; j += BLOCK) {
    const columns = Math.min(BLOCK, n - j);
    const stride = (columns + 3) & ~3;
    for (
      let k = Math.max(0, (j << shift) + fromJ);
      k < inner && k < ((j + columns) << shift) + toJ;
      k += BLOCK
    ) {
      const depth = Math.min(BLOCK, inner - k);
      copyRows(b.values.subarray(j * b.stride + k), b.stride, kernelRight(), depth, columns, depth);
      const top = Math.max(lowerOnly ? j : 0, (k - toI) >> shift);
      for (let i = top; i < m; i += BLOCK) {
        const rows = Math.min(BLOCK, m - i);
        const block = sums.values.subarray(i * sums.stride + j);
        copyRows(a.values.subarray(i * a.stride + k), a.stride, kernelLeft(), depth, rows, depth);
        copyRows(block, sums.stride, kernelProduct(), stride, rows, columns);
        run(
          rows,
          columns,
          depth,
          lowerOnly ? i - j : n,
          i === top,
          (j << shift) + fromJ - k,
          (i << shift) + toI - k,
          (j << shift) + toJ - k,
          shift,
        );
        copyRows(kernelProduct(), stride, block, sums.stride, rows, columns);
      }
    }
  }
}

function inTiles(sums: Strided, left: Strided, right: Strided, extent: Extent, terms: Terms): void {
  const [{ m, n, inner, lowerOnly }, [fromJ, toI, toJ, shift = 0]] = [extent, terms];
  const [a, b, c] = [left.values, right.values, sums.values];
  for (let i = 0; i < m; i += 2) {
    // An odd last row, or a ragged last block, is computed more than once.
    const i1 = Math.min(i + 1, m - 1);
    // prettier-ignore
    const a0 = i * left.stride, a1 = i1 * left.stride, c0 = i * sums.stride, c1 = i1 * sums.stride;
    for (let j = 0; j < (lowerOnly ? i1 + 1 : n); j += 3) {
      const j1 = Math.min(j + 1, n - 1);
      const j2 = Math.min(j + 2, n - 1);
      // prettier-ignore
      const b0 = j * right.stride, b1 = j1 * right.stride, b2 = j2 * right.stride;
      // prettier-ignore
      let s00 = c[c0 + j], s01 = c[c0 + j1], s02 = c[c0 + j2], s10 = c[c1 + j], s11 = c[c1 + j1], s12 = c[c1 + j2];
      const end = Math.min(inner, ((i1 + 1) << shift) + toI, ((j2 + 1) << shift) + toJ);
      for (let k = Math.max(0, (j << shift) + fromJ); k < end; k++) {
        // prettier-ignore
        const x0 = a[a0 + k], x1 = a[a1 + k], y0 = b[b0 + k], y1 = b[b1 + k], y2 = b[b2 + k];
        s00 += x0 * y0;
        s01 += x0 * y1;
        s02 += x0 * y2;
        s10 += x1 * y0;
        s11 += x1 * y1;
        s12 += x1 * y2;
      }
      c[c0 + j] = s00;
      c[c0 + j1] = s01;
      c[c0 + j2] = s02;
      c[c1 + j] = s10;
      c[c1 + j1] = s11;
      c[c1 + j2] = s12;
    }
  }
}

/** Goes on with each of the m×n sums, through the terms of A·Bᵀ for an m×inner A and an n×inner B. */
export function addProducts(
  sums: Strided,
  a: Strided,
  b: Strided,
  extent: Extent,
  triangles: Triangles = {},
): void {
  const terms: Terms = [
    triangles.b === 'upper' ? 0 : -FAR,
    triangles.a === 'lower' ? 0 : FAR,
    triangles.b === 'lower' ? 0 : FAR,
    extent.pairs ? 1 : 0,
  ];
  const { m, n, inner } = extent;
  const run = m === 1 || m * n * inner < FEWEST ? null : productKernel();
  if (run) inBlocks(run, sums, a, b, extent, terms);
  else inTiles(sums, a, b, extent, terms);
}

/** A·Bᵀ for an m×inner A and an n×inner B. With `lowerOnly`, a cell above the diagonal may be left 0. */
export function timesTransposed(
  a: Float64Array,
  b: Float64Array,
  m: number,
  n: number,
  inner: number,
  lowerOnly = false,
  triangles?: Triangles,
): Float64Array {
  const product = new Float64Array(m * n);
  if (m === 1) return product.map((_, j) => dot(a, 0, b, j * inner, inner));
  const [left, right] = [
    { values: a, stride: inner },
    { values: b, stride: inner },
  ];
  addProducts({ values: product, stride: n }, left, right, { m, n, inner, lowerOnly }, triangles);
  return product;
}

/** Copies the lower triangle onto the upper, times `sign`, so that symmetry is exact. */
export function mirrorLower(a: Float64Array, n: number, sign: 1 | -1 = 1): Float64Array {
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) a[j * n + i] = sign * a[i * n + j] + 0;
  return a;
}

/** A·Aᵀ for an n×inner A. */
export function gram(a: Float64Array, n: number, inner: number): Float64Array {
  return mirrorLower(timesTransposed(a, a, n, n, inner, true), n);
}

export function transpose(a: Float64Array, m: number, n: number): Float64Array {
  const result = new Float64Array(m * n);
  for (let i = 0; i < m; i++) for (let j = 0; j < n; j++) result[j * m + i] = a[i * n + j];
  return result;
}
