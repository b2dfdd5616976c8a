import { accelerated } from './accelerated.js';
import type { Engine } from './engine.js';
import { XORSHIFT128_KERNEL } from '../kernels/kernels.generated.js';
import { jumpWindow } from './linear-jump.js';

/** The recurrence's characteristic polynomial, which Berlekamp–Massey finds from 256 of its bits. */
const CHARACTERISTIC = 0x1000000010046d8b3f985d65ffd3c8001n;

function fill(state: Uint32Array, words: Uint32Array): void {
  let x = state[0] | 0;
  let y = state[1] | 0;
  let z = state[2] | 0;
  let w = state[3] | 0;
  for (let i = 0; i < words.length; i++) {
    const t = x ^ (x << 11);
    x = y;
    y = z;
    z = w;
    words[i] = w ^= (w >>> 19) ^ t ^ (t >>> 8);
  }
  state[0] = x;
  state[1] = y;
  state[2] = z;
  state[3] = w;
}

const isZero = (state: Uint32Array): boolean => state.every((word) => word === 0);

/** Marsaglia's xor128 (2003), for replaying old programs: it fails tests that the others pass. Not for secrets. */
export const xorshift128: Engine = Object.freeze<Engine>({
  name: 'xorshift128',
  seed(seed) {
    const state = seed.words(4);
    if (isZero(state)) state[0] = 1;
    return state;
  },
  fill: accelerated(XORSHIFT128_KERNEL, 4, fill),
  jump: (state, count) =>
    jumpWindow(state, count, CHARACTERISTIC, 1, (window) => fill(window, new Uint32Array(4))),
  check: (state) => (isZero(state) ? 'it is all zero' : undefined),
});
