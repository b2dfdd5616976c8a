import { accelerated } from './accelerated.js';
import type { Engine } from './engine.js';
import { PHILOX4X32_KERNEL } from '../kernels/kernels.generated.js';
import { mulHigh, readWide, writeWide } from './long-integers.js';

// The state is a counter of four words, a key of two, and how many words of the counter's block are used.
const KEY = 4;
const USED = 6;

const M0 = 0xd2511f53;
const M1 = 0xcd9e8d57;

const block = new Uint32Array(4);

function encrypt(state: Uint32Array): void {
  for (let i = 0; i < 4; i++) block[i] = state[i];
  for (let round = 0; round < 10; round++) {
    const x0 = block[0];
    const x2 = block[2];
    block[0] = mulHigh(x2, M1) ^ block[1] ^ (state[KEY] + Math.imul(round, 0x9e3779b9));
    block[2] = mulHigh(x0, M0) ^ block[3] ^ (state[KEY + 1] + Math.imul(round, 0xbb67ae85));
    block[1] = Math.imul(x2, M1);
    block[3] = Math.imul(x0, M0);
  }
}

function countOn(state: Uint32Array): void {
  for (let i = 0; i < KEY; i++) {
    state[i]++;
    if (state[i] !== 0) return;
  }
}

/** The counter-based Philox4x32-10 (Salmon et al. 2011), seeded as C++26's `std::philox4x32`. Not for secrets. */
export const philox4x32: Engine = Object.freeze<Engine>({
  name: 'philox4x32',
  seedBits: 32,
  seed(seed) {
    const state = new Uint32Array(USED + 1);
    state.set(
      seed.integer !== undefined && seed.integer >> 32n === 0n ? [Number(seed.integer)] : seed.words(2),
      KEY,
    );
    return state;
  },
  fill: accelerated(PHILOX4X32_KERNEL, USED + 1, (state, words) => {
    for (let i = 0; i < words.length; i++) {
      if (i === 0 || state[USED] === 0) encrypt(state);
      words[i] = block[state[USED]];
      state[USED] = (state[USED] + 1) % 4;
      if (state[USED] === 0) countOn(state);
    }
  }),
  jump(state, count) {
    const position = readWide(state, 0, KEY) * 4n + BigInt(state[USED]) + count;
    writeWide(state, 0, KEY, position >> 2n);
    state[USED] = Number(position & 3n);
  },
  check: (state) => (state[USED] > 3 ? `its index ${state[USED]} is above 3` : undefined),
});
