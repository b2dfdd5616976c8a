import { createRandom } from 'blaze-rand/core';

/** A generator whose words are those given, over and over: for forcing a rare branch. */
export function scripted(script) {
  return createRandom({
    seed: 0,
    engine: {
      name: 'scripted',
      seed: () => new Uint32Array(1),
      fill(state, words) {
        for (let i = 0; i < words.length; i++) words[i] = script[state[0]++ % script.length];
      },
    },
  });
}

/** How many words a scripted generator has given. */
export function wordsUsed(rng) {
  return rng.getState().words[0];
}
