import { checkPositive } from '../../random/base/check.js';
import { TWO_53 } from '../../random/base/constants.js';
import { sumOf } from '../../random/base/totals.js';
import { NEGATIVE_BINOMIAL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Moments } from '../../random/tag/formulas.js';
import { mostGamma, nextGamma } from '../continuous/gamma.js';
import { countGuess } from '../law/count-guess.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine } from '../law/location-scale.js';
import { gammaShape, PROBABILITY } from '../law/parameters.js';
import { mostCount } from '../methods/counts.js';
import { exp, log } from '../special/elementary.js';
import { betaDrop, incompleteBeta, logBetaPeak, shortfall } from '../special/incomplete-beta.js';
import { binomialMasses, hasPlainMasses } from './binomial.js';
import { MOST_MEAN, nextPoisson } from './poisson.js';

function nextNegativeBinomial(source: Source, n: number, p: number): number {
  return nextPoisson(source, nextGamma(source, n, (1 - p) / p));
}

const mostMean = (n: number, p: number): number => mostGamma(n) * ((1 - p) / p);

// Where n + k overflows, the logs of the mass and of the tails are proportional to n and k together.
function logDensity(k: number, n: number, p: number): number {
  if (n + k === Infinity) return 2 * logDensity(k / 2, n / 2, p);
  return k === 0 ? n * log(p) : logBetaPeak(n, k) - betaDrop(n, k, p, 1 - p) - log(k);
}

function logTail(k: number, upper: boolean, n: number, p: number): number {
  if (n + k === Infinity) return 2 * logTail(k / 2, upper, n / 2, p);
  // From 2⁵³ on, k + 1 is rounded.
  const lambda = k < TWO_53 ? undefined : shortfall(n, k, p) - p;
  return incompleteBeta(n, k + 1).logTail(p, 1 - p, upper, undefined, lambda);
}

function negativeBinomialMoments(n: number, p: number): Moments {
  const q = 1 - p;
  const mean = (n / p) * q;
  const skewness = (2 - p) / Math.sqrt(n) / Math.sqrt(q);
  return { mean, variance: mean / p, skewness, kurtosis: (6 + (p * p) / q) / n };
}

/**
 * The number of failures before the `n`th success: a Poisson whose mean is a gamma. `n` need not be whole.
 * @throws RangeError unless `n` is in [0, 1e300] and `p` is in (0, 1]. A draw is refused if it could pass 2⁵².
 */
export const negativeBinomial: Law<[n: number, p: number]> = defineLaw({
  name: 'negativeBinomial',
  parameters: [gammaShape('n', 0, { usual: [0, 1e9] }), { ...PROBABILITY, usual: [1e-6, 1] }],
  next: nextNegativeBinomial,
  kernel: NEGATIVE_BINOMIAL_LAW_KERNEL,
  check: (_, p) => void checkPositive('negativeBinomial', 'p', p),
  range(n, p) {
    if (mostMean(n, p) > MOST_MEAN)
      throw new RangeError(`negativeBinomial: n = ${n} and p = ${p} can give counts above the limit of 2⁵²`);
    return [0, mostCount(mostMean(n, p))];
  },
  support: (n, p) => halfLine(Math.min(n, 1 - p)),
  plain: { logDensity, logTail },
  formulas(n, p) {
    const mean = (n * (1 - p)) / p;
    return {
      tail(k, upper) {
        if (!Number.isInteger(n) || !hasPlainMasses(n + k, p)) return exp(logTail(k, upper, n, p));
        // At most k failures come before the nth success if n + k trials hold at least n successes.
        const masses = binomialMasses(n + k, p);
        const [fewer, enough] = [sumOf(masses.subarray(0, n)), sumOf(masses.subarray(n))];
        const [wanted, other] = upper ? [fewer, enough] : [enough, fewer];
        return wanted > 0.5 ? 1 - other : wanted;
      },
      moments: () => negativeBinomialMoments(n, p),
      guess: countGuess(mean, mean / p, (2 - p) / p),
    };
  },
});
