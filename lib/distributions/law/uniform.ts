// The formulas of `float`, `int` and their kin, which are kept apart so that drawing from those does not load them.
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { exp, log, log1p } from '../special/elementary.js';

/** A tail below this is about to underflow, though its log and its width do not. */
export const FAINT = 1e-300;

export const fromEnd = (end: number, logWidth: number, upper: boolean): number =>
  end + (upper ? -1 : 1) * exp(logWidth);

/** On the reals of [min, max] if `cell` is 0, and on its integers if it is 1. */
export function uniformFormulas(min: number, max: number, cell: 0 | 1): Formulas {
  // Half the width is finite even where the width is not.
  const unit = max - min < Infinity ? 1 : 0.5;
  const width = max * unit - min * unit + cell;
  const logHeight = log(unit) - log(width);
  const part = (x: number, upper: boolean): number =>
    upper ? max * unit - x * unit : x * unit - min * unit + cell;
  const tail = (x: number, upper: boolean): number => part(x, upper) / width;
  const from = (p: number, upper: boolean): number =>
    (upper ? max * unit - p * width : min * unit + p * width) / unit;
  const moments = (): Moments => ({
    mean: min / 2 + max / 2,
    variance: ((width - cell) / unit) * ((width + cell) / unit / 12),
    skewness: 0,
    kurtosis: -1.2 - (cell && 2.4 / (width * width - 1)),
  });
  return {
    moments,
    entropy: () => -logHeight,
    given: cell ? (from, to) => uniformFormulas(from, to, 1) : undefined,
    density: () => unit / width,
    logDensity: () => logHeight,
    tail,
    logTail(x, upper) {
      const p = tail(x, upper);
      return p > 0.5 ? log1p(-tail(x, !upper)) : p > FAINT ? log(p) : log(part(x, upper)) - log(width);
    },
    quantile: (p, logP, upper) =>
      p > FAINT ? from(p, upper) : fromEnd(upper ? max : min, logP - logHeight, upper),
    guess: (p, _, upper) => from(p, upper),
  };
}
