// The words within one tile of an operator: four xoshiro128++ (Blackman and Vigna 2021) that take turns. Philox
// alone would cost several times as much, and a Mersenne Twister takes longer to seed than a tile takes to draw.
import { accelerated, workspaceOf, type Workspace } from '../../random/engines/accelerated.js';
import type { Engine } from '../../random/engines/engine.js';
import { TILE_WORDS_KERNEL } from '../../random/kernels/kernels.generated.js';

/** Word 4i + lane of the state is word i of that lane's generator, and lane 0 has the next turn. */
export const STATE_WORDS = 16;

const rotated = (x: number, by: number): number => (x << by) | (x >>> (32 - by));

function portable(state: Uint32Array, words: Uint32Array): void {
  const before = state.slice();
  for (let lane = 0; lane < 4; lane++) {
    let a = before[lane] | 0;
    let b = before[lane + 4] | 0;
    let c = before[lane + 8] | 0;
    let d = before[lane + 12] | 0;
    for (let i = lane; i < words.length; i += 4) {
      words[i] = rotated((a + d) | 0, 7) + a;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = rotated(d, 11);
    }
    const turn = (lane - words.length) & 3;
    state[turn] = a;
    state[turn + 4] = b;
    state[turn + 8] = c;
    state[turn + 12] = d;
  }
}

const wholeTurns = accelerated(TILE_WORDS_KERNEL, STATE_WORDS, portable);

export const tileEngine: Engine = {
  name: 'tile',
  seed: (seed) => seed.words(STATE_WORDS),
  fill: (state, words) => (words.length % 4 === 0 ? wholeTurns : portable)(state, words),
};

export const tileWorkspace = (): Workspace | undefined => workspaceOf({ fill: wholeTurns });
