import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { beside } from '../../support/covariances.js';
import { square, upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { readJson } from '../../support/vectors.js';

const { density, logDensity, dirichlet, multinomial, multivariateNormal, multivariateT, vonMisesFisher } = L;
const { densities, spheres } = readJson('vectors/multivariate.json');

const expectLog = (actual, expected, error = 1e-13) =>
  expect(actual).to.be.closeTo(expected, error * Math.max(1, Math.abs(expected)));

describe('the density of a law of vectors', () => {
  densities.forEach(({ law, args, points, logs }, k) => {
    it(`is mpmath's for ${law}, case ${k}`, () => {
      // At an alpha of 10¹², half a unit in a coordinate's last place moves the log by 10⁻¹⁰.
      const error = law === 'dirichlet' && args[0][0] === 1e12 ? 1e-10 : undefined;
      logDensity(L[law](...args), points).forEach((value, i) => expectLog(value, logs[i], error));
    });
  });

  it("is mpmath's for vonMisesFisher", () => {
    for (const { d, kappa, point, log } of spheres) {
      const padded = (head) => upTo(d).map((i) => head[i] ?? 0);
      expectLog(logDensity(vonMisesFisher(padded([1]), kappa), padded(point)), log);
    }
    expectLog(logDensity(vonMisesFisher([0, 0, 1], 1e300), [0, 0, 1]), Math.log(1e300 / (2 * Math.PI)));
  });

  it('takes a vector or a matrix of rows, whatever the method', () => {
    const law = multivariateNormal([1, 2], beside(4, 1), { method: 'symmetric' });
    expectLog(density(law, math.matrix([1, 2])), 1 / (4 * Math.PI));
    const both = density(law, math.matrix([[1, 2], [3, 2]])); // prettier-ignore
    expectLog(both.get([1]), Math.exp(-0.5) / (4 * Math.PI));
  });

  it('agrees between a covariance and its inverse, in many dimensions', () => {
    const covariance = square(80, (i, j) => Math.min(i, j) + 1);
    const precision = square(80, (i, j) => (i === j ? (i < 79 ? 2 : 1) : -(Math.abs(i - j) === 1)));
    // A random walk, each of whose steps is 1.
    for (const given of [covariance, { precision }])
      expectLog(
        logDensity(multivariateNormal(Array(80).fill(-1), given), upTo(80)),
        -40 * (1 + Math.log(2 * Math.PI)),
        1e-12,
      );
  });

  it('is 0 outside the support', () => {
    const S = [[2, 1], [1, 2]]; // prettier-ignore
    // prettier-ignore
    const OUTSIDE = [
      ...[multivariateNormal([0, 0], S), multivariateNormal([0, 0], { precision: S }), multivariateT(3, [0, 0], S)]
        .map((law) => [law, [[Infinity, 0], [Infinity, Infinity], [Infinity, -Infinity]]]),
      [dirichlet([2, 0.5, 0]), [[0.5, 0.6, 0], [1.5, -0.5, 0], [0, 1, 0], [0.5, 0.4, 0.1], [Infinity, -Infinity, 0]]],
      [multinomial(3, [0.5, 0.5, 0]), [[1, 1, 0], [1.5, 1.5, 0], [4, -1, 0], [1, 1, 1], [Infinity, 0, 0]]],
      [vonMisesFisher([1, 0], 2), [[1, 1], [0, 0], [Infinity, 0]]],
    ];
    for (const [law, rows] of OUTSIDE) expect(density(law, rows)).to.deep.equal(rows.map(() => 0));
  });

  it('has its limit on the edge of the support', () => {
    expectLog(density(dirichlet([1, 1, 1]), [0, 0, 1]), 2);
    expectLog(density(dirichlet([2, 0, 2]), Float32Array.of(0.1, 0, 0.9)), 0.54, 1e-6);
    expect(density(dirichlet([0.5, 2]), [0, 1])).to.equal(Infinity);
    expectLog(density(multinomial(2, { weights: [1, 0, 3] }), [1, 0, 1]), 0.375);
    expect(density(multinomial(0, [0.5, 0.5]), [0, 0])).to.equal(1);
  });

  const ONES = square(2, () => 1);
  itRefuses([
    [
      () => density(multivariateNormal([0, 0], ONES), [1, 1]),
      RangeError,
      'density: multivariateNormal has no density when its covariance is singular',
    ],
    [() => density(multivariateNormal([0, 0], beside(1, -1e-17)), [1, 0]), RangeError, 'is singular'],
    [
      () => logDensity(multivariateT(3, [0, 0], ONES, { method: 'symmetric' }), [1, 1]),
      RangeError,
      'its scale is singular',
    ],
    [() => density(dirichlet([1, 1]).with(2), [0.5, 0.5]), TypeError, 'dirichlet'],
  ]);
});
