export * from './core.js';
export * from './tags/all.js';

export type { ExactBound } from './exact/ratio.js';
export type { StructureTag } from './matrix/structured/structures.js';

export type { VectorDistribution } from './matrix/multivariate/rows-tag.js';
export type { JointOptions } from './matrix/multivariate/joint.js';
export type { Rowwise } from './matrix/multivariate/rowwise.js';
export type { CovarianceOptions } from './matrix/algebra/covariance.js';

export type { Ensemble, SquareEnsemble } from './matrix/ensembles/ensemble-tag.js';
export { parseTag } from './text/parse-tag.js';
