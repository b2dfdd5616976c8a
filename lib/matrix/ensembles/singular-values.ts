// The tags of given singular values.
import { checkCount, checkNumber, checkOptions, mustBe } from '../../random/base/check.js';
import { checkNumbers, type RealList } from '../../random/base/lists.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { callText } from '../../random/tag/write.js';
import { checkWork } from '../algebra/work-limit.js';
import type { CellFor } from './complex-option.js';
import { LARGEST } from './diagonal.js';
import { ensembleSampler } from './ensemble-sampler.js';
import { ensemble, type Ensemble } from './ensemble-tag.js';
import { MOST_KAPPA, spaced, SPACINGS } from './spacings.js';
import { spectralDraw } from './spectral-draw.js';
import {
  readChoices,
  SHARED_OPTIONS,
  summingToCount,
  valuesFor,
  type Choices,
  type SharedOptions,
} from './spectrum-options.js';

/** The singular values of a Hermitian matrix leave the signs of its eigenvalues open, unless it is definite. */
const MIXINGS = {
  symmetric: 'signed',
  hermitian: 'signed',
  positiveDefinite: 'hermitian',
  correlation: 'correlation',
} as const;

function singularSampler(
  name: string,
  choices: Choices,
  [m, n]: readonly number[],
  singularValues: (count: number) => Float64Array,
): Sampler<unknown> {
  const { scalars, structure, band } = choices;
  if (structure && m !== n)
    throw new RangeError(`${name}: the structure ${structure} must be square, got ${m}×${n}`);
  checkWork(name, scalars.cost * m * n * Math.min(m, n));
  const re = valuesFor(name, choices, singularValues(Math.min(m, n)));
  const draw = spectralDraw(
    { scalars, band, mixing: structure ? MIXINGS[structure] : 'general' },
    { re },
    m,
    n,
  );
  return ensembleSampler({ name, shape: [m, n], complex: scalars.complex, draw });
}

type SingularOptions = Pick<SharedOptions, keyof SharedOptions>;

/**
 * As the real `withSingularValues`. With `complex: true`, the singular vectors are Haar unitary.
 * @example rand(withSingularValues([3, 2, 1], { complex: true }), 5, 3)
 */
export function withSingularValues<IsComplex extends boolean = false>(
  values: RealList,
  options: SingularOptions & { complex?: IsComplex },
): Ensemble<CellFor<IsComplex>>;
/**
 * An m×n matrix with these singular values and Haar-distributed singular vectors. Any that are left out are 0.
 * The options are those of {@link withCondition}, but for `spacing`.
 * @throws RangeError for a negative value, more than min(m, n) of them, or values that the structure cannot have.
 * @example rand(withSingularValues([3, 2, 1]), 5, 3)
 * @example rand(withSingularValues([3, 2, 1], { band: [0, 1] }), 3)
 */
export function withSingularValues(values: RealList, options?: SingularOptions): Ensemble;
export function withSingularValues(values: RealList, options: SingularOptions = {}): Ensemble<unknown> {
  const name = 'withSingularValues';
  checkCount(name, '(values, options?)', arguments.length, 1, 2);
  const checked = checkNumbers(name, 'values', values, 0, LARGEST);
  checkOptions(name, options, SHARED_OPTIONS);
  const choices = readChoices(name, options);
  const least = (count: number): number => (choices.structure === 'positiveDefinite' ? count : 0);
  return ensemble({
    name,
    text: callText(name, arguments),
    build: (...shape) =>
      singularSampler(name, choices, shape, (count) => {
        if (checked.length > count || checked.length < least(count)) {
          const allowed = least(count)
            ? `n = ${count} for a positive definite matrix`
            : `at most min(m, n) = ${count}`;
          throw new RangeError(mustBe(name, 'the number of values', allowed, checked.length));
        }
        return new Float64Array(count).map((_, i) => checked[i] ?? 0);
      }),
  });
}

type ConditionOptions = SingularOptions & {
  /** How the singular values run from 1 down to 1 / kappa; `geometric` if absent. */
  spacing?: 'geometric' | 'arithmetic' | 'oneLarge' | 'oneSmall';
};

/**
 * As the real `withCondition`. With `complex: true`, the factors are Haar unitary, and a structure is Hermitian.
 * @example rand(withCondition(1e6, { complex: true, structure: positiveDefinite }), 100)
 */
export function withCondition<IsComplex extends boolean = false>(
  kappa: number,
  options: ConditionOptions & { complex?: IsComplex },
): Ensemble<CellFor<IsComplex>>;
/**
 * An m×n matrix of 2-norm 1 and condition number `kappa`, to a relative error of about kappa·10⁻¹⁶. The eigenvalues of
 * a `symmetric` one have random signs, and a `correlation` matrix is scaled to its trace. It is 0 outside its `band`.
 * @throws RangeError unless `kappa` is in [1, 10¹⁶]; a single row or column can only have 1. Also for a structure that
 * is not square or has an unequal band, and for `correlation` with a band.
 * @example rand(withCondition(1e6, { spacing: 'oneSmall' }), 100, 50)
 * @example rand(withCondition(1e6, { structure: positiveDefinite, band: 2 }), 100)
 */
export function withCondition(kappa: number, options?: ConditionOptions): Ensemble;
export function withCondition(kappa: number, options: ConditionOptions = {}): Ensemble<unknown> {
  const name = 'withCondition';
  checkCount(name, '(kappa, options?)', arguments.length, 1, 2);
  checkNumber(name, 'kappa', kappa, 1, MOST_KAPPA);
  checkOptions(name, options, ['spacing', ...SHARED_OPTIONS]);
  const { spacing = 'geometric' } = options;
  if (!Object.keys(SPACINGS).includes(spacing)) {
    const refusal = mustBe(name, 'spacing', `one of ${Object.keys(SPACINGS).join(', ')}`, spacing);
    throw typeof spacing === 'string' ? new RangeError(refusal) : new TypeError(refusal);
  }
  const choices = readChoices(name, options);
  return ensemble({
    name,
    text: callText(name, arguments),
    build: (m, n) =>
      singularSampler(name, choices, [m, n], (count) => {
        if (count === 1 && kappa !== 1)
          throw new RangeError(mustBe(name, 'kappa', `1 for a ${m}×${n} matrix`, kappa));
        const values = spaced(count, kappa, spacing);
        return choices.structure === 'correlation' ? summingToCount(values) : values;
      }),
  });
}
