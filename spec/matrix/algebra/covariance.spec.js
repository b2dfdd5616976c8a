import { expect } from 'chai';
import * as math from 'mathjs';
import { EVD, Matrix, solve } from 'ml-matrix';
import { createRandom, matrix, normal, orthogonal, symmetric } from 'blaze-rand';
import { centred, drawnCovariance } from '../../support/covariances.js';
import { square, upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';

const largestVariance = (rows) => Math.max(...rows.map((row, i) => row[i]));

function expectCovariance(rows, expected, error, options) {
  const difference = drawnCovariance(rows, options).sub(expected).abs().max();
  expect(difference / largestVariance(rows)).to.be.below(error);
}

/** A·Bᵀ with every operation rounded to single precision. */
const singleProduct = (A, B) =>
  square(A.length, (i, j) => A[i].reduce((sum, x, k) => Math.fround(sum + Math.fround(x * B[j][k])), 0));

describe('a computed covariance', () => {
  it('may have noise for a zero variance, which then stays zero', () => {
    const rows = createRandom({ seed: 1 }).rand(centred(math.diag([1, -1e-17])), 20);
    expect(rows.valueOf().map(([, y]) => y)).to.deep.equal(Array(20).fill(0));
    for (const scale of [1e-290, 1, 1e290]) {
      const given = math.diag([scale, -1e-5 * scale]);
      expectCovariance(given, math.diag([scale, 0]), 1e-14, scale > 1 ? { tolerance: 1e-5 } : {});
    }
  });

  it('may be a Gaussian-process posterior that includes the training points', () => {
    const rng = createRandom({ seed: 1 });
    const kernel = (xs, ys) => new Matrix(xs.map((x) => ys.map((y) => Math.exp(-((x - y) ** 2) / 2))));
    for (let round = 0; round < 50; round++) {
      const known = rng.rand(matrix, [3 + (round % 4)], -5, 5).valueOf();
      const all = [...upTo(15).map((i) => (i - 7) * 0.7), ...known];
      const cross = kernel(all, known);
      const posterior = kernel(all, all).sub(cross.mmul(solve(kernel(known, known), cross.transpose())));
      expectCovariance(posterior.to2DArray(), posterior, 1e-9);
    }
  });

  it('may be Q·D·Qᵀ or a rank-deficient XᵀX in single precision', () => {
    const rng = createRandom({ seed: 1 });
    for (const n of [3, 10, 40]) {
      const Q = rng.rand(orthogonal, n).valueOf();
      const QD = Q.map((row) => row.map((x, k) => Math.fround(k % 2 ? 0 : x * (k + 1))));
      const X = rng.rand(matrix(normal()), n, n >> 1).valueOf();
      for (const rows of [singleProduct(QD, Q), singleProduct(X, X)]) expectCovariance(rows, rows, 1e-6);
    }
  });

  it('keeps small variances beside large ones when it is mended', () => {
    const scales = [1e-12, 1, 1e12];
    const rows = square(3, (i, j) => (i === j ? 1 : -0.5000001) * scales[i] * scales[j]);
    const drawn = drawnCovariance(rows);
    rows.forEach((row, i) => row.forEach((x, j) => expect(drawn.get(i, j) / x).to.be.closeTo(1, 1e-6)));
  });

  it('loses exactly its negative eigenvalues under a wide tolerance', () => {
    const rng = createRandom({ seed: 1 });
    for (const n of [2, 3, 7, 30]) {
      const rows = rng.rand(symmetric, n, -1, 1).valueOf();
      rows[0][0] = n;
      rows[1][1] = -1;
      const { eigenvectorMatrix: Q, realEigenvalues } = new EVD(new Matrix(rows));
      const clipped = Q.mmul(Matrix.diag(realEigenvalues.map((x) => Math.max(x, 0)))).mmul(Q.transpose());
      expectCovariance(rows, clipped, 1e-13, { tolerance: 1 });
    }
  });

  // prettier-ignore
  const [LOPSIDED, INDEFINITE, NEARLY] = [[[4, 1], [1.002, 1]], [[2, 2.002], [2.002, 2]], [[1, 1 + 1e-9], [1 + 1e-9, 1]]];

  it('gives a pair that differ their mean', () => {
    expect(drawnCovariance(LOPSIDED, { tolerance: 1e-3 }).get(0, 1)).to.be.closeTo(1.001, 1e-13);
  });

  it('may be singular under a tolerance of 0', () => {
    const rows = square(5, (i, j) => (i + 1) * (j + 1));
    expectCovariance(rows, rows, 1e-14, { tolerance: 0 });
  });

  itRefuses([
    [
      () => centred(LOPSIDED),
      RangeError,
      'off by 0.0005 of the largest variance, and { tolerance } is 0.00001',
    ],
    [
      () => centred(INDEFINITE),
      RangeError,
      'negative eigenvalue, -0.002; that is off by 0.001 of the largest',
    ],
    [() => centred(math.diag([1, -1.1e-5])), RangeError, 'off by 0.000011'],
    [() => centred(NEARLY, { tolerance: 1e-12 }), RangeError, 'off by 1e-9'],
    [() => centred([[-1e-17]]), RangeError, 'no variance is above 0'],
    [() => centred([[1]], { tolerance: -1 }), RangeError, 'tolerance must be a number in [0, 1]'],
    [() => centred([[1]], { tol: 1 }), TypeError, 'unknown option "tol"'],
    [() => centred([[1]], 1e-3), TypeError, 'options must be an object { tolerance, method, complex }'],
  ]);
});
