// What the multivariate normal and t laws share: the map from standard vectors to theirs, and the way back.
import { log } from '../../distributions/special/elementary.js';
import { LOG_ROOT_TWO_PI } from '../../distributions/special/logs.js';
import { mustBe } from '../../random/base/check.js';
import { solveLower, type Triangle } from '../algebra/cholesky.js';
import {
  checkCovarianceOptions,
  factorCovariance,
  type CovarianceOptions,
  type Factor,
} from '../algebra/covariance.js';
import { factorPrecision } from '../algebra/precision.js';
import { gram, timesTransposed, transpose } from '../algebra/products.js';
import { triangleOf } from '../algebra/square.js';
import { symmetricRoot } from '../algebra/symmetric-root.js';
import { dot } from '../algebra/vectors.js';

export interface Standardizer {
  /** The log density of the normal law at its centre. */
  readonly logPeak: number;
  /** A standard vector as long as any that maps to this row. The next call overwrites it. */
  readonly standardize: (row: Float64Array) => Float64Array;
}

export interface Scatter {
  /** Maps standard rows to the law's, in place. */
  readonly spread: (rows: Float64Array) => void;
  /** The matrix that is drawn from, in row-major order. */
  readonly covariance: () => Float64Array;
  /** Throws for a singular matrix. */
  readonly inverse: (who: string) => Standardizer;
}

/** In the plane, copying into a kernel costs more than the four products. Each sum starts at 0, as a product's does. */
function spreadPairs(rows: Float64Array, centre: Float64Array, factor: Float64Array): void {
  // prettier-ignore
  const x = centre[0], y = centre[1], a = factor[0], b = factor[1], c = factor[2], d = factor[3];
  for (let at = 0; at < rows.length; at += 2) {
    // prettier-ignore
    const u = rows[at], v = rows[at + 1];
    rows[at] = x + (0 + u * a + v * b);
    rows[at + 1] = y + (0 + u * c + v * d);
  }
}

function spreadBy(centre: Float64Array, { n, factor, triangle }: Factor): Scatter['spread'] {
  if (n === 2) return (rows) => spreadPairs(rows, centre, factor);
  const [matrix, order] = [triangle?.lower ?? factor, triangle?.order ?? [...centre.keys()]];
  return (rows) => {
    const product = timesTransposed(rows, matrix, rows.length / n, n, n, false, triangle && { b: 'lower' });
    for (let at = 0; at < rows.length; at += n)
      for (let i = 0; i < n; i++) rows[at + order[i]] = centre[order[i]] + product[at + i];
  };
}

function logDeterminant(lower: Float64Array, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += log(lower[i * n + i]);
  return sum;
}

/** The triangle of the matrix that is drawn from, which a repair may have left singular. */
function triangleFor({ n, factor, triangle }: Factor): Triangle | undefined {
  if (triangle) return triangle;
  const matrix = gram(factor, n, n);
  return triangleOf(Array.from({ length: n }, (_, i) => matrix.subarray(i * n, (i + 1) * n)));
}

function checkLength(who: string, names: readonly [string, string], centre: Float64Array, n: number): void {
  if (centre.length !== n)
    throw new RangeError(
      mustBe(who, `the length of ${names[0]}`, `${n}, as that of ${names[1]}`, centre.length),
    );
}

/** `names` are those of the centre and of the matrix. */
export function byCovariance(
  law: string,
  names: readonly [string, string],
  centre: Float64Array,
  given: unknown,
  options: CovarianceOptions,
): Scatter {
  const factored = factorCovariance(law, names[1], given, options);
  const { n } = factored;
  checkLength(law, names, centre, n);
  return {
    spread: spreadBy(centre, factored),
    covariance: () => gram(factored.factor, n, n),
    inverse(who) {
      const triangle = triangleFor(factored);
      if (triangle?.rank !== n) {
        throw new RangeError(
          `${who}: ${law} has no density when its ${names[1]} is singular to working precision; leave out the variables that the others decide, or add a small amount to the diagonal`,
        );
      }
      const [{ lower, order }, z] = [triangle, new Float64Array(n)];
      return {
        logPeak: -n * LOG_ROOT_TWO_PI - logDeterminant(lower, n),
        standardize(row) {
          for (let i = 0; i < n; i++) z[i] = row[order[i]] - centre[order[i]];
          return solveLower(lower, n, z);
        },
      };
    },
  };
}

/** With Mᵀ·M for the precision, a draw solves M·x = z. */
export function byPrecision(
  law: string,
  centre: Float64Array,
  given: unknown,
  options: CovarianceOptions,
): Scatter {
  const { tolerance, method } = checkCovarianceOptions(law, options);
  const { n, lower } = factorPrecision(law, given, tolerance);
  checkLength(law, ['mean', 'precision'], centre, n);
  const solve: Scatter['spread'] = (rows) => {
    solveLower(lower, n, rows);
    for (let at = 0; at < rows.length; at += n) for (let i = 0; i < n; i++) rows[at + i] += centre[i];
  };
  const factor = (): Float64Array => {
    const identity = new Float64Array(n * n).map((_, k) => (k % (n + 1) === 0 ? 1 : 0));
    return transpose(solveLower(lower, n, identity), n, n);
  };
  return {
    spread: method === 'symmetric' ? spreadBy(centre, { n, factor: symmetricRoot(law, factor(), n) }) : solve,
    covariance: () => gram(factor(), n, n),
    inverse() {
      const z = new Float64Array(n);
      return {
        logPeak: logDeterminant(lower, n) - n * LOG_ROOT_TWO_PI,
        standardize(row) {
          for (let i = 0; i < n; i++) {
            row[i] -= centre[i];
            z[i] = dot(lower, i * n, row, 0, i + 1);
          }
          return z;
        },
      };
    },
  };
}
