import { checkCount, checkText, mustBe, wrongCount } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { holds } from '../../random/limits/holds.js';
import { integerSampler } from '../../random/numbers/int.js';
import { nextOffset } from '../../random/numbers/offset.js';
import type { Definition } from '../../random/tag/definition.js';
import { feedOf } from '../../random/tag/feed.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { createTag, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';

const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const DIGITS = '0123456789';

type CharsetName = 'alpha' | 'lower' | 'upper' | 'digits' | 'alphanumeric' | 'hex' | 'base64' | 'printable';

/** Character sets for {@link string}. `hex` is lower case, and `printable` is ASCII from the space to `~`. */
export const charsets: Readonly<Record<CharsetName, string>> = Object.freeze({
  alpha: UPPER + LOWER,
  lower: LOWER,
  upper: UPPER,
  digits: DIGITS,
  alphanumeric: UPPER + LOWER + DIGITS,
  hex: `${DIGITS}abcdef`,
  base64: `${UPPER}${LOWER}${DIGITS}+/`,
  printable: String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i)),
});

const LATIN_1 = 0xff;
const FIRST_SURROGATE = 0xd800;
const SURROGATES = 0x800;

function codePoints(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) as number);
}

/** A character's place among the code points that are not surrogates. */
function rankOf(name: string, character: unknown): number {
  const points = codePoints(checkText('char', name, character));
  if (points.length !== 1) throw new RangeError(mustBe('char', name, 'one code point', character));
  return points[0] < FIRST_SURROGATE ? points[0] : points[0] - SURROGATES;
}

/**
 * One character from `min` to `max` by code point, both included; without bounds, printable ASCII. Never a surrogate.
 * @throws RangeError unless each bound is one code point, with min ≤ max.
 * @example rand(char, 'a', 'z')
 */
export const char: Tag<[] | [min: string, max: string], string> = createTag({
  name: 'char',
  prepare(args) {
    if (args.length !== 0 && args.length !== 2)
      throw wrongCount('char', 'no arguments or (min, max)', args.length);
    const [min, max] = args.length === 0 ? [' ', '~'] : args;
    const [low, high] = [rankOf('min', min), rankOf('max', max)];
    if (low > high) throw new RangeError(mustBe('char', 'min', `at most max (${JSON.stringify(max)})`, min));
    return {
      footprint: holds('char', {
        text: 1,
        wide: Math.max(0, high - Math.max(low - 1, LATIN_1)) / (high - low + 1),
      }),
      next(source) {
        const rank = low + nextOffset(source, high - low);
        return String.fromCodePoint(rank < FIRST_SURROGATE ? rank : rank + SURROGATES);
      },
    };
  },
});

/** Few enough to pass as the arguments of one call. */
const PIECE = 4096;
/** Too few to repay a bulk fill. */
const SHORT = 64;

function stringOf(name: string, charset: string): Definition<string> {
  const points = codePoints(charset);
  const last = points.length - 1;
  const indices = integerSampler(0, last);
  const decode = points.length === charset.length ? String.fromCharCode : String.fromCodePoint;
  const wide = points.every((point) => point > LATIN_1) ? charset.length / points.length : 0;
  const draw = (source: Source, length: number): string => {
    const feed = length > SHORT ? feedOf(indices, source, length) : undefined;
    let text = '';
    for (let left = length; left > 0; left -= PIECE) {
      const piece = new Array<number>(Math.min(left, PIECE));
      for (let i = 0; i < piece.length; i++) piece[i] = points[feed ? feed.take() : nextOffset(source, last)];
      // A spread would go through the array's iterator.
      text += Reflect.apply(decode, undefined, piece);
    }
    return text;
  };
  return {
    name,
    prepare(args) {
      checkCount('string', '(length)', args.length, 1);
      return withSizes('string', ['length'], args, ([length]) => {
        holds('string', { list: length, of: {} });
        return {
          footprint: holds('string', { text: length, wide }),
          next: (source) => draw(source, length),
        };
      });
    },
  };
}

type StringTag = Tag<[length: Size], string> & {
  (charset: string): Tag<[length: Size], string>;
};

/**
 * A string of `length` code points from a charset; bare, alphanumeric. A character listed twice is twice as likely.
 * @throws RangeError for an empty charset, or one with half a surrogate pair.
 * @example rand(string(charsets.base64), 16)
 */
export const string: StringTag = createTag({
  ...stringOf('string', charsets.alphanumeric),
  call(...args) {
    checkCount('string', 'string(charset)', args.length, 1);
    const definition = stringOf('string(…)', checkText('string', 'charset', args[0]));
    return createTag({ text: callText('string', args), ...definition });
  },
});
