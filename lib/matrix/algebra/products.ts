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
import { copyTurned } from './turn.js';
import { dotRows } from './vectors.js';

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

export interface Extent {
  readonly m: number;
  readonly n: number;
  readonly inner: number;
  /** Cells above the diagonal need not be summed. */
  readonly lowerOnly: boolean;
  /** The rows hold complex entries, so that a triangle gains two terms with each row. */
  readonly pairs?: boolean;
  /** The sums are all 0 so far, and need not be read. */
  readonly fromZero?: boolean;
}

/**
 * Copies `rows` runs of `length`, but no more than `reach` + i of run i. Each array has its own distance from one run
 * to the next.
 */
function copyRows(
  from: Float64Array,
  fromStride: number,
  to: Float64Array,
  toStride: number,
  rows: number,
  length: number,
  reach = length,
): void {
  if (fromStride === length && toStride === length) return to.set(from.subarray(0, rows * length));
  for (let i = 0; i < rows; i++) {
    const start = i * fromStride;
    const count = Math.min(length, reach + i);
    // A view costs as much as copying a short run by hand.
    if (count > 32) to.set(from.subarray(start, start + count), i * toStride);
    else for (let k = 0; k < count; k++) to[i * toStride + k] = from[start + k];
  }
}

/** Cuts a length into the fewest blocks, of nearly equal size, so that no sliver pays for the copying of a whole one. */
const blockSize = (length: number, most: number): number =>
  (Math.ceil(length / Math.ceil(length / (most & ~3))) + 3) & ~3;

/** Where the sums are short, copying is much of the work. Blocks are then wider, so that it goes in longer runs. */
function blockShape({ m, n, inner, lowerOnly }: Extent): [rows: number, columns: number, depth: number] {
  const depth = blockSize(inner, BLOCK);
  const columns = blockSize(n, lowerOnly ? BLOCK : (BLOCK * BLOCK) / Math.max(depth, BLOCK / 8));
  return [blockSize(m, (BLOCK * BLOCK) / Math.max(columns, BLOCK)), columns, depth];
}

/** Blocks along the inner dimension come in order, and each goes on with the sums of the last. */
function inBlocks(run: Product, sums: Strided, a: Strided, b: Strided, extent: Extent, terms: Terms): void {
  const [{ m, n, inner, lowerOnly, fromZero }, [fromJ, toI, toJ, shift = 0]] = [extent, terms];
  const [tallest, widest, deepest] = blockShape(extent);
  for (let j = 0; j < n; j += widest) {
    const columns = Math.min(widest, n - j);
    const stride = (columns + 3) & ~3;
    const [first, end] = [Math.max(0, (j << shift) + fromJ), Math.min(inner, ((j + columns) << shift) + toJ)];
    for (let k = first; k < end; k += deepest) {
      const depth = Math.min(deepest, end - k);
      copyRows(b.values.subarray(j * b.stride + k), b.stride, kernelRight(), depth, columns, depth);
      const top = Math.max(lowerOnly ? j : 0, (k - toI) >> shift);
      for (let i = top; i < m; i += tallest) {
        const rows = Math.min(tallest, m - i);
        const reach = lowerOnly ? i - j : n;
        const block = sums.values.subarray(i * sums.stride + j);
        copyRows(a.values.subarray(i * a.stride + k), a.stride, kernelLeft(), depth, rows, depth);
        if (fromZero && k === first) kernelProduct().fill(0, 0, rows * stride);
        else copyRows(block, sums.stride, kernelProduct(), stride, rows, columns, reach + 1);
        const [down, across] = [(i << shift) - k, (j << shift) - k];
        run(rows, columns, depth, reach, i === top, across + fromJ, down + toI, across + toJ, shift);
        copyRows(kernelProduct(), stride, block, sums.stride, rows, columns, reach + 1);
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

const kernelFor = (m: number, n: number, inner: number): Product | null =>
  m === 1 || m * n * inner < FEWEST ? null : productKernel();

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
  const run = kernelFor(extent.m, extent.n, extent.inner);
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
  return writeProduct(new Float64Array(m * n), a, b, { m, n, inner, lowerOnly, fromZero: true }, triangles);
}

/** A·Bᵀ in `room`, whatever that holds. With `lowerOnly`, a cell above the diagonal may hold anything. */
export function multiplyInto(
  room: Float64Array,
  a: Float64Array,
  b: Float64Array,
  m: number,
  n: number,
  inner: number,
  lowerOnly = false,
): Float64Array {
  // Only the kernel's driver leaves the sums unread.
  if (!kernelFor(m, n, inner)) room.fill(0);
  return writeProduct(room, a, b, { m, n, inner, lowerOnly, fromZero: true });
}

function writeProduct(
  product: Float64Array,
  a: Float64Array,
  b: Float64Array,
  extent: Extent,
  triangles?: Triangles,
): Float64Array {
  const { m, n, inner: stride } = extent;
  if (m === 1) dotRows(product, 1, a.length === stride ? a : a.subarray(0, stride), b, stride);
  else
    addProducts(
      { values: product, stride: n },
      { values: a, stride },
      { values: b, stride },
      extent,
      triangles,
    );
  return product;
}

/** What is read by rows and written by columns goes this many rows at a time, so that both stay in the cache. */
export const STRIP = 16;

/** Copies the lower triangle onto the upper, times `sign`, so that symmetry is exact. */
export function mirrorLower(a: Float64Array, n: number, sign: 1 | -1 = 1): Float64Array {
  for (let top = 0; top < n; top += STRIP) {
    const bottom = Math.min(top + STRIP, n);
    for (let j = 0; j < bottom; j++)
      for (let i = Math.max(top, j + 1); i < bottom; i++) a[j * n + i] = sign * a[i * n + j] + 0;
  }
  return a;
}

/** A·Aᵀ for an n×inner A, which may be declared a `lower` triangle. */
export function gram(a: Float64Array, n: number, inner: number, shape?: 'lower'): Float64Array {
  return mirrorLower(timesTransposed(a, a, n, n, inner, true, { a: shape, b: shape }), n);
}

export function transpose(
  a: Float64Array,
  m: number,
  n: number,
  room: Float64Array = new Float64Array(m * n),
): Float64Array {
  copyTurned(a, 0, n, room, 0, m, m, n);
  return room;
}
