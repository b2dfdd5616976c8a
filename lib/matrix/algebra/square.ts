// A square matrix and its factors as correlations. In that form, variables of very different scales are all judged
// and factored to full precision. Where a function is told `complex`, its rows are a real form.
import { cholesky, type Triangle } from './cholesky.js';
import { nearestSemidefinite } from './eigen.js';
import { STRIP } from './products.js';
import { modulus, partsIn, type Rows } from './real-form.js';

export { readSquare, type SquareInput } from './read.js';
export type { Rows } from './real-form.js';

/** How far rounding in doubles may take correlations from symmetric and semidefinite. */
const ROUNDING = 1e-8;

/** With a pivot this small among the correlations, only pivoting tells for sure whether the matrix is singular. */
const DOUBTFUL = 1e-3;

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

/** The correlations that the lower triangle gives, unless the upper's differ from them by more than `most`. */
function correlationsOf(rows: Rows, sd: Float64Array, most: number): Float64Array | undefined {
  const n = rows.length;
  const c = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    if (rows[i][i] < 0) return undefined;
    if (rows[i][i] > 0) c[i * n + i] = 1;
  }
  for (let left = 0; left < n; left += STRIP) {
    for (let i = left + 1; i < n; i++) {
      const row = rows[i];
      for (let j = left, end = Math.min(i, left + STRIP); j < end; j++) {
        // prettier-ignore
        const below = row[j], above = rows[j][i];
        const r = below === 0 ? 0 : below / sd[i] / sd[j];
        if (above !== below && Math.abs(r - (above === 0 ? 0 : above / sd[j] / sd[i])) > most)
          return undefined;
        c[i * n + j] = c[j * n + i] = r;
      }
    }
  }
  return c;
}

/** Undefined unless the matrix is symmetric and semidefinite but for rounding, and to within `slack`. */
export function triangleOf(
  rows: Rows,
  slack = ROUNDING,
  pivoting = true,
  complex = false,
): Triangle | undefined {
  const [n, sd, most] = [rows.length, new Float64Array(deviationsOf(rows)), Math.min(slack, ROUNDING)];
  const c = correlationsOf(rows, sd, most);
  const triangle = c && cholesky(c, n, most, pivoting, complex);
  return triangle && scaleTriangle(triangle, sd);
}

/** In place. Each variable has its own scale. */
export function scaleTriangle(triangle: Triangle, scales: Float64Array): Triangle {
  const [{ lower, order }, n] = [triangle, scales.length];
  for (let i = 0; i < n; i++)
    for (let j = 0, scale = scales[order[i]]; j <= i; j++) lower[i * n + j] *= scale;
  return triangle;
}

/** Cholesky's triangle with no pivoting; undefined unless the matrix is positive definite to working precision. */
export function definiteTriangle(rows: Rows, complex: boolean): Float64Array | undefined {
  const [n, triangle] = [rows.length, triangleOf(rows, ROUNDING, false, complex)];
  if (triangle?.rank !== n) return undefined;
  const isDoubtful = rows.some((row, i) => triangle.lower[i * n + i] < DOUBTFUL * Math.sqrt(row[i]));
  return isDoubtful && triangleOf(rows, ROUNDING, true, complex)?.rank !== n ? undefined : triangle.lower;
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

export const symmetryOf = (complex: boolean): string => (complex ? 'Hermitian' : 'symmetric');

/** Two mirrored entries, as a message shows them. */
function showPair(rows: Rows, row: number, column: number, complex: boolean): string {
  const show = (i: number, j: number): string => {
    if (!complex) return `${rows[i][j]} at [${i}][${j}]`;
    const im = rows[i + 1][j];
    return `${rows[i][j]} ${im < 0 ? '-' : '+'} ${Math.abs(im)}i at [${i / 2}][${j / 2}]`;
  };
  return row === column ? show(row, row) : `${show(row, column)} and ${show(column, row)}`;
}

/**
 * The mirrored pair for which `measure` is largest, if that is above 0. A complex entry is held against its mirror's
 * conjugate, also on the diagonal, and is known by its first row and column in the real form.
 */
export function worstPair(
  rows: Rows,
  complex: boolean,
  measure: (gap: number, i: number, j: number) => number = (gap) => gap,
): { size: number; pair: string } {
  let [size, row, column] = [0, 0, 0];
  for (let i = 0, step = partsIn(complex); i < rows.length; i += step) {
    for (let j = 0; j < i + step - 1; j += step) {
      const gap = modulus(rows[i][j] - rows[j][i], complex ? rows[i + 1][j] - rows[j][i + 1] : 0);
      const own = measure(gap, i, j);
      if (own > size) [size, row, column] = [own, i, j];
    }
  }
  return { size, pair: size > 0 ? showPair(rows, row, column, complex) : '' };
}

/** A copy in which each mirrored pair has its mean. */
export function symmetrized(given: Rows): Float64Array[] {
  const rows = given.map((row) => row.slice());
  for (let i = 0; i < rows.length; i++)
    for (let j = 0; j < i; j++) rows[i][j] = rows[j][i] = rows[i][j] + (rows[j][i] - rows[i][j]) / 2;
  return rows;
}

export const roughly = (x: number): number => Number(x.toPrecision(3));
