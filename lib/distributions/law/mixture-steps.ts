// The quantile of a mixture whose cdf is all but level at p: between far modes, in a gap, or after a mass.
import { bisect } from '../../random/base/totals.js';
import type { LawFunctions } from '../../random/tag/formulas.js';
import { spacing } from '../inversion/pieces.js';
import { log } from '../special/elementary.js';
import { logSum } from '../special/logs.js';
import { lastUpTo, pointsOf } from './points.js';
import { leastInteger, leastReal } from './search.js';
import { SLIVER } from './steps.js';

/** A part of a mixture. The shares of all the parts sum to 1. */
export interface Member {
  readonly law: LawFunctions;
  readonly share: number;
  readonly logShare: number;
}

export const isAtomic = (law: LawFunctions): boolean => law.discrete || !!law.points || law.min === law.max;

/** Where a mass or a part's own tail is more than this share of p, the search has digits enough. */
const FAIR = 1e-4;

/** Takes the quantile x that a search found for a tail of p ≤ ½, and gives the right one. */
export type Settle = (x: number, p: number, upper: boolean, slack: number) => number;

/** The last value with a mass that x has reached. It is above x if x is within the blur of its rounding. */
export function lastAtom(members: readonly Member[], x: number): number {
  return members.reduce((last, { law }) => {
    const points = pointsOf(law);
    if (!points) return law.min === law.max && law.min <= x ? Math.max(last, law.min) : last;
    const k = lastUpTo(points, x);
    return k < points.index.min ? last : Math.max(last, points.at(k));
  }, -Infinity);
}

/**
 * The cdf is the sum of the shares that x has passed, plus the small tails of the parts ahead, less those of the
 * parts behind. Where the first is p, the others decide, though adding them to it would round them away.
 */
export function settler(members: readonly Member[], mixture: LawFunctions): Settle {
  const { discrete, min, max } = mixture;
  let steps: boolean[] | undefined;
  /** Whether a part's cdf is level at x. Steps too fine for a slack do not count. */
  function isLevel(i: number, x: number): boolean {
    steps ??= members.map(
      ({ law }) => !discrete && isAtomic(law) && law.density(law.quantile(0.5, false)) > 1e-5,
    );
    const { law } = members[i];
    return isAtomic(law) ? steps[i] : law.logDensity(x) === -Infinity;
  }
  function balance(
    x: number,
    p: number,
    upper: boolean,
    slack: number,
  ): [over: number, ahead: number, behind: number] {
    let [passed, ahead, behind] = [0, -Infinity, -Infinity];
    members.forEach(({ law, share, logShare }, i) => {
      const lower = law.logTail(x, false);
      const isPast = lower > -Math.LN2;
      const small = isPast ? law.logTail(x, true) : lower;
      if (logShare + small > log(2 * slack) && isLevel(i, x))
        return void (passed += share * law.tail(x, upper));
      if (isPast !== upper) passed += share;
      if (isPast) behind = logSum(behind, logShare + small);
      else ahead = logSum(ahead, logShare + small);
    });
    return [upper ? p - passed : passed - p, ahead, behind];
  }
  const hasAtoms = members.some(({ law }) => isAtomic(law));
  /** Rounding may have left x just past a mass or a gap, so the level stretch is looked for before those too. */
  function placesNear(x: number): number[] {
    const places = hasAtoms ? [x, x - (discrete ? 1 : 8 * spacing(x))] : [x];
    for (const gaps of members.map(({ law }) => law.gaps?.() ?? [])) {
      const i = (bisect(gaps, x) - 2) | 1;
      if (i > 0) places.push(gaps[i] - 1e-6 * (gaps[i] - gaps[i - 1]));
    }
    return places;
  }
  return (x, p, upper, slack) => {
    if (discrete && mixture.density(x) > FAIR * p) return x;
    const slopes = ({ law, share }: Member, i: number, at: number): boolean => {
      const tail = law.tail(at, upper);
      return share * Math.min(tail, 1 - tail) > FAIR * p && !isLevel(i, at);
    };
    const isFlat = (at: number): boolean =>
      !members.some((member, i) => slopes(member, i, at)) &&
      Math.abs(balance(at, p, upper, slack)[0]) < SLIVER * p;
    const reaches = (at: number): boolean => {
      const [over, ahead, behind] = balance(at, p, upper, slack);
      const logOver = Math.abs(over) > slack ? log(Math.abs(over)) : -Infinity;
      return over > 0 ? logSum(ahead, logOver) >= behind : ahead >= logSum(behind, logOver);
    };
    const least = placesNear(x).some(isFlat)
      ? (discrete ? leastInteger : leastReal)(reaches, min, max, x)
      : x;
    return hasAtoms && !discrete ? Math.max(least, lastAtom(members, least)) : least;
  };
}
