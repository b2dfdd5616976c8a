import { createRandom, float, int, mt19937, mt19937_64, uint32 } from 'blaze-rand/core';
import * as cpp from 'blaze-rand/cpp';

function generatorFor({ bits, seed, words }) {
  const engine = bits === 64 ? mt19937_64 : mt19937;
  if (!words) return createRandom({ seed, engine });
  const fill = (state, out) => out.forEach((_, i) => (out[i] = words[state[0]++ % words.length]));
  return createRandom({ seed: 0, engine: { name: engine.name, seed: () => new Uint32Array(1), fill } });
}

/** Runs a case of scripts/vectors/cpp.js. */
export function replay(vector) {
  const { call, program = `return ${call}`, count } = vector;
  const g = generatorFor(vector);
  const scope = { ...cpp, g, int, float, shuffle: (n) => cpp.shuffle([...Array(n).keys()], g) };
  const made = new Function(...Object.keys(scope), program)(...Object.values(scope));
  const values = Array.isArray(made) ? made : Array.from({ length: count }, () => made(g));
  return { values, next: g.rand(uint32) };
}
