import { FISHER_F_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { gammaShape } from '../law/parameters.js';
import { digammaExcess, logOddsEntropy } from '../special/digamma.js';
import { exp, log } from '../special/elementary.js';
import { incompleteBeta } from '../special/incomplete-beta.js';
import { logRatio } from '../special/logs.js';
import { heavyTailed } from '../special/moments.js';
import { mostGamma } from './gamma.js';
import { LEAST_DIVISOR_DF, leastMeanSquare, nextMeanSquare } from './student-t.js';

/** @lanes */
function nextFisherF(source: Source, df1: number, df2: number): number {
  return nextMeanSquare(source, df1) / nextMeanSquare(source, df2);
}

/** With odds = x·df1 / df2, odds / (1 + odds) is a beta. */
function fisherFormulas(df1: number, df2: number): Formulas {
  const [a, b] = [df1 / 2, df2 / 2];
  const standard = incompleteBeta(a, b);
  const logUnit = logRatio(df1, df2);
  /** The log of a tail, or without `upper` that of x times the density. */
  function logAt(x: number, upper?: boolean): number {
    const logOdds = log(x) + logUnit;
    const direct = Math.abs(logOdds) < 690 && Math.abs(logUnit) < 690;
    const odds = direct ? x * (df1 / df2) : exp(logOdds);
    const share = odds > 1 ? 1 / (1 + 1 / odds) : odds / (1 + odds);
    const rest = 1 / (1 + odds);
    const lambda = odds > 1 ? b * share * ((1 - x) / x) : a * rest * (1 - x);
    return upper === undefined
      ? standard.logPower(share, rest, -Math.abs(logOdds), lambda)
      : standard.logTail(share, rest, upper, -Math.abs(logOdds), lambda);
  }
  return {
    logDensity: (x) => (x > 0 ? logAt(x) - log(x) : a === 1 ? 0 : (1 - a) * Infinity),
    logTail: logAt,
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
 * @throws RangeError unless `df1` is in [1e-30, 1e300] and `df2` in [0.2, 1e300].
 */
export const fisherF: Law<[df1: number, df2: number]> = defineLaw({
  name: 'fisherF',
  parameters: [gammaShape('df1', 1e-30), gammaShape('df2', LEAST_DIVISOR_DF)],
  next: nextFisherF,
  kernel: FISHER_F_LAW_KERNEL,
  reach: (df1, df2) => (mostGamma(df1 / 2) * (2 / df1)) / leastMeanSquare(df2),
  support: () => [0, Infinity],
  formulas: fisherFormulas,
});
