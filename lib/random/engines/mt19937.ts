import type { Engine } from './engine.js';
import { SIZE, twisterEngine } from './twister.js';

const MIDDLE = 397;
const MATRIX = 0x9908b0df;

/** The 32-bit Mersenne Twister, C++'s `std::mt19937`: the default engine, and Blaze's. Not for secrets. */
export const mt19937: Engine = twisterEngine({
  name: 'mt19937',
  bits: 32,
  middle: MIDDLE,
  matrix: BigInt(MATRIX),
  spread(state, seed) {
    let word = Number(seed) | 0;
    for (let i = 0; i < SIZE; i++) {
      state[i] = word;
      word = (Math.imul(1812433253, word ^ (word >>> 30)) + i + 1) | 0;
    }
  },
  twist(state) {
    for (let i = 0; i < SIZE; i++) {
      const y = (state[i] & 0x80000000) | (state[i + 1 < SIZE ? i + 1 : 0] & 0x7fffffff);
      state[i] = state[i + MIDDLE < SIZE ? i + MIDDLE : i + MIDDLE - SIZE] ^ (y >>> 1) ^ (-(y & 1) & MATRIX);
    }
  },
  temper(state, index) {
    let y = state[index];
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return y ^ (y >>> 18);
  },
});
