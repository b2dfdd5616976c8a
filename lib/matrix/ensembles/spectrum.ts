import type { Matrix } from 'mathjs';
import { exp, log } from '../../distributions/special/elementary.js';
import { checkCount, checkNumber, checkOptions, mustBe } from '../../random/base/check.js';
import { checkNumbers, type RealList } from '../../random/base/lists.js';
import type { Sampler } from '../../random/tag/sampler.js';
import type { Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { mirrorLower, timesTransposed } from '../algebra/products.js';
import { checkWork } from '../algebra/work-limit.js';
import { flatSampler } from '../dense/samplers.js';
import { ensemble, fixedSquare, type Ensemble } from './ensemble-tag.js';
import { drawOrthogonal } from './haar.js';

/** No entry exceeds the largest value but by rounding, for which this leaves room. */
const LARGEST = 1e308;

function scaleColumns(a: Float64Array, factors: Float64Array): Float64Array {
  return a.map((entry, k) => entry * factors[k % factors.length]);
}

/** U·Σ·Vᵀ with Haar-distributed U, then V. */
function svdSampler(
  name: string,
  m: number,
  n: number,
  singularValue: (i: number) => number,
): Sampler<Matrix<number>> {
  const k = Math.min(m, n);
  checkWork(name, m * n * k);
  const values = new Float64Array(k).map((_, i) => singularValue(i));
  return flatSampler({
    name,
    shape: [m, n],
    draw: (source) => {
      const scaled = scaleColumns(drawOrthogonal(source, m, k), values);
      return timesTransposed(scaled, drawOrthogonal(source, n, k), m, n, k);
    },
  });
}

/**
 * An m×n matrix with these singular values and Haar-distributed singular vectors. Any that are left out are 0.
 * @throws RangeError for a negative value, or more than min(m, n) of them.
 * @example rand(withSingularValues([3, 2, 1]), 5, 3)
 */
export function withSingularValues(values: RealList): Ensemble {
  const name = 'withSingularValues';
  checkCount(name, '(values)', arguments.length, 1);
  const checked = checkNumbers(name, 'values', values, 0, LARGEST);
  return ensemble({
    name,
    text: callText(name, arguments),
    build: (m, n) => {
      if (checked.length <= Math.min(m, n)) return svdSampler(name, m, n, (i) => checked[i] ?? 0);
      throw new RangeError(
        mustBe(name, 'the number of values', `at most min(m, n) = ${Math.min(m, n)}`, checked.length),
      );
    },
  });
}

/** A singular value between the first and the last, a share t of the way. */
const SPACINGS = {
  geometric: (t: number, kappa: number) => exp(-t * log(kappa)),
  arithmetic: (t: number, kappa: number) => 1 - t + t / kappa,
  oneLarge: (_: number, kappa: number) => 1 / kappa,
  oneSmall: () => 1,
};

export interface ConditionOptions {
  /** How the singular values run from 1 down to 1 / kappa; `geometric` if absent. */
  spacing?: 'geometric' | 'arithmetic' | 'oneLarge' | 'oneSmall';
}

/**
 * An m×n matrix of 2-norm 1 and condition number `kappa`, to a relative error of about kappa·10⁻¹⁶.
 * @throws RangeError unless `kappa` is in [1, 10¹⁶]; a single row or column can only have 1.
 * @example rand(withCondition(1e6, { spacing: 'oneSmall' }), 100, 100)
 */
export function withCondition(kappa: number, options: ConditionOptions = {}): Ensemble {
  const name = 'withCondition';
  checkCount(name, '(kappa, options?)', arguments.length, 1, 2);
  checkNumber(name, 'kappa', kappa, 1, 1e16);
  checkOptions(name, options, ['spacing']);
  const { spacing = 'geometric' } = options;
  if (!Object.keys(SPACINGS).includes(spacing)) {
    const refusal = mustBe(name, 'spacing', `one of ${Object.keys(SPACINGS).join(', ')}`, spacing);
    throw typeof spacing === 'string' ? new RangeError(refusal) : new TypeError(refusal);
  }
  return ensemble({
    name,
    text: callText(name, arguments),
    build: (m, n) => {
      const last = Math.min(m, n) - 1;
      if (last === 0 && kappa !== 1)
        throw new RangeError(mustBe(name, 'kappa', `1 for a ${m}×${n} matrix`, kappa));
      return svdSampler(name, m, n, (i) =>
        i === 0 ? 1 : i === last ? 1 / kappa : SPACINGS[spacing](i / last, kappa),
      );
    },
  });
}

/**
 * A symmetric matrix with these eigenvalues and Haar-distributed eigenvectors.
 * @throws RangeError for a value that is not finite, or more than 4096 of them.
 * @example rand(withEigenvalues([-1, 0, 5]))
 */
export function withEigenvalues(values: RealList): Tag<[], Matrix<number>> {
  const name = 'withEigenvalues';
  checkCount(name, '(values)', arguments.length, 1);
  const checked = checkNumbers(name, 'values', values, -LARGEST, LARGEST);
  const n = checked.length;
  checkWork(name, n * n * n);
  return fixedSquare({
    name,
    text: callText(name, arguments),
    n,
    draw: (source) => {
      const q = drawOrthogonal(source, n, n);
      return mirrorLower(timesTransposed(scaleColumns(q, checked), q, n, n, n, true), n);
    },
  });
}
