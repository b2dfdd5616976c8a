// From drawn places to the items that are there.
import { isTypedArray, newArray } from '../../random/base/arrays.js';
import { holds } from '../../random/limits/holds.js';

type Lines = readonly ArrayLike<unknown>[];

/** Fewer items than this are not worth a typed array. */
const FEW = 64;

const isOther = (cell: unknown): boolean => typeof cell !== 'number';

function hasOnlyNumbers(line: ArrayLike<unknown>): boolean {
  return isTypedArray(line) ? typeof line[0] !== 'bigint' : (line as unknown[]).findIndex(isOther) < 0;
}

/**
 * Whether `count` reads of these lines should go through a Float64Array. A loop that has met other values boxes
 * every double, so numbers have loops of their own. A few reads do not pay for a look at every cell.
 */
export function readAsNumbers(lines: Lines, count: number): boolean {
  if (count < FEW) return false;
  const looks = lines.length === 1 && isTypedArray(lines[0]) ? 1 : lines.length * lines[0].length;
  return 16 * count >= looks && lines.every(hasOnlyNumbers);
}

/** The cells of lines of numbers, as one list. */
export function joinNumbers(lines: Lines): Float64Array {
  const { length } = lines[0];
  const cells = new Float64Array(lines.length * length);
  for (let i = 0; i < lines.length; i++) cells.set(lines[i] as ArrayLike<number>, i * length);
  return cells;
}

/** Refuses a result of that shape, read from these lines, if the heap cannot hold it. */
export function checkCopies(who: string, shape: readonly number[], lines: Lines): void {
  if (shape.length <= 1 && (shape[0] ?? 1) < 1e6) return;
  // A row of doubles among other rows boxes each value that is read from it.
  const mixed = lines.length > 1 && lines.some(hasOnlyNumbers) && !lines.every(hasOnlyNumbers);
  const boxed = { footprint: holds(who, { oneOf: [{ kind: 'float64' }, {}], odds: Float64Array.of(1, 0) }) };
  holds(who, { dense: shape, from: lines, of: mixed ? boxed : undefined });
}

/** The numbers at these places. A Float64Array of places is overwritten. */
export function numbersAt(line: ArrayLike<unknown>, places: Int32Array | Float64Array): Float64Array {
  const cells = (isTypedArray(line) ? line : joinNumbers([line])) as Float64Array;
  const numbers = places instanceof Float64Array ? places : new Float64Array(places.length);
  for (let i = 0; i < places.length; i++) numbers[i] = cells[places[i]];
  return numbers;
}

/** The items at places [start, end). */
export function itemsAt(
  line: ArrayLike<unknown>,
  places: ArrayLike<number>,
  start: number,
  end: number,
): unknown[] {
  const items = newArray(end - start);
  for (let i = start; i < end; i++) items[i - start] = line[places[i]];
  return items;
}

export function writeNumbers(lines: Lines, numbers: Float64Array): void {
  let at = 0;
  for (const line of lines as number[][]) for (let i = 0; i < line.length; i++) line[i] = numbers[at++];
}

/** Fisher and Yates's shuffle from the end, in place. `upTo` is uniform on [0, last]. */
export function shuffleItems<From>(
  items: unknown[],
  from: From,
  upTo: (from: From, last: number) => number,
): void {
  if (!isTypedArray(items) && readAsNumbers([items], items.length)) {
    const numbers = joinNumbers([items]);
    shuffleLane(numbers, 0, 1, numbers.length, from, upTo);
    return writeNumbers([items], numbers);
  }
  for (let i = items.length - 1; i > 0; i--) {
    const j = upTo(from, i);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}

/** As `shuffleItems`, for `length` numbers that are `stride` apart. */
export function shuffleLane<From>(
  numbers: Float64Array,
  first: number,
  stride: number,
  length: number,
  from: From,
  upTo: (from: From, last: number) => number,
): void {
  for (let i = length - 1; i > 0; i--) {
    const here = first + i * stride;
    const there = first + upTo(from, i) * stride;
    const number = numbers[here];
    numbers[here] = numbers[there];
    numbers[there] = number;
  }
}
