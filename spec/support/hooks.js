// Makes every spec deterministic, whatever ran before it: the global generator is seeded, and so is the system's
// source of seeds, which `reseed()` and `createRandom()` read.
import { createRandom, setSeed } from 'blaze-rand/core';

function seedAll() {
  setSeed(5489);
  const system = createRandom({ seed: 'system' });
  globalThis.crypto.getRandomValues = (array) => system.randomize(array);
}

// Also for what the spec files draw as they load.
seedAll();

export const mochaHooks = { beforeEach: seedAll };
