import { slackOf } from './covariance.js';
import { readSquare, type Field } from './read.js';
import { partsIn } from './real-form.js';
import { definiteTriangle, deviationsOf, roughly, symmetrized, symmetryOf, worstPair } from './square.js';

/**
 * The lower triangular M with Mᵀ·M equal to a positive definite matrix: Cholesky's method from the last variable to
 * the first. It needs no pivoting, and so M moves only a little when the matrix does. A complex M is in its real form.
 */
export function factorPrecision(
  who: string,
  given: unknown,
  tolerance: number,
  field: Field,
): { n: number; lower: Float64Array } {
  const read = readSquare(who, 'precision', given, field);
  const [n, sd, complex] = [read.length, deviationsOf(read), field === 'complex'];
  const flat = sd.findIndex((root) => !(root > 0));
  const indefinite = `${who}: precision must be positive definite, got`;
  const at = flat / partsIn(complex);
  if (flat >= 0) throw new RangeError(`${indefinite} ${read[flat][flat]} at [${at}][${at}]`);
  const { size, pair } = worstPair(read, complex, (gap, i, j) => gap / sd[i] / sd[j]);
  if (size > slackOf(tolerance, n)) {
    throw new RangeError(
      `${who}: precision must be ${symmetryOf(complex)}, got ${pair}; that is off by ${roughly(size)} of their diagonal entries, and { tolerance } is ${tolerance}`,
    );
  }
  const reversed = symmetrized(read)
    .map((row) => row.reverse())
    .reverse();
  const triangle = definiteTriangle(reversed, complex);
  if (!triangle) {
    throw new RangeError(
      `${indefinite} a matrix that is singular or has a negative eigenvalue; for an improper prior, add a small amount to the diagonal`,
    );
  }
  const lower = new Float64Array(n * n);
  for (let i = 0; i < n; i++)
    for (let j = 0; j <= i; j++) lower[i * n + j] = triangle[(n - 1 - j) * n + n - 1 - i];
  return { n, lower };
}
