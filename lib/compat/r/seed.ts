// `set.seed` and `.Random.seed`, which is a code for the kinds, the twister's position and its 624 words, all signed.
import { isList } from '../../random/base/arrays.js';
import { checkInteger, checkOneOf, mustBe } from '../../random/base/check.js';
import { MAX_WORD } from '../../random/base/constants.js';
import { fileText } from '../../random/base/file-text.js';
import { SIZE } from '../../random/engines/twister.js';
import { freshWords } from '../../random/generator/seed.js';
import { twisterState } from '../common/twister.js';
import type { SampleKind } from './below.js';
import { vectorOf } from './vectors.js';

/** All that `.Random.seed` holds. */
export interface Seeded {
  readonly state: Uint32Array;
  readonly kind: SampleKind;
}

export const kindNames = (kind: SampleKind): string => `Mersenne-Twister, Inversion, ${kind}`;

/** The first item of `.Random.seed`, for the generator "Mersenne-Twister" and the normals by "Inversion". */
const CODES = { Rejection: 10403, Rounding: 403 };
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

/** The words come from Marsaglia's congruential generator, after 51 steps. The sample kind stays unless one is given. */
export function seeded(
  who: string,
  [seed, generator, normals, samples]: unknown[],
  current: SampleKind,
): Seeded {
  checkOneOf(who, 'kind', generator ?? 'default', ['Mersenne-Twister', 'default']);
  checkOneOf(who, 'normal_kind', normals ?? 'default', ['Inversion', 'default']);
  const kind = checkOneOf(who, 'sample_kind', samples ?? current, ['Rejection', 'Rounding', 'default']);
  let word = seed === null ? freshWords(1)[0] : seedOf(who, seed);
  const state = new Uint32Array(SIZE + 1).fill(SIZE);
  for (let i = -51; i < SIZE; i++) {
    word = (Math.imul(word, 69069) + 1) | 0;
    if (i >= 0) state[i] = word;
  }
  return { state, kind: kind === 'default' ? 'Rejection' : kind };
}

export function toRandomSeed({ state, kind }: Seeded): number[] {
  return [CODES[kind], state[SIZE], ...new Int32Array(state.subarray(0, SIZE))];
}

/** The items of a JSON array, or of what R's `dput`, `cat`, `write` or `writeLines` wrote. */
function itemsIn(who: string, text: string): unknown[] {
  const inside = /^\[([^]*)\]$|^c\(([^]*)\)$/.exec(text)?.slice(1).join('');
  if (inside === undefined && /^(\[|c\()/.test(text))
    throw new RangeError(`${who}: the text is truncated, or is not a list of integers`);
  return ((inside ?? text).match(/[^\s,]+/g) ?? []).map((token) => {
    const item = token.replace(/^"(.*)"$/, '$1');
    if (/^(null|NA|NaN|NA_integer_)$/.test(item)) return null;
    return /^-?\d+(L|(\.\d+)?(e\+?\d+)?)$/.test(item) ? parseFloat(item) : item;
  });
}

export function fromRandomSeed(saved: unknown): Seeded {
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
  const kind = code === CODES.Rounding ? 'Rounding' : 'Rejection';
  if (list.length > 0 && code !== CODES[kind]) {
    const allowed = `${CODES.Rejection} or ${CODES.Rounding}, for the kinds ${kindNames('Rejection')} or Rounding`;
    throw new RangeError(mustBe(who, 'the first item', allowed, code));
  }
  if (words.length !== SIZE) throw new RangeError(mustBe(who, 'the length', `${SIZE + 2}`, list.length));
  // R never writes the position 0, and reads it as 624.
  const at = checkInteger(who, 'the position', position, 0, SIZE) || SIZE;
  return { state: twisterState(who, Uint32Array.from(words), at), kind };
}
