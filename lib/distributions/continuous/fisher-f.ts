import { FISHER_F_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { gammaShape } from '../law/parameters.js';
import { exp, log } from '../special/elementary.js';
import { incompleteBeta } from '../special/incomplete-beta.js';
import { logRatio } from '../special/logs.js';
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
    slope: (x) => ((1 - x) / (1 / a + x / b) - 1) / x,
    guess: (p, logP, upper) => exp(standard.guessLogOdds(p, logP, upper) - logUnit),
  };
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
