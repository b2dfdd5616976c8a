import { checkPositive } from '../../random/base/check.js';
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
import { incompleteBeta } from '../special/incomplete-beta.js';
import { binomialMasses, hasPlainMasses } from './binomial.js';
import { MOST_MEAN, nextPoisson } from './poisson.js';

function nextNegativeBinomial(source: Source, n: number, p: number): number {
  return nextPoisson(source, nextGamma(source, n, (1 - p) / p));
}

const mostMean = (n: number, p: number): number => mostGamma(n) * ((1 - p) / p);

function negativeBinomialMoments(n: number, p: number): Moments {
  const q = 1 - p;
  const mean = (n / p) * q;
  const skewness = (2 - p) / Math.sqrt(n) / Math.sqrt(q);
  return { mean, variance: mean / p, skewness, kurtosis: (6 + (p * p) / q) / n };
}

/**
 * The number of failures before the `n`th success: a Poisson whose mean is a gamma. `n` need not be whole.
 * @throws RangeError unless `n` is in [0, 1e300] and `p` is in (0, 1], or if a draw could pass 2⁵².
 */
export const negativeBinomial: Law<[n: number, p: number]> = defineLaw({
  name: 'negativeBinomial',
  parameters: [gammaShape('n', 0, { usual: [0, 1e9] }), { ...PROBABILITY, usual: [1e-6, 1] }],
  next: nextNegativeBinomial,
  kernel: NEGATIVE_BINOMIAL_LAW_KERNEL,
  check(n, p) {
    checkPositive('negativeBinomial', 'p', p);
    if (mostMean(n, p) > MOST_MEAN)
      throw new RangeError(`negativeBinomial: n = ${n} and p = ${p} can give counts above the limit of 2⁵²`);
  },
  range: (n, p) => [0, mostCount(mostMean(n, p))],
  support: (n, p) => halfLine(Math.min(n, 1 - p)),
  formulas(n, p) {
    const logTail = (k: number, upper: boolean): number => incompleteBeta(n, k + 1).logTail(p, 1 - p, upper);
    const mean = (n * (1 - p)) / p;
    return {
      logDensity: (k) => (k === 0 ? n * log(p) : incompleteBeta(n, k).logPower(p, 1 - p) - log(k)),
      logTail,
      tail(k, upper) {
        if (!Number.isInteger(n) || !hasPlainMasses(n + k, p)) return exp(logTail(k, upper));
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
