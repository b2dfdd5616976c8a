// CPython's ways to pick from a sequence.
import { isList, newArray } from '../../random/base/arrays.js';
import { checkInteger, mustBe } from '../../random/base/check.js';
import { checkNumbers } from '../../random/base/lists.js';
import { bisect, runningTotals } from '../../random/base/totals.js';
import type { Source } from '../../random/generator/source.js';
import { MOST_OBJECTS } from '../../random/limits/footprint.js';
import { holds } from '../../random/limits/holds.js';
import { twisterDouble } from '../common/twister.js';
import { below } from './integers.js';

/** A string is a sequence of code points, as in Python. */
function itemsOf(who: string, name: string, sequence: unknown): ArrayLike<unknown> {
  if (typeof sequence === 'string') return [...sequence];
  if (isList(sequence)) return sequence;
  throw new TypeError(mustBe(who, name, 'an array, a typed array or a string', sequence));
}

function oneForEach(who: string, name: string, given: unknown, length: number, min?: number): Float64Array {
  const numbers = checkNumbers(who, name, given, min);
  if (numbers.length === length) return numbers;
  throw new RangeError(mustBe(who, `the length of ${name}`, `${length}, one for each item`, numbers.length));
}

function resultList(who: string, length: number, next: (i: number) => unknown): unknown[] {
  holds(who, { list: length });
  const list = newArray(length);
  for (let i = 0; i < length; i++) list[i] = next(i);
  return list;
}

export function choice(source: Source, [seq]: unknown[]): unknown {
  const items = itemsOf('choice', 'seq', seq);
  if (items.length === 0) throw new RangeError('choice: seq must not be empty');
  return items[below(source, items.length)];
}

export function choices(source: Source, [population, weights, cumulative, k]: unknown[]): unknown[] {
  const who = 'choices';
  const items = itemsOf(who, 'population', population);
  const { length } = items;
  const count = checkInteger(who, 'k', k);
  if (weights === null && cumulative === null) {
    if (length === 0 && count > 0) throw new RangeError(`${who}: population must not be empty`);
    return resultList(who, count, () => items[Math.floor(twisterDouble(source) * length)]);
  }
  if (typeof weights === 'number')
    throw new TypeError(`${who}: give the count by keyword, as { k: ${weights} }`);
  if (weights !== null && cumulative !== null)
    throw new TypeError(`${who}: give weights or cum_weights, not both`);
  const totals =
    weights === null
      ? oneForEach(who, 'cum_weights', cumulative, length)
      : runningTotals(oneForEach(who, 'weights', weights, length));
  const total = totals.at(-1) ?? 0;
  if (!(total > 0 && total < Infinity))
    throw new RangeError(mustBe(who, 'the total of the weights', 'finite and above 0', total));
  return resultList(who, count, () => items[bisect(totals, twisterDouble(source) * total, length - 1)]);
}

/** A function that gives the next of k distinct places below n. CPython's choice of method decides the stream. */
function distinct(source: Source, n: number, k: number): (i: number) => number {
  let table = k > 5 ? 4 : 0;
  while (k > 5 && table < 3 * k) table *= 4;
  if (n <= 21 + table) {
    const pool = new Int32Array(n).map((_, i) => i);
    return (i) => {
      const j = below(source, n - i);
      const place = pool[j];
      pool[j] = pool[n - i - 1];
      return place;
    };
  }
  // A Set holds at most 2²⁴ entries.
  checkInteger('sample', 'k', k, 0, MOST_OBJECTS / 2);
  const taken = new Set<number>();
  return () => {
    let place;
    do place = below(source, n);
    while (taken.has(place));
    taken.add(place);
    return place;
  };
}

export function sample(source: Source, [population, k, counts]: unknown[]): unknown[] {
  const who = 'sample';
  const items = itemsOf(who, 'population', population);
  const copies = counts === null ? undefined : oneForEach(who, 'counts', counts, items.length, 0);
  const totals = copies && runningTotals(copies.map((count, i) => checkInteger(who, `counts[${i}]`, count)));
  const n = totals ? checkInteger(who, 'the total of counts', totals.at(-1) ?? 0, 1) : items.length;
  const count = checkInteger(who, 'k', k, 0, n);
  holds(who, { list: count });
  const next = distinct(source, n, count);
  return resultList(who, count, (i) => items[totals ? bisect(totals, next(i)) : next(i)]);
}

export function shuffle(source: Source, [x]: unknown[]): void {
  if (!isList(x) || (Array.isArray(x) && Object.isFrozen(x)))
    throw new TypeError(mustBe('shuffle', 'x', 'an array that can be changed', x));
  const items = x as unknown[];
  for (let i = items.length - 1; i > 0; i--) {
    const j = below(source, i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
}
