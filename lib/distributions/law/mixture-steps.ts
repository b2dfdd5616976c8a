// The quantile of a mixture whose cdf is all but level at p: between far modes, in a gap, or after a mass.
import type { LawFunctions } from '../../random/tag/formulas.js';
import { spacing } from '../inversion/pieces.js';
import { log } from '../special/elementary.js';
import { logSum } from '../special/logs.js';
import { leastInteger, leastReal } from './search.js';
import { SLIVER } from './steps.js';

/** A part of a mixture. The shares of all the parts sum to 1. */
export interface Member {
  readonly law: LawFunctions;
  readonly share: number;
  readonly logShare: number;
}

export const isAtomic = (law: LawFunctions): boolean => law.discrete || !!law.points || law.min === law.max;

/** Takes the quantile x that a search found for a tail of p ≤ ½, and gives the right one. */
export type Settle = (x: number, p: number, upper: boolean, slack: number) => number;

/**
 * The cdf is the sum of the shares that x has passed, plus the small tails of the parts ahead, less those of the
 * parts behind. Where the first is p, the others decide, though adding them to it would round them away.
 */
export function settler(members: readonly Member[], discrete: boolean, min: number, max: number): Settle {
  let steps: boolean[] | undefined;
  /** Whether a part's cdf is level at x. Steps too fine for a slack do not count. */
  function isLevel(i: number, x: number): boolean {
    steps ??= members.map(
      ({ law }) => !discrete && isAtomic(law) && law.density(law.quantile(0.5, false)) > 1e-5,
    );
    const { law } = members[i];
    return isAtomic(law) ? steps[i] : law.logDensity(x) === -Infinity;
  }
  function balance(x: number, p: number, upper: boolean): [over: number, ahead: number, behind: number] {
    let [passed, ahead, behind] = [0, -Infinity, -Infinity];
    members.forEach(({ law, share, logShare }, i) => {
      const lower = law.logTail(x, false);
      const isPast = lower > -Math.LN2;
      const small = isPast ? law.logTail(x, true) : lower;
      if (small > -20 && isLevel(i, x)) return void (passed += share * law.tail(x, upper));
      if (isPast !== upper) passed += share;
      if (isPast) behind = logSum(behind, logShare + small);
      else ahead = logSum(ahead, logShare + small);
    });
    return [upper ? p - passed : passed - p, ahead, behind];
  }
  const hasAtoms = members.some(({ law }) => isAtomic(law));
  return (x, p, upper, slack) => {
    const isFlat = (at: number): boolean => {
      const [over, ahead, behind] = balance(at, p, upper);
      return Math.abs(over) < SLIVER * p && Math.max(ahead, behind) < log(p) - 9;
    };
    if (!isFlat(x) && !(hasAtoms && isFlat(x - (discrete ? 1 : 8 * spacing(x))))) return x;
    const reaches = (at: number): boolean => {
      const [over, ahead, behind] = balance(at, p, upper);
      const logOver = Math.abs(over) > slack ? log(Math.abs(over)) : -Infinity;
      return over > 0 ? logSum(ahead, logOver) >= behind : ahead >= logSum(behind, logOver);
    };
    return (discrete ? leastInteger : leastReal)(reaches, min, max, x);
  };
}
