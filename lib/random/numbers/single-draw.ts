import { SPEC } from '../base/constants.js';
import type { Source } from '../generator/source.js';
import { specOf } from '../tag/tag.js';
import { float } from './float.js';
import { int } from './int.js';

const drawFloat = float[SPEC].draw;

/** Apart from `drawFrom`, so that it takes none of the inlining budget of other tags. */
function drawBetween(source: Source, min: unknown, max: unknown): unknown {
  const { at } = source;
  if (
    at < source.end &&
    typeof min === 'number' &&
    typeof max === 'number' &&
    (min | 0) === min &&
    (max | 0) === max
  ) {
    const range = max - min + 1;
    const word = source.words[at];
    // Up to 2¹⁶, each half of a word times the range fits a word.
    if (range > 0 && range <= 0x10000 && Math.imul(word, range) >>> 0 >= range) {
      source.at = (at + 1) | 0;
      return min + ((Math.imul(word >>> 16, range) + (Math.imul(word & 0xffff, range) >>> 16)) >>> 16);
    }
  }
  return int[SPEC].draw(source, min, max);
}

/**
 * `rand` on any generator. The last line serves every tag. V8 cannot inline a call that has seen many, and has a
 * budget for the rest, so the common cases of the two tags that fill inner loops are settled here.
 */
export function drawFrom(source: Source, tag: unknown, ...args: unknown[]): unknown {
  if (tag === float) return args.length === 0 ? source.nextDouble() : drawFloat(source, ...args);
  if (tag === int && args.length === 2) return drawBetween(source, args[0], args[1]);
  return specOf('rand', tag).draw(source, ...args);
}
