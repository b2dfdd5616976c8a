// A container says what it will hold, and learns here whether that fits.
import { isTypedArray } from '../base/arrays.js';
import {
  EMPTY_LIST,
  listBytes,
  MATRIX,
  objectBytes,
  packedBytes,
  SLOT,
  SPARSE,
  tableBytes,
  typedArrayBytes,
} from './bytes.js';
import { boxOf, checkFootprint, footprintOf, objectOf, type Footprint, type Item } from './footprint.js';

/** The elements: values of a sampler, or values read from these lists. With neither, they are numbers. */
interface Elements {
  readonly of?: Item;
  readonly from?: readonly unknown[];
  /** Whether `typedArray` could hold them instead, if they are numbers, so that a refusal can say so. */
  readonly orTyped?: boolean;
}

type Contents =
  | (Elements & { readonly list: number })
  /** A dense matrix or nested arrays, by their shape. */
  | (Elements & { readonly dense: readonly number[] })
  /** A sparse matrix, by its entries. */
  | (Elements & { readonly sparse: number; readonly columns: number })
  /** New values for this many cells that exist. */
  | (Elements & { readonly cells: number })
  /** A Set or a Map, by its size, and the key and perhaps the value of an entry. */
  | { readonly table: number; readonly entry: readonly Item[] }
  | { readonly tuple: readonly Item[] }
  | { readonly record: readonly Item[] }
  /** One of these, with the given odds. */
  | { readonly oneOf: readonly Item[]; readonly odds: Float64Array }
  /** This or nothing, with the chance that it is there. */
  | { readonly maybe: Item; readonly p: number }
  /** A typed array, by its length in bytes. */
  | { readonly typed: number }
  /** A string, by its length. `wide` is how many of its 16-bit units a character beyond Latin-1 gives each place. */
  | { readonly text: number; readonly wide: number };

const NUMBER: Item = { kind: 'integer' };

const isNumber = ({ kind }: Item): boolean => kind === 'integer' || kind === 'float64' || kind === 'float32';

/** A list shares its objects with its copies. But each read makes a bigint of a 64-bit array, and a string of text. */
function elementOf({ of, from = [] }: Elements): Item {
  if (from.some((list) => isTypedArray(list) && typeof list[0] === 'bigint'))
    return { footprint: { numbers: 1, objects: 0, bytes: packedBytes(8) } };
  if (from.some((list) => typeof list === 'string' && /[\u0100-\uffff]/.test(list)))
    return { footprint: ofText(1, 1) };
  return of ?? NUMBER;
}

function ofText(length: number, wide: number): Footprint {
  // V8 shares the strings of one Latin-1 character, and eight characters take about the room of one number.
  if (length === 1) return { numbers: 1, objects: 0, bytes: Math.min(wide, 1) * packedBytes(2) };
  return { numbers: length / 8, objects: 1, bytes: packedBytes(length * (wide < 1 ? 1 : 2 * wide)) };
}

/** `own`, and `times(i)` values from item i. With `boxed`, they are not all doubles in one array. */
function sum(
  own: Footprint,
  items: readonly Item[],
  boxed: boolean,
  times: (i: number) => number,
): Footprint {
  items.forEach((item, i) => {
    const { numbers, objects, bytes } = footprintOf(item);
    own.numbers += times(i) * numbers;
    own.objects += times(i) * objects;
    own.bytes += times(i) * (bytes + (boxed ? boxOf(item) : 0));
  });
  return own;
}

/** How many elements an array or a matrix has, and what it takes without them. */
function frameOf(contents: Extract<Contents, Elements>): [count: number, own: Footprint] {
  if ('list' in contents) return [contents.list, objectOf(listBytes(contents.list))];
  if ('cells' in contents) return [contents.cells, objectOf(SLOT * contents.cells)];
  if ('sparse' in contents) {
    const indices = contents.sparse + contents.columns;
    const bytes = MATRIX + SPARSE + listBytes(contents.sparse) + 2 * listBytes(indices / 2);
    return [contents.sparse, { numbers: indices, objects: 1, bytes }];
  }
  let [count, lists] = [1, -1];
  for (const length of contents.dense) [lists, count] = [lists + count, length && count * length];
  const rows = lists > 0 ? lists * (SLOT + listBytes(count / lists)) + EMPTY_LIST : listBytes(count);
  return [count, { numbers: 0, objects: 1 + Math.max(lists, 0), bytes: MATRIX + rows }];
}

function measure(contents: Contents): Footprint {
  if ('typed' in contents) return objectOf(typedArrayBytes(contents.typed));
  if ('text' in contents) return ofText(contents.text, contents.wide);
  if ('maybe' in contents) {
    const own = footprintOf(contents.maybe);
    return { ...own, bytes: contents.p * (own.bytes + boxOf(contents.maybe)) };
  }
  if ('table' in contents) {
    const { table, entry } = contents;
    return sum(objectOf(tableBytes(table, entry.length + 1)), entry, true, () => table);
  }
  if ('tuple' in contents) {
    const { tuple } = contents;
    return sum(objectOf(listBytes(tuple.length)), tuple, !tuple.every(isNumber), () => 1);
  }
  if ('record' in contents) {
    // An object that is built key by key has room for four, and a list for the rest.
    const { length } = contents.record;
    return sum(objectOf(objectBytes(length > 4 ? length + 2 : 4)), contents.record, true, () => 1);
  }
  const { oneOf, odds } = contents as Extract<Contents, { oneOf: unknown }>;
  // Dividing by the largest first keeps the sum finite.
  const largest = odds.reduce((most, odd) => Math.max(most, odd));
  const total = odds.reduce((all, odd) => all + odd / largest, 0);
  const none = { numbers: 0, objects: 0, bytes: 0 };
  return sum(none, oneOf, !oneOf.every(isNumber), (i) => odds[i] / largest / total);
}

/**
 * Refuses, before anything is allocated, a value that could exhaust the heap. What it gives is the `footprint` of the
 * value's sampler, which an outer container counts in its turn.
 */
export function holds(who: string, contents: Contents): Footprint {
  if (!('list' in contents || 'dense' in contents || 'sparse' in contents || 'cells' in contents))
    return checkFootprint(who, measure(contents));
  const [element, [count, own]] = [elementOf(contents), frameOf(contents)];
  sum(own, [element], false, () => count);
  // Whoever owns the cells has room for as many values.
  if ('cells' in contents) own.numbers = own.objects = 0;
  return checkFootprint(who, own, isNumber(element) && contents.orTyped ? '; use typedArray for more' : '');
}
