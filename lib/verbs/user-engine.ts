import { MEMO_TABLES } from '../distributions/methods/memo.js';
import type { Engine } from '../random/engines/engine.js';
import { interceptKernels } from '../random/kernels/loader.js';

const none = (): null => null;

/**
 * A user's engine, made safe to call the library. Its `fill` runs in the middle of a draw, which has values in the
 * kernels' memory and constants in the laws' memo. So meanwhile no kernel runs, and afterwards the memo is put back.
 */
export function shielded(engine: Engine): Engine {
  const { name, seedBits, streams } = engine;
  return {
    name,
    seedBits,
    streams,
    seed: engine.seed.bind(engine),
    jump: engine.jump?.bind(engine),
    check: engine.check?.bind(engine),
    fill(state, words) {
      const [memo, outer] = [MEMO_TABLES.map((table) => table.slice()), interceptKernels(none)];
      try {
        engine.fill(state, words);
      } finally {
        interceptKernels(outer);
        MEMO_TABLES.forEach((table, i) => table.set(memo[i]));
      }
    },
  };
}
