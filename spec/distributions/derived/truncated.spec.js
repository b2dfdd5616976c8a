import { expect } from 'chai';
import * as core from 'blaze-rand/core';
import { itRefuses } from '../../support/refusal.js';
import { scripted } from '../../support/scripted.js';
import { twins } from '../../support/seeded.js';
import { expectCdf, expectEquallyLikely, expectFrequencies, tally } from '../../support/statistics.js';
import { readJson } from '../../support/vectors.js';

const { array, categorical, cdf, constant, createRandom, density, float, fromDensity, gamma, histogram } =
  core;
const { int, normal, oneOf, pareto, poisson, quantile, rand, truncated } = core;

const draws = (tag, count = 2000) => createRandom({ seed: 5 }).rand(array(tag), count);
const countsOf = (values, outcomes) => outcomes.map((outcome) => tally(values).get(outcome) ?? 0);
const expectNear = (actual, expected, relative) =>
  expect(actual).to.be.closeTo(expected, relative * Math.abs(expected));

describe('truncated, against mpmath', () => {
  for (const { call, discrete, points } of readJson('vectors/derived.json')) {
    const make = () => new Function(...Object.keys(core), `return ${call}`)(...Object.values(core));
    // These two are inverted numerically.
    const tolerance = /laplace|beta/.test(call) ? 1e-9 : 1e-11;

    it(`${call} has its tails, density and quantiles`, () => {
      const law = make();
      for (const [x, lower, upper, height] of points) {
        expectNear(cdf(law, x), lower, tolerance);
        expectNear(cdf(law, x, { upper: true }), upper, tolerance);
        expectNear(density(law, x), height, tolerance);
        const p = Math.min(lower, upper);
        const side = { upper: upper < lower };
        if (discrete) expect(quantile(law, p * (side.upper ? 1 + 1e-9 : 1 - 1e-9), side)).to.equal(x);
        else expect(quantile(law, p, side)).to.be.closeTo(x, (tolerance * p) / height + 1e-15 * Math.abs(x));
      }
    });

    it(`${call} draws that law`, () => {
      const law = make();
      const values = draws(law, discrete ? 2000 : 600);
      expect(Math.min(...values)).to.be.at.least(quantile(law, 0));
      expect(Math.max(...values)).to.be.at.most(quantile(law, 1));
      if (!discrete) return expectCdf(values, (x) => cdf(law, x));
      for (const [k, p] of points) {
        const share = values.filter((value) => value <= k).length / values.length;
        expect(share).to.be.closeTo(p, 4 * Math.sqrt((p * (1 - p)) / values.length) + 1e-6);
      }
    });
  }
});

describe('truncated', () => {
  it('keeps the draws of the plain law that are within bounds, if much mass is left', () => {
    for (const [Type, law] of [
      [Float64Array, gamma(2)],
      [Int32Array, poisson(2)],
    ]) {
      const [rng, twin] = twins();
      const values = rng.randomize(new Type(40_000), truncated(law, 1, 3));
      const expected = [];
      while (expected.length < values.length) {
        const x = twin.rand(law);
        if (x >= 1 && x <= 3) expected.push(x);
      }
      expect(values.every((x, i) => x === expected[i])).to.equal(true);
      expect(rng.getState()).to.deep.equal(twin.getState());
    }
  });

  it('is the plain law if the bounds cut nothing', () => {
    expect(draws(truncated(gamma(2), -1, Infinity), 5)).to.deep.equal(draws(gamma(2), 5));
    expect(rand(core.typedArray(truncated(int, 0, Infinity)), 2)).to.be.instanceOf(Float64Array);
    expect(draws(truncated(normal(3, 0), 3, 3), 2)).to.deep.equal([3, 3]);
  });

  it('is finite and within bounds at the extreme uniforms', () => {
    for (const word of [0, 0xffffffff]) {
      expect(scripted([word]).rand(truncated(normal, 50, Infinity))).to.be.within(50, 51);
      expect(scripted([word]).rand(truncated(normal, -Infinity, -50))).to.be.within(-51, -50);
      expect(scripted([word]).rand(truncated(poisson(1e-9), 1, Infinity))).to.be.within(1, 2);
      expect(scripted([word]).rand(truncated(float, 0.999, 2))).to.be.within(0.999, 1 - 2 ** -53);
    }
  });

  it('serves a tail so far out that the logs of its ends round alike', () => {
    expect(rand(truncated(normal, 1e9, Infinity))).to.be.within(1e9, 1e9 + 1e-6);
    expect(rand(truncated(normal, 1e100, 2e100))).to.be.within(1e100, 1.000000000000001e100);
    expect(rand(truncated(gamma(2), 1e18, 1e18 + 128))).to.be.within(1e18, 1e18 + 128);
  });

  it('reaches each double of an interval that holds few', () => {
    expect(new Set(draws(truncated(normal, 1, 1 + 2 ** -50), 200)).size).to.equal(5);
  });

  it('takes the integers between bounds that are not whole', () => {
    expectEquallyLikely(draws(truncated(int.with(1, 6), 1.5, 4.5)), 3);
    expectEquallyLikely(draws(truncated(int.with(0, 1e15), 5e14, 5e14 + 9)), 10);
    expect(draws(truncated(poisson(4), 90, 90), 2)).to.deep.equal([90, 90]);
    expect(Object.is(quantile(truncated(int.with(-5, 5), -0.5, 2), 0), 0)).to.equal(true);
  });

  it('draws a heavy tail of integers, which may pass the safe ones', () => {
    // Far out, the cdf of zipf(a) from m is 1 − (m / k)^(a − 1).
    expectCdf(draws(truncated(core.zipf(2), 1e6, Infinity), 300), (k) => 1 - 1e6 / k);
    expectCdf(draws(truncated(core.zipf(1.5), 9e15, Infinity), 300), (k) => 1 - Math.sqrt(9e15 / k));
  });

  it('finds the masses in a valley of a table', () => {
    expect(quantile(truncated(categorical([1, 0, 1, 1, 0, 1]), 1, 4), [0, 1])).to.deep.equal([2, 3]);
    const values = draws(truncated(categorical([1, 0, 1e-30, 3e-30, 1]), 1, 3));
    expectFrequencies(countsOf(values, [2, 3]), [0.25, 0.75]);
    const weights = Array.from({ length: 6000 }, (_, k) => (k % 5999 === 0 ? 1 : k % 2 === 1 ? 1e-30 : 0));
    expectNear(density(truncated(categorical(weights), 1, 5998), 7), 1 / 2999, 1e-12);
  });

  it('nests', () => {
    const twice = truncated(truncated(normal, 0, 60), 50, 70);
    expect(draws(twice, 5)).to.deep.equal(draws(truncated(normal, 50, 60), 5));
    const mixed = oneOf([
      truncated(float, 0, 0.5),
      histogram([1, 1], [0, 1, 2]),
      fromDensity((x) => x, 0, 1),
    ]);
    // The parts have 1/2, 1/8 and 1/16 of their mass there.
    expectNear(cdf(truncated(mixed, 0, 0.25), 0.125), (1 / 4 + 1 / 16 + 1 / 64) / (11 / 16), 1e-9);
  });

  it('keeps the atoms of a mixture that lie on its bounds', () => {
    const law = truncated(
      oneOf([constant(0), float.with(-1, 1), constant(5), int], { weights: [1, 2, 1, 0] }),
      0,
      1,
    );
    expect(cdf(law, 0)).to.be.closeTo(0.5, 1e-15);
    const zeros = draws(law).filter((x) => x === 0).length;
    expectFrequencies([zeros, 2000 - zeros], [0.5, 0.5]);
    expect(draws(truncated(law, -1, 0), 2)).to.deep.equal([0, 0]);
  });

  it('makes a new table for the far tail of a density', () => {
    const bell = fromDensity((x) => (-x * x) / 2, -Infinity, Infinity, { log: true });
    for (const x of [50.001, 50.02, 50.1])
      expect(cdf(truncated(bell, 50, 60), x)).to.be.closeTo(cdf(truncated(normal, 50, 60), x), 1e-10);
  });

  it('keeps to its bounds in single precision', () => {
    for (const law of [normal, oneOf([normal, gamma(2)])]) {
      const values = createRandom({ seed: 1 }).randomize(
        new Float32Array(500),
        truncated(law, 0.7, 0.7000003),
      );
      expect(values.every((x) => x >= 0.7 && x <= 0.7000003)).to.equal(true);
    }
  });

  it('fits the integer arrays that its bounds allow', () => {
    const values = createRandom({ seed: 1 }).randomize(new Uint8Array(99), truncated(poisson(250), 200, 255));
    expect(Math.min(...values)).to.be.at.least(200);
  });

  itRefuses([
    [() => truncated(normal, 0), TypeError, 'truncated: expected (law, min, max), got 2 arguments'],
    [() => truncated(3, 0, 1), TypeError, 'the law must be a tag'],
    [() => truncated(normal.map(Math.abs), 0, 1), TypeError, 'as in map'],
    [() => truncated(normal, '0', 1), TypeError, 'min, unless it is -Infinity, must be a finite number'],
    [
      () => truncated(normal, 0, NaN),
      RangeError,
      'max, unless it is Infinity, must be a finite number, got NaN',
    ],
    [() => truncated(normal, Infinity, Infinity), RangeError, 'got Infinity'],
    [() => truncated(normal, 2, 1), RangeError, 'min must be at most max (1), got 2'],
    [() => truncated(normal, 1, 1), RangeError, 'has no mass in [1, 1]'],
    [() => truncated(normal, 1e200, Infinity), RangeError, 'has no mass'],
    [
      () => truncated(gamma(2), -2, -1),
      RangeError,
      'has no mass in [-2, -1]; its values lie in [0, Infinity]',
    ],
    [() => truncated(poisson(4), 1.2, 1.8), RangeError, 'has no mass'],
    [() => truncated(categorical([1, 0, 1]), 1, 1), RangeError, 'has no mass'],
    [() => truncated(histogram([1, 0, 1], [0, 1, 2, 3]), 1, 2), RangeError, 'has no mass'],
    [() => truncated(oneOf([float, float.with(2, 3)]), 1.2, 1.8), RangeError, 'has no mass'],
    [
      () =>
        truncated(
          fromDensity((x) => Math.max(x, 0), -1, 1),
          -1,
          0,
        ),
      RangeError,
      'has no mass',
    ],
    [() => truncated(pareto(1), 1e300, Infinity), RangeError, 'beyond the largest double'],
    [
      () => truncated(poisson(4), 1e16, Infinity),
      RangeError,
      'at most 9007199254740991 for a law of integers',
    ],
  ]);
});
