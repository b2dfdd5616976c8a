import { checkNumber } from '../../random/base/check.js';
import { BETA_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { BETA_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { gammaShape } from '../law/parameters.js';
import { exp, log, log1p } from '../special/elementary.js';
import { standardExponential } from '../methods/ziggurat.js';
import { digammaExcess, logOddsEntropy } from '../special/digamma.js';
import { sinPi } from '../special/half-turns.js';
import { betaDrop, incompleteBeta, logBetaPeak } from '../special/incomplete-beta.js';
import { logBeta } from '../special/log-gamma.js';
import { logRatio } from '../special/logs.js';
import { nextGamma } from './gamma.js';

/** With both shapes below this, the logs in Jöhnk's method would both overflow. */
const LEAST = 1e-300;

/** Jöhnk (1964), which accepts at least half of its tries while a and b are at most 1. @noinline */
function johnk(source: Source, a: number, b: number): number {
  for (;;) {
    const logX = -standardExponential(source) / Math.abs(a);
    const logY = -standardExponential(source) / Math.abs(b);
    const x = exp(logX);
    const y = exp(logY);
    if (x + y > 1) continue;
    if (logX > -700 && logY > -700) return x / (x + y);
    // One of them has underflowed, but their ratio may not.
    const ratio = exp(-Math.abs(logX - logY));
    return logX < logY ? ratio / (1 + ratio) : 1 / (1 + ratio);
  }
}

/** @lanes */
export function nextBeta(source: Source, a: number, b: number): number {
  if (a <= 1 && b <= 1) return johnk(source, a, b);
  const x = nextGamma(source, a, 1);
  return x / (x + nextGamma(source, b, 1));
}

function arcsineQuantile(p: number, _: number, upper: boolean): number {
  const root = sinPi(p / 2);
  return p === 0.5 ? p : upper ? 1 - root * root : root * root;
}

/** With both shapes above this, the plain form of the log density would cancel. */
const LARGE = 10;

const constant = (a: number, b: number): number =>
  Math.min(a, b) > LARGE ? logBetaPeak(a, b) : logBeta(a, b);

function logDensityOfLarge(x: number, a: number, b: number, logPeak: number): number {
  return x > 0 && x < 1 ? logPeak - betaDrop(a, b, x, 1 - x) - log(x * (1 - x)) : -Infinity;
}

function logDensity(x: number, a: number, b: number, logWhole: number): number {
  if (Math.min(a, b) > LARGE) return logDensityOfLarge(x, a, b, logWhole);
  const logY = x < 1 ? log1p(-x) : -Infinity;
  return (a === 1 ? 0 : (a - 1) * log(x)) + (b === 1 ? 0 : (b - 1) * logY) - logWhole;
}

function betaFormulas(a: number, b: number): Partial<Formulas> {
  const standard = incompleteBeta(a, b);
  // A search asks for the density where it has just had the tail, and `standard` keeps what the two share.
  const shared = (x: number): number =>
    x > 0 && x < 1 ? standard.logPower(x, 1 - x) - log(x * (1 - x)) : -Infinity;
  return {
    logDensity: Math.min(a, b) > LARGE ? shared : undefined,
    logTail: (x, upper) => standard.logTail(x, 1 - x, upper),
    quantile: a === 0.5 && b === 0.5 ? arcsineQuantile : undefined,
    moments: () => betaMoments(a, b),
    entropy: () => betaEntropy(a, b),
    slope: (x) => (a - 1) / x - (b - 1) / (1 - x),
    guess(p, logP, upper) {
      const logOdds = standard.guessLogOdds(p, logP, upper);
      const odds = exp(-Math.abs(logOdds));
      return logOdds < 0 ? odds / (1 + odds) : 1 - odds / (1 + odds);
    },
  };
}

/** Half the skewness, in an order of steps that overflows only if it does. */
export function betaLean(a: number, b: number): number {
  const sum = a + b;
  return (
    (((b - a) / (sum + 2)) * (Math.sqrt(sum + 1) / Math.sqrt(Math.max(a, b)))) / Math.sqrt(Math.min(a, b))
  );
}

function betaMoments(a: number, b: number): Moments {
  const sum = a + b;
  const lean = betaLean(a, b);
  return {
    mean: a / sum,
    variance: ((a / sum) * (b / sum)) / (sum + 1),
    skewness: 2 * lean,
    kurtosis: 6 * (lean * (lean * ((sum + 2) / (sum + 3))) - 1 / (sum + 3)),
  };
}

function betaEntropy(a: number, b: number): number {
  const sum = a + b;
  const meanLog = (own: number, other: number): number =>
    logRatio(own, sum) + digammaExcess(own) - digammaExcess(sum) - other / sum / own;
  return a === 1 && b === 1 ? 0 : logOddsEntropy(a, b) + meanLog(a, b) + meanLog(b, a);
}

/**
 * The beta law on [0, 1], with mean a / (a + b). It is always 0 if `a` is, and always 1 if `b` is 0.
 * @throws RangeError unless both are in [0, 1e300], and one is at least 1e-300.
 */
export const beta: Law<[a: number, b: number]> = defineLaw({
  name: 'beta',
  parameters: [gammaShape('a'), gammaShape('b', 0, { usual: [LEAST, 1e100] })],
  next: nextBeta,
  kernel: BETA_LAW_KERNEL,
  check: (a, b) => void checkNumber('beta', 'the larger of a and b', Math.max(a, b), LEAST),
  reach: () => 1,
  support: (a, b) => [b > 0 ? 0 : 1, a > 0 ? 1 : 0],
  plain: { constants: [constant], logDensity, kernel: BETA_FORMULAS },
  formulas: betaFormulas,
});
