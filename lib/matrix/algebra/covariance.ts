import { checkBoolean, checkNumber, checkOneOf, checkOptions } from '../../random/base/check.js';
import type { Triangle } from './cholesky.js';
import { hermitianGram } from './complex-products.js';
import { hiddenAsymmetry, hiddenIndefiniteness } from './hidden-errors.js';
import { gram } from './products.js';
import { readSquare, type Field } from './read.js';
import { realForm, rowsOf } from './real-form.js';
import { clipped, repairedFactor } from './repair.js';
import {
  inOwnOrder,
  largestVariance,
  mendedCorrelations,
  roughly,
  scaleTriangle,
  symmetrized,
  symmetryOf,
  triangleOf,
  worstPair,
  type Rows,
} from './square.js';
import { symmetricRoot } from './symmetric-root.js';
import { largestMagnitude } from './vectors.js';

export type { SquareInput } from './read.js';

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

/** Of a complex matrix, all of this is about its real form. */
export interface Factor {
  readonly n: number;
  /** An n×n F for which F·Fᵀ is the matrix. */
  readonly factor: Float64Array;
  /** The same rows, where some order of them is a triangle. */
  readonly triangle?: Triangle;
}

/** For a law that can be complex: the numbers that its options ask for, and the rest of them. */
export function takeField(who: string, options: unknown): [field: Field, others: CovarianceOptions] {
  checkOptions(who, options, ['tolerance', 'method', 'complex']);
  const { complex = false, tolerance, method } = options as CovarianceOptions & { complex?: boolean };
  checkBoolean(who, 'complex', complex);
  return [complex ? 'complex' : 'realUnlessAsked', { tolerance, method }];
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
function mendedFactor(
  subject: string,
  given: Rows,
  tolerance: number,
  wary: boolean,
  complex: boolean,
): Float64Array {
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
  const { size, pair } = worstPair(given, complex);
  checkFault(size, `${symmetryOf(complex)}, got ${pair}`);
  if (wary) checkHidden(hiddenAsymmetry(given, complex));
  const rows = symmetrized(given);
  const mended = mendedCorrelations(rows, slack);
  if (mended) return mended;

  const repair = clipped(rows);
  checkFault(-repair.least, `positive semidefinite, got a negative eigenvalue, ${roughly(repair.least)}`);
  if (wary) checkHidden(hiddenIndefiniteness(given, rows, repair, slack, complex));
  return repairedFactor(rows, slack, repair);
}

/**
 * For any F whose F·Fᵀ is a real form but for rounding: a triangle of that product which is exactly a real form. The
 * rows are scaled first, so that no variance underflows and the method cannot fail.
 */
function complexTriangle(factor: Float64Array, n: number): Triangle {
  const units = new Float64Array(n).map(
    (_, i) => largestMagnitude(factor.subarray((i & ~1) * n, ((i | 1) + 1) * n)) || 1,
  );
  // Side by side, each pair of rows is one complex row, with twice the variance.
  const parts = new Float64Array(n * n);
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) parts[(i & ~1) * n + 2 * j + (i & 1)] = factor[i * n + j] / units[i];
  const doubled = rowsOf(realForm(hermitianGram(parts, n / 2, n), n / 2), n);
  const triangle = triangleOf(doubled, undefined, true, true) as Triangle;
  return scaleTriangle(
    triangle,
    units.map((unit) => unit * Math.SQRT1_2),
  );
}

/** Most laws need only the triangle, so its copy in the variables' own order waits until it is read. */
function ofTriangle(triangle: Triangle): Factor {
  let factor: Float64Array | undefined;
  return {
    n: triangle.order.length,
    triangle,
    get factor() {
      return (factor ??= inOwnOrder(triangle));
    },
  };
}

/** A factor of the matrix given, once any asymmetry and negative eigenvalues that the options allow are taken out. */
export function factorCovariance(
  who: string,
  name: string,
  given: unknown,
  options: CovarianceOptions,
  field: Field = 'real',
): Factor {
  const { tolerance, method } = checkCovarianceOptions(who, options);
  const rows = readSquare(who, name, given, field);
  const [n, complex] = [rows.length, field === 'complex'];
  const mended = (): Factor => {
    const factor = mendedFactor(`${who}: ${name}`, rows, tolerance, options.tolerance === undefined, complex);
    return complex ? ofTriangle(complexTriangle(factor, n)) : { n, factor };
  };
  const triangle = triangleOf(rows, slackOf(tolerance, n), true, complex);
  const factored = triangle ? ofTriangle(triangle) : mended();
  return method === 'symmetric' ? { n, factor: symmetricRoot(who, factored.factor, n) } : factored;
}

/**
 * For a density: the triangle of the matrix that is drawn from.
 * @throws RangeError if that is singular, as a repair may have left it.
 */
export function fullTriangle(
  who: string,
  [law, name]: readonly [law: string, matrix: string],
  factored: Factor,
  complex: boolean,
): Triangle {
  const { n } = factored;
  const triangle =
    factored.triangle ??
    (complex ? complexTriangle(factored.factor, n) : triangleOf(rowsOf(gram(factored.factor, n, n), n)));
  if (triangle?.rank === n) return triangle;
  throw new RangeError(
    `${who}: ${law} has no density when its ${name} is singular to working precision; leave out the variables that the others decide, or add a small amount to the diagonal`,
  );
}
