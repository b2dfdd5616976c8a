import { accelerated } from './accelerated.js';
import type { Engine } from './engine.js';
import { PCG32_KERNEL } from '../kernels/kernels.generated.js';
import { jumpLcg } from './lcg-jump.js';
import { KNUTH_HIGH, KNUTH_LOW, mulAddHigh, readWide, writeWide } from './long-integers.js';

const MULTIPLIER = 6364136223846793005n;
const DEFAULT_STREAM = 1442695040888963407n >> 1n;

/**
 * O'Neill's PCG XSH-RR 64/32, pcg-cpp's `pcg32`: a small state, and a `stream` option in [0, 2⁶³ − 1].
 * Not for secrets.
 */
export const pcg32: Engine = Object.freeze<Engine>({
  name: 'pcg32',
  seedBits: 64,
  streams: 1n << 63n,
  // The state is the LCG's value and its odd increment, two words each.
  seed(seed) {
    const native = seed.integer !== undefined && seed.integer >> 64n === 0n;
    const state = native ? new Uint32Array(4) : seed.words(4);
    const start = native ? seed.integer : readWide(state, 2, 2);
    const increment = 2n * (seed.stream ?? (native ? DEFAULT_STREAM : readWide(state, 0, 2))) + 1n;
    writeWide(state, 0, 2, (start + increment) * MULTIPLIER + increment);
    writeWide(state, 2, 2, increment);
    return state;
  },
  fill: accelerated(PCG32_KERNEL, 4, (state, words) => {
    for (let i = 0; i < words.length; i++) {
      const low = state[0];
      const high = state[1];
      const mixed = ((low ^ ((low >>> 18) | (high << 14))) >>> 27) | ((high ^ (high >>> 18)) << 5);
      words[i] = (mixed >>> (high >>> 27)) | (mixed << -(high >>> 27));
      state[0] = Math.imul(low, KNUTH_LOW) + state[2];
      state[1] = mulAddHigh(high, low, KNUTH_HIGH, KNUTH_LOW, state[2]) + state[3];
    }
  }),
  jump: (state, count) => jumpLcg(state, 2, MULTIPLIER, count),
  check(state) {
    if (state.every((word) => word === 0)) return 'it is all zero';
    return state[2] % 2 === 0 ? 'its increment is even' : undefined;
  },
});
