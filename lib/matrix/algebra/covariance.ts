import { checkNumber, checkOneOf, checkOptions } from '../../random/base/check.js';
import type { Triangle } from './cholesky.js';
import { hiddenAsymmetry, hiddenIndefiniteness } from './hidden-errors.js';
import { clipped, repairedFactor } from './repair.js';
import {
  inOwnOrder,
  largestVariance,
  mendedCorrelations,
  readSquare,
  roughly,
  symmetrized,
  triangleOf,
  worstPair,
  type Rows,
} from './square.js';
import { symmetricRoot } from './symmetric-root.js';

export type { SquareInput } from './square.js';

/** How a covariance, a precision or a scale matrix is judged and factored. */
export interface CovarianceOptions {
  /**
   * How far from symmetric and semidefinite the matrix may be, as a share of its largest variance, in [0, 1]. Left
   * out, it is 1e-5, and a fault that a large variance would hide in the small ones is refused too.
   */
  tolerance?: number;
  /**
   * `'cholesky'`, the default, is the faster. With `'symmetric'`, the symmetric square root, a seed gives nearly the
   * same draws for nearly the same matrix.
   */
  method?: 'cholesky' | 'symmetric';
}

export interface Factor {
  readonly n: number;
  /** An n×n F for which F·Fᵀ is the matrix. */
  readonly factor: Float64Array;
  /** The same rows, where some order of them is a triangle. */
  readonly triangle?: Triangle;
}

export function checkCovarianceOptions(who: string, options: CovarianceOptions): Required<CovarianceOptions> {
  checkOptions(who, options, ['tolerance', 'method']);
  const { tolerance = 1e-5, method = 'cholesky' } = options;
  return {
    tolerance: checkNumber(who, 'tolerance', tolerance, 0, 1),
    method: checkOneOf(who, 'method', method, ['cholesky', 'symmetric']),
  };
}

export const slackOf = (tolerance: number, n: number): number => tolerance + 16 * n * Number.EPSILON;

/** `subject` starts each refusal. With `wary`, the faults that a large variance hides are refused too. */
function mendedFactor(subject: string, given: Rows, tolerance: number, wary: boolean): Float64Array {
  const [slack, largest] = [slackOf(tolerance, given.length), largestVariance(given)];
  const checkFault = (size: number, problem: string): void => {
    if (size <= slack * largest) return;
    const howFar =
      largest > 0
        ? `that is off by ${roughly(size / largest)} of the largest variance, and { tolerance } is ${tolerance}`
        : 'no variance is above 0';
    throw new RangeError(`${subject} must be ${problem}; ${howFar}`);
  };
  const checkHidden = (problem: string | undefined): void => {
    if (problem === undefined) return;
    throw new RangeError(
      `${subject} must be ${problem}; that is small only beside the largest variance, ${roughly(largest)}, so if it is rounding, pass { tolerance: ${tolerance} }`,
    );
  };
  const { size, pair } = worstPair(given, (gap) => gap);
  checkFault(size, `symmetric, got ${pair}`);
  if (wary) checkHidden(hiddenAsymmetry(given));
  const rows = symmetrized(given);
  const mended = mendedCorrelations(rows, slack);
  if (mended) return mended;

  const repair = clipped(rows);
  checkFault(-repair.least, `positive semidefinite, got a negative eigenvalue, ${roughly(repair.least)}`);
  if (wary) checkHidden(hiddenIndefiniteness(given, rows, repair, slack));
  return repairedFactor(rows, slack, repair);
}

/** A factor of the matrix given, once any asymmetry and negative eigenvalues that the options allow are taken out. */
export function factorCovariance(
  who: string,
  name: string,
  given: unknown,
  options: CovarianceOptions,
): Factor {
  const { tolerance, method } = checkCovarianceOptions(who, options);
  const rows = readSquare(who, name, given);
  const n = rows.length;
  const triangle = triangleOf(rows, slackOf(tolerance, n));
  const factor = triangle
    ? inOwnOrder(triangle)
    : mendedFactor(`${who}: ${name}`, rows, tolerance, options.tolerance === undefined);
  return method === 'symmetric' ? { n, factor: symmetricRoot(who, factor, n) } : { n, factor, triangle };
}
