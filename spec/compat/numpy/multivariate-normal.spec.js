// NumPy's own numbers are in vectors.spec.js. These hold also where NumPy has no one answer.
import { expect } from 'chai';
import { default_rng, RandomState } from 'blaze-rand/numpy';
import { upTo } from '../../support/lists.js';

const square = (n, cell) => upTo(n).map((i) => upTo(n).map((j) => cell(i, j)));
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
const CLASSES = { Generator: () => default_rng(1), RandomState: () => new RandomState(1) };

/** The rows of F in x = F·z, solved from n draws and the normals that they were made of. */
function factorOf(make, cov) {
  const n = cov.length;
  const draws = make().multivariate_normal(Array(n).fill(0), cov, n, 'ignore');
  const rows = make()
    .standard_normal([n, n])
    .map((z, k) => [...z, ...draws[k]]);
  for (const i of upTo(n)) {
    rows.push(...rows.splice(i).sort((a, b) => Math.abs(b[i]) - Math.abs(a[i])));
    rows[i] = rows[i].map((cell) => cell / rows[i][i]);
    for (const k of upTo(n)) if (k !== i) rows[k] = rows[k].map((cell, j) => cell - rows[k][i] * rows[i][j]);
  }
  return square(n, (i, j) => rows[j][n + i]);
}

function warningsOf(action) {
  const [lines, { warn }] = [[], console];
  console.warn = (line) => lines.push(line);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return lines;
}

for (const [name, make] of Object.entries(CLASSES)) {
  describe(`${name}.multivariate_normal`, () => {
    for (const [kind, cell] of Object.entries({
      'equal correlations': (i, j) => (i === j ? 1 : 0.3),
      'perfect correlations': () => 2,
      'interleaved groups': (i, j) => (i % 3 === j % 3 ? 1 / (1 + Math.abs(i - j)) : 0),
      'rising scales': (i, j) => 10 ** (3 * (i + j) - 70) / (1 + Math.abs(i - j)),
      'subnormal correlations': (i, j) => (i === j ? i % 2 : 5e-324),
      'a covariance that underflows beside its variances': (i, j) =>
        i === j ? (i < 2) * 1e100 : (i + j === 1) * 1e-300,
      'a smooth kernel': (i, j) => Math.exp(-((i - j) ** 2) / 40),
    })) {
      it(`has the covariance that it is given, with ${kind}`, () => {
        for (const n of [2, 3, 8, 25]) {
          const cov = square(n, cell);
          const [factor, largest] = [factorOf(make, cov), Math.max(...cov.flat())];
          const errors = square(n, (i, j) => Math.abs(dot(factor[i], factor[j]) - cov[i][j])).flat();
          expect(Math.max(...errors)).to.be.below(1e-11 * largest);
        }
      });
    }

    const invalid = square(2, (i, j) => (i === j ? 1 : 2));

    it('warns once of an invalid covariance, unless told to ignore it, and draws the same either way', () => {
      const [rng, quiet] = [make(), make()];
      const twice = (one, check_valid) =>
        upTo(2).map(() => one.multivariate_normal([0, 0], invalid, { check_valid }));
      let expected;
      expect(warningsOf(() => (expected = twice(quiet, 'ignore')))).to.deep.equal([]);
      expect(warningsOf(() => expect(twice(rng)).to.deep.equal(expected))).to.deep.equal([
        'multivariate_normal: cov is not symmetric positive-semidefinite within tol (1e-8)',
      ]);
      expect(make().multivariate_normal([0, 0], invalid, null, 'raise', Infinity)).to.deep.equal(expected[0]);
    });

    for (const [args, message] of [
      [[[0, 0], invalid, null, 'raise'], 'not symmetric positive-semidefinite'],
      [[[0], [[1]], null, 'quiet'], 'check_valid must be'],
      [[[0], [[NaN]]], 'cov[0, 0] must be a finite number'],
      [[[0], invalid], 'cov must have shape [1, 1]'],
      [[upTo(26), square(26, (i, j) => (i === j ? i + 1 : 0))], 'got 26 variables; '],
      [[upTo(26), square(26, (i, j) => (i === j ? -1 : 0))], "{ method: 'cholesky' }"],
    ]) {
      it(`refuses, and draws nothing: ${message}`, () => {
        const rng = make();
        expect(() => rng.multivariate_normal(...args)).to.throw(RangeError, message);
        expect(rng.random()).to.equal(make().random());
      });
    }
  });
}

describe("multivariate_normal by 'cholesky'", () => {
  it('sums the steps of a random walk, at an order that the default method refuses', () => {
    const walks = default_rng(1).multivariate_normal(
      Array(40).fill(0),
      square(40, (i, j) => Math.min(i, j) + 1),
      3,
      { method: 'cholesky' },
    );
    const sums = (steps, total = 0) => steps.map((step) => (total += step));
    expect(walks).to.deep.equal(
      default_rng(1)
        .standard_normal([3, 40])
        .map((steps) => sums(steps)),
    );
  });
});
