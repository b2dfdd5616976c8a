// The distributions of <random> that count. Their limits keep every count a safe integer.
import { checkInteger, checkNumber } from '../../random/base/check.js';
import { log } from '../common/rounded-math.js';
import { binomial } from './binomial.js';
import { distribution, type DistributionWith, type Prepared } from './distribution.js';
import { positive, size } from './parameters.js';
import { poisson } from './poisson.js';
import { exponential, gamma } from './variates.js';

const { MAX_SAFE_INTEGER } = Number;

/**
 * Poisson counts with this mean, which is 1 by default.
 * @throws RangeError unless the mean is in [0, 9·10¹⁵], which keeps every count a safe integer.
 */
export function poisson_distribution(...param: [mean?: number]): DistributionWith<'mean'> {
  return distribution('poisson_distribution', ['mean'], param, (who, [given = 1]) => {
    const mean = size(who, 'mean', given, 9e15);
    return positive([mean], poisson(mean), MAX_SAFE_INTEGER);
  });
}

/**
 * The successes in t trials that each have the chance p; by default 1 and ½.
 * @throws RangeError unless t is a safe integer of at least 0, and p is in [0, 1].
 * @example binomial_distribution(100, 0.3)(rng)
 */
export function binomial_distribution(...param: [t?: number, p?: number]): DistributionWith<'t' | 'p'> {
  return distribution('binomial_distribution', ['t', 'p'], param, (who, [a = 1, b = 0.5]) => {
    const [t, p] = [checkInteger(who, 't', a), size(who, 'p', b, 1)];
    return positive([t, p], binomial(t, p), t);
  });
}

/**
 * The failures before the first success, whose chance is p; by default ½.
 * @throws RangeError unless p is in [5·10⁻¹⁵, 1], which keeps every count a safe integer.
 * @example geometric_distribution(0.1)(rng)
 */
export function geometric_distribution(...param: [p?: number]): DistributionWith<'p'> {
  return distribution('geometric_distribution', ['p'], param, (who, [given = 0.5]) => {
    const p = checkNumber(who, 'p', given, 5e-15, 1);
    const rate = -log(1 - p);
    return positive([p], (source) => Math.floor(exponential(source) / rate) + 0, MAX_SAFE_INTEGER);
  });
}

/**
 * The failures before k successes, whose chance is p; by default 1 and ½. As in libstdc++, `param` does not change
 * what it draws: make a new distribution instead.
 * @throws RangeError unless k is a safe integer of at least 0, p is in (0, 1] and the mean is at most 10¹⁴.
 * @example negative_binomial_distribution(3, 0.4)(rng)
 */
export function negative_binomial_distribution(
  ...param: [k?: number, p?: number]
): DistributionWith<'k' | 'p'> {
  return distribution(
    'negative_binomial_distribution',
    ['k', 'p'],
    param,
    (who, [a = 1, b = 0.5], { built }) => {
      const [k, p] = [checkInteger(who, 'k', a), size(who, 'p', b, 1)];
      size(who, 'the mean k (1 − p) / p', k * ((1 - p) / p), 1e14);
      const [shape, chance] = built ?? [k, p];
      const mean = gamma(shape, (1 - chance) / chance);
      const next: Prepared['next'] = (source, normals, others) => {
        const count = poisson(mean(source, normals))(source, others);
        // Each count comes from a Poisson distribution of its own, whose spare normal is lost.
        others.reset();
        return count;
      };
      return positive([k, p], next, MAX_SAFE_INTEGER);
    },
  );
}
