// Quantiles where the cdf steps or stays level. There the rounding of p or of a tail would decide between far values.
import { bisect } from '../../random/base/totals.js';
import type { LawFunctions } from '../../random/tag/formulas.js';
import { leastInteger } from './search.js';

/** Nothing is forgiven beyond this share of a step or of a tail, so a law of very many values keeps them all apart. */
export const SLIVER = 1e-9;

/** How far a tail may fall short of p and still reach it: the error of a computed tail, and the rounding of p. */
export function slackOf(p: number): number {
  const small = Math.min(p, 1 - p);
  return Math.min(Number.EPSILON * (64 * small + 2 * p), SLIVER * small);
}

/** The same for their logs. */
export const slackOfLog = (logP: number): number =>
  Math.min(Number.EPSILON * (64 * Math.min(1, -logP) + 2 - 2 * logP), SLIVER * -logP);

/** The least integer at which `excess` is at least 0, or the step before it if that is within the slack. */
export function leastStep(
  excess: (k: number) => number,
  slack: number,
  min: number,
  max: number,
  start: number,
): number {
  let short = Infinity;
  const reaches = (k: number): boolean => {
    const over = excess(k);
    if (over < 0) short = Math.min(short, -over);
    return over >= 0;
  };
  const least = leastInteger(reaches, min, max, start);
  if (short > slack || short > SLIVER * excess(least)) return least;
  return leastInteger((k) => excess(k) >= -short, min, least, least - 1);
}

/** The start of a gap beside x, if the tail there is within the slack of p. Otherwise x. */
export function startOfGap(
  law: Pick<LawFunctions, 'tail'>,
  gaps: ArrayLike<number>,
  x: number,
  p: number,
  upper: boolean,
  slack: number,
): number {
  const next = (bisect(gaps, x) + 1) & ~1;
  for (let i = Math.max(next - 2, 0); i <= next && i < gaps.length; i += 2)
    if (Math.abs(law.tail(gaps[i] / 2 + gaps[i + 1] / 2, upper) - p) < slack) return gaps[i];
  return x;
}
