// The rows or columns of a matrix or nested array, as something to choose from.
import { operandOf, type Operand } from '../../matrix/dense/broadcast.js';
import {
  adoptColumns,
  adoptData,
  columnsOf,
  dataOf,
  isDense,
  isSparse,
  type Columns,
  type MatrixLike,
} from '../../matrix/mathjs/fields.js';
import { isList, newIndices } from '../../random/base/arrays.js';
import { checkInteger, mustBe } from '../../random/base/check.js';
import { bisect, sumOf } from '../../random/base/totals.js';
import { holds } from '../../random/limits/holds.js';
import { drawnList } from '../../random/tag/feed.js';
import type { Indices } from './distinct.js';

export interface Slices {
  readonly length: number;
  /** A copy of one slice. It lacks the axis, unless it is sparse. */
  readonly one: (index: number) => unknown;
  /** A copy of the k slices that `draw` chooses, of the same kind as the whole. */
  readonly many: (k: number, draw: () => Indices) => unknown;
}

interface Creatable extends MatrixLike {
  create(data: undefined, datatype: string | undefined): MatrixLike;
  datatype(): string | undefined;
}

/** An empty matrix of the same storage, datatype and copy of mathjs. It is never an immutable one. */
export function emptyLike(matrix: MatrixLike): MatrixLike {
  return (matrix as Creatable).create(undefined, (matrix as Creatable).datatype());
}

/** New arrays around the same elements. At `axis` it takes only the given indices, or in place of the axis one. */
function copyAlong(data: unknown, rank: number, axis: number, chosen: number | Indices): unknown {
  if (rank === 0) return data;
  const list = data as ArrayLike<unknown>;
  if (rank === 1 && axis < 0 && Array.isArray(list)) return Array.prototype.slice.call(list);
  const inner = (index: number): unknown => copyAlong(list[index], rank - 1, axis - 1, chosen);
  let i = 0;
  if (axis !== 0) return drawnList(list.length, () => inner(i++));
  return typeof chosen === 'number' ? inner(chosen) : drawnList(chosen.length, () => inner(chosen[i++]));
}

function denseSlices(who: string, whole: unknown, { shape, lines }: Operand, axis: number): Slices {
  const slice = (chosen: number | Indices, size: number[]): unknown => {
    if (!isDense(whole)) return copyAlong(whole, shape.length, axis, chosen);
    const result = emptyLike(whole);
    adoptData(result, copyAlong(dataOf(whole), shape.length, axis, chosen) as unknown[], size);
    return result;
  };
  return {
    length: shape[axis],
    one(index) {
      const size = shape.filter((_, i) => i !== axis);
      holds(who, { dense: size, from: lines });
      if (size.length > 0 || !isDense(whole)) return slice(index, size);
      throw new RangeError(`${who}: a vector has no rows or columns; leave out axis to choose an element`);
    },
    many(k, draw) {
      const size = shape.map((length, i) => (i === axis ? k : length));
      holds(who, { dense: size, from: lines });
      return slice(draw(), size);
    },
  };
}

/** Columns whose lengths are known first, so that too many entries are refused before they are made. */
function gather(
  who: string,
  { values }: Columns,
  counts: Float64Array,
  entries: (j: number, put: (row: number, entry: number) => void) => void,
): Columns {
  const total = sumOf(counts);
  holds(who, { sparse: total, columns: counts.length });
  const [rows, starts, from] = [newIndices(total), newIndices(counts.length + 1), new Uint32Array(total)];
  let at = (starts[0] = 0);
  const put = (row: number, entry: number): void => {
    rows[at] = row;
    from[at++] = entry;
  };
  for (let j = 0; j < counts.length; starts[++j] = at) entries(j, put);
  at = 0;
  return { rows, starts, values: values && drawnList(total, () => values[from[at++]]) };
}

function sparseColumns(who: string, columns: Columns, chosen: Float64Array): Columns {
  const { rows, starts } = columns;
  const counts = chosen.map((j) => starts[j + 1] - starts[j]);
  return gather(who, columns, counts, (to, put) => {
    for (let entry = starts[chosen[to]]; entry < starts[chosen[to] + 1]; entry++) put(rows[entry], entry);
  });
}

function sparseRows(who: string, columns: Columns, chosen: Float64Array): Columns {
  const { rows, starts } = columns;
  // The places in the result of each chosen row. A table of all rows could be far too long, but a hash can rule most out.
  const sorted = chosen.slice().sort();
  const hashes = new Uint8Array(0x10000);
  for (const row of sorted) hashes[row & 0xffff] = 1;
  const keyOf = (row: number): number => {
    const last = hashes[row & 0xffff] ? bisect(sorted, row) - 1 : -1;
    return last >= 0 && sorted[last] === row ? last : sorted.length;
  };
  const times = new Uint32Array(sorted.length + 1);
  const latest = new Int32Array(sorted.length + 1).fill(-1);
  const earlier = new Int32Array(chosen.length);
  chosen.forEach((row, place) => {
    const key = keyOf(row);
    times[key]++;
    earlier[place] = latest[key];
    latest[key] = place;
  });
  const [keys, counts] = [new Uint32Array(rows.length), new Float64Array(starts.length - 1)];
  for (let j = 0; j < counts.length; j++) {
    for (let entry = starts[j]; entry < starts[j + 1]; entry++)
      counts[j] += times[(keys[entry] = keyOf(rows[entry]))];
  }
  const entryAt = new Uint32Array(chosen.length);
  const scratch = new Uint32Array(chosen.length);
  return gather(who, columns, counts, (j, put) => {
    if (counts[j] === 0) return;
    let found = 0;
    for (let entry = starts[j]; entry < starts[j + 1]; entry++) {
      for (let place = latest[keys[entry]]; place >= 0; place = earlier[place]) {
        entryAt[place] = entry;
        scratch[found++] = place;
      }
    }
    for (const place of scratch.subarray(0, found).sort()) put(place, entryAt[place]);
  });
}

function sparseSlices(who: string, whole: MatrixLike, axis: number): Slices {
  const [m, n] = whole.size();
  const many: Slices['many'] = (k, draw) => {
    const chosen = new Float64Array(draw());
    const result = emptyLike(whole);
    const columns = (axis === 0 ? sparseRows : sparseColumns)(who, columnsOf(whole), chosen);
    adoptColumns(result, columns, axis === 0 ? [k, n] : [m, k]);
    return result;
  };
  return { length: axis === 0 ? m : n, many, one: (index) => many(1, () => Float64Array.of(index)) };
}

export function slicesOf(who: string, whole: unknown, axis: unknown): Slices {
  if (isSparse(whole)) return sparseSlices(who, whole, checkInteger(who, 'axis', axis, 0, 1));
  if (!isDense(whole) && !isList(whole))
    throw new TypeError(mustBe(who, 'items', 'a matrix or a nested array when axis is given', whole));
  const operand = isDense(whole) ? { shape: whole.size(), lines: [] } : operandOf(who, 'items', whole);
  return denseSlices(who, whole, operand, checkInteger(who, 'axis', axis, 0, operand.shape.length - 1));
}
