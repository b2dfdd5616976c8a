import { nextBeta } from '../../distributions/continuous/beta.js';
import { drawNormals } from '../../distributions/continuous/normal.js';
import { checkCount, checkNumber } from '../../random/base/check.js';
import { callText } from '../../random/tag/write.js';
import { gram } from '../algebra/products.js';
import { scaleToUnit } from '../algebra/vectors.js';
import { checkWork } from '../algebra/work-limit.js';
import { flatSampler } from '../dense/samplers.js';
import { squareEnsemble, type SquareEnsemble } from './ensemble-tag.js';

/**
 * A correlation matrix with density proportional to det^(eta − 1), so uniform at 1: the onion method of
 * Lewandowski, Kurowicka and Joe (2009).
 * @throws RangeError unless `eta` > 0; above n = 4096.
 * @example rand(correlation(2), 5)
 */
export function correlation(eta: number = 1): SquareEnsemble {
  const name = 'correlation';
  checkCount(name, '(eta?)', arguments.length, 0, 1);
  checkNumber(name, 'eta', eta, 1e-300, 1e300);
  return squareEnsemble({
    name,
    text: callText(name, arguments),
    build: (n) => {
      checkWork(name, n * n * n);
      return flatSampler({
        name,
        shape: [n, n],
        draw: (source) => {
          const cholesky = new Float64Array(n * n).fill(1, 0, 1);
          for (let i = 1; i < n; i++) {
            const explained = nextBeta(source, i / 2, eta + (n - 1 - i) / 2);
            cholesky.set(
              scaleToUnit(drawNormals(source, i)).map((x) => x * Math.sqrt(explained)),
              i * n,
            );
            cholesky[i * n + i] = Math.sqrt(1 - explained);
          }
          return gram(cholesky, n, n).map((r, k) => (k % (n + 1) === 0 ? 1 : Math.max(-1, Math.min(r, 1))));
        },
      });
    },
  });
}
