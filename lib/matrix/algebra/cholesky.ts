// Cholesky's method, and the solving of its triangles. Both work a panel of columns at a time: the terms of earlier
// panels go through `addProducts`, and each sum then goes on in the same order, so the panels change no bit.
import { toIndices } from '../../random/base/arrays.js';
import { addProducts, type Strided } from './products.js';
import { partsIn } from './real-form.js';
import { dot } from './vectors.js';

const PANEL = 32;

/** L·Lᵀ is the matrix with its variables in this order. The columns of L from `rank` on are zero. */
export interface Triangle {
  readonly lower: Float64Array;
  readonly order: readonly number[];
  readonly rank: number;
}

function swap(values: Float64Array, i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}

/** Exchanges variables i < j in a lower triangle: their rows of L before column i, and their sums from it on. */
function swapVariables(a: Float64Array, n: number, i: number, j: number): void {
  for (let k = 0; k < i; k++) swap(a, i * n + k, j * n + k);
  swap(a, i * n + i, j * n + j);
  for (let k = i + 1; k < j; k++) swap(a, k * n + i, j * n + k);
  for (let k = j + 1; k < n; k++) swap(a, k * n + i, k * n + j);
}

/** The place of the largest variance from `first` on. Of equal ones, that of the earliest variable. */
function pivotOf(variance: Float64Array, order: Int32Array, first: number, step: number): number {
  let best = first;
  for (let i = first + step; i < order.length; i += step)
    if (variance[i] > variance[best] || (variance[i] === variance[best] && order[i] < order[best])) best = i;
  return best;
}

/**
 * Goes on with a column of `count` sums, from `at` down. Each takes `length` terms of the product of its own row of
 * `a`, whose first is at `aAt`, and the row of `b` at `bAt`. Four rows at a time share loads and hide latency.
 */
function goOn(
  { values: sums, stride }: Strided,
  at: number,
  count: number,
  { values: a, stride: n }: Strided,
  aAt: number,
  b: Float64Array,
  bAt: number,
  length: number,
): void {
  for (; count >= 4; count -= 4, at += 4 * stride, aAt += 4 * n) {
    // prettier-ignore
    let s0 = sums[at], s1 = sums[at + stride], s2 = sums[at + 2 * stride], s3 = sums[at + 3 * stride];
    // prettier-ignore
    const a1 = aAt + n, a2 = a1 + n, a3 = a2 + n;
    for (let k = 0; k < length; k++) {
      const y = b[(bAt + k) | 0];
      s0 += a[(aAt + k) | 0] * y;
      s1 += a[(a1 + k) | 0] * y;
      s2 += a[(a2 + k) | 0] * y;
      s3 += a[(a3 + k) | 0] * y;
    }
    sums[at] = s0;
    sums[at + stride] = s1;
    sums[at + 2 * stride] = s2;
    sums[at + 3 * stride] = s3;
  }
  for (; count > 0; count--, at += stride, aAt += n) {
    let sum = sums[at];
    for (let k = 0; k < length; k++) sum += a[aAt + k] * b[bAt + k];
    sums[at] = sum;
  }
}

/** Turns the finished sums of a column into its entries, from row `first` down. */
function finishColumn(
  lower: Float64Array,
  c: Float64Array,
  order: Int32Array,
  variance: Float64Array,
  column: number,
  first: number,
): void {
  const n = order.length;
  const root = (lower[column * n + column] = Math.sqrt(variance[column]));
  for (let i = first, given = order[column] * n, at = first * n + column; i < n; i++, at += n) {
    const entry = (c[given + order[i]] - lower[at]) / root;
    lower[at] = entry;
    variance[i] -= entry * entry;
  }
}

/** In a real form, an odd column is i times the even one before it. */
function turnColumn(lower: Float64Array, n: number, variance: Float64Array, column: number): void {
  lower[(column + 1) * n + column] = 0;
  lower[(column + 1) * (n + 1)] = lower[column * (n + 1)];
  for (let i = column + 2, at = i * n + column; i < n; i += 2, at += 2 * n) {
    lower[at + 1] = 0 - lower[at + n];
    lower[at + n + 1] = lower[at];
    variance[i] -= lower[at + n] * lower[at + n];
  }
}

function sumPanel(lower: Float64Array, n: number, from: number, to: number): void {
  const panel = { values: lower.subarray(to * n + from), stride: n };
  const extent = { m: n - to, n: n - to, inner: to - from, lowerOnly: true };
  addProducts({ values: lower.subarray(to * n + to), stride: n }, panel, panel, extent);
}

/**
 * The triangle of a symmetric C whose diagonal is all ones and zeros; undefined if it misses an entry by more than
 * `slack`. Diagonal pivoting (Higham 1990) keeps the method stable when C is singular. With `complex`, C is a real
 * form, and the triangle is exactly one too: the two rows of each variable stay together.
 */
export function cholesky(
  c: Float64Array,
  n: number,
  slack: number,
  pivoting = true,
  complex = false,
): Triangle | undefined {
  // The columns that are still to come hold their sums.
  const lower = new Float64Array(n * n);
  const [rows, step] = [{ values: lower, stride: n }, partsIn(complex)];
  const order = new Int32Array(n).map((_, i) => i);
  const variance = new Float64Array(n).map((_, i) => c[i * n + i]);
  // prettier-ignore
  let rank = 0, summed = 0;
  for (; rank < n; rank += step) {
    if (rank === summed + PANEL) sumPanel(lower, n, summed, (summed = rank));
    const pivot = pivoting ? pivotOf(variance, order, rank, step) : rank;
    if (!(variance[pivot] > 16 * n * Number.EPSILON)) break;
    for (let i = rank, j = pivot; i < rank + step && i < j; i++, j++) {
      [order[i], order[j]] = [order[j], order[i]];
      swap(variance, i, j);
      swapVariables(lower, n, i, j);
    }
    const below = rank + step;
    goOn(
      rows,
      below * n + rank,
      n - below,
      rows,
      below * n + summed,
      lower,
      rank * n + summed,
      rank - summed,
    );
    finishColumn(lower, c, order, variance, rank, below);
    if (complex) turnColumn(lower, n, variance, rank);
  }
  if (rank < n) sumPanel(lower, n, summed, rank);
  for (let i = 0; i < n; i++) {
    for (let j = rank; j <= i; j++)
      if (!(Math.abs(c[order[i] * n + order[j]] - lower[i * n + j]) <= slack)) return undefined;
    lower.fill(0, i * n + Math.min(rank, i + 1), (i + 1) * n);
  }
  return { lower, order: toIndices(order), rank };
}

/** Rows up to this long are solved one by one. */
const FEW = 8;

/** This many rows of a panel stay in the first cache while all its columns are solved. */
const BAND = 32;

/** Solves columns [first, first + `sums.stride`) of the rows, given the sums of their earlier terms. */
function solvePanel(lower: Float64Array, solved: Strided, sums: Strided, first: number): void {
  const [{ values: rows, stride: n }, { values: totals, stride: width }] = [solved, sums];
  for (let top = 0, m = rows.length / n; top < m; top += BAND) {
    const count = Math.min(BAND, m - top) | 0;
    for (let j = 0, i = first; j < width; j++, i++) {
      goOn(sums, top * width + j, count, solved, top * n + first, lower, i * n + first, j);
      const pivot = lower[i * n + i];
      for (let row = top; row < top + count; row++)
        rows[row * n + i] = (rows[row * n + i] - totals[row * width + j]) / pivot;
    }
  }
}

/** Replaces each row b of `rows` with the x for which L·x = b, by forward substitution. */
export function solveLower(lower: Float64Array, n: number, rows: Float64Array): Float64Array {
  const m = rows.length / n;
  // A density solves a few short rows at a time, for which setting up a panel would cost more than the solving.
  if (m === 1 || n <= FEW) {
    for (let at = 0; at < rows.length; at += n) {
      for (let i = 0; i < n; i++)
        rows[at + i] = (rows[at + i] - dot(lower, i * n, rows, at, i)) / lower[i * n + i];
    }
    return rows;
  }
  const [solved, totals] = [{ values: rows, stride: n }, new Float64Array(m * Math.min(PANEL, n))];
  for (let first = 0; first < n; first += PANEL) {
    const sums = { values: totals.fill(0), stride: Math.min(PANEL, n - first) };
    const panel = { values: lower.subarray(first * n), stride: n };
    if (first > 0) addProducts(sums, solved, panel, { m, n: sums.stride, inner: first, lowerOnly: false });
    solvePanel(lower, solved, sums, first);
  }
  return rows;
}
