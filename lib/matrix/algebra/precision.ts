import { slackOf } from './covariance.js';
import { deviationsOf, readSquare, roughly, symmetrized, triangleOf, worstPair } from './square.js';

/** With a pivot this small among the correlations, only pivoting tells for sure whether the matrix is singular. */
const DOUBTFUL = 1e-3;

/**
 * The lower triangular M with Mᵀ·M equal to a positive definite matrix: Cholesky's method from the last variable to
 * the first. It needs no pivoting, and so M moves only a little when the matrix does.
 */
export function factorPrecision(
  who: string,
  given: unknown,
  tolerance: number,
): { n: number; lower: Float64Array } {
  const read = readSquare(who, 'precision', given);
  const [n, sd] = [read.length, deviationsOf(read)];
  const flat = sd.findIndex((root) => !(root > 0));
  const indefinite = `${who}: precision must be positive definite, got`;
  if (flat >= 0) throw new RangeError(`${indefinite} ${read[flat][flat]} at [${flat}][${flat}]`);
  const { size, pair } = worstPair(read, (gap, i, j) => gap / sd[i] / sd[j]);
  if (size > slackOf(tolerance, n)) {
    throw new RangeError(
      `${who}: precision must be symmetric, got ${pair}; that is off by ${roughly(size)} of their diagonal entries, and { tolerance } is ${tolerance}`,
    );
  }
  const reversed = symmetrized(read)
    .map((row) => row.reverse())
    .reverse();
  const triangle = triangleOf(reversed, undefined, false);
  const isDoubtful = (lower: Float64Array): boolean =>
    sd.some((root, i) => lower[(n - 1 - i) * (n + 1)] < DOUBTFUL * root);
  if (triangle?.rank !== n || (isDoubtful(triangle.lower) && triangleOf(reversed)?.rank !== n)) {
    throw new RangeError(
      `${indefinite} a matrix that is singular or has a negative eigenvalue; for an improper prior, add a small amount to the diagonal`,
    );
  }
  const lower = new Float64Array(n * n);
  for (let i = 0; i < n; i++)
    for (let j = 0; j <= i; j++) lower[i * n + j] = triangle.lower[(n - 1 - j) * n + n - 1 - i];
  return { n, lower };
}
