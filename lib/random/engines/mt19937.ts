import type { Engine } from './engine.js';
import { MT19937_KERNEL } from '../kernels/kernels.generated.js';
import { SIZE, twisterEngine } from './twister.js';

const MIDDLE = 397;
const MATRIX = 0x9908b0df;

function twisted(word: number, following: number, far: number): number {
  return far ^ (((word & 0x80000000) | (following & 0x7fffffff)) >>> 1) ^ (-(following & 1) & MATRIX);
}

/** The top bit of `word` and the low bits of `following`, from what `twisted` made of them and from `far`. */
function untwisted(made: number, far: number): number {
  const odd = (made ^ far) >>> 31;
  return ((made ^ far ^ (-odd & MATRIX)) << 1) | odd;
}

/**
 * The 624 words of the recurrence that come just before a state's next one, found by running it backward. Undefined
 * for a made-up state at index 0, whose next word the recurrence cannot have made.
 */
export function latestWords(state: Uint32Array): Uint32Array | undefined {
  const index = state[SIZE];
  if (index === SIZE) return state.slice(0, SIZE);
  const words = new Uint32Array(2 * SIZE);
  words.set(state.subarray(0, SIZE), SIZE);
  const joined = (i: number): number => untwisted(words[i + SIZE], words[i + MIDDLE]);
  for (let i = SIZE; i >= index; i--)
    words[i] = ((i === SIZE ? state[0] : joined(i)) & 0x80000000) | (joined(i - 1) & 0x7fffffff);
  return index > 0 || words[SIZE] === state[0] ? words.slice(index, index + SIZE) : undefined;
}

/** The 32-bit Mersenne Twister, C++'s `std::mt19937`: the default engine, and Blaze's. Not for secrets. */
export const mt19937: Engine = twisterEngine({
  name: 'mt19937',
  kernel: MT19937_KERNEL,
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
    for (let i = 0; i < SIZE - MIDDLE; i++) state[i] = twisted(state[i], state[i + 1], state[i + MIDDLE]);
    for (let i = SIZE - MIDDLE; i < SIZE - 1; i++)
      state[i] = twisted(state[i], state[i + 1], state[i + MIDDLE - SIZE]);
    state[SIZE - 1] = twisted(state[SIZE - 1], state[0], state[MIDDLE - 1]);
  },
  temper(state, index, words, start, end) {
    for (let i = start; i < end; i++) {
      let y = state[index++];
      y ^= y >>> 11;
      y ^= (y << 7) & 0x9d2c5680;
      y ^= (y << 15) & 0xefc60000;
      words[i] = y ^ (y >>> 18);
    }
  },
});
