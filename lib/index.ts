export * from './core.js';

export { complex } from './complex/complex.js';
export { matrix, vector } from './matrix/dense.js';
export { sparse } from './matrix/sparse.js';
export {
  diagonal,
  hermitian,
  lower,
  strictlyLower,
  strictlyUpper,
  symmetric,
  uniLower,
  uniUpper,
  upper,
} from './matrix/structured.js';
export { positiveDefinite } from './matrix/positive-definite.js';

export { dirichlet } from './matrix/multivariate/dirichlet.js';
export { multinomial } from './matrix/multivariate/multinomial.js';
export { multivariateNormal } from './matrix/multivariate/multivariate-normal.js';
