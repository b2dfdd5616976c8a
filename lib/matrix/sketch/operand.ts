// The other factor of a product, read in place. A·S is the transpose of Sᵀ·Aᵀ, so the operator is always on the left.
// The operator is real, so a complex factor is copied into a real one that has two columns for each of its own.
import { isComplex } from '../../complex/parts.js';
import { firstOf, isList } from '../../random/base/arrays.js';
import { mustBe, show } from '../../random/base/check.js';
import { allocate } from '../../random/numbers/typed-array.js';
import { search } from '../dense/list-searches.js';
import { isExact } from '../mathjs/cell-values.js';
import { columnsOf, dataOf, isDense, isSparse, type Columns } from '../mathjs/fields.js';

/** A real matrix of `width` columns. Its lines are its rows, in order, less the empty ones of a sparse matrix. */
export interface Operand {
  readonly width: number;
  readonly lines: number;
  /** How many values its lines hold. */
  readonly values: number;
  rowOf(line: number): number;
  /** Adds a multiple of one line to the sums from `at` on. */
  addLine(line: number, factor: number, sums: Float64Array, at: number): void;
}

type List = ArrayLike<unknown>;

function notNumeric(who: string, value: unknown): TypeError {
  const hint = isExact(value) || typeof value === 'bigint' ? '; convert it with math.number' : '';
  return new TypeError(mustBe(who, 'each element of A', 'a number or a Complex', value) + hint);
}

/** Writes each value's real part `step` after the last one's, and its imaginary part `apart` from that. */
function copyParts(
  who: string,
  values: List,
  parts: Float64Array,
  step: number,
  apart: number,
): Float64Array {
  for (let i = 0, at = 0; i < values.length; i++, at += step) {
    const value = values[i];
    if (typeof value === 'number') parts[at] = value;
    else if (isComplex(value)) {
      parts[at] = value.re;
      parts[at + apart] = value.im;
    } else throw notNumeric(who, value);
  }
  return parts;
}

/** Each of `lists` is a row or, `byColumns`, a column. The elements are checked as they are read. */
export class DenseOperand implements Operand {
  readonly values: number;

  constructor(
    private readonly who: string,
    private readonly lists: readonly List[],
    private readonly byColumns: boolean,
    readonly lines: number,
    readonly width: number,
  ) {
    this.values = lines * width;
  }

  rowOf(line: number): number {
    return line;
  }

  addLine(line: number, factor: number, sums: Float64Array, at: number): void {
    const { lists, width } = this;
    if (this.byColumns) {
      for (let j = 0; j < width; j++) sums[at + j] += factor * this.real(lists[j], line);
    } else {
      const list = lists[line];
      let j = 0;
      // V8 checks both arrays anew in each round, so a round takes four.
      for (; j + 3 < width; j += 4) {
        // prettier-ignore
        const a = this.real(list, j), b = this.real(list, j + 1), c = this.real(list, j + 2), d = this.real(list, j + 3);
        const to = at + j;
        sums[to] += factor * a;
        sums[to + 1] += factor * b;
        sums[to + 2] += factor * c;
        sums[to + 3] += factor * d;
      }
      for (; j < width; j++) sums[at + j] += factor * this.real(list, j);
    }
  }

  /** Writes a block one column after another, as the product kernel takes it. */
  copyColumns(row: number, rows: number, column: number, columns: number, into: Float64Array): void {
    const { lists } = this;
    if (this.byColumns) {
      for (let j = 0; j < columns; j++) {
        const list = lists[column + j];
        for (let i = 0; i < rows; i++) into[j * rows + i] = this.real(list, row + i);
      }
    } else {
      for (let i = 0; i < rows; i++) {
        const list = lists[row + i];
        for (let j = 0; j < columns; j++) into[j * rows + i] = this.real(list, column + j);
      }
    }
  }

  /** It reads the element twice, since V8 would box one that it must keep for the error. */
  private real(list: List, index: number): number {
    if (typeof list[index] === 'number') return list[index];
    throw notNumeric(this.who, list[index]);
  }
}

/** The distinct values among `indices`, which are below `bound`, in order; and the place of each among those. */
function ranked(indices: Float64Array, bound: number): [distinct: Float64Array, ranks: Int32Array] {
  const ranks = new Int32Array(indices.length);
  // A table of all indices is quicker than a sort, but only a short one costs by the nonzeros.
  if (bound > 8 * indices.length) {
    const distinct = indices
      .slice()
      .sort()
      .filter((index, i, sorted) => index !== sorted[i - 1]);
    const at = (i: number): number => distinct[i];
    for (let i = 0; i < ranks.length; i++) ranks[i] = search(distinct.length, at, indices[i]);
    return [distinct, ranks];
  }
  const [table, distinct] = [new Int32Array(bound), new Float64Array(Math.min(bound, indices.length))];
  let count = 0;
  for (let i = 0; i < ranks.length; i++) table[indices[i]] = 1;
  for (let index = 0; index < bound; index++) if (table[index]) distinct[(table[index] = count++)] = index;
  for (let i = 0; i < ranks.length; i++) ranks[i] = table[indices[i]];
  return [distinct.subarray(0, count), ranks];
}

/** The entries of a sparse matrix, or of its transpose, sorted into rows. */
class SparseOperand implements Operand {
  readonly lines: number;
  readonly values: number;
  private readonly rows: Float64Array;
  private readonly starts: Int32Array;
  private readonly columns: Int32Array;
  private readonly numbers: Float64Array;

  constructor(
    who: string,
    stored: Columns,
    transposed: boolean,
    height: number,
    readonly width: number,
    complex: boolean,
  ) {
    const [count, step] = [stored.rows.length, complex ? 2 : 1];
    this.values = step * count;
    const [down, across] = [new Float64Array(stored.rows), new Float64Array(count)];
    for (let j = 0, at = 0; at < count; j++) while (at < stored.starts[j + 1]) across[at++] = j;
    const [rows, columns] = transposed ? [across, down] : [down, across];
    const [distinct, lineOf] = ranked(rows, height);
    this.rows = distinct;
    this.lines = distinct.length;
    // Each start begins as its line's end, and moves down as the line is filled.
    const starts = (this.starts = new Int32Array(this.lines + 1));
    for (let at = 0; at < count; at++) starts[lineOf[at]] += step;
    for (let line = 0; line < this.lines; line++) starts[line + 1] += starts[line];
    this.columns = new Int32Array(this.values);
    this.numbers = new Float64Array(this.values);
    if (complex) {
      const parts = copyParts(who, stored.values as List, new Float64Array(this.values), 2, 1);
      for (let at = 0; at < parts.length; at++) {
        const to = --starts[lineOf[at >> 1]];
        this.columns[to] = 2 * columns[at >> 1] + (at & 1);
        this.numbers[to] = parts[at];
      }
      return;
    }
    for (let at = 0; at < count; at++) {
      // mathjs reads a matrix that is only a pattern as ones.
      const value = stored.values ? stored.values[at] : 1;
      if (typeof value !== 'number') throw notNumeric(who, value);
      const to = --starts[lineOf[at]];
      this.columns[to] = columns[at];
      this.numbers[to] = value;
    }
  }

  rowOf(line: number): number {
    return this.rows[line];
  }

  addLine(line: number, factor: number, sums: Float64Array, at: number): void {
    const { columns, numbers, starts } = this;
    for (let k = starts[line], end = starts[line + 1]; k < end; k++)
      sums[at + columns[k]] += factor * numbers[k];
  }
}

/** Of a matrix, nested arrays or a vector. */
export function shapeOf(who: string, A: unknown): number[] {
  if (isDense(A) || isSparse(A)) return A.size();
  if (isList(A)) return isList(firstOf(A)) ? [A.length, (A[0] as List).length] : [A.length];
  throw new TypeError(mustBe(who, 'A', 'a matrix, nested arrays or a vector', A));
}

/** The arrays that hold the values of A, whose shape has rank 1 or 2. */
export function listsOf(who: string, A: unknown, shape: readonly number[]): readonly List[] {
  if (isSparse(A)) return [columnsOf(A).values ?? []];
  const data = (isDense(A) ? dataOf(A) : A) as List[];
  if (shape.length === 1) return [data];
  for (let i = 0; i < data.length; i++) {
    const row: unknown = data[i];
    if (isList(row) && row.length === shape[1]) continue;
    const problem = `${who}: A is ragged: expected an array of ${shape[1]} in row ${i}, got ${show(row)}`;
    throw isList(row) ? new RangeError(problem) : new TypeError(problem);
  }
  return data;
}

export const holdsComplex = (list: List): boolean => Array.isArray(list) && list.some(isComplex);

/** The lists as parts: side by side in each row, or in two columns for each column. */
function asParts(who: string, lists: readonly List[], length: number, byColumns: boolean): List[] {
  const all = allocate(who, Float64Array, 2 * lists.length * length);
  const [step, apart] = byColumns ? [1, length] : [2, 1];
  return lists.flatMap((list, i) => {
    const parts = copyParts(who, list, all.subarray(2 * i * length, 2 * (i + 1) * length), step, apart);
    return byColumns ? [parts.subarray(0, length), parts.subarray(length)] : [parts];
  });
}

/** A or its transpose, from its `lists`. A vector is one column either way. */
export function operandOf(
  who: string,
  A: unknown,
  lists: readonly List[],
  shape: readonly number[],
  transposed: boolean,
  complex: boolean,
): Operand {
  const [height, columns = 1] = transposed ? [...shape].reverse() : shape;
  const width = complex ? 2 * columns : columns;
  if (isSparse(A)) return new SparseOperand(who, columnsOf(A), transposed, height, width, complex);
  const byColumns = transposed || shape.length === 1;
  const numbers = complex ? asParts(who, lists, byColumns ? height : columns, byColumns) : lists;
  return new DenseOperand(who, numbers, byColumns, height, width);
}
