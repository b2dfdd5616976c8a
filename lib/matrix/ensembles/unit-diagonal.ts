import type { Source } from '../../random/generator/source.js';
import { drawPermutation } from '../../random/numbers/permute.js';
import { rotate } from '../algebra/rotate.js';
import type { Scalars } from '../algebra/scalars.js';

/**
 * Makes a semidefinite matrix of trace n a correlation matrix with the same eigenvalues, in place. Each rotation takes
 * a diagonal entry under 1 and one over it, and makes the first exactly 1 (Davies and Higham, 2000).
 */
export function toUnitDiagonal(
  source: Source,
  { parts, mirror }: Scalars,
  a: Float64Array,
  n: number,
): Float64Array {
  const width = n * parts;
  const excess = (i: number): number => a[i * (width + parts)] - 1;
  // In a random order, so that no variable differs from another in law.
  const order = drawPermutation(source, n);
  for (;;) {
    const [i, j] = [order.find((k) => excess(k) < 0), order.find((k) => excess(k) > 0)];
    if (i === undefined || j === undefined) break;
    const shared = a[i * width + j * parts];
    const root = Math.sqrt(shared * shared - excess(i) * excess(j));
    // Of the two angles that serve, the one that is found with no cancellation.
    const tangent = (shared < 0 ? shared - root : shared + root) / excess(j);
    const c = 1 / Math.sqrt(1 + tangent * tangent);
    const rotation = { c, re: -c * tangent, im: 0 };
    rotate(rotation, a, i * width, parts, j * width, parts, n, parts);
    rotate(rotation, a, i * parts, width, j * parts, width, n, parts);
    a[i * (width + parts)] = 1;
  }
  // What is left on the diagonal, or beyond ±1, is rounding.
  for (let k = 0; k < a.length; k++) a[k] = Math.max(-1, Math.min(a[k], 1)) + 0;
  for (let i = 0; i < n; i++) a[i * (width + parts)] = 1;
  return mirror(a, n);
}
