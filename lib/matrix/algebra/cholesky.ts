// Cholesky's method, and the solving of its triangles. Both work a panel of columns at a time: the terms of earlier
// panels go through `addProducts`, and each sum then goes on in the same order, so the panels change no bit.
import { addProducts } from './products.js';

const PANEL = 32;

/** L·Lᵀ is the matrix with its variables in this order. The columns of L from `rank` on are zero. */
export interface Triangle {
  readonly lower: Float64Array;
  readonly order: readonly number[];
  readonly rank: number;
}

function swap(values: Float64Array | number[], i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}

/** Exchanges variables i < j of a symmetric matrix, of which only the lower triangle from column i on is kept. */
function swapVariables(a: Float64Array, n: number, i: number, j: number): void {
  swap(a, i * n + i, j * n + j);
  for (let k = i + 1; k < j; k++) swap(a, k * n + i, j * n + k);
  for (let k = j + 1; k < n; k++) swap(a, k * n + i, k * n + j);
}

/** The place of the largest variance from `first` on. Of equal ones, that of the earliest variable. */
function pivotOf(variance: Float64Array, order: readonly number[], first: number): number {
  let best = first;
  for (let i = first + 1; i < order.length; i++)
    if (variance[i] > variance[best] || (variance[i] === variance[best] && order[i] < order[best])) best = i;
  return best;
}

/** `sum`, and then the terms [from, to) of the product of two rows. */
function goOn(
  sum: number,
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
  from: number,
  to: number,
): number {
  for (let k = from; k < to; k++) sum += a[aAt + k] * b[bAt + k];
  return sum;
}

/**
 * The triangle of a symmetric C whose diagonal is all ones and zeros; undefined if it misses an entry by more than
 * `slack`. Diagonal pivoting (Higham 1990) keeps the method stable when C is singular.
 */
export function cholesky(c: Float64Array, n: number, slack: number, pivoting = true): Triangle | undefined {
  const [lower, sums] = [new Float64Array(n * n), new Float64Array(n * n)];
  const order = Array.from({ length: n }, (_, i) => i);
  const variance = new Float64Array(n).map((_, i) => c[i * n + i]);
  let [rank, summed] = [0, 0];
  const sumPanel = (): void => {
    const panel = { values: lower.subarray(rank * n + summed), stride: n };
    const extent = { m: n - rank, n: n - rank, inner: rank - summed, lowerOnly: true };
    addProducts({ values: sums.subarray(rank * n + rank), stride: n }, panel, panel, extent);
    summed = rank;
  };
  for (; rank < n; rank++) {
    if (rank === summed + PANEL) sumPanel();
    const pivot = pivoting ? pivotOf(variance, order, rank) : rank;
    if (!(variance[pivot] > 16 * n * Number.EPSILON)) break;
    if (pivot > rank) {
      swap(order, rank, pivot);
      swap(variance, rank, pivot);
      for (let k = 0; k < rank; k++) swap(lower, rank * n + k, pivot * n + k);
      swapVariables(sums, n, rank, pivot);
    }
    const root = (lower[rank * n + rank] = Math.sqrt(variance[rank]));
    for (let i = rank + 1, given = order[rank] * n; i < n; i++) {
      const sum = goOn(sums[i * n + rank], lower, i * n, lower, rank * n, summed, rank);
      const entry = (c[given + order[i]] - sum) / root;
      lower[i * n + rank] = entry;
      variance[i] -= entry * entry;
    }
  }
  if (rank < n) sumPanel();
  for (let i = rank; i < n; i++) {
    for (let j = rank; j <= i; j++)
      if (!(Math.abs(c[order[i] * n + order[j]] - sums[i * n + j]) <= slack)) return undefined;
  }
  return { lower, order, rank };
}

/** Replaces each row b of `rows` with the x for which L·x = b, by forward substitution. */
export function solveLower(lower: Float64Array, n: number, rows: Float64Array): Float64Array {
  const m = rows.length / n;
  for (let first = 0; first < n; first += PANEL) {
    const width = Math.min(PANEL, n - first);
    const sums = first > 0 ? new Float64Array(m * width) : undefined;
    if (sums) {
      const [solved, panel] = [rows, lower.subarray(first * n)].map((values) => ({ values, stride: n }));
      addProducts({ values: sums, stride: width }, solved, panel, {
        m,
        n: width,
        inner: first,
        lowerOnly: false,
      });
    }
    for (let row = 0; row < m; row++) {
      for (let i = first; i < first + width; i++) {
        const sum = goOn(sums ? sums[row * width + i - first] : 0, lower, i * n, rows, row * n, first, i);
        rows[row * n + i] = (rows[row * n + i] - sum) / lower[i * n + i];
      }
    }
  }
  return rows;
}
