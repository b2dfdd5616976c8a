// The density of `joint`: the product of its laws' densities, times its copula's at their probabilities.
import type { LawFunctions } from '../../distributions/law/functions.js';
import { exp, log } from '../../distributions/special/elementary.js';
import { logGammaExcess } from '../../distributions/special/log-gamma.js';
import { logSum } from '../../distributions/special/logs.js';
import { normalScore } from '../../distributions/special/normal.js';
import type { RowDensity } from '../../random/tag/vector-law.js';
import { solveLower } from '../algebra/solve.js';
import { gram } from '../algebra/products.js';
import { triangleOf } from '../algebra/square.js';
import { dot } from '../algebra/vectors.js';
import { studentFunctions } from './copula-scores.js';

/** The log of a copula's density, from the logs of the smaller tails, which it overwrites, and ±1 for their sides. */
type LogCopula = (logTails: Float64Array, signs: Float64Array) => number;

/** For a correlation matrix R. */
interface Form {
  readonly logRootDeterminant: number;
  /** zᵀ·R⁻¹·z. */
  readonly square: (z: Float64Array) => number;
}

function formOf(who: string, d: number, factor: Float64Array | undefined): Form {
  if (!factor) return { logRootDeterminant: 0, square: (z) => dot(z, 0, z, 0, d) };
  const matrix = gram(factor, d, d);
  const triangle = triangleOf(Array.from({ length: d }, (_, i) => matrix.subarray(i * d, (i + 1) * d)));
  if (triangle?.rank !== d) {
    throw new RangeError(
      `${who}: joint has no density when its correlation is singular to working precision; leave out the laws that the others decide`,
    );
  }
  const [{ lower, order }, room] = [triangle, new Float64Array(d)];
  return {
    logRootDeterminant: order.reduce((sum, _, i) => sum + log(lower[i * d + i]), 0),
    square(z) {
      for (let i = 0; i < d; i++) room[i] = z[order[i]];
      return dot(solveLower(lower, d, room), 0, room, 0, d);
    },
  };
}

function gaussianCopula(d: number, { logRootDeterminant, square }: Form): LogCopula {
  return (z, signs) => {
    for (let j = 0; j < d; j++) z[j] = normalScore(exp(z[j]), z[j], signs[j] > 0);
    return (dot(z, 0, z, 0, d) - square(z)) / 2 - logRootDeterminant;
  };
}

/** Past this score, a t law's tail is a power of it. */
const FAR = 1e150;

/** It works with the scores' logs, since a light tail of a law reaches scores that overflow. */
function studentCopula(d: number, { logRootDeterminant, square }: Form, df: number): LogCopula {
  const student = studentFunctions(df);
  const logFarTail = student.logTail(FAR, true);
  const logScore = (logTail: number): number =>
    logTail < logFarTail
      ? log(FAR) + (logFarTail - logTail) / df
      : log(Math.abs(student.quantileOfLog(logTail, true)));
  /** The log of (1 + square / df) to the power of (df + count) / 2. */
  const logFall = (logSquare: number, count: number): number =>
    ((df + count) / 2) * logSum(0, logSquare - log(df));
  const constant = logGammaExcess(df / 2, d / 2) - d * logGammaExcess(df / 2, 0.5) - logRootDeterminant;
  return (z, signs) => {
    let [sum, most] = [constant, 0];
    for (let j = 0; j < d; j++) {
      z[j] = logScore(z[j]);
      sum += logFall(2 * z[j], 1);
      most = Math.max(most, z[j]);
    }
    for (let j = 0; j < d; j++) z[j] = signs[j] * exp(z[j] - most);
    return sum - logFall(2 * most + log(square(z)), d);
  };
}

function copulaOf(
  who: string,
  laws: readonly LawFunctions[],
  factor: Float64Array | undefined,
  df: number,
): LogCopula {
  const j = laws.findIndex(({ discrete, atoms, min, max }) => discrete || atoms || min === max);
  if (j >= 0) {
    throw new TypeError(
      `${who}: joint has a density through a copula only if its laws are continuous, and laws[${j}] has mass at single points`,
    );
  }
  const form = formOf(who, laws.length, factor);
  return df < Infinity ? studentCopula(laws.length, form, df) : gaussianCopula(laws.length, form);
}

/** With no factor and an infinite `df`, the coordinates are independent. */
export function jointDensity(
  who: string,
  laws: readonly LawFunctions[],
  factor: Float64Array | undefined,
  df: number,
): RowDensity {
  const width = laws.length;
  const copula = factor || df < Infinity ? copulaOf(who, laws, factor, df) : undefined;
  const signs = new Float64Array(width);
  return {
    width,
    logDensity(row) {
      let sum = 0;
      for (let j = 0; j < width; j++) {
        const own = laws[j].logDensity(row[j]);
        if (own === -Infinity) return own;
        sum += own;
        if (!copula) continue;
        const below = laws[j].logTail(row[j], false);
        signs[j] = below > -Math.LN2 ? 1 : -1;
        row[j] = signs[j] > 0 ? laws[j].logTail(row[j], true) : below;
        // A copula's density has no one limit on the faces of its cube, and is taken as 0 there.
        if (row[j] === -Infinity) return -Infinity;
      }
      return copula ? sum + copula(row, signs) : sum;
    },
  };
}
