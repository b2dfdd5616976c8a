import { createRandom } from 'blaze-rand/core';

/** Two generators in the same state: one under test, and one to work out what it should give. */
export function twins(seed = 1) {
  return [createRandom({ seed }), createRandom({ seed })];
}
