// Cholesky's method, a panel of columns at a time. The terms of earlier panels go through `addProducts`, and each sum
// then goes on in the same order, so the panels change no bit.
import { toIndices } from '../../random/base/arrays.js';
import { newPanel, rowAt, sumColumn, type Panel } from './panel.js';
import { addProducts } from './products.js';
import { partsIn } from './real-form.js';

/** L·Lᵀ is the matrix with its variables in this order. The columns of L from `rank` on are zero. */
export interface Triangle {
  readonly lower: Float64Array;
  readonly order: readonly number[];
  readonly rank: number;
}

/** The method part of the way. The columns of `lower` before `from` are done, and the others hold their sums so far. */
interface Progress {
  readonly c: Float64Array;
  readonly lower: Float64Array;
  readonly order: Int32Array;
  /** What is left of each variable's. */
  readonly variance: Float64Array;
  readonly from: number;
  readonly panel: Panel;
}

/** Exchanges two runs of `count` values, each with its own distance from one value to the next. */
function swap(values: Float64Array, i: number, j: number, count = 1, iStep = 1, jStep = iStep): void {
  for (; count > 0; count--, i += iStep, j += jStep) {
    const kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}

/** Exchanges variables i < j: their rows of L before column i, and their sums from it on. */
function swapVariables({ lower, order, variance, from, panel }: Progress, i: number, j: number): void {
  const n = order.length;
  [order[i], order[j]] = [order[j], order[i]];
  swap(variance, i, j);
  swap(panel.cells, rowAt(panel.width, i - from), rowAt(panel.width, j - from), i - from, 8);
  // In the first panel, `lower` is still all zeros.
  if (from === 0) return;
  swap(lower, i * n, j * n, i);
  swap(lower, i * n + i, j * n + j);
  swap(lower, (i + 1) * n + i, j * n + i + 1, j - i - 1, n, 1);
  swap(lower, (j + 1) * n + i, (j + 1) * n + j, n - j - 1, n);
}

/** The place of the largest variance from `first` on. Of equal ones, that of the earliest variable. */
function pivotOf(variance: Float64Array, order: Int32Array, first: number, step: number): number {
  let best = first;
  for (let i = first + step; i < order.length; i += step)
    if (variance[i] > variance[best] || (variance[i] === variance[best] && order[i] < order[best])) best = i;
  return best;
}

/** Works out a column's diagonal entry, and those from row `first` down. */
function findColumn(
  { c, lower, order, variance, from, panel }: Progress,
  column: number,
  first: number,
): void {
  const [n, { cells, width }, across] = [order.length, panel, 8 * (column - from)];
  if (from > 0)
    for (let i = first; i < n; i++) cells[rowAt(width, i - from) + across] = lower[i * n + column];
  sumColumn(panel, column - from, first - from);
  const root = (cells[rowAt(width, column - from) + across] = Math.sqrt(variance[column]));
  for (let i = first, given = order[column] * n; i < n; i++) {
    const at = rowAt(width, i - from) + across;
    const entry = (c[given + order[i]] - cells[at]) / root;
    cells[at] = entry;
    variance[i] -= entry * entry;
  }
}

/** In a real form, an odd column is i times the even one before it. */
function turnColumn({ variance, from, panel: { cells, width } }: Progress, column: number): void {
  const across = 8 * (column - from);
  const corner = rowAt(width, column - from) + across;
  cells[corner + 1] = 0;
  cells[corner + 9] = cells[corner];
  for (let i = column + 2; i < variance.length; i += 2) {
    const at = rowAt(width, i - from) + across;
    cells[at + 8] = 0 - cells[at + 1];
    cells[at + 9] = cells[at];
    variance[i] -= cells[at + 1] * cells[at + 1];
  }
}

/** Moves the panel's columns before `to` into `lower`, and adds their terms to the sums of the later ones. */
function leavePanel(
  { lower, order: { length: n }, from, panel: { cells, width } }: Progress,
  to: number,
): void {
  for (let i = from; i < n; i++)
    for (let j = from, at = rowAt(width, i - from); j < to && j <= i; j++, at += 8)
      lower[i * n + j] = cells[at];
  if (to === n || to === from) return;
  const done = { values: lower.subarray(to * n + from), stride: n };
  const extent = { m: n - to, n: n - to, inner: to - from, lowerOnly: true };
  addProducts({ values: lower.subarray(to * n + to), stride: n }, done, done, extent);
}

/** Gives the number of columns that are done, which is short of the panel's end only if no variance is left. */
function factorPanel(progress: Progress, pivoting: boolean, complex: boolean): number {
  const [{ order, variance, from, panel }, step] = [progress, partsIn(complex)];
  let rank = from;
  for (; rank < from + panel.width; rank += step) {
    const pivot = pivoting ? pivotOf(variance, order, rank, step) : rank;
    if (!(variance[pivot] > 16 * order.length * Number.EPSILON)) break;
    for (let i = rank, j = pivot; i < rank + step && i < j; i++, j++) swapVariables(progress, i, j);
    findColumn(progress, rank, rank + step);
    if (complex) turnColumn(progress, rank);
  }
  leavePanel(progress, rank);
  return rank;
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
  const lower = new Float64Array(n * n);
  const [order, variance] = [new Int32Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) [order[i], variance[i]] = [i, c[i * n + i]];
  let rank = 0;
  for (let end = 0; rank === end && end < n;) {
    const panel = newPanel(n - rank);
    end += panel.width;
    rank = factorPanel({ c, lower, order, variance, from: rank, panel }, pivoting, complex);
  }
  for (let i = 0; i < n; i++) {
    for (let j = rank; j <= i; j++)
      if (!(Math.abs(c[order[i] * n + order[j]] - lower[i * n + j]) <= slack)) return undefined;
    lower.fill(0, i * n + Math.min(rank, i + 1), (i + 1) * n);
  }
  return { lower, order: toIndices(order), rank };
}
