import {
  columnsOf,
  dataOf,
  isDense,
  isSparse,
  sparseCell,
  type MatrixLike,
} from '../../matrix/mathjs/fields.js';
import { isList } from '../../random/base/arrays.js';
import { mustBe } from '../../random/base/check.js';
import { MOST_OBJECTS } from '../../random/limits/footprint.js';

/** Something to choose from: an iterable (a string by code point), or the elements of a mathjs matrix. */
export type Items<T> = Iterable<T> | (MatrixLike & { toArray(): Nested<T> });
/** As `T[] | Nested<T>[]`, from which TypeScript 7 would infer that a matrix's elements are arrays. */
type Nested<T> = (T | Nested<T>)[];

/** Items by index. An array or a matrix is read in place, so that a few draws from a large one cost little. */
export interface Population {
  readonly length: number;
  readonly at: (index: number) => unknown;
}

function denseCell(data: unknown[], shape: readonly number[], length: number, index: number): unknown {
  let cell: unknown = data;
  let stride = length;
  for (const size of shape) {
    stride /= size;
    cell = (cell as unknown[])[Math.floor(index / stride) % size];
  }
  return cell;
}

function collect(who: string, items: Iterable<unknown>): unknown[] {
  const list = [];
  for (const item of items) {
    if (list.push(item) > MOST_OBJECTS)
      throw new RangeError(
        `${who}: items must be finite, with at most ${MOST_OBJECTS} to collect; choice and sample read any number with { method: 'reservoir' }`,
      );
  }
  return list;
}

/** The items one by one, with none collected. */
export function streamOf(who: string, items: unknown): Iterable<unknown> {
  if (!isDense(items) && !isSparse(items)) return checkIterable(who, items);
  const { length, at } = populationOf(who, items);
  return (function* () {
    for (let i = 0; i < length; i++) yield at(i);
  })();
}

function checkIterable(who: string, items: unknown): Iterable<unknown> {
  if (typeof (items as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === 'function')
    return items as Iterable<unknown>;
  throw new TypeError(mustBe(who, 'items', 'an array, a string, an iterable or a matrix', items));
}

export function populationOf(who: string, items: unknown): Population {
  if (isDense(items) || isSparse(items)) {
    const shape = items.size();
    const length = shape.reduce((product, size) => product * size, 1);
    if (!Number.isSafeInteger(length))
      throw new RangeError(mustBe(who, 'the number of cells', 'below 2⁵³', length));
    if (isDense(items)) return { length, at: (index) => denseCell(dataOf(items), shape, length, index) };
    if (!columnsOf(items).values)
      throw new TypeError(`${who}: the matrix is only a pattern, and has no values`);
    return {
      length,
      at: (index) => sparseCell(items, (index - (index % shape[1])) / shape[1], index % shape[1]),
    };
  }
  const inPlace = isList(items) || (typeof items === 'string' && !/[\ud800-\udfff]/.test(items));
  const list: ArrayLike<unknown> = inPlace ? items : collect(who, checkIterable(who, items));
  return { length: list.length, at: (index) => list[index] };
}
