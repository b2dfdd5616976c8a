import { BERNOULLI_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { PROBABILITY } from '../law/parameters.js';
import { log, log1p } from '../special/elementary.js';

function nextBernoulli(source: Source, p: number): number {
  return source.nextDouble() < p ? 1 : 0;
}

function bernoulliMoments(p: number): Moments {
  const variance = p * (1 - p);
  return { mean: p, variance, skewness: (1 - 2 * p) / Math.sqrt(variance), kurtosis: 1 / variance - 6 };
}

/**
 * 1 with probability `p`, and otherwise 0.
 * @throws RangeError unless `p` is in [0, 1].
 */
export const bernoulli: Law<[p: number]> = defineLaw({
  name: 'bernoulli',
  parameters: [PROBABILITY],
  next: nextBernoulli,
  kernel: BERNOULLI_LAW_KERNEL,
  range: () => [0, 1],
  support: (p) => [p < 1 ? 0 : 1, p > 0 ? 1 : 0],
  plain: { logDensity: (k, p) => (k === 1 ? log(p) : log1p(-p)) },
  formulas: (p) => ({
    density: (k) => (k === 1 ? p : 1 - p),
    moments: () => bernoulliMoments(p),
    entropy: () => -p * log(p) - (1 - p) * log1p(-p),
    tail: (_, upper) => (upper ? p : 1 - p),
    logTail: (_, upper) => (upper ? log(p) : log1p(-p)),
  }),
});
