// The functions of a `oneOf` of laws.
import { bisect, sumOf } from '../../random/base/totals.js';
import type { Inverse } from '../../random/tag/formulas.js';
import { exp, expm1, log } from '../special/elementary.js';
import { bySmallerTail, logDifference, logRatio, logSum } from '../special/logs.js';
import { lawFunctions, type LawFunctions } from './functions.js';
import { knotsOf, momentsOf } from './integrated.js';
import { mixtureEntropy } from './mixture-entropy.js';
import { isAtomic, lastAtom, settler, type Member } from './mixture-steps.js';
import { pooled, type Share } from './pooled.js';
import { leastReal } from './search.js';
import { slackOf, slackOfLog } from './steps.js';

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

/** A law that has shrunk to a point has an infinite density there, and a mass of 1. */
function massAt(part: LawFunctions, x: number, inLogs: boolean): number {
  if (part.discrete || part.points) return inLogs ? part.logDensity(x) : part.density(x);
  const mass = Number(x === part.min && x === part.max);
  return inLogs ? log(mass) : mass;
}

/** Whether a continuous part's density starts at x, or comes back there after a gap. */
function startsAt({ min, max, gaps }: LawFunctions, x: number): boolean {
  const ends = gaps?.() ?? [];
  const passed = bisect(ends, x);
  return (x === min && x < max) || (passed % 2 === 0 && ends[passed - 1] === x);
}

/** The least x that reaches p, where the cdf may jump or stay level, by the very numbers that `tail` gives. */
function leastReaching(
  mixture: LawFunctions,
  smooth: LawFunctions,
  members: readonly Member[],
  p: number,
  upper: boolean,
): number {
  const { min, max } = mixture;
  const near = smooth.quantile(p, upper);
  const tail = (x: number): number => mixture.tail(x, upper);
  const least = leastReal((x) => (upper ? tail(x) <= p : tail(x) >= p), min, max, near);
  const atom = lastAtom(members, least);
  if (atom >= least || Math.abs(tail(atom) - p) < slackOf(p)) return atom;
  // Those numbers are rounded, coarsely so near 1, so they overrule the search only at a level stretch.
  const slopesTo = (x: number): boolean => smooth.density(least / 2 + x / 2) > 0;
  const edge = members.reduce((first, { law }) => (law.max >= least ? Math.min(first, law.max) : first), max);
  if (tail(edge) === p && slopesTo(edge)) return edge;
  return smooth.density(near) > 0 && slopesTo(near) ? near : least;
}

function sharesOf(members: readonly Member[]): Share[] {
  return members.map(({ law, share, logShare }) => {
    const { mean, variance, skewness, kurtosis } = momentsOf(law);
    return {
      weight: share,
      logWeight: logShare,
      at: mean,
      offset: 0,
      sd: Math.sqrt(variance),
      skewness,
      kurtosis,
    };
  });
}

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
  // Where one part ends and another starts, only the second counts, as in a histogram.
  const continuous = parts.filter((part) => !isAtomic(part));
  const ends = new Set(continuous.map((part) => part.max).filter(Number.isFinite));
  const joins = (x: number): boolean =>
    ends.size > 0 && ends.has(x) && continuous.some((part) => startsAt(part, x));
  const smooth = lawFunctions(discrete, [min, max], () => ({
    density: (x) =>
      mean(joins(x) ? (part) => (part.max === x ? 0 : part.density(x)) : (part) => part.density(x)),
    logDensity: (x) =>
      logMean(
        joins(x) ? (part) => (part.max === x ? -Infinity : part.logDensity(x)) : (part) => part.logDensity(x),
      ),
    tail,
    logTail,
    guess: guessApart(parts, logShares),
  }));
  if (min === max) return parts.find((part) => part.discrete || part.points) ?? smooth;

  const members = parts.map((law, i) => ({ law, share: shares[i] / total, logShare: logShares[i] }));
  const settle = settler(members, smooth);
  const isPlain =
    discrete ||
    (!atoms && max - min === Infinity && parts.every((part) => part.min === min && part.max === max));
  const logMass = (x: number): number => (atoms ? logMean((part) => massAt(part, x, true)) : -Infinity);
  const mixture: LawFunctions = {
    discrete,
    atoms,
    min,
    max,
    density: (x) => (atoms && mean((part) => massAt(part, x, false))) || smooth.density(x),
    logDensity: (x) => (logMass(x) > -Infinity ? logMass(x) : smooth.logDensity(x)),
    tail: isPlain ? (x, upper) => smooth.tail(x, upper) : tail,
    logTail: isPlain ? (x, upper) => smooth.logTail(x, upper) : logTail,
    quantile(p, upper) {
      if (p === 0 || p === 1) return smooth.quantile(p, upper);
      const x = isPlain ? smooth.quantile(p, upper) : leastReaching(mixture, smooth, members, p, upper);
      return settle(x, Math.min(p, 1 - p), p > 0.5 !== upper, slackOf(p));
    },
    quantileOfLog(logP, upper) {
      const near = smooth.quantileOfLog(logP, upper);
      if (logP === -Infinity || logP >= 0) return near;
      const reaches = (x: number): boolean => (upper ? logTail(x, true) <= logP : logTail(x, false) >= logP);
      const p = exp(logP);
      const x = isPlain ? near : leastReal(reaches, min, max, near);
      return settle(x, Math.min(p, -expm1(logP)), p > 0.5 !== upper, p * slackOfLog(logP));
    },
    knots: () => parts.flatMap(knotsOf),
    moments: () => pooled(sharesOf(members)),
    entropy: () =>
      mixtureEntropy(members, (some) =>
        mixtureFunctions(
          some.map(({ law }) => law),
          Float64Array.from(some, ({ share }) => share || Number.MIN_VALUE),
        ),
      ),
  };
  return mixture;
}
