// far.spec.js compares finite figures with mpmath.
import { expect } from 'chai';
import * as core from 'blaze-rand/core';
import { lawOf } from '../../support/law-of.js';
import { itRefuses } from '../../support/refusal.js';

const { constant, entropy, exponential, int, moments, normal, oneOf, scaled, support, truncated } = core;

const FINITE = 'finite';

describe('the moments of a derived law are infinite if they diverge, and NaN if they have no value', () => {
  for (const [call, ...expected] of [
    ['truncated(cauchy, 0, Infinity)', Infinity, Infinity, NaN, NaN],
    ['truncated(cauchy, -Infinity, 5)', -Infinity, Infinity, NaN, NaN],
    ['truncated(studentT(2), 0, Infinity)', FINITE, Infinity, NaN, NaN],
    ['truncated(studentT(3), -Infinity, 0)', FINITE, FINITE, -Infinity, Infinity],
    ['truncated(studentT(4), 0, Infinity)', FINITE, FINITE, FINITE, Infinity],
    ['truncated(studentT(4.01), 0, Infinity)', FINITE, FINITE, FINITE, FINITE],
    ['truncated(zipf(3), 3, Infinity)', FINITE, Infinity, NaN, NaN],
    ['fromDensity((x) => 1 / (1 + x * x), -Infinity, Infinity)', NaN, NaN, NaN, NaN],
    ['fromDensity((x) => (1 + x * x) ** -2, -Infinity, Infinity)', FINITE, FINITE, NaN, Infinity],
    ['oneOf(cauchy, normal)', NaN, NaN, NaN, NaN],
    ['oneOf(cauchy, normal, { weights: [0, 1] })', FINITE, FINITE, FINITE, FINITE],
    ['oneOf(pareto(1), normal)', Infinity, Infinity, NaN, NaN],
    ['oneOf(pareto(1), scaled(pareto(1), -1))', NaN, NaN, NaN, NaN],
    ['oneOf(pareto(3.5), normal)', FINITE, FINITE, FINITE, Infinity],
    ['scaled(pareto(2.5), -1)', FINITE, FINITE, -Infinity, Infinity],
    ['int.with(3, 3)', FINITE, FINITE, NaN, NaN],
    ['pick([2, 2])', FINITE, FINITE, NaN, NaN],
  ]) {
    it(call, () => {
      const found = Object.values(moments(lawOf(call)));
      expect(found.map((value) => (Number.isFinite(value) ? FINITE : value))).to.deep.equal(expected);
    });
  }

  it('and also NaN if the doubles cannot show them', () => {
    const narrow = truncated(normal(1e9, 1e-6), 1e9, Infinity);
    expect([moments(narrow).variance, entropy(narrow)]).to.deep.equal([NaN, NaN]);
    expect(moments(narrow).mean).to.be.closeTo(1e9, 1e-5);
    expect(moments(lawOf('fromDensity((x) => (x * Math.log(x)) ** -2, 2, Infinity)')).mean).to.be.NaN;
  });
});

describe('the entropy of a mixture', () => {
  it('counts masses and densities alike', () => {
    expect(entropy(oneOf(constant(0), exponential))).to.be.closeTo(Math.LN2 + 0.5, 1e-14);
    expect(entropy(oneOf(constant(0.5), scaled(int.with(0, 1), 0.5)))).to.be.closeTo(
      Math.log(4) - 0.75 * Math.log(3),
      1e-14,
    );
  });

  it('is found for parts with too many values to add up', () => {
    const expected = Math.log(4e9) - 0.75 * Math.log(3);
    expect(entropy(oneOf(int.with(1, 1e9), int.with(1, 2e9)))).to.be.closeTo(expected, 1e-9);
  });

  itRefuses([[() => entropy(oneOf(int, scaled(int, 0.5))), RangeError, 'values to compare']]);
});

describe('the support of a derived law', () => {
  for (const [call, ...ends] of [
    ['uint8', 0, 255],
    ['float.with(-1, 6)', -1, 6],
    ['truncated(poisson(3), 0.5, Infinity)', 1, Infinity],
    ['truncated(categorical([1, 0, 1, 2, 0, 1]), 1, 4)', 2, 3],
    ['truncated(oneOf(float, float.with(5, 6)), 0.5, 3)', 0.5, 1],
    ['histogram([0, 1, 0], [0, 1, 2, 3])', 1, 2],
    ['oneOf(normal, exponential, constant(-2), { weights: [0, 1, 1] })', -2, Infinity],
    ['scaled(exponential, -2)', -Infinity, 0],
    ['fromDensity((x) => Math.exp(-x), 0, Infinity)', 0, Infinity],
  ])
    it(call, () => expect(support(lawOf(call))).to.deep.equal(ends));
});
