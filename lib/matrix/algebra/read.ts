// Vectors and square matrices as arguments, real or complex.
import { isComplex, type ComplexLike } from '../../complex/parts.js';
import { checkNumber, mustBe } from '../../random/base/check.js';
import {
  checkNumbers,
  flatListOf,
  listOf,
  type MathjsArray,
  type RealList,
} from '../../random/base/lists.js';
import { toDouble, type ExactReal } from '../../random/base/to-double.js';
import { dataOf, isDense, isMatrix, type MatrixLike } from '../mathjs/fields.js';
import { partsIn, realForm, rowsOf, type Rows } from './real-form.js';
import { checkWork } from './work-limit.js';

/** A square mathjs matrix or nested array of numbers, also one that mathjs has computed and declares more loosely. */
export type SquareInput = MatrixLike | readonly ArrayLike<number | ExactReal>[] | MathjsArray;

type ComplexCells = ArrayLike<number | ExactReal | ComplexLike>;

/** A {@link SquareInput} that may hold Complex values too. */
export type ComplexSquareInput = SquareInput | readonly ComplexCells[];

/** A {@link RealList} that may hold Complex values too. */
export type ComplexList = RealList | ComplexCells | ArrayLike<ComplexCells>;

/** The numbers of a law. One that is `realUnlessAsked` would be complex with `{ complex: true }`. */
export type Field = 'real' | 'realUnlessAsked' | 'complex';

function readParts(who: string, name: string, given: unknown, room?: Float64Array): Float64Array {
  const list = flatListOf(who, name, given);
  const parts = room?.length === 2 * list.length ? room : new Float64Array(2 * list.length);
  const part = (value: unknown, i: number, key: string): number =>
    Number.isFinite(value) ? (value as number) : checkNumber(who, `${name}[${i}]${key}`, value);
  for (let i = 0; i < list.length; i++) {
    const value = toDouble(list[i]);
    if (typeof value === 'number') parts[2 * i] = part(value, i, '');
    else if (isComplex(value)) {
      parts[2 * i] = part(value.re, i, '.re');
      parts[2 * i + 1] = part(value.im, i, '.im');
    } else throw new TypeError(mustBe(who, `${name}[${i}]`, 'a number or a Complex', value));
  }
  return parts;
}

/** A checked copy, with a complex list as its parts in turn. It goes in `room`, all zeros, if that has its length. */
export function readVector(
  who: string,
  name: string,
  given: unknown,
  field: Field,
  room?: Float64Array,
): Float64Array {
  if (field === 'complex') return readParts(who, name, given, room);
  try {
    return checkNumbers(who, name, given, -Number.MAX_VALUE, Number.MAX_VALUE, room);
  } catch (cause) {
    const at = Array.from(flatListOf(who, name, given)).findIndex(isComplex);
    if (at < 0) throw cause;
    const hint =
      field === 'real'
        ? `${who} has no complex form, so if the imaginary parts are only rounding, drop them with math.re`
        : 'for a complex law, pass { complex: true }';
    throw new TypeError(`${who}: ${name}[${at}] must be a real number, got a Complex; ${hint}`, { cause });
  }
}

/** A checked copy, with a complex matrix in its real form. */
export function readSquare(who: string, name: string, given: unknown, field: Field = 'real'): Rows {
  const parts = partsIn(field === 'complex');
  const checkSize = (n: number): void => checkWork(who, parts * n * (parts * n) * (parts * n));
  // Before it is copied: a sparse matrix may be too large for the heap once it is dense.
  if (isMatrix(given)) checkSize(Math.max(...given.size()));
  const list = isDense(given) ? dataOf(given) : listOf(who, name, given);
  const [n, width] = [list.length, parts * list.length];
  const readRow = (i: number, room?: Float64Array): void => {
    const { length } = readVector(who, `${name}[${i}]`, list[i], field, room);
    if (length !== width)
      throw new RangeError(`${who}: ${name} must be square, got a row of ${length / parts} among ${n} rows`);
  };
  // A long table of data is better refused for its shape than for its size.
  if (n > 0) readRow(0);
  checkSize(n);
  const values = new Float64Array(n * width);
  for (let i = 0; i < n; i++) readRow(i, values.subarray(i * width, (i + 1) * width));
  return rowsOf(field === 'complex' ? realForm(values, n) : values, width);
}
