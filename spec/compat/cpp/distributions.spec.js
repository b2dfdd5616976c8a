import { inspect } from 'node:util';
import { expect } from 'chai';
import * as math from 'mathjs';
import { createRandom, float, pcg64, rand, setSeed, uint32 } from 'blaze-rand/core';
import * as cpp from 'blaze-rand/cpp';
import { itRefuses } from '../../support/refusal.js';

const { discrete_distribution, normal_distribution, shuffle, uniform_int_distribution } = cpp;
const seeded = () => createRandom({ seed: 42 });

describe("C++'s distributions", () => {
  it('share the global generator with rand when they are given none', () => {
    const run = (rng, draw) => {
      const d = normal_distribution();
      return [d(rng), draw(float), d(rng), shuffle([1, 2, 3, 4], rng), draw(float)];
    };
    const rng = seeded();
    setSeed(42);
    expect(run(undefined, rand)).to.deep.equal(run(rng, rng.rand));
  });

  it('keep the spare value through a new seed, until reset', () => {
    const [d, rng] = [normal_distribution(), seeded()];
    const [first, second] = [d(rng), d(rng)];
    expect([d(seeded()), d(seeded()), d(seeded())]).to.deep.equal([first, second, first]);
    d.reset();
    expect(d(seeded())).to.equal(first);
  });

  it("take pcg64's outputs as 64 bits wide", () => {
    const rng = createRandom({ seed: 1, engine: pcg64 });
    const words = rng.clone();
    const [, high] = [words.rand(uint32), words.rand(uint32)];
    expect(uniform_int_distribution(0, 255)(rng)).to.equal(high >>> 24);
    expect(rng.equals(words)).to.equal(true);
  });

  it('give booleans, numbers and bigints', () => {
    expect(cpp.bernoulli_distribution(1)(seeded())).to.equal(true);
    expect(uniform_int_distribution(2 ** 40, 2 ** 40)(seeded())).to.equal(2 ** 40);
    expect(uniform_int_distribution(3, 3n)(seeded())).to.equal(3n);
  });

  it("have C++'s accessors and defaults", () => {
    const defaults = {
      uniform_int: { a: 0, b: 2 ** 31 - 1, min: 0, max: 2 ** 31 - 1 },
      uniform_real: { a: 0, b: 1, param: [0, 1] },
      bernoulli: { p: 0.5, min: false, max: true },
      normal: { mean: 0, stddev: 1 },
      lognormal: { m: 0, s: 1 },
      exponential: { lambda: 1, min: 0 },
      gamma: { alpha: 1, beta: 1 },
      poisson: { mean: 1 },
      discrete: { probabilities: [1], max: 0 },
      binomial: { t: 1, p: 0.5, min: 0, max: 1 },
      geometric: { p: 0.5 },
      negative_binomial: { k: 1, p: 0.5 },
      weibull: { a: 1, b: 1 },
      extreme_value: { a: 0, b: 1 },
      cauchy: { a: 0, b: 1 },
      chi_squared: { n: 1 },
      fisher_f: { m: 1, n: 1 },
      student_t: { n: 1 },
      piecewise_constant: { intervals: [0, 1], densities: [1] },
      piecewise_linear: { intervals: [0, 1], densities: [1, 1] },
    };
    for (const [name, methods] of Object.entries(defaults)) {
      const d = new cpp[`${name}_distribution`]();
      for (const [method, value] of Object.entries(methods)) expect(d[method](), method).to.deep.equal(value);
    }
  });

  it('copy their weights from any list, and take new ones as param', () => {
    for (const weights of [[1, 3], Float32Array.of(1, 3), math.matrix([1, 3])])
      expect(discrete_distribution(weights).probabilities()).to.deep.equal([0.25, 0.75]);
    const [d, weights] = [discrete_distribution(), [0, 0, 2]];
    d.param(weights);
    weights.fill(1);
    d.param().fill(1);
    expect([d(seeded()), d(seeded(), [0, 1]), d.max(), d.probabilities()]).to.deep.equal([
      2,
      1,
      2,
      [0, 0, 1],
    ]);
  });

  it('copy their pieces from any lists, and take new ones as param', () => {
    const bounds = [0, 1, 3];
    const d = cpp.piecewise_constant_distribution(bounds, math.matrix([1, 1]));
    for (const list of [bounds, d.intervals(), ...d.param()]) list.fill(9);
    expect(`${d}`).to.equal('piecewise_constant_distribution([0, 1, 3], [1, 1])');
    expect(d.densities()).to.deep.equal([0.5, 0.25]);
    expect(d(seeded(), [[7, 8], [1]])).to.be.within(7, 8);
    d.param([Float32Array.of(4, 6), [3]]);
    expect([d.min(), d.max(), d.densities()]).to.deep.equal([4, 6, [0.5]]);
  });

  it('print as their call, and say when they hold a spare value', () => {
    const d = normal_distribution(0, 2);
    expect(inspect(d)).to.equal('normal_distribution(0, 2)');
    d(seeded());
    expect(JSON.stringify(d)).to.equal('"normal_distribution(0, 2) with a spare value"');
    expect(`${uniform_int_distribution(1, 6n)}`).to.equal('uniform_int_distribution(1n, 6n)');
    expect(`${discrete_distribution(Array(9).fill(1))}`).to.equal(
      'discrete_distribution([1, 1, 1, 1, 1, 1, 1, 1, …])',
    );
  });

  it('shuffle a typed array as they do a plain one', () => {
    const items = Uint8Array.of(1, 2, 3, 4, 5);
    expect(shuffle(items, seeded())).to.equal(items);
    expect([...items]).to.deep.equal(shuffle([1, 2, 3, 4, 5], seeded()));
  });

  itRefuses([
    [
      () => uniform_int_distribution(6, 1),
      RangeError,
      'uniform_int_distribution: a must be at most b (1), got 6',
    ],
    [() => uniform_int_distribution(0, 1.5), RangeError, 'b must be a safe integer'],
    [() => uniform_int_distribution(1n), TypeError, 'b must be a bigint'],
    [() => uniform_int_distribution(-1n, 2n ** 63n), RangeError, 'b must be'],
    [() => cpp.uniform_real_distribution(2, 1), RangeError, 'a must be at most b'],
    [() => cpp.uniform_real_distribution(-1e308, 1e308), RangeError, 'b − a must be a finite number'],
    [() => cpp.bernoulli_distribution(1.5), RangeError, 'p must be a number in [0, 1], got 1.5'],
    [() => normal_distribution(0, -1), RangeError, 'stddev must be a finite number of at least 0, got -1'],
    [() => normal_distribution('0'), TypeError, 'mean must be'],
    [() => normal_distribution(0, 1, 2), TypeError, 'expected at most 2, got 3 arguments'],
    [() => cpp.gamma_distribution(NaN), RangeError, 'alpha must be'],
    [() => cpp.poisson_distribution(1e16), RangeError, 'mean must be'],
    [() => cpp.binomial_distribution(2.5), RangeError, 't must be a safe integer'],
    [() => cpp.binomial_distribution(2, 1.5), RangeError, 'p must be a number in [0, 1]'],
    [() => cpp.geometric_distribution(0), RangeError, 'p must be a number in [5e-15, 1]'],
    [() => cpp.negative_binomial_distribution(3, 0), RangeError, 'the mean k (1 − p) / p must be'],
    [() => cpp.student_t_distribution(-1), RangeError, 'n must be'],
    [
      () => cpp.piecewise_constant_distribution([0, 2, 1], [1, 1]),
      RangeError,
      'intervals[2] must be a finite number of at least 2',
    ],
    [
      () => cpp.piecewise_constant_distribution([-1e308, 1e308], [1]),
      RangeError,
      'the width of the intervals',
    ],
    [() => cpp.piecewise_constant_distribution([0, 1], [0]), RangeError, 'the sum of the weights'],
    [() => cpp.piecewise_linear_distribution([0, 1], [1]), RangeError, '2, one for each bound, got 1'],
    [() => cpp.piecewise_linear_distribution([0, 1], [1, -1]), RangeError, 'weights[1] must be'],
    [() => cpp.piecewise_linear_distribution([1, 1], [1, 1]), RangeError, 'the area under the weights'],
    [() => discrete_distribution([1, -1]), RangeError, 'weights[1] must be'],
    [() => discrete_distribution([0, 0]), RangeError, 'at least one weight must be above 0'],
    [() => discrete_distribution([1e308, 1e308]), RangeError, 'the sum of the weights'],
    [() => discrete_distribution(1, 2), TypeError, 'weights must be an array'],
    [() => discrete_distribution([1, 2], 3), TypeError, 'at most 1'],
    [() => discrete_distribution(1, 2, 3, 4), TypeError, 'weight must be a function'],
    [() => discrete_distribution()(undefined, 3), TypeError, 'param must be an array […weights]'],
    [() => normal_distribution()(42), TypeError, 'rng must be a generator from createRandom'],
    [() => normal_distribution()({ ...seeded().getState(), getState() {} }), TypeError, 'two copies'],
    [() => normal_distribution()(undefined, 1), TypeError, 'param must be an array [mean, stddev]'],
    [() => shuffle('abc'), TypeError, 'items must be'],
    [() => shuffle(Object.freeze([1, 2])), TypeError, 'an array that can be changed'],
    [() => shuffle([1, 2], 0, 2), TypeError, 'at most 2'],
  ]);
});
