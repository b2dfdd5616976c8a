// A tail so far out that its log has no digits left for the differences that matter. That log is still good to a
// relative error, so a polynomial is fitted to it over a wide stretch, and the differences come from its terms.
import type { LawFunctions } from '../../random/tag/formulas.js';
import { nodeOf, polynomialThrough } from '../inversion/chebyshev.js';
import { spacing } from '../inversion/pieces.js';
import { lawFunctions } from '../law/functions.js';
import { hazardAt } from '../law/hazard.js';
import { exp, log } from '../special/elementary.js';
import { logGammaExcess } from '../special/log-gamma.js';
import { logComplement } from '../special/logs.js';

const DEGREE = 8;

/** How a log tail changes over a distance t. */
interface Fall {
  /** The mean slope between two distances, and the slope itself if they are equal. */
  readonly slope: (from: number, to: number) => number;
  /** It holds up to this distance. */
  readonly reach: number;
  /** The relative error of the slope. */
  readonly doubt: number;
}

/** Through values of `f` over the `width` before `start`. */
function slopesOf(f: (x: number) => number, start: number, width: number, discrete: boolean): Fall['slope'] {
  const xs = Array.from({ length: DEGREE + 1 }, (_, j) => start - width * nodeOf(j, DEGREE));
  const nodes = discrete ? xs.map(Math.round) : xs;
  const terms = polynomialThrough(
    nodes.map((x) => (x - start) / width),
    nodes.map(f),
  );
  // Horner's rule for a divided difference, which does not cancel.
  return (from, to) => {
    let [value, slope] = [0, 0];
    for (let k = DEGREE; k >= 0; k--) {
      slope = slope * (to / width) + value;
      value = value * (from / width) + terms[k];
    }
    return slope / width;
  };
}

/** The width is halved until two fits agree. */
function fitted(f: (x: number) => number, start: number, widest: number, discrete: boolean): Fall {
  const least = 128 * Math.max(spacing(start), +discrete);
  let width = Math.max(widest, 2 * least);
  let slope = slopesOf(f, start, width, discrete);
  let best: Fall = { slope, reach: 0, doubt: Infinity };
  for (let tries = 0; tries < 16 && width >= 2 * least && best.doubt > 1e-12; tries++) {
    const wider = slope(0, 0);
    slope = slopesOf(f, start, (width /= 2), discrete);
    const doubt = Math.abs(wider / slope(0, 0) - 1);
    if (doubt < best.doubt) best = { slope, reach: width / 16, doubt };
  }
  return best;
}

/** Near the end of its support, a count's tail falls as a factorial does, which no polynomial follows. */
function fittedCounts(law: LawFunctions, start: number, widest: number): Fall {
  const logFalling = (from: number, count: number): number => logGammaExcess(from, count) + count * log(from);
  const room = law.max - start;
  const smooth = fitted((k) => law.logTail(k, true) + logFalling(room, start - k), start, widest, true);
  return {
    ...smooth,
    slope: (from, to) => smooth.slope(from, to) + logFalling(room - to, to - from) / (to - from),
  };
}

/** A law given that it is above some point, and measured from there. Its logs are good to `doubt`. */
export interface Beyond {
  readonly law: LawFunctions;
  readonly doubt: number;
}

/** For a point far in the upper tail. */
export function beyond(law: LawFunctions, start: number): Beyond {
  const { discrete } = law;
  const logStart = law.logTail(start, true);
  const room = law.max - start;
  const inward = Math.min(start - law.quantileOfLog(0.75 * logStart, true), start / 2 - law.min / 2);
  let fall = fitted((x) => law.logTail(x, true), start, Math.min(inward, room / 2), discrete);
  if (discrete && room < Infinity && fall.doubt > 1e-11) {
    const other = fittedCounts(law, start, inward);
    if (other.doubt < fall.doubt) fall = other;
  }
  // A fit is wrong by its doubt for each unit that the log falls, and a difference by the rounding of each log.
  const [ofFit, ofDifference] = [10 * fall.doubt, -Number.EPSILON * logStart];
  const { slope } = fall;
  const reach = ofFit < ofDifference ? Math.min(fall.reach, discrete ? room - 1 : room) : -1;
  const logAbove = (t: number): number =>
    t <= reach ? t && t * slope(0, t) : law.logTail(start + t, true) - logStart;
  function logDensity(t: number): number {
    if (discrete && t === room) return logAbove(t - 1);
    if (t > reach) return law.logDensity(start + t) - logStart;
    return discrete ? logAbove(t - 1) + logComplement(slope(t - 1, t)) : logAbove(t) + log(-slope(t, t));
  }
  const rate = discrete ? -logAbove(1) : exp(logDensity(0));
  return {
    doubt: Math.min(ofFit, ofDifference),
    law: lawFunctions(discrete, [+discrete, room], () => ({
      logDensity,
      logTail: (t, upper) => (upper ? logAbove(t) : logComplement(logAbove(t))),
      guess: (p, logP, upper) => hazardAt(p, logP, upper) / rate + +discrete / 2,
    })),
  };
}
