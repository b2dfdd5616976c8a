// What the multivariate normal and t laws share: the map from standard vectors to theirs, and the way back. A complex
// vector is its parts in turn, and a complex matrix its real form.
import { log } from '../../distributions/special/elementary.js';
import { LOG_ROOT_TWO_PI } from '../../distributions/special/logs.js';
import { mustBe } from '../../random/base/check.js';
import {
  checkCovarianceOptions,
  factorCovariance,
  fullTriangle,
  type CovarianceOptions,
  type Factor,
} from '../algebra/covariance.js';
import { factorPrecision } from '../algebra/precision.js';
import { gram, timesTransposed, transpose } from '../algebra/products.js';
import type { Field } from '../algebra/read.js';
import { partsIn } from '../algebra/real-form.js';
import { solveLower } from '../algebra/solve.js';
import { symmetricRoot } from '../algebra/symmetric-root.js';
import { dot } from '../algebra/vectors.js';

export interface Standardizer {
  /** The log density of the normal law at its centre. */
  readonly logPeak: number;
  /** Replaces each row with a standard vector as long as any that maps to it. */
  readonly standardize: (rows: Float64Array) => void;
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

/** The same in space. */
function spreadTriples(rows: Float64Array, centre: Float64Array, factor: Float64Array): void {
  // prettier-ignore
  const x = centre[0], y = centre[1], z = centre[2], a = factor[0], b = factor[1], c = factor[2];
  // prettier-ignore
  const d = factor[3], e = factor[4], f = factor[5], g = factor[6], h = factor[7], k = factor[8];
  for (let at = 0; at < rows.length; at += 3) {
    // prettier-ignore
    const u = rows[at], v = rows[at + 1], w = rows[at + 2];
    rows[at] = x + (0 + u * a + v * b + w * c);
    rows[at + 1] = y + (0 + u * d + v * e + w * f);
    rows[at + 2] = z + (0 + u * g + v * h + w * k);
  }
}

function spreadBy(centre: Float64Array, factored: Factor): Scatter['spread'] {
  const { n, triangle } = factored;
  if (n === 2 || n === 3) {
    const [{ factor }, spread] = [factored, n === 2 ? spreadPairs : spreadTriples];
    return (rows) => spread(rows, centre, factor);
  }
  const [matrix, order] = [triangle?.lower ?? factored.factor, triangle?.order ?? [...centre.keys()]];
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

function checkLength(
  who: string,
  names: readonly [string, string],
  { length }: Float64Array,
  n: number,
  field: Field,
): void {
  const parts = partsIn(field === 'complex');
  if (length !== n)
    throw new RangeError(
      mustBe(who, `the length of ${names[0]}`, `${n / parts}, as that of ${names[1]}`, length / parts),
    );
}

/** `names` are those of the centre and of the matrix. */
export function byCovariance(
  law: string,
  names: readonly [string, string],
  centre: Float64Array,
  given: unknown,
  options: CovarianceOptions,
  field: Field = 'real',
): Scatter {
  const factored = factorCovariance(law, names[1], given, options, field);
  const { n } = factored;
  checkLength(law, names, centre, n, field);
  return {
    spread: spreadBy(centre, factored),
    covariance: () => gram(factored.factor, n, n),
    inverse(who) {
      const { lower, order } = fullTriangle(who, [law, names[1]], factored, field === 'complex');
      const z = new Float64Array(n);
      return {
        logPeak: -n * LOG_ROOT_TWO_PI - logDeterminant(lower, n),
        standardize(rows) {
          for (let at = 0; at < rows.length; at += n) {
            for (let i = 0; i < n; i++) z[i] = rows[at + i] - centre[i];
            for (let i = 0; i < n; i++) rows[at + i] = z[order[i]];
          }
          solveLower(lower, n, rows);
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
  field: Field,
): Scatter {
  const { tolerance, method } = checkCovarianceOptions(law, options);
  const { n, lower } = factorPrecision(law, given, tolerance, field);
  checkLength(law, ['mean', 'precision'], centre, n, field);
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
    inverse: () => ({
      logPeak: logDeterminant(lower, n) - n * LOG_ROOT_TWO_PI,
      standardize(rows) {
        for (let at = 0; at < rows.length; at += n) {
          for (let i = 0; i < n; i++) rows[at + i] -= centre[i];
          for (let i = n - 1; i >= 0; i--) rows[at + i] = dot(lower, i * n, rows, at, i + 1);
        }
      },
    }),
  };
}
