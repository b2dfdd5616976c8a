import { Matrix, solve } from 'ml-matrix';
import { matrix, multivariateNormal, normal } from 'blaze-rand';
import { square } from './lists.js';
import { twins } from './seeded.js';

export const centred = (rows, options) =>
  multivariateNormal(Array((rows.precision ?? rows).length).fill(0), rows, options);

/** The F for which the draws are X = Z·Fᵀ, with Z the normals of the same seed. */
export function drawnFactor(rows, options) {
  const [[rng, judge], n] = [twins(), (rows.precision ?? rows).length];
  const X = new Matrix(rng.rand(centred(rows, options), 2 * n).valueOf());
  return solve(new Matrix(judge.rand(matrix(normal()), 2 * n, n).valueOf()), X).transpose();
}

/** The covariance of the draws, free of sampling error. */
export function drawnCovariance(rows, options) {
  const factor = drawnFactor(rows, options);
  return factor.mmul(factor.transpose());
}

/** The largest error of any entry, relative to the two standard deviations that it should have. */
export function relativeError(actual, rows) {
  const errors = square(
    rows.length,
    (i, j) => Math.abs(actual.get(i, j) - rows[i][j]) / Math.sqrt(rows[i][i]) / Math.sqrt(rows[j][j]),
  );
  return Math.max(...errors.flat());
}

/** A block-diagonal matrix. A number is a block of one cell. */
export function beside(...given) {
  const blocks = given.map((block) => (Array.isArray(block) ? block : [[block]]));
  return blocks.flatMap((own, b) =>
    own.map((row) => blocks.flatMap((other, c) => (b === c ? row : other.map(() => 0)))),
  );
}
