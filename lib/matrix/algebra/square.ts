// A square matrix as an argument, and its factors as correlations. In that form, variables of very different scales
// are all judged and factored to full precision.
import { checkNumbers, listOf } from '../../random/base/lists.js';
import type { ExactReal } from '../../random/base/to-double.js';
import { isMatrix, type MatrixLike } from '../mathjs/fields.js';
import { cholesky, type Triangle } from './cholesky.js';
import { nearestSemidefinite } from './eigen.js';
import { checkWork } from './work-limit.js';

/** A square mathjs matrix or nested array of numbers. */
export type SquareInput = MatrixLike | readonly ArrayLike<number | ExactReal>[];

export type Rows = readonly Float64Array[];

/** How far rounding in doubles may take correlations from symmetric and semidefinite. */
const ROUNDING = 1e-8;

function checkSize(who: string, n: number): void {
  checkWork(who, n * n * n);
}

export function readSquare(who: string, name: string, given: unknown): Rows {
  // Before it is copied: a sparse matrix may be too large for the heap once it is dense.
  if (isMatrix(given)) checkSize(who, Math.max(...given.size()));
  const rows = Array.from(listOf(who, name, given), (row, i) => checkNumbers(who, `${name}[${i}]`, row));
  const n = rows.length;
  const odd = rows.find((row) => row.length !== n);
  if (odd) throw new RangeError(`${who}: ${name} must be square, got a row of ${odd.length} among ${n} rows`);
  checkSize(who, n);
  return rows;
}

/** NaN for a negative variance. */
export const deviationsOf = (rows: Rows): number[] => rows.map((row, i) => Math.sqrt(row[i]));

export const largestVariance = (rows: Rows): number =>
  rows.reduce((most, row, i) => Math.max(most, row[i]), 0);

/** The matrix with row and column i divided by `scales[i]`. */
export function divided(rows: Rows, scales: readonly number[]): Float64Array {
  const n = rows.length;
  const result = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    const [row, scale] = [rows[i], scales[i]];
    for (let j = 0; j < n; j++) if (row[j] !== 0) result[i * n + j] = row[j] / scale / scales[j];
  }
  return result;
}

/** In place. */
export function scaleRows(factor: Float64Array, scales: readonly number[]): Float64Array {
  const n = scales.length;
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) factor[i * n + j] *= scales[i];
  return factor;
}

/** Undefined unless the matrix is symmetric and semidefinite but for rounding, and to within `slack`. */
export function triangleOf(rows: Rows, slack = ROUNDING, pivoting = true): Triangle | undefined {
  const [n, sd, most] = [rows.length, deviationsOf(rows), Math.min(slack, ROUNDING)];
  const c = divided(rows, sd);
  for (let i = 0; i < n; i++) {
    if (rows[i][i] < 0) return undefined;
    if (rows[i][i] > 0) c[i * n + i] = 1;
    for (let j = 0; j < i; j++) {
      if (Math.abs(c[i * n + j] - c[j * n + i]) > most) return undefined;
      c[j * n + i] = c[i * n + j];
    }
  }
  const triangle = cholesky(c, n, most, pivoting);
  if (triangle)
    scaleRows(
      triangle.lower,
      triangle.order.map((i) => sd[i]),
    );
  return triangle;
}

/** The triangle's rows, each in the place of its variable. */
export function inOwnOrder({ lower, order }: Triangle): Float64Array {
  const n = order.length;
  const factor = new Float64Array(n * n);
  order.forEach((i, place) => factor.set(lower.subarray(place * n, place * n + place + 1), i * n));
  return factor;
}

/** Mending the correlations spares the small variances. It fails where a variance is itself only noise. */
export function mendedCorrelations(rows: Rows, slack: number): Float64Array | undefined {
  const sd = deviationsOf(rows);
  const c = divided(rows, sd);
  if (!c.every((x) => Math.abs(x) <= 1 + slack)) return undefined;
  const { least, factor } = nearestSemidefinite(c, rows.length);
  return least >= -slack ? scaleRows(factor(), sd) : undefined;
}

/** Two mirrored entries, as a message shows them. */
const showPair = (rows: Rows, i: number, j: number): string =>
  `${rows[i][j]} at [${i}][${j}] and ${rows[j][i]} at [${j}][${i}]`;

/** The mirrored pair for which `measure` is largest, if that is above 0. */
export function worstPair(
  rows: Rows,
  measure: (gap: number, i: number, j: number) => number,
): { size: number; pair: string } {
  let [size, row, column] = [0, 0, 0];
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < i; j++) {
      const own = measure(Math.abs(rows[i][j] - rows[j][i]), i, j);
      if (own > size) [size, row, column] = [own, i, j];
    }
  }
  return { size, pair: size > 0 ? showPair(rows, row, column) : '' };
}

/** A copy in which each mirrored pair has its mean. */
export function symmetrized(given: Rows): Float64Array[] {
  const rows = given.map((row) => row.slice());
  for (let i = 0; i < rows.length; i++)
    for (let j = 0; j < i; j++) rows[i][j] = rows[j][i] = rows[i][j] + (rows[j][i] - rows[i][j]) / 2;
  return rows;
}

export const roughly = (x: number): number => Number(x.toPrecision(3));
