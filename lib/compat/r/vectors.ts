// R's vectors as arguments: a single value is a vector of one, and a short vector is recycled.
import { isList, newNumbers } from '../../random/base/arrays.js';
import { checkNumber, mustBe } from '../../random/base/check.js';
import { flatListOf } from '../../random/base/lists.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Source } from '../../random/generator/source.js';
import { holds } from '../../random/limits/holds.js';
import type { Fill } from './laws.js';

/** An array's items may be anything. A matrix must have one row or one column. */
export function vectorOf(who: string, name: string, given: unknown): ArrayLike<unknown> {
  if (isList(given)) return given;
  const single = typeof given === 'bigint' ? Number(given) : toDouble(given);
  return Object(single) === single ? flatListOf(who, name, given) : [single];
}

/** Booleans count as 0 and 1, and null as NA. */
export function numbersOf(who: string, name: string, given: unknown): number[] {
  const list = vectorOf(who, name, given);
  const numbers = newNumbers(list.length);
  for (let i = 0; i < list.length; i++) {
    const value = toDouble(list[i]);
    if (typeof value === 'number' || typeof value === 'boolean') numbers[i] = Number(value);
    else if (value === null) numbers[i] = NaN;
    else throw new TypeError(mustBe(who, name, 'a number or a vector of numbers', value));
  }
  return numbers;
}

export function oneNumber(who: string, name: string, given: unknown, min: number, max?: number): number {
  const list = vectorOf(who, name, given);
  if (list.length !== 1) throw new RangeError(mustBe(who, name, 'a single number', given));
  return checkNumber(who, name, typeof list[0] === 'boolean' ? Number(list[0]) : list[0], min, max);
}

/** The length of a result. R drops a fraction. `from` is as in `holds`. */
export function lengthFor(who: string, name: string, given: unknown, from?: unknown[]): number {
  const length = Math.floor(oneNumber(who, name, given, 0)) + 0;
  holds(who, { list: length, from });
  return length;
}

/** A law's `n`: a vector that is not a single number stands for its length. */
export function countOf(who: string, name: string, n: unknown): number {
  const { length } = vectorOf(who, name, n);
  return lengthFor(who, name, length === 1 ? n : length);
}

/** An empty vector of parameters gives NA throughout. */
export function recycled(
  source: Source,
  fill: Fill,
  count: number,
  a: number[],
  b: number[] = [0],
  c: number[] = [0],
): number[] {
  const out = newNumbers(count);
  if (a.length === 0 || b.length === 0 || c.length === 0) return out.fill(NaN);
  // A parameter, such as a size of `rbinom`, may be refused on the way.
  source.atomically(() => {
    if (a.length === 1 && b.length === 1 && c.length === 1) fill(source, out, 0, count, a[0], b[0], c[0]);
    else
      for (let i = 0; i < count; i++)
        fill(source, out, i, i + 1, a[i % a.length], b[i % b.length], c[i % c.length]);
  });
  return out;
}

/** R's `x / y`, which is as long as the longer of the two, or empty if either is. */
export function divided(x: number[], y: number[]): number[] {
  const out = newNumbers(x.length > 0 && y.length > 0 ? Math.max(x.length, y.length) : 0);
  for (let i = 0; i < out.length; i++) out[i] = x[i % x.length] / y[i % y.length];
  return out;
}
