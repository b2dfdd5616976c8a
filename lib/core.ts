export { getSeed, rand, setSeed } from './random/global.js';
export { randomize } from './verbs/top-level.js';
export { defineTag, type RandomSource } from './random/define-tag.js';
export type { Seed } from './random/seed.js';
export type { Tag } from './random/tag.js';

export { int, int8, int16, int32, uint8, uint16, uint32 } from './random/integer.js';
export { int64, uint64 } from './random/bigint.js';
export { float, float64 } from './random/float.js';
export { float32 } from './random/float32.js';
export { typedArray } from './random/typed-array.js';
export { view } from './matrix/view.js';

export { discard, getState, reseed, setState } from './random/checkpoint.js';
export { createRandom, type RandomOptions } from './verbs/create-random.js';
export type { Random } from './verbs/instance.js';
export type { State } from './random/state.js';
export type { Engine, EngineSeed } from './random/engines/engine.js';
export { mt19937 } from './random/engines/mt19937.js';
export { mt19937_64 } from './random/engines/mt19937-64.js';
export { pcg32 } from './random/engines/pcg32.js';
export { philox4x32 } from './random/engines/philox.js';
export { xorshift128 } from './random/engines/xorshift128.js';
export { fromCppState, toCppState } from './compat/cpp-state.js';
export { MsvcRandom } from './compat/msvc.js';
