// Brown's arbitrary stride (1994) for a linear congruential generator: square the step for each bit of the count.
import { readWide, writeWide } from './long-integers.js';

/** The state starts with the value and then the increment, of `words` words each. Negative steps go back. */
export function jumpLcg(state: Uint32Array, words: number, multiplier: bigint, steps: bigint): void {
  const bits = 32 * words;
  let [value, increment] = [readWide(state, 0, words), readWide(state, words, words)];
  for (let left = BigInt.asUintN(bits, steps); left > 0n; left >>= 1n) {
    if (left & 1n) value = BigInt.asUintN(bits, value * multiplier + increment);
    increment = BigInt.asUintN(bits, increment * (multiplier + 1n));
    multiplier = BigInt.asUintN(bits, multiplier * multiplier);
  }
  writeWide(state, 0, words, value);
}
