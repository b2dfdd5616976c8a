// The functions of a law whose values are a rising function of the integers of another.
import type { LawFunctions, Moments, Points } from '../../random/tag/formulas.js';
import { exp } from '../special/elementary.js';
import { logDifference } from '../special/logs.js';
import { entropyOf } from './integrated.js';
import { leastInteger } from './search.js';

const INTEGERS = { at: (k: number) => k, near: (x: number) => x, blur: () => 0 };

/** Undefined unless all the law's mass is at points. */
export function pointsOf(law: LawFunctions): Points | undefined {
  return law.points ?? (law.discrete ? { index: law, ...INTEGERS } : undefined);
}

/** The first index whose value is at least x, which may be one past the end. */
export function firstFrom({ index, at, near, blur }: Points, x: number): number {
  const least = x - blur(x);
  if (!Number.isFinite(x)) return x < 0 ? index.min : index.max + 1;
  if (at(index.max) < least) return index.max + 1;
  return leastInteger((k) => at(k) >= least, index.min, index.max, near(x));
}

/** The last index whose value is at most x, which may be one before the start. */
export function lastUpTo({ index, at, near, blur }: Points, x: number): number {
  const most = x + blur(x);
  if (!Number.isFinite(x)) return x < 0 ? index.min - 1 : index.max;
  if (at(index.max) <= most) return index.max;
  return leastInteger((k) => at(k) > most, index.min, index.max, near(x)) - 1;
}

/** `discrete` says that all the values are integers. */
export function pointFunctions(points: Points, discrete: boolean, moments: () => Moments): LawFunctions {
  const { index, at } = points;
  function massAt(x: number, inLogs: boolean): number {
    const [first, last] = [firstFrom(points, x), lastUpTo(points, x)];
    if (first > last || !Number.isFinite(x)) return inLogs ? -Infinity : 0;
    if (first === last || !Number.isSafeInteger(first))
      return inLogs ? index.logDensity(first) : index.density(first);
    // Rounding has made one value of several.
    const upper = index.tail(first, false) > 0.5;
    const [before, after] = [index.logTail(first - 1, upper), index.logTail(last, upper)];
    const logMass = upper ? logDifference(before, after) : logDifference(after, before);
    return inLogs ? logMass : exp(logMass);
  }
  return {
    discrete,
    atoms: !discrete,
    points,
    min: at(index.min),
    max: at(index.max),
    density: (x) => massAt(x, false),
    logDensity: (x) => massAt(x, true),
    tail: (x, upper) => index.tail(lastUpTo(points, x), upper),
    logTail: (x, upper) => index.logTail(lastUpTo(points, x), upper),
    quantile: (p, upper) => at(index.quantile(p, upper)),
    quantileOfLog: (logP, upper) => at(index.quantileOfLog(logP, upper)),
    moments,
    entropy: () => entropyOf(index),
  };
}
