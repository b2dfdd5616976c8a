// R's `sample.int` and `sample`.
import { newArray, newIndices } from '../../random/base/arrays.js';
import { checkBoolean, mustBe } from '../../random/base/check.js';
import { checkNumbers } from '../../random/base/lists.js';
import { sumOf } from '../../random/base/totals.js';
import type { Source } from '../../random/generator/source.js';
import { below, type SampleKind } from './below.js';
import { lengthFor, numbersOf, oneNumber, vectorOf } from './vectors.js';
import { withoutReplacement, withReplacement } from './weighted.js';

const MOST_ITEMS = 4.5e15;

/** A table for `count` keys above 0. A Set holds at most 2²⁴, and boxes large ones. */
const newKeys = (count: number): Float64Array => new Float64Array(4 << (31 - Math.clz32(count | 1)));

/** Where the key is, or else the empty slot where it belongs. */
function slotOf(keys: Float64Array, key: number): number {
  let slot = Math.imul(key, 0x9e3779b1) >>> (Math.clz32(keys.length) + 1);
  while (keys[slot] !== 0 && keys[slot] !== key) slot = (slot + 1) & (keys.length - 1);
  return slot;
}

/** Draws again whatever has been drawn before. */
function byHashing(source: Source, kind: SampleKind, out: number[], n: number): void {
  const keys = newKeys(out.length);
  for (let i = 0; i < out.length;) {
    const key = below(source, kind, n) + 1;
    const slot = slotOf(keys, key);
    if (keys[slot] === 0) out[i++] = keys[slot] = key;
  }
}

/** The last item of the pool takes the place of each one drawn. Only moved items are stored; 0 is one that is not. */
export function fromPool(source: Source, kind: SampleKind, out: number[], n: number): void {
  const keys = n > 16 * out.length ? newKeys(out.length) : undefined;
  const moved = keys ? new Float64Array(keys.length) : new Uint32Array(n + 1);
  for (let i = 0; i < out.length; i++, n--) {
    const place = below(source, kind, n) + 1;
    const slot = keys ? slotOf(keys, place) : place;
    out[i] = moved[slot] || place;
    moved[slot] = moved[keys ? slotOf(keys, n) : n] || n;
    if (keys) keys[slot] = place;
  }
}

export function sharesOf(who: string, prob: unknown, n: number, least: number): Float64Array {
  const weights = checkNumbers(who, 'prob', numbersOf(who, 'prob', prob), 0);
  if (weights.length !== n)
    throw new RangeError(mustBe(who, 'the length of prob', `${n}, one for each item`, weights.length));
  const positive = weights.reduce((count, weight) => count + (weight > 0 ? 1 : 0), 0);
  if (positive < least)
    throw new RangeError(mustBe(who, 'the number of probabilities above 0', `at least ${least}`, positive));
  const total = sumOf(weights);
  return weights.map((weight) => weight / total);
}

/** R takes a number for a flag. */
function flagOf(who: string, name: string, given: unknown): boolean {
  if (typeof given !== 'number' || Number.isNaN(given)) checkBoolean(who, name, given);
  return Boolean(given);
}

export function sampleInt(
  source: Source,
  kind: SampleKind,
  who: string,
  values: unknown[],
  from?: unknown[],
): number[] {
  const [items, size, replacing, prob, useHash = null] = values;
  const n = oneNumber(who, who === 'sample' ? 'x' : 'n', items, 0, MOST_ITEMS);
  const count = lengthFor(who, 'size', size ?? n, from);
  const replace = flagOf(who, 'replace', replacing);
  if (count > 0 && n === 0) throw new RangeError(mustBe(who, 'size', '0, since there are no items', count));
  if (count > n && !replace)
    throw new RangeError(mustBe(who, 'size', `at most the number of items (${n}) without replace`, count));
  const mayHash = !replace && prob === null && oneNumber(who, 'size', size ?? n, 0) <= n / 2;
  const hash = useHash === null ? mayHash && n > 1e7 : flagOf(who, 'useHash', useHash);
  if (hash && !mayHash)
    throw new RangeError(`${who}: useHash needs size ≤ n / 2, and neither replace nor prob`);
  // R drops a fraction only from what fits its integers.
  const whole = n > 0x7fffffff ? n : Math.floor(n);
  const shares = prob !== null && sharesOf(who, prob, whole, replace ? 1 : Math.max(count, 1));
  const out = newIndices(count);
  if (shares && replace) withReplacement(source, kind, out, shares);
  else if (shares) withoutReplacement(source, out, shares);
  else if (hash) byHashing(source, kind, out, n);
  else if (replace || count < 2) for (let i = 0; i < count; i++) out[i] = below(source, kind, whole) + 1;
  else fromPool(source, kind, out, Math.floor(n));
  return out;
}

export function sample(source: Source, kind: SampleKind, [x, ...rest]: unknown[]): unknown[] {
  const who = 'sample';
  const items = x === null ? [] : vectorOf(who, 'x', x);
  const first = items[0];
  if (items.length === 1 && typeof first === 'number' && first >= 1 && first < Infinity)
    return sampleInt(source, kind, who, [first, ...rest]);
  const places = sampleInt(source, kind, who, [items.length, ...rest], [items]);
  const picked = newArray(places.length);
  for (let i = 0; i < places.length; i++) picked[i] = items[places[i] - 1];
  return picked;
}
