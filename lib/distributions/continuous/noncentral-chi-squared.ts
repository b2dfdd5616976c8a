import { NONCENTRAL_CHI_SQUARED_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { gammaShape, real } from '../law/parameters.js';
import { MOST_NORMAL, standardExponential, standardNormal } from '../methods/ziggurat.js';
import { ratioGuess, ratioLogDensity, ratioLogTail } from '../special/noncentral-ratio.js';
import { ratioMoments } from '../special/ratio-moments.js';
import { gammaFormulas, mostGamma, nextGamma } from './gamma.js';

/** Beyond this, the counts that the formulas sum over would be too large for a double to tell apart. */
export const NONCENTRALITY = real('noncentrality', 0, 1e20);

/** For df ≥ 1: one of the squared normals takes the whole shift. */
function shiftedSquares(source: Source, df: number, noncentrality: number, scale: number): number {
  const shifted = standardNormal(source) + Math.sqrt(noncentrality);
  const square = shifted * shifted * scale;
  if (df === 1) return square;
  return square + nextGamma(source, (df - 1) / 2, 2 * scale);
}

/**
 * Each arrival of a Poisson process before the time noncentrality / 2 adds two degrees of freedom. After the first,
 * there are enough of them for `shiftedSquares`, which takes the time that is left.
 */
function afterFirstArrival(source: Source, df: number, noncentrality: number, scale: number): number {
  const left = noncentrality - 2 * standardExponential(source);
  if (left > 0) return shiftedSquares(source, df + 2, left, scale);
  return nextGamma(source, df / 2, 2 * scale);
}

/** A noncentral chi-squared times `scale`. */
export function nextNoncentralSquares(
  source: Source,
  df: number,
  noncentrality: number,
  scale: number,
): number {
  if (noncentrality === 0) return nextGamma(source, df / 2, 2 * scale);
  if (df >= 1) return shiftedSquares(source, df, noncentrality, scale);
  return afterFirstArrival(source, df, noncentrality, scale);
}

/** No draw of scale 1 is larger. */
export function mostNoncentralSquares(df: number, noncentrality: number): number {
  const shifted = MOST_NORMAL + Math.sqrt(noncentrality);
  return shifted * shifted + 2 * mostGamma(df / 2 + 1);
}

/** @lanes */
function nextNoncentralChiSquared(source: Source, df: number, noncentrality: number): number {
  return nextNoncentralSquares(source, df, noncentrality, 1);
}

export function ratioFormulas(a: number, b: number, mean: number, factor: number): Formulas {
  return {
    logDensity: (x) => ratioLogDensity(x, a, b, mean, factor),
    logTail: (x, upper) => ratioLogTail(x, upper, a, b, mean, factor),
    guess: (p, logP, upper) => ratioGuess(p, logP, upper, a, b, mean, factor),
    moments: () => ratioMoments(a, b, mean, factor),
  };
}

/**
 * The noncentral chi-squared law on [0, ∞): a sum of `df` squared normals of variance 1, whose squared means sum to
 * `noncentrality`. At a noncentrality of 0 it gives the numbers of `chiSquared`.
 * @throws RangeError unless `df` is in (0, 1e300] and `noncentrality` in [0, 1e20].
 * @example cdf(noncentralChiSquared(3, 10), quantile(chiSquared(3), 0.95), { upper: true })
 */
export const noncentralChiSquared: Law<[df: number, noncentrality: number]> = defineLaw({
  name: 'noncentralChiSquared',
  parameters: [gammaShape('df', 1e-300), NONCENTRALITY],
  next: nextNoncentralChiSquared,
  kernel: NONCENTRAL_CHI_SQUARED_LAW_KERNEL,
  reach: mostNoncentralSquares,
  support: () => [0, Infinity],
  formulas: (df, noncentrality) =>
    noncentrality === 0 ? gammaFormulas(df / 2, 2) : ratioFormulas(df / 2, Infinity, noncentrality / 2, 0.5),
});
