// A family's plain formulas over a block of values, by their kernel.
import { FORMULAS_KERNEL, STANDARD_NORMAL_FORMULAS } from '../../random/kernels/formulas.generated.js';
import { POINT_COLUMN, POINTS } from '../../random/kernels/kernels.generated.js';
import { kernel, region } from '../../random/kernels/loader.js';
import type { Plain } from '../../random/tag/family.js';
import { logNormalTail, normalTail } from '../special/normal.js';
import { setUp } from './method.js';
import { MOST_ARGUMENTS } from './plain.js';
import type { Question } from './question.js';

/** The most values in a block. */
export const BLOCK = POINT_COLUMN - 8;

/** Added to a law's `kernel`, and 1 more for an upper tail. */
const SLOTS = { logDensity: 0, score: 1, tail: 2, logTail: 4 };
const RESULT = 1 + MOST_ARGUMENTS;

const OF_SCORE = {
  tail: (z: number, upper: boolean) => normalTail(upper ? z : -z),
  logTail: (z: number, upper: boolean) => logNormalTail(upper ? z : -z),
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

/** Undefined if there is no kernel for the question. */
export function blockOf(plain: Plain | undefined, { name, upper }: Question): Block | undefined {
  if (plain?.kernel === undefined || name === 'quantile' || name === 'quantileOfLog') return undefined;
  const isTail = name === 'tail' || name === 'logTail';
  const formula = !isTail ? 'logDensity' : plain.score ? 'score' : plain[name] ? name : 'logTail';
  const call = plain[formula] && compiled();
  if (!call) return undefined;
  setUp([], 0);
  const which = plain.kernel + SLOTS[formula] + Number(isTail && upper && !plain.score);
  const views = columns.map((column) => column());
  const [points, results] = [views[0], views[RESULT]];
  return {
    columns: views,
    results,
    run(count, varying) {
      let missed = call(which, count, varying, formula !== name && formula !== 'score');
      if (missed >= 0 && isTail && plain.score) {
        points.set(results);
        missed = call(OF_SCORE.kernel + SLOTS[name] + Number(upper), count, 0, false);
      }
      if (missed < 0) results.fill(NaN);
      return missed === 0;
    },
  };
}
