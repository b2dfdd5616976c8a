// CPython turns every seed into a non-negative integer, whose words are the Twister's key.
import { isTypedArray } from '../../random/base/arrays.js';
import { checkInteger, mustBe } from '../../random/base/check.js';
import { utf8 } from '../../random/base/utf8.js';
import { SIZE } from '../../random/engines/twister.js';
import { wordsOf } from '../../random/engines/long-integers.js';
import { freshWords } from '../../random/generator/seed.js';
import { seedInteger } from '../common/integers.js';
import { sha512 } from './sha512.js';

const HASH_PRIME = (1n << 61n) - 1n;

/** Python's `hash` of a number that is not an integer: its value as a fraction, modulo a prime. */
function hashOf(real: number): bigint {
  let [whole, doublings] = [Math.abs(real), 0];
  for (; whole !== Math.floor(whole); whole *= 2) doublings++;
  // Modulo this prime, 61 doublings change nothing.
  const hash = whole === Infinity ? 314159n : (BigInt(whole) << BigInt(61 - (doublings % 61))) % HASH_PRIME;
  return real > 0 ? hash : hash === 1n ? -2n : -hash;
}

/** The hash of a string in Python 2. */
function oldHashOf(codes: readonly number[]): bigint {
  let hash = BigInt(codes[0] ?? 0) << 7n;
  for (const code of codes) hash = BigInt.asUintN(64, (1000003n * hash) ^ BigInt(code));
  return hash ^ BigInt(codes.length);
}

/** The bytes and then their digest, as one big-endian integer. */
function digestedKey(bytes: Uint8Array): Uint32Array {
  const all = new Uint8Array(bytes.length + 64);
  all.set(bytes);
  all.set(sha512(bytes), bytes.length);
  const digits = all.subarray(all.findIndex((byte) => byte > 0)).reverse();
  const key = new Uint32Array(Math.ceil(digits.length / 4));
  digits.forEach((byte, i) => (key[i >> 2] |= byte << (8 * (i & 3))));
  return key;
}

function textKey(who: string, seed: string | Uint8Array, version: unknown): ArrayLike<number> {
  if (checkInteger(who, 'version', version, 1, 2) === 1)
    return wordsOf(
      oldHashOf(
        typeof seed === 'string' ? Array.from(seed, (sign) => sign.codePointAt(0) as number) : [...seed],
      ),
    );
  if (typeof seed !== 'string') return digestedKey(seed);
  if (/\p{Surrogate}/u.test(seed))
    throw new RangeError(mustBe(who, 'the seed', 'text of whole Unicode characters', seed));
  return digestedKey(utf8(seed));
}

export function keyOf(who: string, seed: unknown, version: unknown = 2): ArrayLike<number> {
  if (seed === null) return freshWords(SIZE);
  if (typeof seed === 'string' || (isTypedArray(seed) && seed[Symbol.toStringTag] === 'Uint8Array'))
    return textKey(who, seed as string | Uint8Array, version);
  // Python hashes NaN by its address.
  if (!['number', 'bigint', 'boolean'].includes(typeof seed) || Number.isNaN(seed)) {
    const Kind = typeof seed === 'number' ? RangeError : TypeError;
    throw new Kind(mustBe(who, 'the seed', 'a number, a bigint, a string or a Uint8Array', seed));
  }
  if (typeof seed === 'number' && !Number.isInteger(seed)) return wordsOf(BigInt.asUintN(64, hashOf(seed)));
  const integer = seedInteger(who, 'the seed', seed);
  return wordsOf(integer < 0n ? -integer : integer);
}
