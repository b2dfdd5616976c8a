// `set.seed` and `.Random.seed`, which is a code for the kinds, the twister's position and its 624 words, all signed.
import { isList } from '../../random/base/arrays.js';
import { checkInteger, checkOneOf, mustBe } from '../../random/base/check.js';
import { MAX_WORD } from '../../random/base/constants.js';
import { fileText } from '../../random/base/file-text.js';
import { SIZE } from '../../random/engines/twister.js';
import { freshWords } from '../../random/generator/seed.js';
import { twisterState } from '../common/twister.js';
import { vectorOf } from './vectors.js';

const KINDS = { kind: 'Mersenne-Twister', normal_kind: 'Inversion', sample_kind: 'Rejection' };
export const KIND_NAMES = Object.values(KINDS).join(', ');
const KINDS_CODE = 10403;
/** The one word that R's integers can only hold as NA. */
const NA = -0x80000000;

/** As R coerces it: the first of a vector, the number that text spells, and no fraction. */
function seedOf(who: string, seed: unknown): number {
  const first = vectorOf(who, 'seed', seed)[0];
  const spelt = typeof first === 'string' && first.trim() !== '' && !Number.isNaN(Number(first));
  const whole =
    spelt || typeof first === 'number' || typeof first === 'boolean' ? Math.trunc(Number(first)) : first;
  return checkInteger(who, 'seed', whole, NA + 1, ~NA);
}

/** The words come from Marsaglia's congruential generator, after 51 steps. */
export function seededState(who: string, [seed, ...kinds]: unknown[]): Uint32Array {
  Object.entries(KINDS).forEach(([name, only], i) =>
    checkOneOf(who, name, kinds[i] ?? only, [only, 'default']),
  );
  let word = seed === null ? freshWords(1)[0] : seedOf(who, seed);
  const state = new Uint32Array(SIZE + 1).fill(SIZE);
  for (let i = -51; i < SIZE; i++) {
    word = (Math.imul(word, 69069) + 1) | 0;
    if (i >= 0) state[i] = word;
  }
  return state;
}

export function toRandomSeed(state: Uint32Array): number[] {
  return [KINDS_CODE, state[SIZE], ...new Int32Array(state.subarray(0, SIZE))];
}

/** The items of a JSON array, or of what R's `dput`, `cat`, `write` or `writeLines` wrote. */
function itemsIn(who: string, text: string): unknown[] {
  const inside = /^\[([^]*)\]$|^c\(([^]*)\)$/.exec(text)?.slice(1).join('');
  if (inside === undefined && /^(\[|c\()/.test(text))
    throw new RangeError(`${who}: the text is truncated, or is not a list of integers`);
  return ((inside ?? text).match(/[^\s,]+/g) ?? []).map((item) => {
    if (/^(null|"?NA"?|NA_integer_)$/.test(item)) return null;
    return /^-?\d+(L|(\.\d+)?(e\+?\d+)?)$/.test(item) ? parseFloat(item) : item;
  });
}

export function fromRandomSeed(saved: unknown): Uint32Array {
  const who = 'Random_seed';
  const text = fileText(who, 'the state', saved);
  const list = text === undefined ? saved : itemsIn(who, text);
  if (!isList(list))
    throw new TypeError(
      mustBe(who, 'the state', "an array of integers, or its text or a file's bytes", saved),
    );
  const [code, position, ...words] = Array.from(list, (item, i) =>
    item === null || item === 'NA' || Number.isNaN(item)
      ? NA
      : checkInteger(who, `item ${i + 1}`, item, NA, MAX_WORD),
  );
  if (list.length > 0 && code !== KINDS_CODE) {
    const allowed = `${KINDS_CODE}, for the kinds ${KIND_NAMES}`;
    throw new RangeError(mustBe(who, 'the first item', allowed, code));
  }
  if (words.length !== SIZE) throw new RangeError(mustBe(who, 'the length', `${SIZE + 2}`, list.length));
  // R never writes the position 0, and reads it as 624.
  return twisterState(
    who,
    Uint32Array.from(words),
    checkInteger(who, 'the position', position, 0, SIZE) || SIZE,
  );
}
