import { NONCENTRAL_T_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Scores } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { degrees, MOST_DF, real } from '../law/parameters.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';
import { shiftedTGuess, shiftedTLogDensity, shiftedTLogTail } from '../special/noncentral-t.js';
import { shiftedTMoments } from '../special/ratio-moments.js';
import { normalFormulas, normalLogDensity } from './normal.js';
import { LEAST_DIVISOR_DF, leastMeanSquare, nextMeanSquare } from './student-t.js';

/** @lanes */
function nextNoncentralT(source: Source, df: number, noncentrality: number): number {
  return (standardNormal(source) + noncentrality) / Math.sqrt(nextMeanSquare(source, df));
}

function formulas(df: number, shift: number): Formulas | Scores {
  if (df > MOST_DF)
    return {
      ...normalFormulas(shift, 1),
      logDensity: (t) => normalLogDensity(t, shift, 1),
      score: (t) => t - shift,
    };
  return {
    logDensity: (t) => shiftedTLogDensity(t, df, shift),
    logTail: (t, upper) => shiftedTLogTail(t, upper, df, shift),
    guess: (p, logP, upper) => shiftedTGuess(p, logP, upper, df, shift),
    moments: () => shiftedTMoments(df, shift),
  };
}

/**
 * The noncentral t law on the reals: a normal of mean `noncentrality`, over the root of a chi-squared divided by `df`.
 * At a noncentrality of 0 it gives the numbers of `studentT`, and at a `df` of Infinity those of `normal`.
 * @throws RangeError unless `df` is above 0 and `noncentrality` is in [−1e10, 1e10]. A draw needs `df` ≥ 0.2.
 * @example cdf(noncentralT(18, 2.5), quantile(studentT(18), 0.95), { upper: true })
 */
export const noncentralT: Law<[df: number, noncentrality: number]> = defineLaw({
  name: 'noncentralT',
  parameters: [degrees('df', LEAST_DIVISOR_DF), real('noncentrality', -1e10, 1e10)],
  next: nextNoncentralT,
  kernel: NONCENTRAL_T_LAW_KERNEL,
  reach: (df, noncentrality) => (MOST_NORMAL + Math.abs(noncentrality)) / Math.sqrt(leastMeanSquare(df)),
  support: () => [-Infinity, Infinity],
  formulas,
});
