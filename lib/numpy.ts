export { exponential, normal, permutation, randint, random, uniform } from './compat/numpy/tags.js';
export type { BitGenerator } from './compat/numpy/bit-generators/bit-generator.js';
export type {
  BitGeneratorState,
  MT19937State,
  PCG64State,
  PhiloxState,
  SFC64State,
  StateInput,
} from './compat/numpy/bit-generators/dictionaries.js';
export { MT19937 } from './compat/numpy/bit-generators/mt19937.js';
export { PCG64, PCG64DXSM } from './compat/numpy/bit-generators/pcg64.js';
export { Philox } from './compat/numpy/bit-generators/philox.js';
export { SFC64 } from './compat/numpy/bit-generators/sfc64.js';
export { default_rng, Generator } from './compat/numpy/classes/generator.js';
export { RandomState, type LegacyState } from './compat/numpy/classes/random-state.js';
export { SeedSequence, type Entropy } from './compat/numpy/bit-generators/seed-sequence.js';
export type {
  Dimensions,
  ItemMethod,
  Method,
  NDArray,
  NestedArray,
} from './compat/numpy/arguments/signature-types.js';
