// Uniform integers from zero, as libstdc++'s `uniform_int_distribution` draws them.
import { MAX_WORD, TWO_32 } from './constants.js';
import { mulHigh } from './engines/wide.js';
import type { Source } from './source.js';

/** Uniform on [0, span] for span < 2³², by Lemire's method (2019). */
export function nextOffset(source: Source, span: number): number {
  const word = source.nextUint32();
  if (span < SMALL) {
    // By halves, the product stays in 32-bit integers.
    const range = span + 1;
    if (Math.imul(word, range) >>> 0 >= range)
      return (Math.imul(word >>> 16, range) + (Math.imul(word & 0xffff, range) >>> 16)) >>> 16;
  }
  return offsetFrom(word, source, span);
}

const SMALL = 0x10000;

/** The method in full, apart so that the common case is short enough to be inlined. */
function offsetFrom(word: number, source: Source, span: number): number {
  if (span === MAX_WORD) return word;
  const range = span + 1;
  if (Math.imul(word, range) >>> 0 < range) {
    const threshold = TWO_32 % range;
    while (Math.imul(word, range) >>> 0 < threshold) word = source.nextUint32();
  }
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

/** Uniform on [0, length), as `rand(int, 0, length - 1)`, for any positive safe integer. */
export function nextIndex(source: Source, length: number): number {
  return length <= TWO_32 ? nextOffset(source, length - 1) : nextWideIndex(source, length);
}

function nextWideIndex(source: Source, length: number): number {
  return wideOffset(BigInt(length - 1), (high, low) => high * TWO_32 + low)(source);
}
