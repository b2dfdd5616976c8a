// Each function becomes a module of its own, `fooBar` as FOO_BAR_KERNEL, and each constant goes along as it is.
export * from './memory';
export { mt19937 } from './mt19937';
export { mt19937_64 } from './mt19937-64';
export { pcg32 } from './pcg32';
export { philox4x32 } from './philox';
export { float64, float32, integer, places } from './uniform';
export { categorical } from './categorical';
export { xorshift128 } from './xorshift128';
export { product } from './product';
export { reflect } from './reflect';
export { solve } from './solve';
export { sumColumn } from './cholesky';
export { tileWords } from './tile';
export { pcg64 } from './pcg64';
export * from './fft';
