// Lists of numbers, as parameters.
import { firstOf, isList } from './arrays.js';
import { checkNumber, mustBe } from './check.js';
import { toDouble, type ExactReal } from './to-double.js';
import type { Unnamed } from './unnamed.js';

/** An array, a typed array or a one-dimensional mathjs matrix of numbers. */
export type NumberList =
  | ArrayLike<number>
  | {
      /** The matrix's numbers. */
      toArray(): unknown;
    };

/** mathjs declares that its lists may hold any of these, whatever was computed. A Complex is refused at run time. */
export type MathjsCell = Unnamed<number | bigint | ExactReal | { re: number; im: number }>;
export type MathjsArray = readonly MathjsCell[] | readonly MathjsArray[];

/** A {@link NumberList}, a list of Fractions or BigNumbers, which are rounded to doubles, or one row or column of either. */
export type RealList =
  NumberList | ArrayLike<number | ExactReal> | ArrayLike<ArrayLike<number | ExactReal>> | MathjsArray;

/** The list itself, or the nested arrays of a matrix. */
export function listOf(who: string, name: string, given: unknown): ArrayLike<unknown> & Iterable<unknown> {
  if (isList(given)) return given;
  const toArray = (given as { toArray?: unknown } | null | undefined)?.toArray;
  const list: unknown = typeof toArray === 'function' && toArray.call(given);
  if (isList(list)) return list;
  throw new TypeError(mustBe(who, name, 'an array or a matrix', given));
}

/** As `listOf`, where the one row or the one column of a matrix is a list too. */
export function flatListOf(who: string, name: string, given: unknown): ArrayLike<unknown> {
  const list = listOf(who, name, given);
  if (!isList(firstOf(list))) return list;
  if (list.length === 1) return list[0] as ArrayLike<unknown>;
  const rows = Array.from(list);
  if (rows.every((row) => isList(row) && row.length === 1)) return rows.map((row) => (row as unknown[])[0]);
  throw new TypeError(`${who}: ${name} must be a list, or one row or one column, got ${list.length} rows`);
}

/** A checked copy: each number finite, or in [min, max]. It goes in `room` if that has the right length. */
export function checkNumbers(
  who: string,
  name: string,
  given: unknown,
  min = -Number.MAX_VALUE,
  max = Number.MAX_VALUE,
  room?: Float64Array,
): Float64Array {
  const list = flatListOf(who, name, given);
  const numbers = room?.length === list.length ? room : new Float64Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    const fine = typeof value === 'number' && value >= min && value <= max;
    numbers[i] = fine ? value : checkNumber(who, `${name}[${i}]`, toDouble(value), min, max);
  }
  return numbers;
}

/** Non-negative numbers that are not all zero; `length` of them, if that is given. */
export function checkWeights(
  who: string,
  given: unknown,
  length?: number,
  room?: Float64Array,
): Float64Array {
  const weights = checkNumbers(who, 'weights', given, 0, undefined, room);
  if (length !== undefined && weights.length !== length) {
    throw new RangeError(
      mustBe(who, 'the number of weights', `${length}, one for each item`, weights.length),
    );
  }
  for (let i = 0; i < weights.length; i++) if (weights[i] > 0) return weights;
  throw new RangeError(
    `${who}: at least one weight must be above 0, got ${weights.length === 0 ? 'none' : 'all zeros'}`,
  );
}
