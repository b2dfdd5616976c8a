import type { Formulas } from '../../random/tag/formulas.js';
import type { LawFunctions } from '../law/functions.js';
import { solveTail } from '../law/search.js';
import { exp } from '../special/elementary.js';
import { bySmallerTail } from '../special/logs.js';
import { sliceOf, type Slice } from './slice.js';

/** The formulas of a law conditioned on [min, max], which is this slice of it. */
export function truncatedFormulas(law: LawFunctions, min: number, max: number, slice: Slice): Formulas {
  const { logMass, invert, blur } = slice;
  const logDensity = (x: number): number => law.logDensity(x) - logMass;
  // Each tail is a slice of its own, and so keeps its digits right up to the bound.
  const logPart = (x: number, upper: boolean): number =>
    (upper ? sliceOf(law, law.discrete ? x + 1 : x, max) : sliceOf(law, min, x)).logMass - logMass;
  const formulas = { logDensity, logTail: bySmallerTail(slice.logTail ?? logPart), slope: law.slope };
  if (law.discrete) return { ...formulas, guess: invert };
  return {
    ...formulas,
    quantile(p, logP, upper) {
      if (!blur || logP >= blur[upper ? 1 : 0]) return invert(p, logP, upper);
      const end = upper ? max : min;
      const start = end + (upper ? -1 : 1) * exp(logP - logDensity(end));
      return start === end ? end : solveTail(formulas, min, max, logP, upper, start);
    },
  };
}
