import { expect } from 'chai';
import * as L from 'blaze-rand/core';
import { upTo } from '../support/lists.js';

const { cdf, density, noncentralChiSquared, noncentralF, noncentralT, quantile } = L;
const UPPER = { upper: true };
const LEVELS = [1e-200, 1e-9, 0.05, 0.4];

const draws = (law) => L.createRandom({ seed: 1 }).rand(L.typedArray(law), 500);

function expectNear(actual, expected, tolerance = 1e-11) {
  expect(actual).to.be.closeTo(expected, tolerance * Math.abs(expected));
}

/** That `law` is the law of `factor` times a draw from `other`. */
function expectSameFormulas(law, other, factor = 1) {
  for (const options of [{}, UPPER]) {
    for (const x of quantile(other, LEVELS, options).filter((x) => x !== 0 && Number.isFinite(x))) {
      const tail = cdf(other, x, options);
      expectNear(cdf(law, factor * x, options), tail);
      expectNear(quantile(law, tail, options), factor * x);
      expectNear(density(law, factor * x), density(other, x) / factor);
    }
  }
}

describe('a noncentral law', () => {
  for (const [name, centralName, sets] of [
    ['noncentralChiSquared', 'chiSquared', [[0.7], [1], [7]]],
    [
      'noncentralF',
      'fisherF',
      [
        [0.7, 3],
        [5, 12],
      ],
    ],
    ['noncentralT', 'studentT', [[0.8], [9]]],
  ]) {
    for (const set of sets) {
      it(`${name}(${set.join(', ')}, 0) is ${centralName}, and is its limit`, () => {
        const central = L[centralName](...set);
        expect(draws(L[name](...set, 0))).to.deep.equal(draws(central));
        for (const noncentrality of [0, 5e-324, 1e-18])
          expectSameFormulas(L[name](...set, noncentrality), central);
      });
    }
  }

  it('of one degree of freedom is a squared normal, at any noncentrality', () => {
    for (const shift of upTo(12).map((i) => 8 ** i)) {
      for (const z of [-0.5, 3, 30]) {
        // The root is exact.
        const root = Math.fround(shift + z);
        const expected = cdf(L.normal, shift - root) + cdf(L.normal, -shift - root);
        expectNear(cdf(noncentralChiSquared(1, shift * shift), root * root, UPPER), expected);
      }
    }
  });

  it('has the two tails of a t in that of an F', () => {
    for (const [df, shift, t] of [
      [18, 2.5, 2.1],
      [0.5, -1, 30],
      [4, 300, 200],
    ]) {
      const law = noncentralT(df, shift);
      expectNear(cdf(law, -t) + cdf(law, t, UPPER), cdf(noncentralF(1, df, shift * shift), t * t, UPPER));
    }
  });

  it('nears its limit as the df of its divisor grows', () => {
    expectSameFormulas(noncentralT(1e300, 2), L.normal(2, 1));
    expectSameFormulas(noncentralF(4, 1e300, 9), noncentralChiSquared(4, 9), 1 / 4);
  });

  it('is its limit at a df of Infinity', () => {
    for (const [law, limit, factor] of [
      [noncentralT(Infinity, 2), L.normal(2, 1), 1],
      [noncentralF(4, Infinity, 9), noncentralChiSquared(4, 9), 1 / 4],
    ]) {
      expectSameFormulas(law, limit, factor);
      expect(draws(law)).to.deep.equal(draws(limit).map((x) => factor * x));
      const { mean, variance, ...shape } = L.moments(limit);
      expect(L.moments(law)).to.deep.equal({
        mean: factor * mean,
        variance: factor ** 2 * variance,
        ...shape,
      });
    }
    expectSameFormulas(noncentralF(Infinity, 10, 9), L.inverseGamma(5, 5));
    expectNear(L.moments(noncentralF(Infinity, 10, 9)).variance, 25 / 48);
    expect(L.support(noncentralF(Infinity, Infinity, 9))).to.deep.equal([1, 1]);
    expect(new Set(draws(noncentralF(Infinity, Infinity, 9)))).to.have.keys(1);
  });

  it('has formulas where its df is too small for draws', () => {
    expectSameFormulas(noncentralT(0.1, 1e-18), L.studentT(0.1));
    expectNear(cdf(noncentralF(1, 0.1, 0), 9, UPPER), 2 * cdf(L.studentT(0.1), -3));
    expect(() => draws(noncentralT(0.1, 1))).to.throw(RangeError, 'df must be a number of at least 0.2');
  });

  it('takes the limit of its density at 0', () => {
    expect([1, 3].map((df) => density(noncentralChiSquared(df, 4), 0))).to.deep.equal([Infinity, 0]);
    expectNear(density(noncentralChiSquared(2, 4), 0), Math.exp(-2) / 2);
    expectNear(density(noncentralF(2, 7, 4), 0), Math.exp(-2));
  });
});
