export { Random, type Method, type RandomStateTuple } from './compat/python/random.js';
export { range, type Range } from './compat/common/range.js';
export type { StateFile } from './compat/common/states.js';
