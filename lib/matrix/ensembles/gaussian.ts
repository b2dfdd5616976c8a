// Both are scaled so that the eigenvalues fill the semicircle on [−2√n, 2√n].
import type { Complex } from 'mathjs';
import type { DrawFlat } from '../../random/tag/sampler.js';
import { COMPLEXES, REALS, type Scalars } from '../algebra/scalars.js';
import { ensembleSampler, writeNormals } from './ensemble-sampler.js';
import { squareEnsemble, type SquareEnsemble } from './ensemble-tag.js';

/** Draws the lower triangle by rows. A cell of the diagonal is real, and has twice the variance of another's part. */
function gaussian({ complex, parts, mirror }: Scalars, n: number): DrawFlat {
  const sd = complex ? Math.SQRT1_2 : 1;
  const normals = n + (parts * n * (n - 1)) / 2;
  return (source, room = new Float64Array(parts * n * n)) => {
    writeNormals(source, room, 0, normals);
    // From the last, so that each value moves to its place before another takes the one that it has.
    for (let i = n - 1, from = normals; i >= 0; i--) {
      const start = parts * i * n;
      room[start + parts * i] = room[--from] * sd * Math.SQRT2;
      for (let to = start + parts * i - 1; to >= start; to--) room[to] = room[--from] * sd;
    }
    return mirror(room, n);
  };
}

const gaussianEnsemble = <T>(name: string, scalars: Scalars): SquareEnsemble<T> =>
  squareEnsemble({
    name,
    build: (n) =>
      ensembleSampler({ name, shape: [n, n], complex: scalars.complex, draw: gaussian(scalars, n) }),
  });

/**
 * The Gaussian orthogonal ensemble: symmetric, with variance 1 off the diagonal and 2 on it.
 * @throws as `matrix` does.
 */
export const goe: SquareEnsemble = gaussianEnsemble('goe', REALS);

/**
 * The Gaussian unitary ensemble: Hermitian, with E|h|² = 1 in every cell.
 * @throws as `matrix` does.
 */
export const gue: SquareEnsemble<Complex> = gaussianEnsemble('gue', COMPLEXES);
