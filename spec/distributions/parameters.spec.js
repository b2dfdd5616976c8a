import { expect } from 'chai';
import * as math from 'mathjs';
import * as library from 'blaze-rand/core';
import { expectRefusal, itRefuses } from '../support/refusal.js';

const { bernoulli, beta, binomial, categorical, cauchy, chiSquared, exponential, fisherF, gamma } = library;
const { geometric, gumbel, hypergeometric, laplace, logistic, logNormal, negativeBinomial, normal } = library;
const { pareto, poisson, rayleigh, studentT, triangular, truncatedNormal, vonMises, weibull, zipf } = library;
const { betaBinomial, generalizedExtremeValue, generalizedPareto, inverseGamma, inverseGaussian } = library;
const { logUniform, skewNormal, stable, zipfian } = library;
const { createRandom, rademacher, rand, randomize, typedArray } = library;

const draws = (tag) => createRandom({ seed: 1 }).rand(typedArray(tag), 50);

/** Each law's parameters, and how many are required. The others stand at their defaults. */
const SIGNATURES = {
  normal: [{ mean: 0, sd: 1 }, 0],
  logNormal: [{ mu: 0, sigma: 1 }, 0],
  truncatedNormal: [{ mean: 0, sd: 1, min: -1, max: 1 }, 4],
  exponential: [{ scale: 1 }, 0],
  gamma: [{ shape: 2, scale: 1 }, 1],
  beta: [{ a: 2, b: 3 }, 2],
  chiSquared: [{ df: 3 }, 1],
  studentT: [{ df: 3, location: 0, scale: 1 }, 1],
  fisherF: [{ df1: 3, df2: 4 }, 2],
  cauchy: [{ location: 0, scale: 1 }, 0],
  laplace: [{ location: 0, scale: 1 }, 0],
  logistic: [{ location: 0, scale: 1 }, 0],
  gumbel: [{ location: 0, scale: 1 }, 0],
  weibull: [{ shape: 2, scale: 1 }, 1],
  pareto: [{ shape: 2, scale: 1 }, 1],
  rayleigh: [{ scale: 1 }, 0],
  triangular: [{ min: 0, mode: 1, max: 2 }, 3],
  vonMises: [{ mu: 0, kappa: 1 }, 2],
  logUniform: [{ min: 1, max: 9 }, 2],
  inverseGamma: [{ shape: 2, scale: 1 }, 1],
  inverseGaussian: [{ mean: 2, shape: 3 }, 2],
  skewNormal: [{ shape: 2, location: 0, scale: 1 }, 1],
  generalizedExtremeValue: [{ xi: 0.2, location: 0, scale: 1 }, 1],
  generalizedPareto: [{ xi: 0.2, location: 0, scale: 1 }, 1],
  stable: [{ alpha: 1.5, beta: 0, location: 0, scale: 1 }, 1],
  bernoulli: [{ p: 0.5 }, 1],
  binomial: [{ n: 5, p: 0.5 }, 2],
  poisson: [{ mean: 3 }, 1],
  geometric: [{ p: 0.5 }, 1],
  negativeBinomial: [{ n: 3, p: 0.5 }, 2],
  hypergeometric: [{ good: 5, bad: 6, draws: 4 }, 3],
  zipf: [{ a: 2 }, 1],
  betaBinomial: [{ n: 9, a: 2, b: 3 }, 3],
  zipfian: [{ a: 1, n: 9 }, 2],
};

describe('the parameters of a law', () => {
  for (const [name, [parameters, required]] of Object.entries(SIGNATURES)) {
    const make = library[name];
    const values = Object.values(parameters);

    it(`${name} needs ${required} of its ${values.length}`, () => {
      expect(draws(make(...values.slice(0, required)))).to.deep.equal(draws(make(...values)));
      expectRefusal(() => make(...values, 1), TypeError, `${name}: expected at most ${values.length}`);
      if (required > 0)
        expectRefusal(() => make(...values.slice(0, required - 1)), TypeError, 'got undefined');
    });

    it(`${name} names the one that is not a finite number`, () => {
      Object.keys(parameters).forEach((parameter, i) => {
        const refuses = (value, Type) => {
          for (const use of [make, make.with.bind(make), (...args) => rand(make, ...args)])
            expectRefusal(() => use(...values.with(i, value)), Type, `${name}: ${parameter} must be`);
        };
        for (const value of ['1', true, null, [1], math.complex(1)]) refuses(value, TypeError);
        for (const value of [NaN, Infinity, -Infinity]) {
          const openEnd =
            name === 'truncatedNormal' && value === { min: -Infinity, max: Infinity }[parameter];
          if (!openEnd) refuses(value, RangeError);
        }
      });
    });
  }

  const OVERFLOW = 'can give values beyond the largest double';
  itRefuses([
    [() => normal(0, -1), RangeError, 'sd must be a finite number of at least 0, got -1'],
    [() => normal(0, 1.5e307), RangeError, OVERFLOW],
    [() => logNormal(0, -1), RangeError, 'sigma'],
    [() => logNormal(0, 58), RangeError, OVERFLOW],
    [() => truncatedNormal(0, -1, -1, 1), RangeError, 'sd must be a finite number of at least 0'],
    [() => truncatedNormal(0, 1, 2, 1), RangeError, 'min must be at most max (1), got 2'],
    [() => truncatedNormal(0, 1e-300, 1e300, Infinity), RangeError, 'the distance from mean to the interval'],
    [() => truncatedNormal(0, 1e308, 0, Infinity), RangeError, OVERFLOW],
    [() => exponential(-1), RangeError, 'scale must be a finite number of at least 0'],
    [() => exponential(1e307), RangeError, OVERFLOW],
    [() => gamma(-1), RangeError, 'shape must be a number in [0, 1e+300], got -1'],
    [() => gamma(1, -1), RangeError, 'scale'],
    [() => gamma(1e300, 1e9), RangeError, OVERFLOW],
    [() => beta(-1, 1), RangeError, 'a must be'],
    [() => beta(0, 0), RangeError, 'the larger of a and b must be'],
    [() => beta(1, 1e301), RangeError, 'b must be'],
    [() => chiSquared(-1), RangeError, 'df'],
    [() => studentT(0.19), RangeError, 'df must be a number in [0.2, 1e+300]'],
    [() => fisherF(1e-31, 1), RangeError, 'df1 must be a number in [1e-30, 1e+300]'],
    [() => fisherF(1, 0.19), RangeError, 'df2 must be a number in [0.2, 1e+300]'],
    [() => cauchy(0, -1), RangeError, 'scale'],
    [() => cauchy(0, 1e293), RangeError, OVERFLOW],
    [() => laplace(0, 1e307), RangeError, OVERFLOW],
    [() => logistic(-1.7e308, 1e306), RangeError, OVERFLOW],
    [() => gumbel(0, 1e307), RangeError, OVERFLOW],
    [() => weibull(0.005), RangeError, 'shape must be a finite number of at least 0.006'],
    [() => weibull(0.006, 1e40), RangeError, OVERFLOW],
    [() => pareto(0.06), RangeError, 'shape must be a finite number of at least 0.063'],
    [() => pareto(1, 1e300), RangeError, OVERFLOW],
    [() => rayleigh(1e308), RangeError, OVERFLOW],
    [() => triangular(2, 1, 0), RangeError, 'min must be at most max'],
    [() => triangular(0, 3, 2), RangeError, 'mode must be a number in [0, 2], got 3'],
    [() => vonMises(2e6, 1), RangeError, 'mu must be a number in [-1000000, 1000000]'],
    [() => vonMises(0, -1), RangeError, 'kappa must be a number in [0, 1e+150]'],
    [() => studentT(3, 0, -1), RangeError, 'scale must be a finite number of at least 0'],
    [() => studentT(0.2, 0, 1e200), RangeError, OVERFLOW],
    [() => logUniform(0, 1), RangeError, 'min must be a finite number above 0, got 0'],
    [() => rand(logUniform, 3, 2), RangeError, 'min must be at most max (2), got 3'],
    [() => inverseGamma(0.001, 0.001), RangeError, 'shape must be a number in [0.07, 1e+300]'],
    [() => inverseGamma(0.07, 1e6), RangeError, OVERFLOW],
    [() => inverseGaussian(-1, 1), RangeError, 'mean must be a finite number of at least 0'],
    [() => inverseGaussian(1, -1), RangeError, 'shape must be a finite number of at least 0'],
    [() => inverseGaussian(1e300, 1), RangeError, OVERFLOW],
    [() => skewNormal(1e151), RangeError, 'shape must be a number in [-1e+150, 1e+150]'],
    [() => skewNormal(1, 0, 1.1e307), RangeError, OVERFLOW],
    [() => generalizedExtremeValue(20), RangeError, 'xi must be a number in [-190, 19]'],
    [() => generalizedExtremeValue(19, 0, 1e7), RangeError, OVERFLOW],
    [() => generalizedExtremeValue(-190, 0, 1e14), RangeError, OVERFLOW],
    [() => generalizedPareto(16), RangeError, 'xi must be a number in [-1e+300, 15.9]'],
    [() => generalizedPareto(15.9, 0, 1e3), RangeError, OVERFLOW],
    [() => stable(0.09), RangeError, 'alpha must be a number in [0.1, 2]'],
    [() => stable(2.1), RangeError, 'alpha must be a number in [0.1, 2]'],
    [() => stable(1, 1.1), RangeError, 'beta must be a number in [-1, 1]'],
    [() => stable(0.1, 1, 0, 1e6), RangeError, OVERFLOW],
    [() => betaBinomial(2.5, 1, 1), RangeError, 'n must be a safe integer of at least 0'],
    [() => betaBinomial(5, 0, 0), RangeError, 'the larger of a and b must be'],
    [() => zipfian(-1, 5), RangeError, 'a must be a finite number of at least 0'],
    [() => zipfian(1, 0), RangeError, 'n must be a safe integer of at least 1'],
    [() => zipfian(1, 2.5), RangeError, 'n must be a safe integer'],
    [() => rand(zipfian, 1, 2.5), RangeError, 'n must be a safe integer'],
    [() => bernoulli(1.1), RangeError, 'p must be a number in [0, 1]'],
    [() => binomial(2.5, 0.5), RangeError, 'n must be a safe integer of at least 0'],
    [() => binomial(2 ** 53, 0.5), RangeError, 'n must be a safe integer'],
    [() => binomial(5, -0.1), RangeError, 'p must be a number in [0, 1]'],
    [() => poisson(-1), RangeError, 'mean'],
    [() => poisson(Infinity), RangeError, 'mean must be a number in [0, 4503599627370496], got Infinity'],
    [() => geometric(0), RangeError, 'p must be a number in [1e-14, 1]'],
    [() => negativeBinomial(-1, 0.5), RangeError, 'n must be'],
    [() => negativeBinomial(1, 0), RangeError, 'p must be'],
    [() => negativeBinomial(1, 1.5), RangeError, 'p must be'],
    [() => negativeBinomial(1, 1e-14), RangeError, 'above the limit of 2⁵²'],
    [() => hypergeometric(2, 3, 6), RangeError, 'draws must be an integer in [0, 5], got 6'],
    [
      () => hypergeometric(2 ** 52, 2 ** 52 + 1, 1),
      RangeError,
      'bad must be an integer in [0, 4503599627370496]',
    ],
    [() => hypergeometric(0, 2 ** 53, 1), RangeError, 'bad must be a safe integer'],
    [() => hypergeometric(2 ** 52, 2 ** 52, 2 ** 53), RangeError, 'draws must be a safe integer'],
    [() => zipf(1.0001), RangeError, 'a must be a finite number of at least 1.06, got 1.0001'],
    [() => categorical([0, 0]), RangeError, 'at least one weight must be above 0, got all zeros'],
    [() => categorical([]), RangeError, 'got none'],
    [() => categorical([1, -1]), RangeError, 'weights[1] must be a finite number of at least 0, got -1'],
    [() => categorical([1, Infinity]), RangeError, 'weights[1]'],
    [() => categorical([NaN]), RangeError, 'weights[0]'],
    [() => categorical([1, '2']), TypeError, 'weights[1]'],
    [() => categorical(math.ones(2, 2)), TypeError, 'one row or one column'],
    [() => categorical('12'), TypeError, 'weights must be an array or a matrix'],
    [() => categorical(), TypeError, 'weights must be an array or a matrix'],
    [() => categorical(1, 2), TypeError, 'expected at most 1 parameter, got 2'],
    [() => rand(gamma), TypeError, 'gamma: shape must be a number in [0, 1e+300], got undefined'],
    [() => rand(normal(), 0, 1), TypeError, 'normal: expected no arguments'],
  ]);

  it('may be a Fraction or a BigNumber, unless it is a count', () => {
    expect(draws(gamma(math.fraction(5, 2), math.bignumber(3)))).to.deep.equal(draws(gamma(2.5, 3)));
    expectRefusal(() => binomial(math.bignumber(3), 0.5), TypeError, 'binomial: n must be');
  });

  it('may be weights in an array, a typed array or a matrix, which are copied', () => {
    const weights = [1, 0, 3];
    const tags = [weights, Uint8Array.from(weights), math.matrix(weights)].map((list) => categorical(list));
    const expected = draws(categorical([1, 0, 3]));
    weights.reverse();
    for (const tag of tags) expect(draws(tag)).to.deep.equal(expected);
  });
});

describe('a degenerate law', () => {
  for (const [name, parameters, point] of [
    ['normal', [3, 0], 3],
    ['logNormal', [0, 0], 1],
    ['truncatedNormal', [0.5, 0, -1, 1], 0.5],
    ['truncatedNormal', [7, 0, -Infinity, 1], 1],
    ['exponential', [0], 0],
    ['gamma', [0, 2], 0],
    ['gamma', [-0, 2], 0],
    ['gamma', [5e-324, 1e300], 0],
    ...[0.001, 0.5, 1, 3].map((shape) => ['gamma', [shape, 0], 0]),
    ['chiSquared', [0], 0],
    ...[0.5, 4].flatMap((other) => [
      ['beta', [0, other], 0],
      ['beta', [other, 0], 1],
    ]),
    ...['cauchy', 'laplace', 'logistic', 'gumbel'].map((law) => [law, [2, 0], 2]),
    ['weibull', [0.006, 0], 0],
    ['pareto', [2, 0], 0],
    ['rayleigh', [0], 0],
    ['negativeBinomial', [0, 0.5], 0],
    ...['studentT', 'skewNormal', 'generalizedExtremeValue', 'generalizedPareto'].map((law) => [
      law,
      [3, 2, 0],
      2,
    ]),
    ...[0.1, 1, 2].map((alpha) => ['stable', [alpha, 1, 2, 0], 2]),
    ...[5e-324, 3, Number.MAX_VALUE].map((x) => ['logUniform', [x, x], x]),
    ['inverseGamma', [2, 0], 0],
    ['inverseGaussian', [0, 2], 0],
    ['inverseGaussian', [2, 0], 0],
    ['inverseGaussian', [0, 0], 0],
    ...[0, 9, 1000].flatMap((n) => [
      ['betaBinomial', [n, -0, 0.5], 0],
      ['betaBinomial', [n, 4, 0], n],
    ]),
    ['zipfian', [0.5, 1], 1],
    ['zipfian', [1e300, 1e12], 1],
  ]) {
    it(`${name}(${parameters.join(', ')}) is always ${point}`, () => {
      const law = library[name];
      expect([...draws(law(...parameters)), rand(law, ...parameters)]).to.deep.equal(Array(51).fill(point));
    });
  }

  it('takes the words of any other scale, so later draws do not shift', () => {
    const after = (scale) => {
      const rng = createRandom({ seed: 1 });
      for (const law of [normal, laplace, cauchy, gamma, weibull]) rng.rand(law, 2, scale);
      return rng.uniform();
    };
    expect(after(0)).to.equal(after(3));
  });
});

describe('a law in a typed array', () => {
  it('fills any that holds all its values', () => {
    for (const [Type, tag] of [
      [Int8Array, rademacher],
      [Uint8Array, poisson(4)],
      [Uint8Array, binomial(255, 0.99)],
      [Uint16Array, geometric(0.01)],
      [Float64Array, gamma(2, 3)],
    ]) {
      expect([...createRandom({ seed: 1 }).randomize(new Type(50), tag)]).to.deep.equal([...draws(tag)]);
    }
  });

  itRefuses([
    [() => randomize(new Uint8Array(1), rademacher), RangeError, 'the tag gives [-1, 1]'],
    [() => randomize(new Uint8Array(1), poisson(200)), RangeError, 'holds integers in [0, 255]'],
    [() => randomize(new Int32Array(1), zipf(2)), RangeError, 'holds integers'],
    [() => randomize(new Int32Array(1), normal()), TypeError, 'cannot hold'],
  ]);
});
