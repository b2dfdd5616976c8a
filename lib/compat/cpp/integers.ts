// Uniform integers and shuffles, which depend on the width of the engine's output.
import { isList, type TypedArray } from '../../random/base/arrays.js';
import { checkAtMost, checkInteger, mustBe } from '../../random/base/check.js';
import { MAX_WORD, TWO_32 } from '../../random/base/constants.js';
import { mulHigh } from '../../random/engines/long-integers.js';
import type { Source } from '../../random/generator/source.js';
import { bigOffset, nextOffset } from '../../random/numbers/offset.js';
import type { Random } from '../../verbs/instance.js';
import { sourceFor } from './distribution.js';

/**
 * Whether an output is two words, low first. It goes by the name, as a saved state does, so a user's engine that wraps
 * one of these has its numbers under that name, and under no other.
 */
const isWide = ({ engine }: Source): boolean => engine.name === 'mt19937_64' || engine.name === 'pcg64';

/** A 64-bit fraction, low word first, and the two integers of a pair. Neither is kept across code of the user's. */
const fraction = new Uint32Array(2);
const pair = new Uint32Array(2);

/** Multiplies the fraction by a word, and takes the whole part off it. */
function takeWhole(factor: number): number {
  const middle = (Math.imul(fraction[1], factor) >>> 0) + mulHigh(fraction[0], factor);
  const whole = mulHigh(fraction[1], factor) + (middle >= TWO_32 ? 1 : 0);
  fraction[0] = Math.imul(fraction[0], factor);
  fraction[1] = middle;
  return whole;
}

function isBiased(first: number, second: number): boolean {
  const rest = (BigInt(fraction[1]) << 32n) | BigInt(fraction[0]);
  return rest < (1n << 64n) % (BigInt(first) * BigInt(second));
}

/**
 * Lemire's method (2019) on 64 bits, for a value below first·second. Multiplying by one factor after the other gives
 * its quotient and remainder by `second` at once, and in words.
 */
function widePair(source: Source, first: number, second: number): void {
  do {
    const low = source.nextUint32();
    fraction[1] = source.nextUint32();
    fraction[0] = low;
    pair[0] = takeWhole(first);
    pair[1] = takeWhole(second);
  } while (fraction[1] * TWO_32 <= first * second && isBiased(first, second));
}

function narrowPair(source: Source, first: number, second: number): void {
  const both = nextOffset(source, first * second - 1);
  pair[0] = both / second;
  pair[1] = both - pair[0] * second;
}

/** Uniform on [0, span], for span < 2³² − 1. */
export function smallOffset(source: Source, span: number): number {
  if (!isWide(source)) return nextOffset(source, span);
  widePair(source, span + 1, 1);
  return pair[0];
}

/** Uniform on [0, span], for span < 2⁶⁴. */
export function largeOffset(span: bigint): (source: Source) => bigint {
  const narrow = bigOffset(span);
  const range = span + 1n;
  const threshold = (1n << 64n) % range;
  return (source) => {
    if (!isWide(source)) return narrow(source);
    for (;;) {
      const product = (BigInt(source.nextUint32()) | (BigInt(source.nextUint32()) << 32n)) * range;
      if (BigInt.asUintN(64, product) >= threshold) return product >> 64n;
    }
  };
}

function swap(items: unknown[], i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

/**
 * `std::shuffle(items.begin(), items.end(), rng)`: shuffles in place, and returns `items`. Without `rng`, it uses the
 * global generator.
 * @throws TypeError unless `items` is a typed array or an array that can be changed.
 * @example shuffle([1, 2, 3, 4], createRandom({ seed: 42 }))
 */
export function shuffle<Items extends unknown[] | TypedArray>(items: Items, rng?: Random): Items {
  const who = 'shuffle';
  checkAtMost(who, arguments.length, 2);
  if (!isList(items) || (Array.isArray(items) && Object.isFrozen(items)))
    throw new TypeError(mustBe(who, 'items', 'a typed array or an array that can be changed', items));
  const source = sourceFor(who, rng);
  const list = items as unknown[];
  const length = checkInteger(who, 'the length of items', list.length, 0, MAX_WORD);
  // Each item is swapped into those before it. Two share a draw if an output can hold the square of the length.
  const drawPair = isWide(source) ? widePair : narrowPair;
  const singles = isWide(source) || length * length <= MAX_WORD ? Math.min(length, 2 - (length % 2)) : length;
  let i = 1;
  for (; i < singles; i++) swap(list, i, smallOffset(source, i));
  for (; i < length; i += 2) {
    drawPair(source, i + 1, i + 2);
    const second = pair[1];
    swap(list, i, pair[0]);
    swap(list, i + 1, second);
  }
  return items;
}
