// Uniform integers, by R's sample kind "Rejection".
import { TWO_32 } from '../../random/base/constants.js';
import type { Source } from '../../random/generator/source.js';

/** ⌈log₂ n⌉ as a double gives it: just above a large power of two, the logarithm rounds down to a whole number. */
function bitsFor(n: number): number {
  const last = Math.ceil(n) - 1;
  if (last < TWO_32) return 32 - Math.clz32(last);
  const top = 31 - Math.clz32(last / TWO_32);
  const rest = (n / ((1 << top) * TWO_32) - 1) * Math.LOG2E;
  return 32 + top + (32 + top + rest > 32 + top ? 1 : 0);
}

/** Uniform below n: the top halves of as many words as the bits need, again until the value is small enough. */
export function below(source: Source, n: number): number {
  if (n === 0) return 0;
  const bits = bitsFor(n);
  const mask = (1 << (bits & 15)) - 1;
  for (;;) {
    let value = (source.nextUint32() >>> 16) & mask;
    for (let more = bits >> 4; more > 0; more--) value = value * 0x10000 + (source.nextUint32() >>> 16);
    if (value < n) return value;
  }
}
