import { NONCENTRAL_F_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { degrees, MOST_DF } from '../law/parameters.js';
import {
  mostNoncentralSquares,
  nextNoncentralSquares,
  NONCENTRALITY,
  ratioFormulas,
} from './noncentral-chi-squared.js';
import { LEAST_DIVISOR_DF, leastMeanSquare, nextMeanSquare } from './student-t.js';

function nextShiftedMeanSquare(source: Source, df: number, noncentrality: number): number {
  if (df > MOST_DF) return 1;
  return nextNoncentralSquares(source, df, noncentrality, 1 / df);
}

const mostShiftedMeanSquare = (df: number, noncentrality: number): number =>
  df > MOST_DF ? 1 : mostNoncentralSquares(df, noncentrality) / df;

/** @lanes */
function nextNoncentralF(source: Source, df1: number, df2: number, noncentrality: number): number {
  return nextShiftedMeanSquare(source, df1, noncentrality) / nextMeanSquare(source, df2);
}

function formulas(df1: number, df2: number, noncentrality: number): Formulas {
  const a = Math.min(df1, MOST_DF) / 2;
  return ratioFormulas(a, df2 > MOST_DF ? Infinity : df2 / 2, noncentrality / 2, a);
}

/**
 * The noncentral F law on [0, ∞): a noncentral chi-squared over a central one, each divided by its degrees of
 * freedom. At a noncentrality of 0 it gives the numbers of `fisherF`. A `df` of Infinity gives the limiting law.
 * @throws RangeError unless `df1` and `df2` are above 0 and `noncentrality` is in [0, 1e20]. A draw needs
 * `df1` ≥ 1e-30 and `df2` ≥ 0.2.
 * @example cdf(noncentralF(2, 27, 7.5), quantile(fisherF(2, 27), 0.95), { upper: true })
 */
export const noncentralF: Law<[df1: number, df2: number, noncentrality: number]> = defineLaw({
  name: 'noncentralF',
  parameters: [degrees('df1', 1e-30), degrees('df2', LEAST_DIVISOR_DF), NONCENTRALITY],
  next: nextNoncentralF,
  kernel: NONCENTRAL_F_LAW_KERNEL,
  reach: (df1, df2, noncentrality) => mostShiftedMeanSquare(df1, noncentrality) / leastMeanSquare(df2),
  support: (df1, df2) => (Math.min(df1, df2) > MOST_DF ? [1, 1] : [0, Infinity]),
  formulas,
});
