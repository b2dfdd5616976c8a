// The tags of a given spectrum. All three draw by spectral-draw.ts.
export { withEigenvalues } from './eigenvalues.js';
export { withCondition, withSingularValues } from './singular-values.js';
