// Uniform integers, by each of R's sample kinds.
import { TWO_32 } from '../../random/base/constants.js';
import type { Source } from '../../random/generator/source.js';
import { uniform } from './continuous.js';

/** "Rounding" is that of R before 3.6. */
export type SampleKind = 'Rejection' | 'Rounding';

/** ⌈log₂ n⌉ as a double gives it: just above a large power of two, the logarithm rounds down to a whole number. */
function bitsFor(n: number): number {
  const last = Math.ceil(n) - 1;
  if (last < TWO_32) return 32 - Math.clz32(last);
  const top = 31 - Math.clz32(last / TWO_32);
  const rest = (n / ((1 << top) * TWO_32) - 1) * Math.LOG2E;
  return 32 + top + (32 + top + rest > 32 + top ? 1 : 0);
}

/** Uniform below n: the top halves of as many words as the bits need, again until the value is small enough. */
function byRejection(source: Source, n: number): number {
  if (n === 0) return 0;
  const bits = bitsFor(n);
  const mask = (1 << (bits & 15)) - 1;
  for (;;) {
    let value = (source.nextUint32() >>> 16) & mask;
    for (let more = bits >> 4; more > 0; more--) value = value * 0x10000 + (source.nextUint32() >>> 16);
    if (value < n) return value;
  }
}

/** Rounds a multiple of one uniform down. Beyond C's `int`, 25 bits of one word go before those of the next. */
function byRounding(source: Source, n: number): number {
  const u = n > 0x7fffffff ? ((source.nextUint32() >>> 7) + uniform(source)) / 0x2000000 : uniform(source);
  return Math.floor(n * u);
}

export const below = (source: Source, kind: SampleKind, n: number): number =>
  kind === 'Rejection' ? byRejection(source, n) : byRounding(source, n);
