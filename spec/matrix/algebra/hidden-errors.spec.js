import { expect } from 'chai';
import { inverse, Matrix } from 'ml-matrix';
import { createRandom, inverseWishart, matrix, multivariateT, normal, wishart } from 'blaze-rand';
import { beside, centred, drawnCovariance, relativeError } from '../../support/covariances.js';
import { square, upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';

// prettier-ignore
const [IMPOSSIBLE, LOPSIDED, HALF, SOUND] = [
  [[100, 90, 90], [90, 100, -90], [90, -90, 100]],
  [[100, 90], [-90, 100]],
  [[100, 0], [90, 100]],
  [[4e-4, 1e-4], [1e-4, 1e-4]],
];

/** With a covariance between the first variable and the last. */
const joined = (rows, x) =>
  square(rows.length, (i, j) => (Math.abs(i - j) === rows.length - 1 ? x : rows[i][j]));
const withTranspose = (A) => Matrix.add(A, A.transpose()).div(2);

/** By an explicit inverse, at a grid and at the points that were seen. The kernel is rational, and so portable. */
function posterior(scale, known, length = 3) {
  const kernel = (xs, ys) =>
    new Matrix(xs.map((x) => ys.map((y) => scale / (1 + ((x - y) * (x - y)) / (length * length)))));
  const all = [...upTo(15).map((i) => i - 7.1), ...known];
  const cross = kernel(all, known);
  return kernel(all, all).sub(cross.mmul(inverse(kernel(known, known))).mmul(cross.transpose()));
}

const EVEN = upTo(17).map((i) => i / 2 - 4);

describe('an error beside a large variance', () => {
  itRefuses([
    [() => centred(beside(2.5e9, IMPOSSIBLE)), RangeError, '-80, among variables 1, 2, 3 (counted from 0)'],
    [() => centred(joined(beside(2.5e9, IMPOSSIBLE), 1e4)), RangeError, 'among variables 1, 2, 3'],
    [() => centred(beside(4e8, -100)), RangeError, '-100, in variable 1'],
    [() => centred(beside(4e8, -100)), RangeError, 'if it is rounding, pass { tolerance: 0.00001 }'],
    [() => centred(joined(beside(4e8, -100), 50)), RangeError, 'in variable 1'],
    [() => centred(beside(4e8, ...Array(10).fill(-100))), RangeError, '7, 8 and 2 more'],
    [() => centred(beside(2.5e9, LOPSIDED)), RangeError, 'symmetric, got -90 at [2][1] and 90 at [1][2]'],
    [() => centred(beside(HALF, 2.5e9)), RangeError, 'symmetric, got 90 at [1][0] and 0 at [0][1]'],
    [() => centred(beside(IMPOSSIBLE, posterior(1e9, EVEN).to2DArray())), RangeError, 'variables 0, 1, 2'],
    [() => centred(beside(2.5e9, IMPOSSIBLE), { method: 'symmetric' }), RangeError, 'variables 1, 2, 3'],
    [() => wishart(9, beside(2.5e9, IMPOSSIBLE)), RangeError, 'wishart: scale must be positive semidefinite'],
    [() => inverseWishart(9, beside(4e8, -100)), RangeError, 'inverseWishart: scale must be positive'],
    [() => multivariateT(9, [0, 0], beside(4e8, -100)), RangeError, 'multivariateT: scale must be positive'],
  ]);

  it('is repaired under an explicit tolerance', () => {
    // The eigenvalue −80 is shared equally among the three.
    expect(drawnCovariance(beside(2.5e9, IMPOSSIBLE), { tolerance: 1e-5 }).get(1, 1)).to.be.closeTo(
      100 + 80 / 3,
      1e-4,
    );
    expect(drawnCovariance(beside(2.5e9, LOPSIDED), { tolerance: 1e-5 }).get(1, 2)).to.be.closeTo(0, 1e-9);
  });
});

describe('rounding noise beside a large variance', () => {
  function expectTaken(A, error) {
    const rows = A.to2DArray();
    expect(drawnCovariance(rows).sub(A).abs().max() / A.max()).to.be.below(error);
    const draws = [undefined, { tolerance: 1e-5 }].map((options) =>
      createRandom({ seed: 1 }).rand(centred(rows, options)),
    );
    expect(draws[0]).to.deep.equal(draws[1]);
  }

  for (const scale of [1e-200, 1e-8, 1, 1e4, 1e9, 1e200]) {
    it(`is taken in a Gaussian-process posterior of scale ${scale}, symmetrised or not`, () => {
      for (const known of [[-3, 0.5, 2], EVEN]) {
        const A = posterior(scale, known);
        for (const form of [A, withTranspose(A)]) expectTaken(form, 1e-5);
      }
    });

    it(`is taken in a Kalman update of scale ${scale}, in mixed units`, () => {
      const rng = createRandom({ seed: 1 });
      for (const n of [2, 3, 6]) {
        const G = new Matrix(rng.rand(matrix(normal), n, n + 2).valueOf()).mulColumnVector(
          upTo(n).map((i) => [30, 1, 0.01][i % 3]),
        );
        const [P, H] = [G.mmul(G.transpose()).mul(scale), Matrix.eye(n >> 1, n)];
        const gain = P.mmul(H.transpose()).mmul(inverse(H.mmul(P).mmul(H.transpose())));
        const A = Matrix.sub(P, gain.mmul(H).mmul(P));
        for (const form of [A, withTranspose(A)]) expectTaken(form, 1e-7);
      }
    });
  }

  it('is taken when the large variances need a small repair of their own', () => {
    const large = square(3, (i, j) => 1e12 * (i === j ? 1 : -0.5000001));
    expectTaken(new Matrix(beside(large, -1e-17)), 1e-6);
  });
});

describe('a repair', () => {
  const CASES = {
    'is independent': [beside(1e12, -1e-30, 1e-4), [0, 2]],
    'is smaller than the noise of another': [beside(1e12, -1e-3, 1e-4), [0, 2]],
    'is a round number': [beside(1e20, -1e-30, 1), [0, 2]],
    'has a partner': [beside(SOUND, -1e-30, 1e14), [0, 1, 3]],
    'is correlated with the large one': [joined(beside(1e12, -1e-30, 1e-4), 5e3), [0, 2]],
    'is joined to several that are noise': [
      square(6, (i, j) => (Math.max(i, j) > 1 ? -1e-30 : [1e12, 5e3, 1e-4][i + j])),
      [0, 1],
    ],
    'stands beside a posterior': [beside(posterior(1e14, [-3, 0.5, 2]).to2DArray(), 1e-4), [0, 18]],
    'is one of several, all joined to the noise': [
      square(6, (i, j) =>
        i === 1 || j === 1
          ? -1e-30
          : (i === j ? 1 : 0.5) * [1e6, 0, 1e-2, 1e-4, 1e-6, 1e-8][i] * [1e6, 0, 1e-2, 1e-4, 1e-6, 1e-8][j],
      ),
      [0, 2, 3, 4, 5],
    ],
  };
  for (const [title, [rows, sound]] of Object.entries(CASES)) {
    it(`keeps a small variance that ${title}`, () => {
      for (const method of ['cholesky', 'symmetric']) {
        const drawn = drawnCovariance(rows, { method }).selection(sound, sound);
        expect(relativeError(drawn, new Matrix(rows).selection(sound, sound).to2DArray())).to.be.below(1e-9);
      }
    });
  }

  it('keeps a small posterior beside a large variance', () => {
    const small = posterior(1e-4, [-3, 0.5, 2]);
    const drawn = drawnCovariance(beside(small.to2DArray(), 1e14)).subMatrix(0, 17, 0, 17);
    expect(drawn.sub(small).abs().max()).to.be.below(1e-15);
  });
});
