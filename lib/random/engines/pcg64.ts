// The state is the LCG's value and its odd increment, four words each, and then 1 if the high word of that value's
// output is still to be given.
import { TWO_32 } from '../base/constants.js';
import { accelerated } from './accelerated.js';
import type { Engine } from './engine.js';
import { PCG64_KERNEL } from '../kernels/kernels.generated.js';
import { jumpLcg } from './lcg-jump.js';
import { mulHigh, readWide, writeWide } from './long-integers.js';

const MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;
const MULTIPLIER_WORDS = [0x9fccf645, 0x4385df64, 0x1fc65da4, 0x2360ed05];
const DEFAULT_STREAM = 0x5851f42d4c957f2d14057b7ef767814fn >> 1n;
const DUE = 8;

/** The state of pcg-cpp's `pcg64(start, stream)`. */
export function startPcg64(start: bigint, stream: bigint): Uint32Array {
  const state = new Uint32Array(DUE + 1);
  const increment = 2n * stream + 1n;
  writeWide(state, 0, 4, (start + increment) * MULTIPLIER + increment);
  writeWide(state, 4, 4, increment);
  return state;
}

/** Long multiplication, column by column. */
function step(state: Uint32Array): void {
  const [a, b, c] = [state[0], state[1], state[2]];
  for (let column = 0, carry = 0; column < 4; column++) {
    let sum = carry + state[4 + column];
    carry = 0;
    for (let i = 0; i <= column; i++) {
      const word = i === 0 ? a : i === 1 ? b : i === 2 ? c : state[3];
      sum += Math.imul(word, MULTIPLIER_WORDS[column - i]) >>> 0;
      carry += mulHigh(word, MULTIPLIER_WORDS[column - i]);
    }
    state[column] = sum;
    carry += Math.floor(sum / TWO_32);
  }
}

/** The low (0) or high (1) word of the value's two halves, xored and rotated. */
function output(state: Uint32Array, half: number): number {
  const turn = state[3] >>> 26;
  const first = half ^ (turn >>> 5);
  const [near, far] = [state[first] ^ state[first + 2], state[1 - first] ^ state[3 - first]];
  return (near >>> turn) | ((far << 1) << ~turn);
}

/**
 * O'Neill's PCG XSL-RR 128/64, pcg-cpp's `pcg64`, with a `stream` option in [0, 2¹²⁷ − 1]. Each output is two words,
 * the low one first. NumPy seeds it differently: for its numbers, use `blaze-rand/numpy`. Not for secrets.
 */
export const pcg64: Engine = Object.freeze<Engine>({
  name: 'pcg64',
  seedBits: 128,
  streams: 1n << 127n,
  seed(seed) {
    if (seed.integer !== undefined && seed.integer >> 128n === 0n)
      return startPcg64(seed.integer, seed.stream ?? DEFAULT_STREAM);
    const words = seed.words(8);
    return startPcg64(readWide(words, 4, 4), seed.stream ?? readWide(words, 0, 4));
  },
  fill: accelerated(PCG64_KERNEL, DUE + 1, (state, words) => {
    for (let i = 0; i < words.length; i++) {
      if (state[DUE] === 0) step(state);
      words[i] = output(state, state[DUE]);
      state[DUE] ^= 1;
    }
  }),
  jump(state, count) {
    const beyond = count - BigInt(state[DUE]);
    jumpLcg(state, 4, MULTIPLIER, (beyond + 1n) >> 1n);
    state[DUE] = Number(beyond & 1n);
  },
  check(state) {
    if (state.every((word) => word === 0)) return 'it is all zero';
    if (state[DUE] > 1) return `its last word ${state[DUE]} is above 1`;
    return state[4] % 2 === 0 ? 'its increment is even' : undefined;
  },
});
