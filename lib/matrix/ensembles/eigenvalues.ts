import type { Complex, Matrix } from 'mathjs';
import { checkCount, checkNumber, checkOptions, mustBe } from '../../random/base/check.js';
import type { RealList } from '../../random/base/lists.js';
import type { ExactReal } from '../../random/base/to-double.js';
import type { Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { checkWork } from '../algebra/work-limit.js';
import type { CellFor } from './complex-option.js';
import { LARGEST, type Spectrum } from './diagonal.js';
import { inConjugatePairs, readEigenvalues } from './eigenvalue-list.js';
import { fixedSquare } from './ensemble-tag.js';
import { MOST_KAPPA } from './spacings.js';
import { bandWithin, spectralDraw, type Form } from './spectral-draw.js';
import {
  checkEvenBand,
  readChoices,
  SHARED_OPTIONS,
  valuesFor,
  type Choices,
  type SharedOptions,
} from './spectrum-options.js';

const NAME = 'withEigenvalues';

type Eigenvalues =
  RealList | ArrayLike<number | ExactReal | Complex> | ArrayLike<ArrayLike<number | ExactReal | Complex>>;

type EigenvalueOptions = Pick<SharedOptions, keyof SharedOptions> & {
  /** Makes the matrix X·Λ·X⁻¹, where X has this condition number. With 1, it is normal. */
  eigenvectorCondition?: number;
};

function hermitianForm(choices: Choices, { re, im }: Spectrum): [Form, Spectrum] {
  const { scalars, structure, band } = choices;
  if (im) {
    const hint = structure
      ? `the structure ${structure} has real eigenvalues`
      : 'add complex: true, or eigenvectorCondition: 1 for a real matrix with conjugate pairs';
    throw new TypeError(
      `${NAME}: values[${im.findIndex((part) => part !== 0)}] must be a number, not complex; ${hint}`,
    );
  }
  checkEvenBand(NAME, band, 'the matrix is symmetric unless it has an eigenvectorCondition');
  const mixing = structure === 'correlation' ? structure : 'hermitian';
  return [{ scalars, band, mixing }, { re: valuesFor(NAME, choices, re) }];
}

/** A similarity can clear only one side of the diagonal, and all of that side only if the eigenvalues fit on it. */
function checkOneSided({ scalars, band: given }: Choices, { re, im }: Spectrum): void {
  const n = re.length;
  const band = bandWithin(given, n, n);
  if (!band) return;
  if (Math.max(band.below, band.above) < n - 1) {
    throw new RangeError(
      `${NAME}: the band of a matrix that is not symmetric must be whole on one side, as in [1, Infinity], ` +
        `got [${band.below}, ${band.above}]: clearing both sides would change its eigenvectors' condition`,
    );
  }
  if (Math.min(band.below, band.above) === 0 && im && !scalars.complex)
    throw new RangeError(
      `${NAME}: a real triangular matrix has real eigenvalues; widen the band, or add complex: true`,
    );
}

function nonNormalForm(choices: Choices, spectrum: Spectrum, condition: unknown = 1): [Form, Spectrum] {
  const [{ scalars, structure, band }, { re, im }] = [choices, spectrum];
  const kappa = checkNumber(NAME, 'eigenvectorCondition', condition, 1, MOST_KAPPA);
  if (structure)
    throw new TypeError(
      `${NAME}: the structure ${structure} has orthonormal eigenvectors, and takes no eigenvectorCondition`,
    );
  if (re.length === 1 && kappa !== 1)
    throw new RangeError(mustBe(NAME, 'eigenvectorCondition', '1 for a 1×1 matrix', kappa));
  if (re.some((x, i) => (Math.abs(x) + Math.abs(im?.[i] ?? 0)) * kappa > LARGEST))
    throw new RangeError(
      `${NAME}: these values, times the eigenvectors' condition, can give entries beyond the largest double`,
    );
  checkOneSided(choices, spectrum);
  return [
    { scalars, band, kappa, mixing: 'nonNormal' },
    scalars.complex ? spectrum : inConjugatePairs(NAME, spectrum),
  ];
}

/**
 * As the real `withEigenvalues`. With `complex: true` the factors are Haar unitary, so real values give a Hermitian
 * matrix and others a normal one, and no value needs its conjugate.
 * @example rand(withEigenvalues([-1, 0, 5], { complex: true }))
 */
export function withEigenvalues<IsComplex extends boolean = false>(
  values: Eigenvalues,
  options: EigenvalueOptions & { complex?: IsComplex },
): Tag<[], Matrix<CellFor<IsComplex>>>;
/**
 * A symmetric matrix with these eigenvalues and Haar-distributed eigenvectors, which is 0 outside its `band`. The
 * structure `correlation` gives it ones on its diagonal. With an `eigenvectorCondition` it is not symmetric, its values
 * may be Complex in conjugate pairs, and a band limits one side only.
 * @throws RangeError for a value that is not finite or does not fit the structure, for more than 4096 of them (2580
 * if complex), or for a band that the matrix cannot have.
 * @example rand(withEigenvalues([-1, 0, 5]))
 * @example rand(withEigenvalues([0.5, 1, 1.5], { structure: correlation }))
 * @example rand(withEigenvalues([1, 2, 3], { eigenvectorCondition: 1e4 }))
 */
export function withEigenvalues(values: RealList, options?: EigenvalueOptions): Tag<[], Matrix<number>>;
export function withEigenvalues(
  values: Eigenvalues,
  options: EigenvalueOptions = {},
): Tag<[], Matrix<unknown>> {
  checkCount(NAME, '(values, options?)', arguments.length, 1, 2);
  checkOptions(NAME, options, [...SHARED_OPTIONS, 'eigenvectorCondition']);
  const choices = readChoices(NAME, options);
  const { complex, cost } = choices.scalars;
  const condition = options.eigenvectorCondition;
  const free = complex && !choices.structure;
  const given = readEigenvalues(NAME, values, free);
  const n = given.re.length;
  checkWork(NAME, cost * n * n * n);
  const [form, spectrum] =
    condition !== undefined || (free && given.im)
      ? nonNormalForm(choices, given, condition)
      : hermitianForm(choices, given);
  return fixedSquare({
    name: NAME,
    text: callText(NAME, arguments),
    n,
    complex,
    draw: spectralDraw(form, spectrum, n, n),
  });
}
