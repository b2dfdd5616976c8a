// What can be asked of a law at a value.
import type { LawFunctions } from '../../random/tag/formulas.js';

export interface Question {
  readonly name: 'density' | 'logDensity' | 'tail' | 'logTail' | 'quantile' | 'quantileOfLog';
  readonly upper: boolean;
}

/** Each call has a line of its own, so that V8 can inline it. */
export function answererOf(functions: LawFunctions, { name, upper }: Question): (x: number) => number {
  if (name === 'logDensity') return (x) => functions.logDensity(x);
  if (name === 'density') return (x) => functions.density(x);
  if (name === 'tail') return (x) => functions.tail(x, upper);
  if (name === 'logTail') return (x) => functions.logTail(x, upper);
  return name === 'quantile'
    ? (p) => functions.quantile(p, upper)
    : (logP) => functions.quantileOfLog(logP, upper);
}
