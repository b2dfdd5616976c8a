export { exponential, normal, permutation, randint, random, uniform } from './compat/numpy/tags.js';
export {
  MT19937,
  PCG64,
  type BitGenerator,
  type MT19937State,
  type PCG64State,
  type StateInput,
} from './compat/numpy/bit-generators/bit-generators.js';
export { default_rng, Generator } from './compat/numpy/classes/generator.js';
export { RandomState, type LegacyState } from './compat/numpy/classes/random-state.js';
export { SeedSequence, type Entropy } from './compat/numpy/bit-generators/seed-sequence.js';
export type { Dimensions, Method, NDArray } from './compat/numpy/arguments/signature-types.js';
