// Complex matrices as nested arrays, with mathjs for their arithmetic.
import { expect } from 'chai';
import * as math from 'mathjs';
import { square } from './lists.js';

export const z = math.complex;
export const COMPLEX = { complex: true };

// prettier-ignore
export const HERMITIAN = [
  [4, z(1, 1), z(0, -2)],
  [z(1, -1), 2, 0.5],
  [z(0, 2), 0.5, 9],
];

const PHASES = [z(1, 0), z(0.6, 0.8), z(-0.28, 0.96), z(0, -1), z(-0.8, 0.6)];

/** D·A·Dᴴ for a diagonal unitary D: a complex matrix that is just as far from a covariance as the real A. */
export const withPhases = (A) =>
  square(A.length, (i, j) => (i === j ? A[i][i] : PHASES[i % 5].mul(PHASES[j % 5].conjugate()).mul(A[i][j])));

/** Each entry is within `tolerance` times `unit(i, j)`. */
export function expectNear(actual, expected, tolerance, unit = () => 1) {
  expect(math.size(actual)).to.deep.equal(math.size(expected));
  const errors = expected.flatMap((row, i) => row.map((x, j) => z(x).sub(actual[i][j]).abs() / unit(i, j)));
  expect(Math.max(...errors)).to.be.at.most(tolerance);
}

/** From [re, im] pairs, at this depth of nesting. */
export const fromPairs = (value, depth) =>
  depth ? value.map((item) => fromPairs(item, depth - 1)) : z(...value);
