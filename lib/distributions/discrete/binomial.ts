import { BINOMIAL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Moments } from '../../random/tag/formulas.js';
import { countGuess } from '../law/count-guess.js';
import { defineLaw, type Law } from '../law/law.js';
import { PROBABILITY, wholeNumber } from '../law/parameters.js';
import { tableFormulas } from '../law/table.js';
import { countUp, setUpCounting } from '../methods/count-up.js';
import { mostCount, SMALL_MEAN } from '../methods/counts.js';
import { exp, log, log1p } from '../special/elementary.js';
import { BINOMIAL, isNewKey } from '../methods/memo.js';
import { setUpBinomialHat, transformedRejection } from '../methods/transformed-rejection.js';
import { incompleteBeta, shortfall } from '../special/incomplete-beta.js';
import { deviance, logPoissonPeak } from '../special/log-gamma.js';

function mostSuccesses(n: number, p: number): number {
  return Math.min(n, mostCount(n * p));
}

/** For p ≤ ½. */
function nextFewer(source: Source, n: number, p: number): number {
  const small = n * p < SMALL_MEAN;
  if (isNewKey(BINOMIAL, n, p, 0)) {
    const odds = p / (1 - p);
    if (small) setUpCounting(exp(n * log1p(-p)), (n + 1) * odds, odds, mostSuccesses(n, p));
    else setUpBinomialHat(n, p);
  }
  return small ? countUp(source) : transformedRejection(source);
}

/** `q` is 1 − p, for a caller that knows it to more digits than a p near 1 can tell. */
export function nextSuccesses(source: Source, n: number, p: number, q: number): number {
  const fewer = nextFewer(source, n, p > 0.5 ? q : p);
  // Adding zero keeps an n of −0 out of the count.
  return p > 0.5 ? n - fewer + 0 : fewer;
}

function nextBinomial(source: Source, n: number, p: number): number {
  return nextSuccesses(source, n, p, 1 - p);
}

/** In Loader's form (2000). `whole` is `logPoissonPeak(n)`. */
function logDensity(k: number, n: number, p: number, whole: number): number {
  const failures = n - k;
  if (k === 0 || failures === 0) return k * log(p) + failures * log1p(-p);
  const gap = shortfall(k, failures, p);
  const peak = logPoissonPeak(k) + logPoissonPeak(failures) - whole;
  return peak - deviance(k, n * p, -gap) - deviance(failures, n * (1 - p), gap);
}

/** Whether plain products give every mass. They are exact for a fair coin, whose median then falls where it should. */
export const hasPlainMasses = (n: number, p: number): boolean => n <= 50 && p > 1e-5 && p < 1 - 1e-5;

export function binomialMasses(n: number, p: number): Float64Array {
  const masses = new Float64Array(n + 1);
  for (let k = 0, ways = 1, power = 1; k <= n; ways = (ways * (n - k)) / ++k, power *= p)
    masses[k] = ways * power;
  for (let k = n, power = 1; k >= 0; k--, power *= 1 - p) masses[k] *= power;
  return masses;
}

function binomialMoments(n: number, p: number): Moments {
  const variance = n * p * (1 - p);
  const kurtosis = (1 - 6 * p * (1 - p)) / variance;
  return { mean: n * p, variance, skewness: (1 - 2 * p) / Math.sqrt(variance), kurtosis };
}

/**
 * The number of successes, in [0, n], among `n` trials of probability `p`.
 * @throws RangeError unless `n` is a non-negative safe integer and `p` is in [0, 1].
 */
export const binomial: Law<[n: number, p: number]> = defineLaw({
  name: 'binomial',
  parameters: [wholeNumber('n'), PROBABILITY],
  next: nextBinomial,
  kernel: BINOMIAL_LAW_KERNEL,
  range: (n, p) => [0, mostSuccesses(n, p)],
  support: (n, p) => [p < 1 ? 0 : n, p > 0 ? n : 0],
  plain: { constants: [logPoissonPeak], logDensity },
  formulas(n, p) {
    const logTail = (k: number, upper: boolean): number =>
      incompleteBeta(k + 1, n - k).logTail(p, 1 - p, !upper);
    const guess = countGuess(n * p, n * p * (1 - p), 1 - 2 * p);
    const moments = (): Moments => binomialMoments(n, p);
    if (!hasPlainMasses(n, p)) return { logTail, guess, moments };
    const { density, tail } = tableFormulas(binomialMasses(n, p));
    return { logTail, guess, moments, density, tail };
  },
});
