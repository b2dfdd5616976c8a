import { nextBeta } from '../../distributions/continuous/beta.js';
import { checkCount, checkNumber } from '../../random/base/check.js';
import type { DrawFlat, Sampler } from '../../random/tag/sampler.js';
import { callText } from '../../random/tag/write.js';
import { addProducts, mirrorLower, type Strided } from '../algebra/products.js';
import { dot } from '../algebra/vectors.js';
import { checkWork } from '../algebra/work-limit.js';
import { ensembleSampler, withArrays, writeNormals } from './ensemble-sampler.js';
import { squareEnsemble, type SquareEnsemble } from './ensemble-tag.js';

const NAME = 'correlation';

/** Draws the rows of the Cholesky triangle, and multiplies it by its transpose. */
function onion(eta: number, n: number): DrawFlat {
  const sums = (): Strided => ({ values: new Float64Array(n * n), stride: n });
  const extent = { m: n, n, inner: n, lowerOnly: true, fromZero: true };
  return withArrays(n * n, sums, (product, source, room = new Float64Array(n * n)) => {
    room.fill(0)[0] = 1;
    for (let i = 1; i < n; i++) {
      const explained = nextBeta(source, i / 2, eta + (n - 1 - i) / 2);
      writeNormals(source, room, i * n, i * n + i);
      const norm = Math.sqrt(dot(room, i * n, room, i * n, i));
      const root = Math.sqrt(explained);
      for (let k = i * n; k < i * n + i; k++) room[k] = (room[k] / norm) * root;
      room[i * n + i] = Math.sqrt(1 - explained);
    }
    const values = product.values.fill(0);
    const triangle = { values: room, stride: n };
    addProducts(product, triangle, triangle, extent, { a: 'lower', b: 'lower' });
    for (let i = 0; i < n; i++) {
      for (let k = i * n; k < i * n + i; k++) room[k] = Math.max(-1, Math.min(values[k], 1));
      room[i * n + i] = 1;
    }
    return mirrorLower(room, n);
  });
}

function sampler(eta: number, n: number): Sampler<unknown> {
  checkWork(NAME, n * n * n);
  return ensembleSampler({ name: NAME, shape: [n, n], draw: onion(eta, n) });
}

type CorrelationTag = SquareEnsemble & ((eta?: number) => SquareEnsemble);

/**
 * A correlation matrix with density proportional to det^(eta − 1): the onion method of Lewandowski, Kurowicka and
 * Joe (2009). Bare, it has `eta` = 1 and so is uniform; it is then also a `structure` for `withEigenvalues`.
 * @throws RangeError unless `eta` > 0; above n = 4096.
 * @example rand(correlation, 3)
 * @example rand(correlation(2), 5)
 */
export const correlation: CorrelationTag = squareEnsemble({
  name: NAME,
  structure: NAME,
  build: (n) => sampler(1, n),
  call(...args) {
    checkCount(NAME, '(eta?)', args.length, 0, 1);
    const [given = 1] = args;
    const eta = checkNumber(NAME, 'eta', given, 1e-300, 1e300);
    return squareEnsemble({ name: NAME, text: callText(NAME, args), build: (n) => sampler(eta, n) });
  },
});
