// From entries drawn row by row to compressed columns. Only indices are moved until the last step, so one
// code path serves every kind of value.
import { newIndices, newNumbers, toIndices } from '../../random/base/arrays.js';
import { conjugate, isZero, type Numeric } from '../mathjs/cell-values.js';
import type { Columns } from '../mathjs/fields.js';
import type { Rule } from '../structured/rules.js';

export type Values = Float64Array | Numeric[];

/** Row i has `counts[i]` entries. Its columns come in any order, and its values by ascending column. */
interface Entries {
  readonly counts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Values;
}

/** Compressed columns whose entry k has value number `order[k]`; if that is negative, the reflection of ~order[k]. */
export interface Pattern {
  readonly starts: Int32Array;
  readonly rows: number[];
  readonly order: Int32Array;
}

/** Turns each count into the sum of those up to it. */
export function accumulate(counts: Int32Array): Int32Array {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts;
}

function tally(columns: Int32Array, n: number): Int32Array {
  const counts = new Int32Array(n + 1);
  for (let k = 0; k < columns.length; k++) counts[columns[k]]++;
  return counts;
}

/** The row of each entry, column by column. The ends of the columns move down to their starts. */
function sortRows({ counts, columns }: Entries, ends: Int32Array): number[] {
  const rows = newIndices(columns.length);
  for (let i = counts.length - 1, k = columns.length; k > 0; i--) {
    for (const first = k - counts[i]; k > first;) rows[--ends[columns[--k]]] = i;
  }
  return rows;
}

/** Read column by column, the entries of each row come in the order of its values, so no row needs a sort. */
function numberValues(rows: number[], rowEnds: Int32Array, order: Int32Array): Int32Array {
  for (let k = order.length - 1; k >= 0; k--) order[k] = --rowEnds[rows[k]];
  return order;
}

/** A counting sort. */
function byColumn(entries: Entries, n: number): Pattern {
  const starts = accumulate(tally(entries.columns, n));
  const rows = sortRows(entries, starts);
  // The counts and columns have served, and their memory is used again.
  return { starts, rows, order: numberValues(rows, accumulate(entries.counts), entries.columns) };
}

function withoutZeros({ starts, rows, order }: Pattern, values: Values): Pattern {
  let kept = 0;
  for (let j = 1, k = 0; j < starts.length; j++) {
    for (; k < starts[j]; k++) {
      if (isZero(values[order[k]])) continue;
      rows[kept] = rows[k];
      order[kept++] = order[k];
    }
    starts[j] = kept;
  }
  rows.length = kept;
  return { starts, rows, order: order.subarray(0, kept) };
}

/** A lower triangle with its reflection. */
function mirrored(lower: Pattern): Pattern {
  const starts = new Int32Array(lower.starts.length);
  const forEachEntry = (visit: (i: number, j: number, value: number) => void): void => {
    for (let j = starts.length - 2; j >= 0; j--) {
      for (let k = lower.starts[j + 1] - 1; k >= lower.starts[j]; k--) {
        visit(lower.rows[k], j, lower.order[k]);
        if (lower.rows[k] !== j) visit(j, lower.rows[k], ~lower.order[k]);
      }
    }
  };
  forEachEntry((_, j) => starts[j]++);
  const total = accumulate(starts)[starts.length - 1];
  const [rows, order] = [newIndices(total), new Int32Array(total)];
  forEachEntry((i, j, value) => {
    rows[--starts[j]] = i;
    order[starts[j]] = value;
  });
  return { starts, rows, order };
}

function gatherNumbers(values: Float64Array, order: Int32Array): number[] {
  const gathered = newNumbers(order.length);
  for (let k = 0; k < order.length; k++) gathered[k] = values[order[k] < 0 ? ~order[k] : order[k]];
  return gathered;
}

/** The values in that order, as the array that mathjs stores. */
export function gather(values: Values, order: Int32Array, mirror?: Rule['mirror']): Numeric[] {
  if (!Array.isArray(values)) return gatherNumbers(values, order);
  return Array.from(order, (k) =>
    k >= 0 ? values[k] : mirror === 'conjugate' ? conjugate(values[~k]) : values[~k],
  );
}

/** Leaves out the values that are zero, and adds the reflection. Uses up the pattern. */
export function toColumns(drawn: Pattern, values: Values, mirror: Rule['mirror']): Columns {
  const pattern = Array.isArray(values) || values.includes(0) ? withoutZeros(drawn, values) : drawn;
  const { starts, rows, order } = mirror ? mirrored(pattern) : pattern;
  return { values: gather(values, order, mirror), rows, starts: toIndices(starts) };
}

/** Uses up the entries. */
export function compress(entries: Entries, n: number, mirror: Rule['mirror']): Columns {
  return toColumns(byColumn(entries, n), entries.values, mirror);
}
