// CPython's integers, which come from the top bits of each word.
import { TWO_32 } from '../../random/base/constants.js';
import type { Source } from '../../random/generator/source.js';
import { isSafe } from '../common/integers.js';
import { Range } from '../common/range.js';

/** The top `count` bits of a word, or all 32, for count ≥ 1. */
const topBits = (source: Source, count: number): number => source.nextUint32() >>> Math.max(0, 32 - count);

/** For count ≤ 53. */
export function fewBits(source: Source, count: number): number {
  if (count === 0) return 0;
  return topBits(source, count) + (count > 32 ? topBits(source, count - 32) * TWO_32 : 0);
}

/** Through text, since shifting in one word at a time takes quadratic time. */
export function manyBits(source: Source, count: number): bigint {
  const words = [];
  for (let left = count; left > 0; left -= 32)
    words.push(topBits(source, left).toString(16).padStart(8, '0'));
  return BigInt(`0x${words.reverse().join('')}`);
}

export function bytes(source: Source, length: number): Uint8Array {
  const result = new Uint8Array(length);
  for (let i = 0, word = 0; i < length; i++, word >>= 8) {
    if (i % 4 === 0) word = topBits(source, 8 * (length - i)) | 0;
    result[i] = word;
  }
  return result;
}

/** Uniform on [0, n) for a safe n ≥ 1. */
export function below(source: Source, n: number): number {
  for (const count = n < TWO_32 ? 32 - Math.clz32(n) : 64 - Math.clz32(n / TWO_32); ;) {
    const value = fewBits(source, count);
    if (value < n) return value;
  }
}

export const upTo = (source: Source, last: number): number => below(source, last + 1);

export function bigBelow(source: Source, n: bigint): bigint {
  if (isSafe(n)) return BigInt(below(source, Number(n)));
  for (const count = n.toString(2).length; ;) {
    const value = manyBits(source, count);
    if (value < n) return value;
  }
}

const isShort = (value: unknown): value is number => typeof value === 'number' && (value | 0) === value;

/** One of start, start + step, … before `stop`, or up to it if it is `included`. `given` holds those three. */
export function inRange(
  source: Source,
  who: string,
  names: readonly string[],
  given: readonly unknown[],
  included: boolean,
): number | bigint {
  const [start, stop, step] = given;
  // The usual call needs no bigint.
  if (isShort(start) && isShort(stop) && isShort(step) && step !== 0) {
    const count = Math.ceil((stop + (included ? 1 : 0) - start) / step);
    if (count > 0) return (start | 0) + step * below(source, count);
  }
  const items = new Range<number | bigint>(who, names, given, included);
  if (items.count > 0n) return items.item(bigBelow(source, items.count));
  throw new RangeError(
    `${who}: the range from ${String(start)} to ${String(stop)} in steps of ${String(step)} is empty`,
  );
}
