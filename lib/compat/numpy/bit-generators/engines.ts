// The engines that only NumPy has. An output is two words, the low one first. `Bits` reads whole outputs, so unlike
// the library's own engines these are only asked for an even number of words.
import { accelerated } from '../../../random/engines/accelerated.js';
import type { Engine } from '../../../random/engines/engine.js';
import { jumpLcg } from '../../../random/engines/lcg-jump.js';
import { startPcg64 } from '../../../random/engines/pcg64.js';
import { readWide, writeWide } from '../../../random/engines/long-integers.js';
import { PCG64DXSM_KERNEL, PHILOX4X64_KERNEL, SFC64_KERNEL } from './kernels.generated.js';

const wrap = (integer: bigint): bigint => BigInt.asUintN(64, integer);

/** The state of either PCG64 from eight words, which NumPy reads as two integers with their high halves first. */
export function pcgFromWords(words: Uint32Array): Uint32Array {
  const integer = (at: number): bigint => (readWide(words, at, 2) << 64n) | readWide(words, at + 2, 2);
  return startPcg64(integer(0), integer(4));
}

const CHEAP_MULTIPLIER = 0xda942042e4dd58b5n;

/** O'Neill's PCG CM DXSM 128/64 (2019). The state is laid out as that of `pcg64`. */
export const pcg64dxsm: Engine = {
  name: 'PCG64DXSM',
  seed: (seed) => pcgFromWords(seed.words(8)),
  fill: accelerated(PCG64DXSM_KERNEL, 9, (state, words) => {
    const increment = readWide(state, 4, 4);
    let value = readWide(state, 0, 4);
    for (let at = 0; at < words.length; at += 2) {
      const mixed = wrap(((value >> 64n) ^ (value >> 96n)) * CHEAP_MULTIPLIER);
      writeWide(words, at, 2, (mixed ^ (mixed >> 48n)) * wrap(value | 1n));
      value = BigInt.asUintN(128, value * CHEAP_MULTIPLIER + increment);
    }
    writeWide(state, 0, 4, value);
  }),
  jump: (state, count) => jumpLcg(state, 4, CHEAP_MULTIPLIER, count / 2n),
};

/** A Philox's state is its counter, its key, the outputs for that counter, and how many of those have been given. */
export const KEY = 8;
export const BUFFER = 12;
export const GIVEN = 20;

function nextBlock(state: Uint32Array): void {
  writeWide(state, 0, 8, readWide(state, 0, 8) + 1n);
  let [a, b, c, d, lowKey, highKey] = [0, 2, 4, 6, KEY, KEY + 2].map((at) => readWide(state, at, 2));
  for (let round = 0; round < 10; round++) {
    const first = a * 0xd2e7470ee14c6c93n;
    const second = c * 0xca5a826395121157n;
    [a, b, c, d] = [(second >> 64n) ^ b ^ lowKey, wrap(second), (first >> 64n) ^ d ^ highKey, wrap(first)];
    lowKey = wrap(lowKey + 0x9e3779b97f4a7c15n);
    highKey = wrap(highKey + 0xbb67ae8584caa73bn);
  }
  [a, b, c, d].forEach((output, i) => writeWide(state, BUFFER + 2 * i, 2, output));
  state[GIVEN] = 0;
}

/** Salmon, Moraes, Dror and Shaw's Philox4x64-10 (2011). */
export const philox4x64: Engine = {
  name: 'Philox',
  seed(seed) {
    const state = new Uint32Array(GIVEN + 1).fill(4, GIVEN);
    state.set(seed.words(4), KEY);
    return state;
  },
  fill: accelerated(PHILOX4X64_KERNEL, GIVEN + 1, (state, words) => {
    for (let at = 0; at < words.length; at += 2) {
      if (state[GIVEN] === 4) nextBlock(state);
      const from = BUFFER + 2 * state[GIVEN]++;
      words[at] = state[from];
      words[at + 1] = state[from + 1];
    }
  }),
};

/** Doty-Humphrey's Small Fast Chaotic generator. The state is three 64-bit integers and a counter. */
export const sfc64: Engine = {
  name: 'SFC64',
  seed(seed) {
    const state = Uint32Array.of(...seed.words(6), 1, 0);
    sfc64.fill(state, new Uint32Array(24));
    return state;
  },
  fill: accelerated(SFC64_KERNEL, 8, (state, words) => {
    let [a, b, c, counter] = [0, 2, 4, 6].map((at) => readWide(state, at, 2));
    for (let at = 0; at < words.length; at += 2) {
      const output = a + b + counter++;
      a = b ^ (b >> 11n);
      b = wrap(9n * c);
      c = wrap(((c << 24n) | (c >> 40n)) + output);
      writeWide(words, at, 2, output);
    }
    [a, b, c, counter].forEach((integer, i) => writeWide(state, 2 * i, 2, integer));
  }),
};
