// ml-matrix judges the test matrices: it shares no code with the library.
import { expect } from 'chai';
import { EVD, Matrix, SVD } from 'ml-matrix';
import { createRandom } from 'blaze-rand';

export const seeded = () => createRandom({ seed: 7 });

/** A real mathjs matrix as an ml-matrix. */
export const real = (A) => new Matrix(A.valueOf());

/** The real matrix [Re −Im; Im Re], which has each singular value of A twice, and each eigenvalue with its conjugate. */
export function embedded(A) {
  const [re, im] = ['re', 'im'].map((part) => A.valueOf().map((row) => row.map((z) => z[part])));
  const top = re.map((row, i) => [...row, ...im[i].map((x) => -x)]);
  return new Matrix([...top, ...im.map((row, i) => [...row, ...re[i]])]);
}

/** The numbers in a matrix or a list of them, a complex cell as its two parts in turn. */
export const numbersOf = (value) =>
  [value].flat().flatMap((A) =>
    A.valueOf()
      .flat()
      .flatMap((x) => (x.isComplex ? [x.re, x.im] : x)),
  );

export function draws(count, tag, ...args) {
  const rng = seeded();
  return Array.from({ length: count }, () => rng.rand(tag, ...args));
}

/** Descending. */
export const singularValues = (A) =>
  new SVD(A, { autoTranspose: true }).diagonal.slice(0, Math.min(A.rows, A.columns));

/** Ascending, of a matrix that must be symmetric to the bit. */
export function eigenvalues(A) {
  expect(A.isSymmetric(), 'symmetric').to.equal(true);
  return new EVD(A).realEigenvalues;
}

export function expectClose(actual, expected, tolerance) {
  expect(actual).to.have.length(expected.length);
  expected.forEach((value, i) => expect(actual[i], `value ${i}`).to.be.closeTo(value, tolerance));
}

/** The mean is within four standard errors, which a true law misses for about one seed in 10⁴. */
export function expectMean(values, expected) {
  const average = (list) => list.reduce((sum, x) => sum + x, 0) / list.length;
  const mean = average(values);
  const error = Math.sqrt(average(values.map((x) => (x - mean) ** 2)) / values.length);
  expect(mean, 'the mean').to.be.closeTo(expected, 4 * error);
}

/** The CDF of a coordinate of a uniform unit vector in 3-D. */
export const uniformHeight = (x) => (x + 1) / 2;
