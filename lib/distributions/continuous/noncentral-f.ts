import { NONCENTRAL_F_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { gammaShape } from '../law/parameters.js';
import {
  mostNoncentralSquares,
  nextNoncentralSquares,
  NONCENTRALITY,
  ratioFormulas,
} from './noncentral-chi-squared.js';
import { LEAST_DIVISOR_DF, leastMeanSquare, nextMeanSquare } from './student-t.js';

/** @lanes */
function nextNoncentralF(source: Source, df1: number, df2: number, noncentrality: number): number {
  return nextNoncentralSquares(source, df1, noncentrality, 1 / df1) / nextMeanSquare(source, df2);
}

/**
 * The noncentral F law on [0, ∞): a noncentral chi-squared over a central one, each divided by its degrees of
 * freedom. At a noncentrality of 0 it gives the numbers of `fisherF`.
 * @throws RangeError unless `df1` and `df2` are above 0 and `noncentrality` is in [0, 1e20].
 * @example cdf(noncentralF(2, 27, 7.5), quantile(fisherF(2, 27), 0.95), { upper: true })
 */
export const noncentralF: Law<[df1: number, df2: number, noncentrality: number]> = defineLaw({
  name: 'noncentralF',
  parameters: [gammaShape('df1', 1e-30), gammaShape('df2', LEAST_DIVISOR_DF), NONCENTRALITY],
  next: nextNoncentralF,
  kernel: NONCENTRAL_F_LAW_KERNEL,
  reach: (df1, df2, noncentrality) => mostNoncentralSquares(df1, noncentrality) / df1 / leastMeanSquare(df2),
  support: () => [0, Infinity],
  formulas: (df1, df2, noncentrality) => ratioFormulas(df1 / 2, df2 / 2, noncentrality / 2, df1 / 2),
});
