// The density of a law of vectors or of square matrices, at one value or at many.
import { isComplex, type ComplexLike } from '../complex/parts.js';
import { exp } from '../distributions/special/elementary.js';
import { dataOf, denseLike, isDense, isMatrix } from '../matrix/mathjs/fields.js';
import { firstOf, isList, isTypedArray, toNumbers } from '../random/base/arrays.js';
import { mustBe } from '../random/base/check.js';
import { listOf, type MathjsCell } from '../random/base/lists.js';
import type { Unnamed } from '../random/base/unnamed.js';
import type { Tag } from '../random/tag/tag.js';
import type { OfRows, RowDensity } from '../random/tag/vector-law.js';
import { refusal, type AnyMatrix, type TypedNumbers } from './law-arguments.js';

type Nested<T> = readonly (T | Nested<T>)[];
type ComplexLaw = Tag<[], AnyMatrix & { toArray(): Nested<ComplexLike> }>;
type Row<Cell> = readonly Cell[] | TypedNumbers;

/** Only a law of matrices has this key. */
type OfMatrices<Law> = Law & ('ofMatrices' extends keyof Law ? unknown : never);
type Square<Law> = AnyMatrix | readonly Row<Law extends ComplexLaw ? number | ComplexLike : number>[];

export type VectorDensity = Unnamed<{
  <Law extends Tag<[], AnyMatrix>>(law: OfMatrices<Law>, x: Square<Law> | TypedNumbers): number;
  <Law extends Tag<[], AnyMatrix>>(law: OfMatrices<Law>, matrices: readonly Square<Law>[]): number[];
  (law: ComplexLaw, x: Row<number | ComplexLike>): number;
  (law: ComplexLaw, rows: readonly Row<number | ComplexLike>[]): number[];
  (law: Tag<[], AnyMatrix>, x: Row<number>): number;
  (law: Tag<[], AnyMatrix>, rows: readonly (Row<number> | AnyMatrix)[]): number[];
  <M extends AnyMatrix>(law: Tag<[], AnyMatrix>, x: M): number | M;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- It must come after the array of matrices.
  <Law extends Tag<[], AnyMatrix>>(law: OfMatrices<Law>, x: AnyMatrix | Nested<MathjsCell>): number;
  <X extends AnyMatrix | Nested<MathjsCell>>(
    law: Tag<[], AnyMatrix>,
    x: X,
  ): number | number[] | Extract<X, AnyMatrix>;
}>;

/** Where a part of the argument is: in `x[index]` if there are many values, and in its row `i` if those are matrices. */
const nameOf = (index?: number, i?: number): string =>
  `x${index === undefined ? '' : `[${index}]`}${i === undefined ? '' : `[${i}]`}`;

/** Each gives the place of the first item that it cannot copy, or −1. */
function copyNumbers(list: ArrayLike<unknown>, to: Float64Array, at: number): number {
  for (let j = 0; j < list.length; j++) {
    const x = list[j];
    if (typeof x !== 'number' || Number.isNaN(x)) return j;
    to[at + j] = x;
  }
  return -1;
}

function copyParts(list: ArrayLike<unknown>, to: Float64Array, at: number): number {
  for (let j = 0; j < list.length; j++, at += 2) {
    const x = list[j];
    if (typeof x !== 'number' && !isComplex(x)) return j;
    to[at] = typeof x === 'number' ? x : x.re;
    to[at + 1] = typeof x === 'number' ? 0 : x.im;
    if (Number.isNaN(to[at]) || Number.isNaN(to[at + 1])) return j;
  }
  return -1;
}

function badCell(who: string, name: string, x: unknown, complex: boolean | undefined): Error {
  if (!complex) return refusal(who, name, 'a number other than NaN', x);
  return typeof x === 'number' || isComplex(x)
    ? refusal(who, `each part of ${name}`, 'a number other than NaN', NaN)
    : refusal(who, name, 'a number or a Complex', x);
}

/** How many numbers a value has. */
const lengthOf = ({ width, square, complex }: RowDensity): number =>
  width * (square ? width : 1) * (complex ? 2 : 1);

/** Copies one value, which is `x[index]` if there are many, to `at` in `to`. */
type Read = (value: unknown, to: Float64Array, at: number, index?: number) => void;

function reader(who: string, density: RowDensity): Read {
  const [{ width, square, complex }, length] = [density, lengthOf(density)];
  const badLength = (name: string, got: number): Error =>
    new RangeError(mustBe(who, `the length of ${name}`, `the law's dimension, ${width}`, got));
  const readRow = (row: unknown, to: Float64Array, at: number, index?: number, i?: number): void => {
    if (!isList(row)) {
      const orElse = square || index !== undefined ? '' : ', or a matrix of such rows';
      throw new TypeError(mustBe(who, nameOf(index, i), `a vector of ${width} numbers${orElse}`, row));
    }
    // A flat array holds one value as `randomize` writes it.
    const flat = i === undefined && row.length === length && isTypedArray(row);
    if (!flat && row.length !== width) throw badLength(nameOf(index, i), row.length);
    const parts = complex && !flat;
    const bad = parts ? copyParts(row, to, at) : copyNumbers(row, to, at);
    if (bad >= 0) throw badCell(who, `${nameOf(index, i)}[${bad}]`, row[bad], parts);
  };
  if (!square) return (row, to, at, index) => readRow(isDense(row) ? dataOf(row) : row, to, at, index);
  return (matrix, to, at, index) => {
    if (isTypedArray(matrix) && matrix.length === length) return readRow(matrix, to, at, index);
    // Before it is copied: a sparse matrix may be too large for the heap once it is dense.
    if (isMatrix(matrix) && String(matrix.size()) !== `${width},${width}`)
      throw new RangeError(
        `${who}: ${nameOf(index)} must have size [${width}, ${width}], got [${matrix.size().join(', ')}]`,
      );
    const rows = isDense(matrix) ? dataOf(matrix) : listOf(who, nameOf(index), matrix);
    if (rows.length !== width) throw badLength(nameOf(index), rows.length);
    for (let i = 0; i < width; i++) readRow(rows[i], to, at + (i * length) / width, index, i);
  };
}

/** The values of a block have about this many numbers, which stay in the cache. */
const BLOCK = 24_000;

function logDensities(density: RowDensity, read: Read, values: readonly unknown[]): Float64Array {
  const [{ logDensity, ofBlock }, length] = [density, lengthOf(density)];
  const count = ofBlock ? Math.min(values.length, Math.max(64, Math.floor(BLOCK / length))) : 1;
  const [rows, results] = [new Float64Array(count * length), new Float64Array(values.length)];
  for (let first = 0; first < values.length; first += count) {
    const end = Math.min(first + count, values.length);
    for (let i = first; i < end; i++) read(values[i], rows, (i - first) * length, i);
    if (ofBlock) ofBlock(rows.subarray(0, (end - first) * length), results.subarray(first, end));
    else results[first] = logDensity(rows);
  }
  return results;
}

/** Whether an array holds matrices, and is not the rows of one. */
function holdsMatrices(list: unknown[], width: number): boolean {
  if (list.length === 0) return width > 0;
  const first = firstOf(list);
  return isMatrix(first) || (isList(first) && isList(firstOf(first)));
}

/** mathjs's solvers give a vector as one column. */
function isColumn(data: unknown, width: number): data is unknown[][] {
  if (width < 2 || !Array.isArray(data) || data.length !== width || !isList(firstOf(data))) return false;
  return data.every((row) => Array.isArray(row) && row.length === 1);
}

export function vectorDensities(who: string, law: OfRows, given: unknown, inLogs: boolean): unknown {
  const density = law.density(who);
  const [{ width, square }, read] = [density, reader(who, density)];
  const atOne = (value: unknown): number => {
    const row = new Float64Array(lengthOf(density));
    read(value, row, 0);
    return inLogs ? density.logDensity(row) : exp(density.logDensity(row));
  };
  const atEach = (values: readonly unknown[]): number[] => {
    const results = logDensities(density, read, values);
    if (!inLogs) for (let i = 0; i < results.length; i++) results[i] = exp(results[i]);
    return toNumbers(results);
  };
  if (square) return Array.isArray(given) && holdsMatrices(given, width) ? atEach(given) : atOne(given);
  const data = isDense(given) ? dataOf(given) : given;
  if (isColumn(data, width)) return atOne(data.flat());
  const many = isDense(given)
    ? given.size().length > 1
    : Array.isArray(data) &&
      (data.length === 0 ? width > 0 : isList(firstOf(data)) || isDense(firstOf(data)));
  if (!many) return atOne(data);
  const results = atEach(data as unknown[]);
  return isDense(given) ? denseLike(given, results, [results.length]) : results;
}
