// Safe integers: by Lemire's method (2019) in `Generator`, and by masking in `RandomState`.
import { MAX_WORD, TWO_32, TWO_64 } from '../../../random/base/constants.js';
import { mulHigh } from '../../../random/engines/long-integers.js';
import type { Bits } from '../bit-generators/output-reader.js';
import { maskFor, nextMasked } from './legacy.js';
import type { Draws } from './standard-variates.js';

/** Uniform on [0, span] for span < 2³². */
export function nextLemire(bits: Bits, span: number): number {
  if (span === 0) return 0;
  if (span === MAX_WORD) return bits.nextUint32();
  for (const range = span + 1; ;) {
    const word = bits.nextUint32();
    const rest = Math.imul(word, range) >>> 0;
    if (rest >= range || rest >= (MAX_WORD - span) % range) return mulHigh(word, range);
  }
}

/** Uniform on [0, span] for 2³² ≤ span < 2⁵³, from 64 bits a try. @noinline */
function nextLong(d: Draws, span: number): number {
  const range = span + 1;
  const rangeHigh = Math.floor(range / TWO_32);
  const rangeLow = range >>> 0;
  for (;;) {
    const high = d.bits.nextHigh();
    const low = d.bits.low >>> 0;
    if (d.legacy) {
      const value = (high & maskFor(Math.floor(span / TWO_32))) * TWO_32 + low;
      if (value <= span) return value;
      continue;
    }
    // The second of the product's four words, with its carry. `rest` is rounded only where it is above the range.
    const middle =
      mulHigh(low, rangeLow) + (Math.imul(high, rangeLow) >>> 0) + (Math.imul(low, rangeHigh) >>> 0);
    const rest = (middle >>> 0) * TWO_32 + (Math.imul(low, rangeLow) >>> 0);
    if (rest >= range || rest >= TWO_64 % range)
      return (
        high * rangeHigh + mulHigh(high, rangeLow) + mulHigh(low, rangeHigh) + Math.floor(middle / TWO_32)
      );
  }
}

/** Uniform on [low, low + span], for safe integers. */
export function nextBounded(d: Draws, low: number, span: number): number {
  if (span > MAX_WORD) return low + nextLong(d, span);
  return low + (d.legacy && span > 0 ? nextMasked(d.bits, span) : nextLemire(d.bits, span));
}
