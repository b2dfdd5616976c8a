import type { Engine } from './engine.js';
import { MT19937_64_KERNEL } from '../kernels/kernels.generated.js';
import { SIZE, twisterEngine } from './twister.js';
import { KNUTH_HIGH, KNUTH_LOW, mulAddHigh, writeWide } from './long-integers.js';

function tempered(state: Uint32Array, index: number): number {
  let low = state[index & ~1];
  let high = state[index | 1];
  low ^= ((low >>> 29) | (high << 3)) & 0x55555555;
  high ^= (high >>> 29) & 0x55555555;
  high ^= ((high << 17) | (low >>> 15)) & 0x71d67fff;
  low ^= (low << 17) & 0xeda60000;
  high ^= (low << 5) & 0xfff7eee0;
  return index & 1 ? high : low ^ (high >>> 11);
}

/** The 64-bit Mersenne Twister, C++'s `std::mt19937_64`. Each output is two words, low first. Not for secrets. */
export const mt19937_64: Engine = twisterEngine({
  name: 'mt19937_64',
  kernel: MT19937_64_KERNEL,
  bits: 64,
  middle: 156,
  matrix: 0xb5026f5aa96619e9n,
  spread(state, seed) {
    writeWide(state, 0, 2, seed);
    for (let i = 2; i < SIZE; i += 2) {
      const high = state[i - 1];
      const low = (state[i - 2] ^ (high >>> 30)) >>> 0;
      state[i] = Math.imul(low, KNUTH_LOW) + i / 2;
      state[i + 1] = mulAddHigh(high, low, KNUTH_HIGH, KNUTH_LOW, i / 2);
    }
  },
  twist(state) {
    for (let i = 0; i < SIZE; i += 2) {
      const far = (i + SIZE / 2) % SIZE;
      const high = state[i + 1];
      const low = (state[i] & 0x80000000) | (state[(i + 2) % SIZE] & 0x7fffffff);
      state[i] = state[far] ^ ((low >>> 1) | (high << 31)) ^ (-(low & 1) & 0xa96619e9);
      state[i + 1] = state[far + 1] ^ (high >>> 1) ^ (-(low & 1) & 0xb5026f5a);
    }
  },
  temper(state, index, words, start, end) {
    for (let i = start; i < end; i++) words[i] = tempered(state, index++);
  },
});
