// The functions of a `oneOf` of laws.
import { sumOf } from '../../random/base/totals.js';
import type { Inverse } from '../../random/tag/formulas.js';
import { log } from '../special/elementary.js';
import { bySmallerTail, logDifference, logRatio, logSum } from '../special/logs.js';
import { lawFunctions, type LawFunctions } from './functions.js';
import { leastReal } from './search.js';

type Measure = (part: LawFunctions) => number;

/** The quantile that the mixture would have if its parts did not overlap. */
function guessApart(parts: readonly LawFunctions[], logShares: Float64Array): Inverse {
  let order: number[] | undefined;
  return (_, logP, upper) => {
    if (!order) {
      const medians = parts.map((part) => part.quantile(0.5, false));
      order = parts.map((_, i) => i).sort((i, j) => medians[i] - medians[j] || i - j);
    }
    let left = logP;
    for (let n = 0; ; n++) {
      const i = order[upper ? order.length - 1 - n : n];
      if (left <= logShares[i] || n === order.length - 1)
        return parts[i].quantileOfLog(left - logShares[i], upper);
      left = logDifference(left, logShares[i]);
    }
  };
}

const isAtomic = (part: LawFunctions): boolean => part.discrete || part.min === part.max;

const massAt = (part: LawFunctions, x: number): number =>
  part.discrete ? part.density(x) : Number(x === part.min && x === part.max);

/** Every weight is above 0. */
export function mixtureFunctions(parts: readonly LawFunctions[], weights: Float64Array): LawFunctions {
  if (parts.length === 1) return parts[0];
  // Weights are used as they are given where that is safe, so that sums such as 1/4 + 1/2 stay exact.
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight));
  const unit = heaviest > 1e-3 && heaviest < 1e290 ? 1 : heaviest;
  const shares = weights.map((weight) => weight / unit);
  const total = sumOf(shares);
  const logShares = weights.map((weight) => logRatio(weight, heaviest) - log(total / (heaviest / unit)));
  const mean = (of: Measure): number =>
    parts.reduce((sum, part, i) => sum + (shares[i] && shares[i] * of(part)), 0) / total;
  const logMean = (of: Measure): number =>
    parts.reduce((sum, part, i) => logSum(sum, logShares[i] + of(part)), -Infinity);

  const min = parts.reduce((least, part) => Math.min(least, part.min), Infinity);
  const max = parts.reduce((most, part) => Math.max(most, part.max), -Infinity);
  const discrete = parts.every((part) => part.discrete);
  const atoms = !discrete && parts.some((part) => part.atoms || isAtomic(part));
  const tail = (x: number, upper: boolean): number => mean((part) => part.tail(x, upper));
  const logTail = bySmallerTail((x, upper) => logMean((part) => part.logTail(x, upper)));
  const smooth = lawFunctions(discrete, [min, max], () => ({
    density: (x) => mean((part) => part.density(x)),
    logDensity: (x) => logMean((part) => part.logDensity(x)),
    tail,
    logTail,
    guess: guessApart(parts, logShares),
  }));
  if (discrete || min === max) return smooth;
  if (!atoms && max - min === Infinity && parts.every((part) => part.min === min && part.max === max))
    return smooth;

  // The cdf may jump or stay level, so the least x that reaches p is found by the very numbers that `tail` gives.
  const mass = (x: number): number => (atoms ? mean((part) => massAt(part, x)) : 0);
  return {
    discrete,
    atoms,
    min,
    max,
    density: (x) => mass(x) || smooth.density(x),
    logDensity: (x) => (mass(x) > 0 ? log(mass(x)) : smooth.logDensity(x)),
    tail,
    logTail,
    quantile(p, upper) {
      const near = smooth.quantile(p, upper);
      if (p === 0 || p === 1) return near;
      const least = leastReal((x) => (upper ? tail(x, true) <= p : tail(x, false) >= p), min, max, near);
      if (mass(least) > 0) return least;
      // Those numbers are rounded, coarsely so near 1, so they overrule the search only at a level stretch.
      const slopesTo = (x: number): boolean => smooth.density(least / 2 + x / 2) > 0;
      const edge = parts.reduce(
        (first, part) => (part.max >= least ? Math.min(first, part.max) : first),
        max,
      );
      if (tail(edge, upper) === p && slopesTo(edge)) return edge;
      return smooth.density(near) > 0 && slopesTo(near) ? near : least;
    },
    quantileOfLog(logP, upper) {
      const near = smooth.quantileOfLog(logP, upper);
      if (logP === -Infinity || logP >= 0) return near;
      return leastReal((x) => (upper ? logTail(x, true) <= logP : logTail(x, false) >= logP), min, max, near);
    },
  };
}
