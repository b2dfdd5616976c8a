import { expect } from 'chai';
import * as L from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const { array, cdf, density, entropy, float, gamma, int, moments, normal, oneOf, pick, poisson } = L;
const { quantile, rand, randomize, scaled, studentT, support, truncated } = L;

const expectNear = (actual, expected) => expect(actual).to.be.closeTo(expected, 1e-12 * Math.abs(expected));

describe('scaled', () => {
  it('draws what its law does, singly and in bulk', () => {
    for (const law of [normal, poisson(4), L.stable(1.5, 0), pick([1, 2.5]), oneOf(float, int.with(1, 6))]) {
      const [rng, twin] = twins();
      const expected = twin.rand(array(law), 20_001).map((x) => -3 * x + 2);
      const tag = scaled(law, -3, 2);
      expect([rng.rand(tag), ...rng.randomize(new Float64Array(20_000), tag)]).to.deep.equal(expected);
      expect(rng.getState()).to.deep.equal(twin.getState());
    }
  });

  it('has the formulas of the law that it equals', () => {
    for (const [tag, same] of [
      [scaled(normal(1, 2), -3, 5), normal(2, 6)],
      [scaled(gamma(2.5), 4), gamma(2.5, 4)],
      [scaled(L.binomial(20, 0.3), -1, 20), L.binomial(20, 0.7)],
      [scaled(L.bernoulli(0.5), 2, -1), L.rademacher],
    ]) {
      expect(support(tag)).to.deep.equal(support(same));
      expectNear(entropy(tag), entropy(same));
      for (const [key, value] of Object.entries(moments(same))) expectNear(moments(tag)[key], value);
      for (const upper of [false, true]) {
        for (const logP of [-600, -30, -1, -1e-3]) {
          const options = { upper, log: true };
          const x = quantile(same, logP, options);
          expectNear(quantile(tag, logP, options), x);
          expectNear(density(tag, x), density(same, x));
          expectNear(cdf(tag, x, { upper }), cdf(same, x, { upper }));
        }
      }
    }
  });

  it('keeps a law of integers one, if both numbers are whole', () => {
    const odd = scaled(poisson(4), -2, 1);
    expect(density(odd, [1, 0, -0.5, -3])).to.deep.equal(density(poisson(4), [0, -1, -1, 2]));
    expect(cdf(odd, -2)).to.equal(cdf(poisson(4), 1, { upper: true }));
    expect(randomize(new Int32Array(99), odd).every((k) => k % 2 !== 0)).to.equal(true);
    expect(() => randomize(new Int32Array(1), scaled(poisson(4), 0.5))).to.throw(TypeError);
  });

  it('has masses between the integers otherwise, and finds them through rounding', () => {
    const tenths = scaled(int.with(0, 9), 0.1);
    expect(density(tenths, [0.3, 0.1 * 3, 0.35])).to.deep.equal([0.1, 0.1, 0]);
    expect(cdf(tenths, 0.3)).to.equal(0.4);
    expect(support(truncated(tenths, 0.1, 0.3))).to.deep.equal([0.1, 0.3]);
  });

  it('adds up the masses that rounding makes one', () => {
    // Doubles are 2 apart here, and a tie goes to a multiple of 4.
    const law = scaled(int.with(0, 99), 1, 2 ** 53);
    for (const [offset, mass] of [
      [4, 0.03],
      [6, 0.01],
      [80, 0.03],
    ])
      expectNear(density(law, 2 ** 53 + offset), mass);
  });

  it('is a point for a factor of 0', () => {
    expect([rand(scaled(normal, 0, 3)), rand(scaled(normal, -0, -0))]).to.deep.equal([3, 0]);
    expect([density(scaled(normal, 0, 3), 3), density(scaled(poisson(2), 0, 3.5), 3.5)]).to.deep.equal([
      Infinity,
      1,
    ]);
  });

  it('keeps a truncation within its bounds, however the values round', () => {
    const law = truncated(scaled(truncated(normal, -9, 9), 0.1, 1e9), 1e9 + 0.3, 1e9 + 0.300001);
    const [min, max] = support(law);
    for (const x of twins()[0].randomize(new Float64Array(200), law)) expect(x).to.be.within(min, max);
    expect([min, max]).to.deep.equal([1e9 + 0.3, 1e9 + 0.300001]);
  });

  it('prints as its call, which reads back', () => {
    for (const text of ['scaled(gamma(2), -3, 1)', 'scaled(normal, 2)'])
      expect(String(L.parseTag(text))).to.equal(text);
  });

  itRefuses([
    [() => scaled(normal), TypeError, 'expected (law, factor, shift?)'],
    [() => scaled(2, normal), TypeError, 'the law'],
    [() => scaled(normal, NaN), RangeError, 'factor must be a finite number'],
    [() => scaled(normal, 1, '2'), TypeError, 'shift'],
    [() => scaled(normal, 1e308), RangeError, 'beyond the largest double'],
    [() => scaled(L.bool, 2), TypeError, 'known to give numbers'],
    [() => scaled(float.map(Math.sqrt), 2), TypeError, 'use its map'],
    [() => cdf(scaled(L.stable(1.5, 0), 2), 1), TypeError, 'can only be drawn'],
  ]);
});

describe('a law that cannot be drawn from', () => {
  const wild = studentT(0.01);

  it('keeps its formulas when it is scaled or truncated', () => {
    const [line, half] = [scaled(wild, -2, 1), truncated(wild, 0, Infinity)];
    expectNear(density(line, 7), density(wild, -3) / 2);
    expectNear(quantile(line, 0.9), 1 - 2 * quantile(wild, 0.1));
    expectNear(cdf(half, 5, { upper: true }), 2 * cdf(wild, -5));
    expect([moments(half).mean, ...support(half)]).to.deep.equal([Infinity, 0, Infinity]);
  });

  it('can be drawn from between finite bounds', () => {
    for (const law of [wild, scaled(wild, 2), L.inverseGamma(0.001, 0.001)]) {
      const tag = truncated(law, 0, 100);
      const [rng, twin] = twins();
      const share = (x) => (cdf(law, x) - cdf(law, 0)) / (cdf(law, 100) - cdf(law, 0));
      for (const x of rng.rand(array(tag), 20)) expect(share(x)).to.be.closeTo(twin.rand(float), 1e-9);
    }
  });

  itRefuses([
    [() => rand(scaled(wild, 2)), RangeError, 'studentT: df must be'],
    [() => rand(array(truncated(wild, 0, Infinity)), 3), RangeError, 'studentT: df must be'],
    [() => scaled(gamma, 2), TypeError, 'gamma'],
  ]);
});
