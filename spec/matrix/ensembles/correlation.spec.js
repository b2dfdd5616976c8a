import { expect } from 'chai';
import * as math from 'mathjs';
import { determinant, Matrix } from 'ml-matrix';
import { correlation, rand } from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';
import { expectCdf } from '../../support/statistics.js';
import { draws, eigenvalues, expectClose, expectMean, real, seeded } from './judge.js';

/** The CDF of beta(a, a) on [−1, 1], for a whole a: the chance that a or more of 2a − 1 uniforms lie below. */
function marginal(a) {
  const ways = Array.from({ length: a }, (_, k) => math.combinations(2 * a - 1, k));
  return (r) =>
    ways.reduce((sum, count, k) => sum + count * ((1 - r) / 2) ** k * ((1 + r) / 2) ** (2 * a - 1 - k), 0);
}

describe('correlation', () => {
  for (const [eta, n] of [
    [1, 2],
    [0.5, 3],
    [1, 4],
    [2.5, 5],
  ]) {
    it(`gives every cell the LKJ marginal for eta ${eta} and n = ${n}`, () => {
      const Rs = draws(5000, correlation(eta), n).map(real);
      for (let i = 0; i < n; i++)
        for (let j = 0; j < i; j++)
          expectCdf(
            Rs.map((R) => R.get(i, j)),
            marginal(eta - 1 + n / 2),
          );
    });
  }

  it('is bare what it is with no eta', () => {
    expect(seeded().rand(correlation, 4)).to.eql(seeded().rand(correlation(), 4));
    expect([correlation, correlation(), correlation(2)].join()).to.equal(
      'correlation,correlation(),correlation(2)',
    );
  });

  it('is by default uniform on all 3×3 correlation matrices, as rejection from the cube is', () => {
    const rng = seeded().stream('cube');
    const kept = Array.from({ length: 100_000 }, () => {
      const [x, y, z] = [0, 0, 0].map(() => 2 * rng.uniform() - 1);
      return 1 + 2 * x * y * z - x * x - y * y - z * z;
    }).filter((det) => det > 0);
    const dets = draws(4000, correlation(), 3).map((R) => determinant(real(R)));
    // The reference is fifteen times as large, so its own error hardly counts.
    for (const level of [0.1, 0.4, 0.7])
      expectMean(
        dets.map((det) => Number(det < level)),
        kept.filter((det) => det < level).length / kept.length,
      );
  });

  for (const eta of [1e-300, 0.01, 1, 50, 1e300]) {
    it(`is semidefinite, with a diagonal of ones and cells in [−1, 1], for eta ${eta}`, () => {
      for (const n of [2, 3, 30]) {
        for (const R of draws(10, correlation(eta), n).map(real)) {
          expect(R.diag()).to.eql(Array(n).fill(1));
          expect(R.to1DArray().every((r) => Math.abs(r) <= 1)).to.equal(true);
          expect(eigenvalues(R)[0]).to.be.above(eta < 1 ? -1e-14 : 0);
        }
      }
    });
  }

  it('tends to the identity as eta grows', () => {
    expectClose(real(seeded().rand(correlation(1e300), 4)).to1DArray(), Matrix.eye(4).to1DArray(), 1e-149);
  });

  itRefuses([
    [() => correlation(0), RangeError, 'correlation: eta must be'],
    [() => correlation(Infinity), RangeError, 'eta must be'],
    [() => correlation('2'), TypeError, 'eta must be'],
    [() => correlation(1, 5), TypeError, 'expected (eta?)'],
    [() => rand(correlation), TypeError, 'correlation: expected (n)'],
  ]);
});
