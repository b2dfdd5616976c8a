// The functions of a `oneOf` of laws.
import { sumOf } from '../../random/base/totals.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { exp, log } from '../special/elementary.js';
import { bySmallerTail, logRatio, logSum } from '../special/logs.js';
import { lawFunctions, type LawFunctions } from './functions.js';
import { leastReal, solveTail } from './search.js';

type Measure = (part: LawFunctions) => number;

/** Every weight is above 0. */
export function mixtureFunctions(parts: readonly LawFunctions[], weights: Float64Array): LawFunctions {
  if (parts.length === 1) return parts[0];
  // Weights are used as they are given where that is safe, so that sums such as 1/4 + 1/2 stay exact.
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight));
  const unit = heaviest > 1e-3 && heaviest < 1e290 ? 1 : heaviest;
  const shares = weights.map((weight) => weight / unit);
  const total = sumOf(shares);
  const logShares = weights.map((weight) => logRatio(weight, unit) - log(total));
  const mean = (of: Measure): number =>
    parts.reduce((sum, part, i) => sum + (shares[i] && shares[i] * of(part)), 0) / total;
  const logMean = (of: Measure): number =>
    parts.reduce((sum, part, i) => logSum(sum, logShares[i] + of(part)), -Infinity);

  const min = parts.reduce((least, part) => Math.min(least, part.min), Infinity);
  const max = parts.reduce((most, part) => Math.max(most, part.max), -Infinity);
  const discrete = parts.every((part) => part.discrete);
  const atoms = !discrete && parts.some((part) => part.discrete || part.atoms || part.min === part.max);
  const tail = (x: number, upper: boolean): number => mean((part) => part.tail(x, upper));
  const logTail = bySmallerTail((x, upper) => logMean((part) => part.logTail(x, upper)));
  const formulas: Formulas = {
    density: (x) => mean((part) => part.density(x)),
    logDensity: (x) => logMean((part) => part.logDensity(x)),
    tail,
    logTail,

    guess(p, logP, upper) {
      const part = parts[weights.indexOf(heaviest)];
      return p > 0 ? part.quantile(p, upper) : part.quantileOfLog(logP, upper);
    },
  };
  const smooth = lawFunctions(discrete, [min, max], () => formulas);
  if (discrete || min === max || (!atoms && parts.every((part) => part.min === min && part.max === max)))
    return smooth;

  // The cdf may jump or stay level, so the least x that reaches p is found by the very numbers that `tail` gives.
  const least = (reaches: (x: number) => boolean, logP: number, upper: boolean): number =>
    leastReal(reaches, min, max, solveTail(formulas, min, max, logP, upper, NaN));
  const wholeTail = (x: number, upper: boolean): number => Math.min(tail(x, upper), 1);
  return {
    discrete,
    atoms,
    min,
    max,
    density: (x) => smooth.density(x),
    logDensity: (x) => smooth.logDensity(x),
    tail: wholeTail,
    logTail,
    quantile(p, upper) {
      if (p === 0 || p === 1) return smooth.quantile(p, upper);
      return least((x) => (upper ? tail(x, true) <= p : tail(x, false) >= p), log(p), upper);
    },
    quantileOfLog(logP, upper) {
      if (logP === -Infinity || logP >= 0) return smooth.quantile(exp(Math.min(logP, 0)), upper);
      return least((x) => (upper ? logTail(x, true) <= logP : logTail(x, false) >= logP), logP, upper);
    },
  };
}
