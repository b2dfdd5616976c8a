// Uniform integers from zero, as libstdc++'s `uniform_int_distribution` draws them.
import { MAX_WORD, TWO_32 } from '../base/constants.js';
import { mulHigh } from '../engines/long-integers.js';
import type { Source } from '../generator/source.js';

/** Uniform on [0, span] for span < 2³², by Lemire's method (2019). */
export function nextOffset(source: Source, span: number): number {
  const word = source.nextUint32();
  const range = span + 1;
  return Math.imul(word, range) >>> 0 >= range ? mulHigh(word, range) : rareOffset(source, word, range);
}

/** Apart, so that the common case is short enough to be inlined. */
function rareOffset(source: Source, word: number, range: number): number {
  if (range === TWO_32) return word;
  const threshold = TWO_32 % range;
  while (Math.imul(word, range) >>> 0 < threshold) word = source.nextUint32();
  return mulHigh(word, range);
}

/** Draws uniformly on [0, span] for 2³² ≤ span < 2⁶⁴, and hands the two halves to `join`. */
export function wideOffset<T>(span: bigint, join: (high: number, low: number) => T): (source: Source) => T {
  const spanHigh = Number(span >> 32n);
  const spanLow = Number(BigInt.asUintN(32, span));
  return (source) => {
    for (;;) {
      const high = nextOffset(source, spanHigh);
      const low = source.nextUint32();
      if (high < spanHigh || low <= spanLow) return join(high, low);
    }
  };
}

/** The next `count` words as one integer, high word first. Halving keeps a long one from taking quadratic time. */
function nextWords(source: Source, count: number): bigint {
  if (count === 1) return BigInt(source.nextUint32());
  const low = count >>> 1;
  return (nextWords(source, count - low) << BigInt(32 * low)) | nextWords(source, low);
}

/** Draws uniformly on [0, span], however wide. Beyond 64 bits: the top, then whole words, and all again if above. */
export function bigOffset(span: bigint): (source: Source) => bigint {
  const narrow = Number(span);
  if (narrow <= MAX_WORD) return (source) => BigInt(nextOffset(source, narrow));
  if (span >> 64n === 0n) return wideOffset(span, (high, low) => (BigInt(high) << 32n) + BigInt(low));
  const words = Math.ceil(span.toString(16).length / 8) - 2;
  const shift = BigInt(32 * words);
  const nextTop = bigOffset(span >> shift);
  return (source) => {
    for (;;) {
      const offset = (nextTop(source) << shift) | nextWords(source, words);
      if (offset <= span) return offset;
    }
  };
}

/** Uniform on [0, length), as `rand(int, 0, length - 1)`, for any positive safe integer. */
export function nextIndex(source: Source, length: number): number {
  return length <= TWO_32 ? nextOffset(source, length - 1) : nextWideIndex(source, length);
}

function nextWideIndex(source: Source, length: number): number {
  for (const spanHigh = Math.floor((length - 1) / TWO_32); ;) {
    const index = nextOffset(source, spanHigh) * TWO_32 + source.nextUint32();
    if (index < length) return index;
  }
}
