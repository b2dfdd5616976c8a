// A region of a sparse matrix, as something to overwrite.
import { newArray, newIndices, newNumbers } from '../../random/base/arrays.js';
import { holds } from '../../random/limits/holds.js';
import { search } from '../dense/list-searches.js';
import type { Axis, Region } from '../dense/region.js';
import type { Columns } from '../mathjs/fields.js';

/** The cells of a region, numbered as those of a matrix of `size`. A row, a column or a band is one column of it. */
export interface Window {
  readonly size: readonly number[];
  has(i: number, j: number): boolean;
  /** The place of cell (a, b) in the matrix. */
  place(a: number, b: number): [i: number, j: number];
}

/** An index that is listed twice counts once, so that a count of nonzeros is exact. */
function distinct(axis: Axis): {
  length: number;
  at: (k: number) => number;
  has: (index: number) => boolean;
} {
  if (!Array.isArray(axis)) {
    const { start, length } = axis;
    return { length, at: (k) => start + k, has: (index) => index >= start && index < start + length };
  }
  const sorted = new Float64Array(axis).sort();
  const placeOf = (index: number): number => search(sorted.length, (k) => sorted[k], index);
  const met = new Uint8Array(sorted.length);
  const list = axis.filter((index) => !met[placeOf(index)] && (met[placeOf(index)] = 1));
  return { length: list.length, at: (k) => list[k], has: (index) => sorted[placeOf(index)] === index };
}

export function windowOf(region: Region): Window {
  const [rows, columns] = [distinct(region.rows), distinct(region.columns)];
  if (region.diagonal) {
    return {
      size: [rows.length, 1],
      has: (i, j) => j - i === columns.at(0) - rows.at(0),
      place: (a) => [rows.at(a), columns.at(a)],
    };
  }
  const isRow = region.shape.length === 1 && columns.length !== 1;
  return {
    size: isRow ? [columns.length, 1] : [rows.length, columns.length],
    has: (i, j) => columns.has(j) && rows.has(i),
    place: (a, b) => (isRow ? [rows.at(0), columns.at(a)] : [rows.at(a), columns.at(b)]),
  };
}

/** The entries of `old` outside the window, and those of `drawn`, which has the window's size, inside it. */
export function replaced(who: string, old: Columns, window: Window, drawn: Columns): Columns {
  const [n, count] = [old.starts.length - 1, drawn.rows.length];
  const [down, across] = [new Float64Array(count), new Int32Array(count)];
  for (let b = 0, k = 0; k < count; b++)
    for (; k < drawn.starts[b + 1]; k++) [down[k], across[k]] = window.place(drawn.rows[k], b);
  const order = across.map((_, k) => k).sort((k, l) => across[k] - across[l] || down[k] - down[l]);

  let total = count;
  for (let j = 0, k = 0; j < n; j++)
    for (; k < old.starts[j + 1]; k++) if (!window.has(old.rows[k], j)) total++;
  holds(who, { sparse: total, columns: n });
  const [rows, starts] = [newIndices(total), newIndices(n + 1)];
  const allNumbers = [old, drawn].every(({ values = [] }) =>
    values.every((value) => typeof value === 'number'),
  );
  const values: unknown[] = allNumbers ? newNumbers(total) : newArray(total);
  let [at, next] = [(starts[0] = 0), 0];
  const addDrawn = (j: number, above: number): void => {
    for (; next < count && across[order[next]] === j && down[order[next]] < above; next++) {
      rows[at] = down[order[next]];
      values[at++] = drawn.values?.[order[next]];
    }
  };
  for (let j = 0, k = 0; j < n; starts[++j] = at) {
    for (; k < old.starts[j + 1]; k++) {
      if (window.has(old.rows[k], j)) continue;
      addDrawn(j, old.rows[k]);
      rows[at] = old.rows[k];
      // mathjs reads a matrix that is only a pattern as ones.
      values[at++] = old.values ? old.values[k] : 1;
    }
    addDrawn(j, Infinity);
  }
  return { values, rows, starts };
}
