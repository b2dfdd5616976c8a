import { expect } from 'chai';
import { createRandom } from 'blaze-rand';

/** A draw from a generator of its own. */
export const drawn = (...call) => createRandom({ seed: 1 }).rand(...call);

export const entriesOf = (S) => S.toMatrix().toArray();

export const transposed = (A) => A[0].map((_, j) => A.map((row) => row[j]));

/** The textbook product: each sum starts at zero and runs in ascending order. */
export const product = (A, B) =>
  A.map((row) => B[0].map((_, j) => row.reduce((sum, a, k) => sum + a * B[k][j], 0)));

/** As `deep.equal` for numbers, which tells 0 from −0 too, but quick on large arrays. */
export function expectSame(actual, expected) {
  expect([actual.length, actual[0]?.length]).to.deep.equal([expected.length, expected[0]?.length]);
  const values = expected.flat();
  expect(
    actual.flat().findIndex((value, i) => !Object.is(value, values[i])),
    'first difference',
  ).to.equal(-1);
}

export function expectClose(actual, expected, tolerance = 1e-12) {
  expect([actual.length, actual[0]?.length]).to.deep.equal([expected.length, expected[0]?.length]);
  const values = expected.flat();
  const error = actual.flat().reduce((most, value, i) => Math.max(most, Math.abs(value - values[i])), 0);
  expect(error).to.be.below(tolerance);
}
