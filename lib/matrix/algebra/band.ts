// Householder reductions to a band, in place, of a matrix whose norm is not far from 1. They only ever reflect rows, a
// panel of reflections at a time so that the kernel does the work; for columns, the matrix is turned over.
// Outside the band they leave rounding errors, which `keepBand` clears.
import { reflect, towardAxis, type Reflection } from './reflect.js';
import type { Scalars } from './scalars.js';
import { dot, dotRows, NEGLIGIBLE, scaleToUnit, timesI } from './vectors.js';

/** How many diagonals under the main one, and over it, may hold nonzeros. */
export interface Band {
  readonly below: number;
  readonly above: number;
}

const PANEL = 32;

/**
 * The reflections that clear a row after its number `at`, made in place of it. The numbers before that become zeros,
 * which gives all the vectors of a panel one length: `reflect` takes none that get shorter.
 */
function clearing(row: Float64Array, at: number, parts: number): Reflection[] {
  row.fill(0, 0, at);
  if (Math.sqrt(dot(row, 0, row, 0, row.length)) < NEGLIGIBLE) return [];
  towardAxis(scaleToUnit(row), at, parts);
  return (parts === 2 ? [row, timesI(row)] : [row]).map((v) => ({ first: 0, v }));
}

/**
 * Multiplies the rows from `from` on by a unitary matrix, such that each row i before `to` ends at column i + `above`.
 * Gives that matrix as panels of reflections.
 */
export function shortenRows(
  { parts }: Scalars,
  a: Float64Array,
  n: number,
  from: number,
  to: number,
  above: number,
): Reflection[][] {
  const width = n * parts;
  const last = Math.min(to, a.length / width, n - 1 - above);
  const panels: Reflection[][] = [];
  for (let top = from; top < last; top += PANEL) {
    const bottom = Math.min(top + PANEL, last);
    const panel: Reflection[] = [];
    for (let i = top; i < bottom; i++) {
      const row = a.slice(i * width + (top + above) * parts, (i + 1) * width);
      const own = clearing(row, (i - top) * parts, parts);
      reflect(a.subarray(i * width, bottom * width), width, own);
      panel.push(...own);
    }
    reflect(a.subarray(bottom * width), width, panel);
    panels.push(panel);
  }
  return panels;
}

/** Reduces an m×n matrix to the band, which is more than the main diagonal, and keeps its singular values. */
export function reduceToBand(
  scalars: Scalars,
  a: Float64Array,
  m: number,
  n: number,
  { below, above }: Band,
): void {
  const turned = new Float64Array(a.length);
  // Each side goes on until its next row or column would be changed by what the other has yet to do.
  for (
    let rows = 0, columns = 0;
    rows < Math.min(m, n - 1 - above) || columns < Math.min(n, m - 1 - below);
  ) {
    shortenRows(scalars, a, n, rows, columns + below, above);
    rows = columns + below;
    shortenRows(scalars, scalars.adjoint(a, m, n, turned), m, columns, rows + above, below);
    columns = rows + above;
    scalars.adjoint(turned, n, m, a);
  }
}

/** Makes a square matrix Mᴴ·A·M, for the matrix M of the panels. */
export function reflectSimilarly(
  { parts, adjoint }: Scalars,
  a: Float64Array,
  n: number,
  panels: readonly Reflection[][],
): void {
  const turned = adjoint(a, n, n);
  for (const panel of panels) reflect(turned, n * parts, panel);
  adjoint(turned, n, n, a);
  for (const panel of panels) reflect(a, n * parts, panel);
}

/**
 * The reflections of a similarity that shortens the rows from `top` up to `bottom`. Each changes the later rows from
 * both sides, so only the next row is worked out, from the matrix and its adjoint, which are left as they are.
 */
function similarPanel(
  parts: number,
  [a, turned]: readonly Float64Array[],
  width: number,
  [top, bottom]: readonly number[],
  above: number,
): Reflection[] {
  const start = (top + above) * parts;
  const columns = turned.subarray((top + above) * width + start);
  const panel: Reflection[] = [];
  for (let i = top; i < bottom; i++) {
    const row = a.slice(i * width + start, (i + 1) * width);
    if (i >= top + above) {
      const weights = new Float64Array(row.length);
      weights[i * parts - start] = 1;
      reflect(weights, row.length, [...panel].reverse());
      dotRows(row, parts, weights, columns, width);
      if (parts === 2)
        dotRows(
          row.subarray(1),
          2,
          timesI(weights).map((x) => -x),
          columns,
          width,
        );
    }
    reflect(row, row.length, panel);
    panel.push(...clearing(row, (i - top) * parts, parts));
  }
  return panel;
}

/** Reduces a square matrix to `above` ≥ 1 diagonals over the main one, by a unitary similarity. */
export function reduceSimilarly(
  { parts, adjoint }: Scalars,
  a: Float64Array,
  n: number,
  above: number,
): void {
  const [turned, width, last] = [new Float64Array(a.length), n * parts, n - 1 - above];
  // A panel no taller than the band has no row to work out.
  const height = above < PANEL / 2 ? PANEL : Math.min(above, PANEL);
  for (let top = 0; top < last; top += height) {
    adjoint(a, n, n, turned);
    const panel = similarPanel(parts, [a, turned], width, [top, Math.min(top + height, last)], above);
    reflect(turned, width, panel);
    reflect(adjoint(turned, n, n, a).subarray(top * width), width, panel);
  }
}

/** Makes the entries outside the band exact zeros, and multiplies those inside by `factor`. */
export function keepBand(
  { parts }: Scalars,
  a: Float64Array,
  n: number,
  { below, above }: Band,
  factor: number,
): Float64Array {
  for (let i = 0, row = 0; row < a.length; i++, row += n * parts) {
    const start = row + parts * Math.min(Math.max(0, i - below), n);
    const end = row + parts * Math.min(i + above + 1, n);
    a.fill(0, row, start).fill(0, end, row + n * parts);
    for (let k = start; k < end; k++) a[k] = a[k] * factor + 0;
  }
  return a;
}
