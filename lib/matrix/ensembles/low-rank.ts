import { drawNormals } from '../../distributions/continuous/normal.js';
import { checkCount, checkInteger, mustBe } from '../../random/base/check.js';
import { callText } from '../../random/tag/write.js';
import { timesTransposed } from '../algebra/products.js';
import { checkWork } from '../algebra/work-limit.js';
import { flatSampler } from '../dense/samplers.js';
import { ensemble, type Ensemble } from './ensemble-tag.js';

/**
 * An m×n matrix of rank `r`: G·Hᵀ for standard normal m×r and n×r matrices, so each entry has variance r.
 * @throws RangeError if r > min(m, n), or m·n·r is above 4096³.
 */
export function lowRank(r: number): Ensemble {
  const name = 'lowRank';
  checkCount(name, '(r)', arguments.length, 1);
  checkInteger(name, 'r', r);
  return ensemble({
    name,
    text: callText(name, arguments),
    build: (m, n) => {
      if (r > Math.min(m, n))
        throw new RangeError(mustBe(name, 'r', `at most min(m, n) = ${Math.min(m, n)}`, r));
      checkWork(name, m * n * r);
      return flatSampler({
        name,
        shape: [m, n],
        draw: (source) => timesTransposed(drawNormals(source, m * r), drawNormals(source, n * r), m, n, r),
      });
    },
  });
}
