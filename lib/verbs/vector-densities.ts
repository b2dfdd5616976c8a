// The density of a law of vectors or of square matrices, at one value or at many.
import { isComplex, type ComplexLike } from '../complex/parts.js';
import { exp } from '../distributions/special/elementary.js';
import { dataOf, denseLike, isDense, isMatrix } from '../matrix/mathjs/fields.js';
import { firstOf, isList, isTypedArray } from '../random/base/arrays.js';
import { mustBe } from '../random/base/check.js';
import { listOf } from '../random/base/lists.js';
import type { Tag } from '../random/tag/tag.js';
import type { OfRows, RowDensity } from '../random/tag/vector-law.js';
import { refusal, type AnyMatrix, type TypedNumbers } from './law-arguments.js';

type Nested<T> = readonly (T | Nested<T>)[];
type ComplexLaw = Tag<[], AnyMatrix & { toArray(): Nested<ComplexLike> }>;
type Row<Cell> = readonly Cell[] | TypedNumbers;

/** Only a law of matrices has this key. */
type OfMatrices<Law> = Law & ('ofMatrices' extends keyof Law ? unknown : never);
type Square<Law> = AnyMatrix | readonly Row<Law extends ComplexLaw ? number | ComplexLike : number>[];

export type VectorDensity = {
  <Law extends Tag<[], AnyMatrix>>(law: OfMatrices<Law>, x: Square<Law> | TypedNumbers): number;
  <Law extends Tag<[], AnyMatrix>>(law: OfMatrices<Law>, matrices: readonly Square<Law>[]): number[];
  (law: ComplexLaw, x: Row<number | ComplexLike>): number;
  (law: ComplexLaw, rows: readonly Row<number | ComplexLike>[]): number[];
  (law: Tag<[], AnyMatrix>, x: Row<number>): number;
  (law: Tag<[], AnyMatrix>, rows: readonly Row<number>[]): number[];
  <M extends AnyMatrix>(law: Tag<[], AnyMatrix>, x: M): number | M;
};

/** Makes the name of a part of the argument, which only a refusal needs. */
type Name = () => string;

const nameOf = (index?: number): string => (index === undefined ? 'x' : `x[${index}]`);

function copyNumbers(who: string, name: Name, list: ArrayLike<unknown>, to: Float64Array, at: number): void {
  for (let j = 0; j < list.length; j++) {
    const x = list[j];
    if (typeof x === 'number' && !Number.isNaN(x)) to[at + j] = x;
    else throw refusal(who, `${name()}[${j}]`, 'a number other than NaN', x);
  }
}

function copyParts(who: string, name: Name, list: ArrayLike<unknown>, to: Float64Array, at: number): void {
  for (let j = 0; j < list.length; j++, at += 2) {
    const x = list[j];
    if (typeof x !== 'number' && !isComplex(x))
      throw refusal(who, `${name()}[${j}]`, 'a number or a Complex', x);
    to[at] = typeof x === 'number' ? x : x.re;
    to[at + 1] = typeof x === 'number' ? 0 : x.im;
    if (Number.isNaN(to[at]) || Number.isNaN(to[at + 1]))
      throw refusal(who, `each part of ${name()}[${j}]`, 'a number other than NaN', NaN);
  }
}

/** The log density at one value, which is `x[index]` if there are many. */
function reader(
  who: string,
  { width, square, complex, logDensity }: RowDensity,
): (value: unknown, index?: number) => number {
  const stride = complex ? 2 * width : width;
  const scratch = new Float64Array(square ? width * stride : stride);
  const checkLength = (name: Name, length: number): void => {
    if (length !== width)
      throw new RangeError(mustBe(who, `the length of ${name()}`, `the law's dimension, ${width}`, length));
  };
  const readRow = (name: Name, row: unknown, at: number, orElse = ''): void => {
    if (!isList(row)) throw new TypeError(mustBe(who, name(), `a vector of ${width} numbers${orElse}`, row));
    checkLength(name, row.length);
    (complex ? copyParts : copyNumbers)(who, name, row, scratch, at);
  };
  const readSquare = (name: Name, matrix: unknown): void => {
    // Before it is copied: a sparse matrix may be too large for the heap once it is dense.
    if (isMatrix(matrix) && String(matrix.size()) !== `${width},${width}`)
      throw new RangeError(
        `${who}: ${name()} must have size [${width}, ${width}], got [${matrix.size().join(', ')}]`,
      );
    const rows = isDense(matrix) ? dataOf(matrix) : listOf(who, name(), matrix);
    checkLength(name, rows.length);
    for (let i = 0; i < width; i++) readRow(() => `${name()}[${i}]`, rows[i], i * stride);
  };
  return (value, index) => {
    const name = (): string => nameOf(index);
    // A flat array holds one value as `randomize` writes it.
    if (isTypedArray(value) && value.length === scratch.length) copyNumbers(who, name, value, scratch, 0);
    else if (square) readSquare(name, value);
    else readRow(name, value, 0, index === undefined ? ', or a matrix of such rows' : '');
    return logDensity(scratch);
  };
}

/** Whether an array holds matrices, and is not the rows of one. */
function holdsMatrices(list: unknown[], width: number): boolean {
  if (list.length === 0) return width > 0;
  const first = firstOf(list);
  return isMatrix(first) || (isList(first) && isList(firstOf(first)));
}

export function vectorDensities(who: string, law: OfRows, given: unknown, inLogs: boolean): unknown {
  const density = law.density(who);
  const [{ width, square }, logAt] = [density, reader(who, density)];
  const at: typeof logAt = inLogs ? logAt : (value, index) => exp(logAt(value, index));
  if (square) return Array.isArray(given) && holdsMatrices(given, width) ? Array.from(given, at) : at(given);
  const data = isDense(given) ? dataOf(given) : given;
  // mathjs's solvers give a vector as one column.
  if (width > 1 && isDense(given) && String(given.size()) === `${width},1`)
    return at((data as unknown[]).flat());
  const many = isDense(given)
    ? given.size().length > 1
    : Array.isArray(data) && (isList(firstOf(data)) || (data.length === 0 && width > 0));
  if (!many) return at(data);
  const results = Array.from(data as unknown[], at);
  return isDense(given) ? denseLike(given, results, [results.length]) : results;
}
