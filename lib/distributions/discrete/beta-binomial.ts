import { checkNumber } from '../../random/base/check.js';
import { BETA_BINOMIAL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { betaLean } from '../continuous/beta.js';
import { nextGamma, nextLogGamma } from '../continuous/gamma.js';
import { defineLaw, type Law } from '../law/law.js';
import { gammaShape, wholeNumber } from '../law/parameters.js';
import { BETA_BINOMIAL, isNewKey, TERMS } from '../methods/memo.js';
import { nextByRunningSums } from '../methods/running-sums.js';
import { logBetaBinomialMass, logBetaBinomialTail } from '../special/beta-binomial-sums.js';
import { exp } from '../special/elementary.js';
import { incompleteBeta } from '../special/incomplete-beta.js';
import { logComplement } from '../special/logs.js';
import { normalScore } from '../special/normal.js';
import { nextSuccesses } from './binomial.js';
import { nextRoundedBeta, suitsRoundedBeta } from './rounded-beta.js';

/** Up to here a table repays its set-up, and is not much slower for parameters that change at every draw. */
const MOST_TABLED_TRIALS = 256;

/** For a ≤ b, which keeps every weight below 2ⁿ. @noinline */
function tabulateBetaBinomial(n: number, a: number, b: number): void {
  let weight = 1;
  let sum = 1;
  TERMS[0] = sum;
  for (let k = 0; k < n; k++) {
    weight *= ((n - k) * (k + a)) / ((k + 1) * (n - k - 1 + b));
    sum += weight;
    TERMS[k + 1] = sum;
  }
}

/** For a ≤ b. The chances of success and of failure are each a quotient, so that neither loses digits near 0. */
function nextRarer(source: Source, n: number, a: number, b: number): number {
  if (n <= MOST_TABLED_TRIALS) {
    if (isNewKey(BETA_BINOMIAL, n, a, b)) tabulateBetaBinomial(n, a, b);
    return nextByRunningSums(source, n + 1);
  }
  if (suitsRoundedBeta(n, a, b)) return nextRoundedBeta(source, n, a, b);
  const x = b > 1 ? nextGamma(source, a, 1) : nextOdds(source, a, b);
  const y = b > 1 ? nextGamma(source, b, 1) : 1;
  return nextSuccesses(source, n, x / (x + y), y / (x + y));
}

/** A quotient of two gammas that may both underflow. @noinline */
function nextOdds(source: Source, a: number, b: number): number {
  return exp(Math.min(nextLogGamma(source, a) - nextLogGamma(source, b), 700));
}

function nextBetaBinomial(source: Source, n: number, a: number, b: number): number {
  const rarer = nextRarer(source, n, Math.abs(Math.min(a, b)), Math.max(a, b));
  // Adding zero keeps an n of −0 out of the count.
  return a > b ? n - rarer + 0 : rarer;
}

function formulas(n: number, a: number, b: number): Partial<Formulas> {
  const mean = n * (a / (a + b));
  const summed = (k: number, upper: boolean): number =>
    upper ? logBetaBinomialTail(n - k - 1, n, b, a) : logBetaBinomialTail(k, n, a, b);
  return {
    logTail(k, upper) {
      // The sums would miss the median's exact half by more than a quantile forgives.
      if (a === b && 2 * k + 1 === n) return -Math.LN2;
      const outer = summed(k, k >= mean);
      return k >= mean === upper ? outer : outer < -0.1 ? logComplement(outer) : summed(k, upper);
    },
    moments: () => betaBinomialMoments(n, a, b),
    guess: (p, logP, upper) =>
      n > a + b
        ? n / (1 + exp(-incompleteBeta(a, b).guessLogOdds(p, logP, upper)))
        : mean + normalScore(p, logP, upper) * Math.sqrt(mean * (b / (a + b)) * (1 + n / (a + b))),
  };
}

function betaBinomialMoments(n: number, a: number, b: number): Moments {
  const sum = a + b;
  const [least, most] = [Math.min(a, b), Math.max(a, b)];
  const share = sum / (sum + n) / n;
  // The kurtosis is a term that grows as either outcome gets rare, less one that does not.
  const rare = (((share * (sum - 1) + 6) / (sum + 3)) * (sum / most) * sum) / least;
  const level = 6 * (share * (sum / (sum + 3)) + (5 * sum + 6) / (sum + 1) / (sum + 3));
  return {
    mean: n * (a / sum),
    variance: n * (a / sum) * (b / sum) * ((sum + n) / (sum + 1)),
    skewness: betaLean(a, b) * ((sum + 2 * n) / Math.sqrt(n) / Math.sqrt(sum + n)),
    kurtosis: ((sum + 1) / (sum + 2)) * (rare - level),
  };
}

/**
 * The number of successes, in [0, n], among `n` trials that share one probability, drawn from `beta(a, b)`.
 * @throws RangeError unless `n` is a non-negative safe integer, `a` and `b` are in [0, 1e300], and one of them is at
 * least 1e-300.
 * @example rand(betaBinomial, 20, 2, 5)
 */
export const betaBinomial: Law<[n: number, a: number, b: number]> = defineLaw({
  name: 'betaBinomial',
  parameters: [wholeNumber('n'), gammaShape('a'), gammaShape('b')],
  next: nextBetaBinomial,
  kernel: BETA_BINOMIAL_LAW_KERNEL,
  check: (_, a, b) => void checkNumber('betaBinomial', 'the larger of a and b', Math.max(a, b), 1e-300),
  range: (n) => [0, n],
  support: (n, a, b) => [b === 0 ? n : 0, a === 0 ? 0 : n],
  plain: { logDensity: logBetaBinomialMass },
  formulas,
});
