// A family's plain formulas over a block of values, by their kernel.
import { FORMULAS_KERNEL, STANDARD_NORMAL_FORMULAS } from '../../random/kernels/formulas.generated.js';
import { POINT_COLUMN, POINTS } from '../../random/kernels/kernels.generated.js';
import { kernel, region } from '../../random/kernels/loader.js';
import type { Plain } from '../../random/tag/family.js';
import { logNormalTail, normalScore, normalTail } from '../special/normal.js';
import { setUp } from './method.js';
import { MOST_ARGUMENTS } from './plain.js';
import type { Question } from './question.js';

/** The most values in a block. */
export const BLOCK = POINT_COLUMN - 8;

/** Added to a law's `kernel`, and 1 more for the upper side of those that have two. */
const SLOTS = { logDensity: 0, score: 1, tail: 2, logTail: 4, quantile: 6, ofScore: 8 };
const SIDED = ['tail', 'logTail', 'quantile'];
const RESULT = 1 + MOST_ARGUMENTS;

const OF_SCORE = {
  tail: (z: number, upper: boolean) => normalTail(upper ? z : -z),
  logTail: (z: number, upper: boolean) => logNormalTail(upper ? z : -z),
  quantile: normalScore,
  kernel: STANDARD_NORMAL_FORMULAS,
};

const compiled =
  kernel<(which: number, count: number, varying: number, thenExp: boolean) => number>(FORMULAS_KERNEL);
const columns = Array.from({ length: RESULT + 1 }, (_, j) =>
  region(Float64Array, POINTS + 8 * j * POINT_COLUMN, BLOCK),
);

/** A question's kernel, and the columns that it reads and writes. */
export interface Block {
  /** x, and then the formula's other arguments. One that does not vary stands twice at the start of its column. */
  readonly columns: readonly Float64Array[];
  readonly results: Float64Array;
  /**
   * Bit j of `varying` says that column j varies. It gives false if it has left NaN for a value, as it does outside the
   * support and in rare cases. Column 0 is not kept.
   */
  readonly run: (count: number, varying: number) => boolean;
}

/** The formulas that answer a question one after another, each with whether it is the standard normal's. */
function stepsFor(plain: Plain, name: Question['name']): [formula: keyof typeof SLOTS, standard?: true][] {
  if (name === 'quantileOfLog') return [];
  if (name === 'density' || name === 'logDensity') return [['logDensity']];
  if (!plain.score) return [[name === 'tail' && !plain.tail ? 'logTail' : name]];
  return name === 'quantile' ? [[name, true], ['ofScore']] : [['score'], [name, true]];
}

/** Undefined if there is no kernel for the question. */
export function blockOf(plain: Plain | undefined, { name, upper }: Question): Block | undefined {
  if (plain?.kernel === undefined) return undefined;
  const own = plain.kernel;
  const steps = stepsFor(plain, name);
  const call = steps.some(([formula, standard]) => !standard && plain[formula]) && compiled();
  if (!call) return undefined;
  setUp([], 0);
  const slots = steps.map(
    ([formula, standard]) =>
      (standard ? OF_SCORE.kernel : own) + SLOTS[formula] + Number(upper && SIDED.includes(formula)),
  );
  const thenExp = name === 'density' || (name === 'tail' && steps[0][0] === 'logTail');
  const views = columns.map((column) => column());
  const [points, results] = [views[0], views[RESULT]];
  return {
    columns: views,
    results,
    run(count, varying) {
      let missed = call(slots[0], count, varying, thenExp);
      if (missed >= 0 && slots.length > 1) {
        points.set(results);
        missed = call(slots[1], count, varying, false);
      }
      if (missed < 0) results.fill(NaN);
      return missed === 0;
    },
  };
}
