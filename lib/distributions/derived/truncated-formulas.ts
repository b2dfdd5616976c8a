// The formulas of a law that is conditioned on an interval.
import type { Formulas } from '../../random/tag/formulas.js';
import { asFormulas, lawFunctions, type LawFunctions } from '../law/functions.js';
import { solveTail } from '../law/search.js';
import { tableFormulas } from '../law/table.js';
import { exp } from '../special/elementary.js';
import { bySmallerTail } from '../special/logs.js';
import { beyond } from './deep-tail.js';
import { mirrored, scaledFunctions } from './scaled-functions.js';
import { sliceOf, type Slice } from './slice.js';

/** The formulas of a law conditioned on [min, max], which is this slice of it. */
function sliceFormulas(law: LawFunctions, min: number, max: number, slice: Slice): Formulas {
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

/** Logs of a tail below which subtracting another leaves an error of 10⁻¹², and of 10⁻⁹. */
const DEEP = -1e4;
export const BLURRED = -4e6;
/** So few masses go into a table, whose steps are then right to their last digits. */
const SHORT = 256;

export const tooDeep = (min: number, max: number): RangeError =>
  new RangeError(
    `truncated: [${min}, ${max}] is so far out in a tail that its probabilities cannot be found to 1e-9`,
  );

/** Measured from the bound that has the mass, where the law may be far narrower than the gaps between doubles. */
function deepFormulas(law: LawFunctions, min: number, max: number, upper: boolean): Formulas {
  const { discrete } = law;
  const factor = upper ? 1 : -1;
  const turned = upper ? law : discrete ? mirrored(law) : scaledFunctions({ factor, shift: 0 }, law);
  const start = (upper ? min : -max) - +discrete;
  const { law: tail, doubt } = beyond(turned, start);
  if (doubt > 1e-8) throw tooDeep(min, max);
  const ends = [+discrete, (upper ? max : -min) - start] as const;
  const local = lawFunctions(discrete, ends, () => sliceFormulas(tail, ...ends, sliceOf(tail, ...ends)));
  return asFormulas(scaledFunctions({ factor, shift: factor * start }, local, [min, max]));
}

function plainFormulas(law: LawFunctions, min: number, max: number, slice: Slice): Formulas {
  if (law.given) return law.given(min, max);
  if (law.discrete && max - min < SHORT) {
    const masses = new Float64Array(max - min + 1).map((_, i) => law.density(min + i));
    if (masses.every((mass) => mass > 1e-290)) return tableFormulas(masses, min);
  }
  return sliceFormulas(law, min, max, slice);
}

export interface Conditioned extends Pick<Slice, 'logMass' | 'invert'> {
  readonly formulas: () => Formulas;
}

/** For min < max within the support, or min ≤ max for integers. Undefined if there is no mass. */
export function conditioned(law: LawFunctions, min: number, max: number): Conditioned | undefined {
  const slice = sliceOf(law, min, max);
  const { logMass, invert } = slice;
  if (logMass === -Infinity) return undefined;
  const plain = (): Formulas => plainFormulas(law, min, max, slice);
  if (logMass > DEEP || min === max || law.given) return { logMass, invert, formulas: plain };

  const upper = law.logTail(max, false) > -Math.LN2;
  let made: Formulas | undefined;
  const deep = (): Formulas => (made ??= deepFormulas(law, min, max, upper));
  // The plain inverse is wrong by the change in x that moves the log by its rounding error, often a double or two.
  const end = upper ? min : max;
  const isSharp = (): boolean =>
    Math.abs(law.quantileOfLog(1.001 * logMass, upper) - end) <= 0.008 * Math.abs(end);
  if (logMass < BLURRED && (law.discrete || !isSharp()))
    return { logMass, invert: deep().quantile as Slice['invert'], formulas: deep };
  return {
    logMass,
    invert,
    formulas: () => ({ ...deep(), quantile: sliceFormulas(law, min, max, slice).quantile }),
  };
}
