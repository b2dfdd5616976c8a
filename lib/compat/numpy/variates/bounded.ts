// Integers of at most 32 bits: by Lemire's method (2019) in `Generator`, and by masking in `RandomState`.
import { MAX_WORD } from '../../../random/base/constants.js';
import { mulHigh } from '../../../random/engines/wide.js';
import type { Bits } from '../bit-generators/output-reader.js';
import { nextMasked } from './legacy.js';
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

/** Uniform on [low, low + span] for span < 2³². */
export function nextBounded(d: Draws, low: number, span: number): number {
  return low + (d.legacy && span > 0 ? nextMasked(d.bits, span) : nextLemire(d.bits, span));
}
