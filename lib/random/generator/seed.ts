import { isList } from '../base/arrays.js';
import { checkInteger, checkText, mustBe } from '../base/check.js';
import { MAX_WORD, TWO_32, TWO_53 } from '../base/constants.js';
import { utf8 } from '../base/utf8.js';
import type { EngineSeed } from '../engines/engine.js';
import { wordsOf } from '../engines/long-integers.js';
import { seedSequence } from './seed-seq.js';

/**
 * A safe integer or bigint of either sign, a number with a fraction, a non-empty string, or a non-empty array of
 * 32-bit words. A string of decimal digits is that integer, and any other is text, as '-1' and '0.5' are.
 */
export type Seed = number | bigint | string | readonly number[] | Uint32Array;

/** The seed, copied if it is an array so that later edits do not reach it. */
export function checkSeed(who: string, seed: unknown): Seed {
  if (typeof seed === 'number') {
    // A larger one may have lost digits. Adding zero turns -0 into 0.
    if (Math.abs(seed) < TWO_53) return seed + 0;
    throw new RangeError(mustBe(who, 'seed', 'a safe integer, a number with a fraction or a bigint', seed));
  }
  if (typeof seed === 'bigint') return seed;
  if (typeof seed === 'string') return checkText(who, 'seed', seed);
  if (!isList(seed)) {
    throw new TypeError(
      mustBe(who, 'seed', 'a number, a bigint, a string or an array of 32-bit words', seed),
    );
  }
  if (seed.length === 0) throw new RangeError(mustBe(who, 'seed', 'at least one word', seed));
  const words = Array.from(seed, (word, i) => checkInteger(who, `seed[${i}]`, word, 0, MAX_WORD));
  return Array.isArray(seed) ? words : Uint32Array.from(words);
}

// The words of a positive integer never end in zero. Those of a negative one end in one zero and those of a fraction
// in two, so no two numbers have the same words.

function integerWords(integer: bigint): number[] {
  return integer < 0n ? [...wordsOf(-integer), 0] : wordsOf(integer);
}

function fractionWords(fraction: number): number[] {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, fraction);
  return [bits.getUint32(4), bits.getUint32(0), 0, 0];
}

/** What a seed means, however it was written: an integer, or the words for `seed_seq`. */
export function meaningOf(seed: Seed): bigint | readonly number[] {
  if (typeof seed === 'object') return [...seed];
  if (typeof seed === 'number' && !Number.isInteger(seed)) return fractionWords(seed);
  if (typeof seed !== 'string' || /^\s*\d+\s*$/.test(seed)) return BigInt(seed);
  return [...utf8(seed.normalize('NFC'))];
}

/** A negative integer that fits `bits` wraps, as it does when C++ converts it to the engine's unsigned seed. */
export function engineSeed(seed: Seed, stream: bigint | undefined, bits = 0): EngineSeed {
  const given = meaningOf(seed);
  const meaning =
    typeof given === 'bigint' && BigInt.asIntN(bits, given) === given ? BigInt.asUintN(bits, given) : given;
  return {
    integer: typeof meaning === 'bigint' && meaning >= 0n ? meaning : undefined,
    stream,
    words: (count) => seedSequence(typeof meaning === 'bigint' ? integerWords(meaning) : meaning, count),
  };
}

// Taken now, since a program may go on to replace it with a generator that is still waiting for its seed.
// eslint-disable-next-line no-restricted-properties -- It only picks a seed, which getSeed reports.
const hostRandom = Math.random;

/** Random words from the system. */
export function freshWords(count: number): Uint32Array {
  const words = new Uint32Array(count);
  try {
    return crypto.getRandomValues(words);
  } catch {
    // The host has no `crypto` or, as a Cloudflare Worker does while it starts, forbids its use.
    return words.map(() => hostRandom() * TWO_32);
  }
}

/** 53 bits from the system: the most that survive being printed, pasted or put in JSON as a number. */
export function freshSeed(): number {
  const [low, high] = freshWords(2);
  return (high >>> 11) * TWO_32 + low;
}
