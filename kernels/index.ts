export { CAPACITY, CURSOR, STATE, WORDS, VALUES } from './memory';
export { mt19937 } from './mt19937';
export { float64, float32, integer } from './uniform';
