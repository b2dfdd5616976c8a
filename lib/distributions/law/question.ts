// What can be asked of a law at a value.
import type { LawFunctions } from '../../random/tag/formulas.js';
import { log1p } from '../special/elementary.js';
import { leastStep, slackOfLog } from './steps.js';

export interface Question {
  readonly name: 'density' | 'logDensity' | 'tail' | 'logTail' | 'quantile' | 'quantileOfLog';
  readonly upper: boolean;
}

/** Above this, a law's own log of a tail may be good only to a fixed number of places, which is all that draws need. */
const NEAR_ONE = -0.01;

function logTail(law: LawFunctions, x: number, upper: boolean): number {
  const own = law.logTail(x, upper);
  if (own < NEAR_ONE) return own;
  const byOther = log1p(-law.tail(x, !upper)) + 0;
  // One that agrees is kept, since it is what the law's kernel gives.
  return Math.abs(own - byOther) <= 1e-320 - 5e-13 * byOther ? own : byOther;
}

function quantileOfLog(law: LawFunctions, logP: number, upper: boolean): number {
  const x = law.quantileOfLog(logP, upper);
  if (!law.discrete || logP < NEAR_ONE || logP === 0) return x;
  const excess = (k: number): number =>
    upper ? logP - logTail(law, k, true) : logTail(law, k, false) - logP;
  return leastStep(excess, slackOfLog(logP), law.min, law.max, x);
}

/** Each call has a line of its own, so that V8 can inline it. */
export function answererOf(functions: LawFunctions, { name, upper }: Question): (x: number) => number {
  if (name === 'logDensity') return (x) => functions.logDensity(x);
  if (name === 'density') return (x) => functions.density(x);
  if (name === 'tail') return (x) => functions.tail(x, upper);
  if (name === 'logTail') return (x) => logTail(functions, x, upper);
  return name === 'quantile'
    ? (p) => functions.quantile(p, upper)
    : (logP) => quantileOfLog(functions, logP, upper);
}
