import { fixedTag } from '../../random/tag/tag.js';
import type { Distribution } from '../law/law.js';

/**
 * −1 or 1, equally likely. It has no parameters, so it is a tag as it stands.
 * @example rand(vector(rademacher), 100)
 */
export const rademacher: Distribution = fixedTag({
  name: 'rademacher',
  sampler: {
    kind: 'integer',
    range: [-1, 1],
    next: (source) => 2 * (source.nextUint32() >>> 31) - 1,
    law: {
      form: 'given',
      support: [-1, 1],
      formulas: () => ({
        logDensity: (k) => (k === 0 ? -Infinity : -Math.LN2),
        logTail: () => -Math.LN2,
        moments: () => ({ mean: 0, variance: 1, skewness: 0, kurtosis: -2 }),
        entropy: () => Math.LN2,
      }),
    },
  },
});
