import { newArray, toIndices, toNumbers } from '../random/arrays.js';
import { conjugate, isZero, type Numeric } from './elements.js';
import type { Rule } from './rules.js';
import type { Columns } from './storage.js';

/** Entries in row-major order: row i has `counts[i]` of them. */
export interface Entries {
  readonly counts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array | Numeric[];
}

/** Where each column starts, once zeros are dropped and mirrored entries added. */
function columnStarts({ counts, columns, values }: Entries, n: number, mirrored: boolean): Int32Array {
  const starts = new Int32Array(n + 1);
  for (let i = 0, k = 0; i < counts.length; i++) {
    for (const end = k + counts[i]; k < end; k++) {
      if (isZero(values[k])) continue;
      starts[columns[k] + 1]++;
      if (mirrored && columns[k] !== i) starts[i + 1]++;
    }
  }
  for (let j = 0; j < n; j++) starts[j + 1] += starts[j];
  return starts;
}

/** Turns entries into compressed columns by a counting sort, which leaves the rows of each column ascending. */
export function compress(entries: Entries, n: number, mirror: Rule['mirror']): Columns {
  const { counts, columns, values } = entries;
  const starts = columnStarts(entries, n, mirror !== undefined);
  const free = starts.slice();
  const rows = new Int32Array(starts[n]);
  const sorted: Entries['values'] = Array.isArray(values) ? newArray(starts[n]) : new Float64Array(starts[n]);
  const place = (i: number, j: number, value: Numeric): void => {
    const at = free[j]++;
    rows[at] = i;
    sorted[at] = value;
  };
  for (let i = 0, k = 0; i < counts.length; i++) {
    for (const end = k + counts[i]; k < end; k++) {
      const value = values[k];
      if (isZero(value)) continue;
      place(i, columns[k], value);
      if (mirror && columns[k] !== i) place(columns[k], i, mirror === 'same' ? value : conjugate(value));
    }
  }
  return {
    values: Array.isArray(sorted) ? sorted : toNumbers(sorted),
    rows: toIndices(rows),
    starts: toIndices(starts),
  };
}
