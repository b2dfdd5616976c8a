// The scores of the Gaussian and t copulas: uncorrelated rows of them, and the way from one to a value of a law.
import { fillNormals } from '../../distributions/continuous/normal.js';
import { nextMeanSquare, studentT } from '../../distributions/continuous/student-t.js';
import { scalarLaw } from '../../distributions/law/functions-of.js';
import type { LawFunctions } from '../../distributions/law/functions.js';
import { standardNormal } from '../../distributions/methods/ziggurat.js';
import { log } from '../../distributions/special/elementary.js';
import { logNormalTail, normalScore, normalTail } from '../../distributions/special/normal.js';
import { TWO_53 } from '../../random/base/constants.js';
import type { FillRows } from './rows-tag.js';

export interface Scores {
  readonly draw: FillRows;
  /** Turns whole rows of independent uniforms into scores, in place. */
  readonly ofPoints: (rows: Float64Array) => void;
  /** The value whose tail is the score's. It goes by the smaller tail, since a probability near 1 has few digits. */
  readonly valueOf: (law: LawFunctions, score: number) => number;
}

/** 0 and 1 count as the nearest uniform draws, since a sum of infinite scores could be NaN. */
const smallerTail = (u: number): number => Math.min(u, 1 - u) || 1 / TWO_53;

export const normalScores: Scores = {
  draw: fillNormals,
  ofPoints(rows) {
    for (let i = 0; i < rows.length; i++) {
      const p = smallerTail(rows[i]);
      rows[i] = normalScore(p, log(p), rows[i] > 0.5);
    }
  },
  valueOf(law, score) {
    const size = Math.abs(score);
    return size < 37
      ? law.quantile(normalTail(size), score > 0)
      : law.quantileOfLog(logNormalTail(size), score > 0);
  },
};

export const studentFunctions = (df: number): LawFunctions => scalarLaw('joint', studentT(df)).functions;

/** For rows of `d` scores. */
export function studentScores(df: number, d: number): Scores {
  const student = studentFunctions(df);
  let conditionals: LawFunctions[] | undefined;
  return {
    draw(source, rows) {
      for (let at = 0; at < rows.length; at += d) {
        for (let j = at; j < at + d; j++) rows[j] = standardNormal(source);
        const divisor = Math.sqrt(nextMeanSquare(source, df));
        for (let j = at; j < at + d; j++) rows[j] /= divisor;
      }
    },
    // A point has no coordinate to spare for the divisor. But given the j scores before it, a score is a t with df + j
    // degrees of freedom, times the root of (df + the sum of their squares) / (df + j).
    ofPoints(rows) {
      conditionals ??= Array.from({ length: d }, (_, j) => studentFunctions(df + j));
      for (let at = 0; at < rows.length; at += d) {
        for (let j = 0, root = Math.sqrt(df); j < d; j++) {
          const u = rows[at + j];
          const t = conditionals[j].quantile(Math.max(smallerTail(u), 1 / TWO_53), u > 0.5);
          const ratio = t / Math.sqrt(df + j);
          rows[at + j] = root * ratio;
          root *= Math.sqrt(1 + ratio * ratio);
        }
      }
    },
    valueOf: (law, score) => law.quantileOfLog(student.logTail(Math.abs(score), true), score > 0),
  };
}
