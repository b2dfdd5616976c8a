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
