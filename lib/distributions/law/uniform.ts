// The formulas of `float`, `int` and their kin, which are kept apart so that drawing from those does not load them.
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { log, log1p } from '../special/elementary.js';

/** On the reals of [min, max] if `cell` is 0, and on its integers if it is 1. */
export function uniformFormulas(min: number, max: number, cell: 0 | 1): Formulas {
  // Half the width is finite even where the width is not.
  const unit = max - min < Infinity ? 1 : 0.5;
  const width = max * unit - min * unit + cell;
  const logHeight = log(unit) - log(width);
  const tail = (x: number, upper: boolean): number =>
    (upper ? max * unit - x * unit : x * unit - min * unit + cell) / width;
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
    logTail: (x, upper) => (tail(x, upper) > 0.5 ? log1p(-tail(x, !upper)) : log(tail(x, upper))),
    quantile: (p, _, upper) => from(p, upper),
    guess: (p, _, upper) => from(p, upper),
  };
}
