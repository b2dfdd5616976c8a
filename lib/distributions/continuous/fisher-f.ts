import { FISHER_F_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { degrees, MOST_DF } from '../law/parameters.js';
import { digammaExcess, gammaEntropy, logOddsEntropy } from '../special/digamma.js';
import { exp, log } from '../special/elementary.js';
import { betaDrop, incompleteBeta, logBetaPeak } from '../special/incomplete-beta.js';
import { incompleteGamma, logGammaTerm, termConstant } from '../special/incomplete-gamma.js';
import { logRatio } from '../special/logs.js';
import { heavyTailed } from '../special/moments.js';
import { mostGamma } from './gamma.js';
import { inverseGammaLogDensity, inverseGammaTails } from './inverse-gamma.js';
import { LEAST_DIVISOR_DF, leastMeanSquare, nextMeanSquare } from './student-t.js';

/** @lanes */
function nextFisherF(source: Source, df1: number, df2: number): number {
  return nextMeanSquare(source, df1) / nextMeanSquare(source, df2);
}

/** With odds = x·df1 / df2, odds / (1 + odds) is a beta. These are the arguments of that law's functions. */
function betaPoint(x: number, df1: number, df2: number, logUnit: number): [number, number, number, number] {
  const logOdds = log(x) + logUnit;
  const direct = Math.abs(logOdds) < 690 && Math.abs(logUnit) < 690;
  const odds = direct ? x * (df1 / df2) : exp(logOdds);
  const share = odds > 1 ? 1 / (1 + 1 / odds) : odds / (1 + odds);
  const rest = 1 / (1 + odds);
  const lambda =
    odds > 1 && 1 / x < Infinity ? (df2 / 2) * share * ((1 - x) / x) : (df1 / 2) * rest * (1 - x);
  return [share, rest, -Math.abs(logOdds), lambda];
}

function constant(df1: number, df2: number): number {
  return Math.max(df1, df2) > MOST_DF
    ? termConstant(Math.min(df1, df2, MOST_DF) / 2)
    : logBetaPeak(df1 / 2, df2 / 2);
}

function logDensity(x: number, df1: number, df2: number, logPeak: number, logUnit: number): number {
  const [a, b] = [df1 / 2, df2 / 2];
  if (df1 > MOST_DF) return inverseGammaLogDensity(x, b, b, logPeak);
  if (x === 0) return a === 1 ? 0 : (1 - a) * Infinity;
  if (df2 <= MOST_DF) return logPeak - betaDrop(a, b, ...betaPoint(x, df1, df2, logUnit)) - log(x);
  if (a * x === Infinity) return -Infinity;
  return logGammaTerm(a, logPeak, a * x, log(a) + log(x), a * (x - 1)) + logRatio(a, x);
}

/** The limit of a large df2, which is a gamma of mean 1. A scale of 1 / a would be rounded. */
function meanSquareTails(a: number): Partial<Formulas> {
  const standard = incompleteGamma(a);
  return {
    logTail: (x, upper) => standard.logTail(a * x, upper, log(a) + log(x), a * (x - 1)),
    moments: () => ({ mean: 1, variance: 1 / a, skewness: 2 / Math.sqrt(a), kurtosis: 6 / a }),
    entropy: () => gammaEntropy(a) - log(a),
    slope: (x) => (a - 1) / x - a,
    guess: (p, logP, upper) => standard.guess(p, logP, upper) / a,
  };
}

function fisherFormulas(df1: number, df2: number): Partial<Formulas> {
  const [a, b] = [df1 / 2, df2 / 2];
  if (df1 > MOST_DF) return inverseGammaTails(b, b);
  if (df2 > MOST_DF) return meanSquareTails(a);
  const standard = incompleteBeta(a, b);
  const logUnit = logRatio(df1, df2);
  return {
    logTail(x, upper) {
      const [share, rest, logLeast, lambda] = betaPoint(x, df1, df2, logUnit);
      return standard.logTail(share, rest, upper, logLeast, lambda);
    },
    moments: () => fisherMoments(df1, df2),
    entropy: () => fisherEntropy(df1, df2),
    slope: (x) => ((1 - x) / (1 / a + x / b) - 1) / x,
    guess: (p, logP, upper) => exp(standard.guessLogOdds(p, logP, upper) - logUnit),
  };
}

function fisherMoments(df1: number, df2: number): Moments {
  const [less2, less4, less6] = [df2 - 2, df2 - 4, df2 - 6];
  const mean = df2 / less2;
  // The root of 1 / df1 + 1 / (df2 − 2), and the first term's share of that sum.
  const share = 1 / (1 + df1 / less2);
  const root = df1 < less2 ? 1 / Math.sqrt(df1) / Math.sqrt(share) : Math.sqrt(1 / df1 + 1 / less2);
  return heavyTailed(df2 / 2, {
    mean,
    variance: 2 * mean * mean * (less2 / less4) * root * root,
    skewness: root * (2 - share) * Math.sqrt(8 * (less4 / less6) * (less2 / less6)),
    kurtosis:
      12 * ((5 * df2 - 22) / less6 / (df2 - 8) + ((less4 / less6) * (less2 / (df2 - 8)) * share) / df1),
  });
}

function fisherEntropy(df1: number, df2: number): number {
  const [a, b] = [df1 / 2, df2 / 2];
  const poles = (a - b) / Math.max(a, b) / Math.min(a, b);
  return logOddsEntropy(a, b) + digammaExcess(a) - digammaExcess(b) + poles;
}

/**
 * The F law on [0, ∞): the ratio of two chi-squareds, each divided by its degrees of freedom.
 * Where those are Infinity, that quotient is 1.
 * @throws RangeError unless both are at least 1e-300. A draw needs `df1` ≥ 1e-30 and `df2` ≥ 0.2.
 */
export const fisherF: Law<[df1: number, df2: number]> = defineLaw({
  name: 'fisherF',
  parameters: [degrees('df1', 1e-30), degrees('df2', LEAST_DIVISOR_DF)],
  next: nextFisherF,
  kernel: FISHER_F_LAW_KERNEL,
  reach: (df1, df2) => (df1 > MOST_DF ? 1 : mostGamma(df1 / 2) * (2 / df1)) / leastMeanSquare(df2),
  support: (df1, df2) => (Math.min(df1, df2) > MOST_DF ? [1, 1] : [0, Infinity]),
  plain: {
    constants: [constant, (df1, df2) => logRatio(Math.min(df1, MOST_DF), Math.min(df2, MOST_DF))],
    logDensity,
  },
  formulas: fisherFormulas,
});
