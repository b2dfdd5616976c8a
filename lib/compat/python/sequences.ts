// CPython's ways to pick from a sequence.
import { isList, toNumbers } from '../../random/base/arrays.js';
import { checkInteger, mustBe } from '../../random/base/check.js';
import { checkNumbers } from '../../random/base/lists.js';
import { bisect, runningTotals } from '../../random/base/totals.js';
import type { Source } from '../../random/generator/source.js';
import { MOST_OBJECTS } from '../../random/limits/footprint.js';
import { holds } from '../../random/limits/holds.js';
import { asNumber, isSafe } from '../common/integers.js';
import { checkCopies, itemsAt, numbersAt, readAsNumbers, shuffleItems } from '../common/picks.js';
import { Range } from '../common/range.js';
import { PlaceSet } from '../common/place-set.js';
import { twisterDouble } from '../common/twister.js';
import { below, bigBelow, upTo } from './integers.js';

type Sequence = ArrayLike<unknown> | Range<number | bigint>;

function sequenceOf(who: string, name: string, given: unknown): Sequence {
  if (isList(given)) return given;
  if (given instanceof Range) {
    if (given.count >> 63n === 0n) return given as Sequence;
    throw new RangeError(mustBe(who, `the length of ${name}`, 'below 2⁶³', given.count));
  }
  if (typeof given !== 'string')
    throw new TypeError(mustBe(who, name, 'a range, an array, a typed array or a string', given));
  // A string is a sequence of code points, as in Python.
  if (!/[\ud800-\udfff]/.test(given)) return given;
  holds(who, { list: given.length, from: [given] });
  return [...given];
}

function oneForEach(who: string, name: string, given: unknown, length: number, min?: number): Float64Array {
  const list = given instanceof Range && given.length <= MOST_OBJECTS ? [...(given as Range)] : given;
  const flags = Array.isArray(list) && (list.includes(true) || list.includes(false));
  const numbers = checkNumbers(who, name, flags ? list.map(asNumber) : list, min);
  if (numbers.length === length) return numbers;
  throw new RangeError(mustBe(who, `the length of ${name}`, `${length}, one for each item`, numbers.length));
}

/** Room for the places of `count` items, if the heap has room for the items. */
function placesFor(who: string, items: Sequence, count: number): Float64Array {
  if (!(items instanceof Range)) checkCopies(who, [count], [items]);
  else holds(who, { list: count, of: items.kindOfItem });
  return new Float64Array(count);
}

function picked(items: Sequence, places: Float64Array): unknown[] {
  if (items instanceof Range)
    return items.safe ? toNumbers(items.toItems(places)) : Array.from(places, (place) => items.item(place));
  if (typeof items !== 'string' && readAsNumbers([items], places.length))
    return toNumbers(numbersAt(items, places));
  return itemsAt(items, places, 0, places.length);
}

export function choice(source: Source, [seq]: unknown[]): unknown {
  const items = sequenceOf('choice', 'seq', seq);
  if (items.length === 0) throw new RangeError('choice: seq must not be empty');
  return items instanceof Range
    ? items.item(bigBelow(source, items.count))
    : items[below(source, items.length)];
}

function totalsOf(who: string, weights: unknown, cumulative: unknown, length: number): Float64Array {
  if (typeof weights === 'number')
    throw new TypeError(`${who}: give the count by keyword, as { k: ${weights} }`);
  if (weights !== null && cumulative !== null)
    throw new TypeError(`${who}: give weights or cum_weights, not both`);
  const totals =
    weights === null
      ? oneForEach(who, 'cum_weights', cumulative, length)
      : runningTotals(oneForEach(who, 'weights', weights, length));
  const total = totals[length - 1] ?? 0;
  if (total > 0 && total < Infinity) return totals;
  throw new RangeError(mustBe(who, 'the total of the weights', 'finite and above 0', total));
}

export function choices(source: Source, [population, weights, cumulative, k]: unknown[]): unknown[] {
  const who = 'choices';
  const items = sequenceOf(who, 'population', population);
  const { length } = items;
  const count = checkInteger(who, 'k', asNumber(k));
  const totals =
    weights === null && cumulative === null ? undefined : totalsOf(who, weights, cumulative, length);
  if (length === 0 && count > 0) throw new RangeError(`${who}: population must not be empty`);
  const places = placesFor(who, items, count);
  for (let i = 0; i < count; i++) {
    const u = twisterDouble(source);
    places[i] = totals ? bisect(totals, u * totals[length - 1], length - 1) : Math.floor(u * length);
  }
  return picked(items, places);
}

/** Fills `places` with distinct ones below n. CPython's choice of method decides the stream. */
function fillDistinct(source: Source, n: number, places: Float64Array): void {
  const k = places.length;
  let table = k > 5 ? 4 : 0;
  while (k > 5 && table < 3 * k) table *= 4;
  if (n <= 21 + table) {
    const pool = new Int32Array(n);
    for (let i = 0; i < n; i++) pool[i] = i;
    for (let i = 0; i < k; i++) {
      const j = below(source, n - i);
      places[i] = pool[j];
      pool[j] = pool[n - i - 1];
    }
    return;
  }
  const taken = new PlaceSet(k);
  for (let i = 0; i < k;) if (taken.add((places[i] = below(source, n)))) i++;
}

/** For a range whose places a number cannot hold. */
function sampleHuge(source: Source, items: Range<number | bigint>, count: number): unknown[] {
  // A Set holds at most 2²⁴ entries.
  checkInteger('sample', 'k', count, 0, MOST_OBJECTS / 2);
  holds('sample', { table: count, entry: [{ kind: 'bigint' }, items.kindOfItem] });
  const taken = new Set<bigint>();
  while (taken.size < count) taken.add(bigBelow(source, items.count));
  return Array.from(taken, (place) => items.item(place));
}

export function sample(source: Source, [population, k, counts]: unknown[]): unknown[] {
  const who = 'sample';
  const items = sequenceOf(who, 'population', population);
  const copies = counts === null ? undefined : oneForEach(who, 'counts', counts, items.length, 0);
  const fraction = copies?.findIndex((count) => !Number.isSafeInteger(count)) ?? -1;
  if (fraction >= 0) checkInteger(who, `counts[${fraction}]`, copies?.[fraction]);
  const totals = copies && runningTotals(copies);
  const n = totals ? checkInteger(who, 'the total of counts', totals.at(-1) ?? 0, 1) : items.length;
  const count = checkInteger(who, 'k', asNumber(k), 0, n);
  if (items instanceof Range && !isSafe(items.count)) return sampleHuge(source, items, count);
  const places = placesFor(who, items, count);
  fillDistinct(source, n, places);
  if (totals) for (let i = 0; i < count; i++) places[i] = bisect(totals, places[i]);
  return picked(items, places);
}

export function shuffle(source: Source, [x]: unknown[]): void {
  if (!isList(x) || (Array.isArray(x) && Object.isFrozen(x)))
    throw new TypeError(mustBe('shuffle', 'x', 'an array that can be changed', x));
  shuffleItems(x as unknown[], source, upTo);
}
