// The dictionaries in which NumPy's bit generators give and take their states.
import { isList } from '../../../random/base/arrays.js';
import { checkInteger, isPlainObject, mustBe } from '../../../random/base/check.js';
import { MAX_WORD } from '../../../random/base/constants.js';
import { readWide, writeWide } from '../../../random/engines/long-integers.js';
import { exactInteger } from '../../common/integers.js';
import { parseState, type StateFile } from '../../common/states.js';
import type { Bits } from './output-reader.js';

/** NumPy's dictionary for a PCG64 or a PCG64DXSM. `JSON.stringify` writes its bigints as decimal strings. */
export interface PCG64State<Integer = bigint, Name = 'PCG64'> {
  bit_generator: Name;
  state: { state: Integer; inc: Integer };
  has_uint32: number;
  uinteger: number;
}

/** NumPy's dictionary for an MT19937. */
export interface MT19937State<Key = number[]> {
  bit_generator: 'MT19937';
  state: { key: Key; pos: number };
}

/** NumPy's dictionary for a Philox. `JSON.stringify` writes its bigints as decimal strings. */
export interface PhiloxState<Integers = bigint[]> {
  bit_generator: 'Philox';
  state: { counter: Integers; key: Integers };
  buffer: Integers;
  buffer_pos: number;
  has_uint32: number;
  uinteger: number;
}

/** NumPy's dictionary for an SFC64. `JSON.stringify` writes its bigints as decimal strings. */
export interface SFC64State<Integers = bigint[]> {
  bit_generator: 'SFC64';
  state: { state: Integers };
  has_uint32: number;
  uinteger: number;
}

/** The dictionary of a bit generator of any kind. */
export type BitGeneratorState =
  PCG64State | PCG64State<bigint, 'PCG64DXSM'> | MT19937State | PhiloxState | SFC64State;

/** What a bit generator's `state` can be set to: a dictionary, its JSON text, or the bytes of that. */
export type StateInput =
  | PCG64State<bigint | string | number, 'PCG64' | 'PCG64DXSM'>
  | MT19937State<ArrayLike<number>>
  | PhiloxState<ArrayLike<bigint | string | number>>
  | SFC64State<ArrayLike<bigint | string | number>>
  | StateFile;

type Fields = Record<string, unknown>;

/** The two levels of a state's dictionary. */
export function fieldsOf(name: string, given: unknown): [Fields, Fields] {
  const outer = parseState(name, given) as Fields;
  if (!isPlainObject(outer) || !isPlainObject(outer.state))
    throw new TypeError(mustBe(name, 'state', 'an object { bit_generator, state } or its JSON text', outer));
  if (outer.bit_generator !== name)
    throw new RangeError(mustBe(name, "the state's bit_generator", `"${name}"`, outer.bit_generator));
  return [outer, outer.state as Fields];
}

const TOPS = { 2: '2⁶⁴', 4: '2¹²⁸', 8: '2²⁵⁶' };

/** The words of an unsigned integer, the low one first. */
export function integerWords(who: string, name: string, given: unknown, count: 2 | 4 | 8): Uint32Array {
  if (typeof given === 'number' && given > Number.MAX_SAFE_INTEGER) {
    const allowed =
      'a bigint or a decimal string, since a number this large has lost digits; or give the JSON text itself';
    throw new RangeError(mustBe(who, name, allowed, given));
  }
  const integer =
    typeof given === 'string' && /^\d+$/.test(given) ? BigInt(given) : exactInteger(who, name, given);
  if (integer >> BigInt(32 * count) !== 0n)
    throw new RangeError(mustBe(who, name, `in [0, ${TOPS[count]} − 1]`, given));
  const words = new Uint32Array(count);
  writeWide(words, 0, count, integer);
  return words;
}

/** The words of an array of `length` unsigned 64-bit integers. */
export function arrayWords(who: string, name: string, given: unknown, length: number): number[] {
  if (!isList(given) || given.length !== length) {
    const Kind = isList(given) ? RangeError : TypeError;
    throw new Kind(mustBe(who, name, `an array of ${length} integers`, given));
  }
  return Array.from(given).flatMap((item, i) => [...integerWords(who, `${name}[${i}]`, item, 2)]);
}

/** `length` 64-bit integers from a state's words, in an array that `JSON.stringify` can write. */
export function arrayAt(words: Uint32Array, at: number, length: number): bigint[] {
  const integers = Array.from({ length }, (_, i) => readWide(words, at + 2 * i, 2));
  return Object.defineProperty(integers, 'toJSON', { value: () => integers.map(String) });
}

/** The half of an output that is kept for the next 32-bit draw. */
export function halfOf({ hasHalf, half }: Bits): { has_uint32: number; uinteger: number } {
  return { has_uint32: Number(hasHalf), uinteger: half };
}

/** Sets the words, and the kept half that the dictionary gives. */
export function restoreWithHalf(who: string, bits: Bits, words: Uint32Array, fields: Fields): void {
  bits.restore(
    words,
    checkInteger(who, 'has_uint32', fields.has_uint32, 0, 1) === 1,
    checkInteger(who, 'uinteger', fields.uinteger, 0, MAX_WORD),
  );
}
