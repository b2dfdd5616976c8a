// Every tag of the main entry point, and the functions that make them. Text can name whatever is listed here.
export * from './core.js';
export { complex } from '../complex/complex.js';
export { bignumber } from '../exact/bignumber.js';
export { fraction } from '../exact/fraction.js';
export { matrix, vector } from '../matrix/dense/matrix.js';
export { sparse, sparseVector } from '../matrix/sparse/sparse.js';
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
} from '../matrix/structured/structures.js';
export { positiveDefinite } from '../matrix/structured/positive-definite.js';
export { dirichlet } from '../matrix/multivariate/dirichlet.js';
export { joint } from '../matrix/multivariate/joint.js';
export { multinomial } from '../matrix/multivariate/multinomial.js';
export { multivariateNormal } from '../matrix/multivariate/multivariate-normal.js';
export { multivariateT } from '../matrix/multivariate/multivariate-t.js';
export { vonMisesFisher } from '../matrix/multivariate/von-mises-fisher.js';
export { complexNormal } from '../matrix/multivariate/complex-normal.js';
export { rowwise } from '../matrix/multivariate/rowwise.js';
export { correlation } from '../matrix/ensembles/correlation.js';
export { goe, gue } from '../matrix/ensembles/gaussian.js';
export { orthogonal, specialOrthogonal, unitary } from '../matrix/ensembles/haar.js';
export { lowRank } from '../matrix/ensembles/low-rank.js';
export { banded, diagonallyDominant, toeplitz } from '../matrix/structured/patterned.js';
export { withCondition, withEigenvalues, withSingularValues } from '../matrix/ensembles/spectrum.js';
export { permutationMatrix, stochastic } from '../matrix/ensembles/stochastic.js';
export { inverseWishart } from '../matrix/ensembles/inverse-wishart.js';
export { wishart } from '../matrix/ensembles/wishart.js';
export { gaussianField } from '../matrix/fields/gaussian-field.js';
