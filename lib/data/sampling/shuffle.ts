import {
  adoptColumns,
  adoptData,
  columnsOf,
  dataOf,
  isDense,
  isImmutable,
  isMatrix,
  isSparse,
  type MatrixLike,
} from '../../matrix/mathjs/fields.js';
import { copyOfTyped, isList, isTypedArray, type TypedArray } from '../../random/base/arrays.js';
import { checkAtMost, checkInteger, mustBe } from '../../random/base/check.js';
import { MAX_WORD } from '../../random/base/constants.js';
import type { Source } from '../../random/generator/source.js';
import { MOST_NUMBERS } from '../../random/limits/footprint.js';
import { drawPermutation, permute } from '../../random/numbers/permute.js';
import { emptyLike } from './slices.js';

export type Shuffleable = unknown[] | TypedArray | MatrixLike;

/** What `shuffled` gives: the same kind of thing, and for a readonly array a plain one. */
export type Shuffled<C> = C extends readonly (infer T)[] ? T[] : C;

function checkShuffleable(who: string, items: unknown): void {
  if (isList(items) || isMatrix(items)) return;
  throw new TypeError(mustBe(who, 'items', 'an array, a typed array or a matrix', items));
}

/** Moves rows as the dense shuffle would, and sorts each column again. */
function permuteSparseRows(source: Source, matrix: MatrixLike, start: number, end: number): void {
  const movedTo = new Int32Array(end - start);
  drawPermutation(source, end - start).forEach((from, to) => (movedTo[from] = to));
  const { values, rows, starts } = columnsOf(matrix);
  const moved = rows.map((i) => (i >= start && i < end ? start + movedTo[i - start] : i));
  const order = new Int32Array(rows.length).map((_, k) => k);
  for (let j = 1; j < starts.length; j++)
    order.subarray(starts[j - 1], starts[j]).sort((a, b) => moved[a] - moved[b]);
  const sorted = {
    values: values?.map((_, k) => values[order[k]]),
    rows: moved.map((_, k) => moved[order[k]]),
    starts,
  };
  adoptColumns(matrix, sorted, matrix.size());
}

export function shuffleWith<C extends Shuffleable>(
  source: Source,
  items: C,
  start: number = 0,
  end?: number,
): C {
  checkAtMost('shuffle', arguments.length - 1, 3);
  checkShuffleable('shuffle', items);
  const length = isMatrix(items) ? items.size()[0] : items.length;
  checkInteger('shuffle', 'start', start, 0, length);
  const stop = end === undefined ? length : checkInteger('shuffle', 'end', end, start, length);
  // A place is drawn from one word, and a sparse matrix needs a table of its rows, empty ones too.
  checkInteger('shuffle', 'end − start', stop - start, 0, isSparse(items) ? MOST_NUMBERS : MAX_WORD);
  if (isImmutable(items)) throw new TypeError('shuffle: the matrix is an ImmutableDenseMatrix; use shuffled');
  const list = isDense(items) ? dataOf(items) : items;
  if (length > 0 && !isTypedArray(list) && Object.isFrozen(list))
    throw new TypeError('shuffle: the items are frozen; use shuffled');
  if (isSparse(list)) permuteSparseRows(source, list, start, stop);
  else permute(source, list as unknown[], start, stop);
  return items;
}

function copyRows(rows: unknown[], rank: number): unknown[] {
  return rank > 1 ? rows.map((row) => copyRows(row as unknown[], rank - 1)) : rows.slice();
}

/** Holds the same elements, as a copied array does. mathjs's `clone` copies each, and throws on a class it does not know. */
function copyMatrix(matrix: MatrixLike): MatrixLike {
  const copy = emptyLike(matrix);
  const size = matrix.size();
  if (isSparse(matrix)) {
    const { values, rows, starts } = columnsOf(matrix);
    adoptColumns(copy, { values: values?.slice(), rows: rows.slice(), starts: starts.slice() }, size);
  } else {
    adoptData(copy, copyRows(dataOf(matrix), size.length), size);
  }
  return copy;
}

function copyOf(items: Shuffleable | readonly unknown[]): Shuffleable {
  if (isMatrix(items)) return copyMatrix(items);
  return isTypedArray(items) ? copyOfTyped(items) : items.slice();
}

export function shuffledWith<C extends Shuffleable | readonly unknown[]>(
  source: Source,
  items: C,
): Shuffled<C> {
  checkAtMost('shuffled', arguments.length - 1, 1);
  checkShuffleable('shuffled', items);
  return shuffleWith(source, copyOf(items)) as Shuffled<C>;
}
