import { AssertionError, expect } from 'chai';
import { sparse } from 'blaze-rand';
import * as library from 'blaze-rand/core';
import { callText, lawsWith } from '../support/laws/index.js';
import { expectEquallyLikely, expectFrequencies } from '../support/statistics.js';
import { readJson } from '../support/vectors.js';

const { apply, array, createRandom, float, typedArray } = library;
const { beta, binomial, exponential, gamma, hypergeometric, normal, poisson, rademacher, studentT } = library;
const LAWS = readJson('vectors/laws.json');
const COUNT = 100000;

const tagOf = (call) => new Function('library', `return library.${call}`)(library);
const sample = (tag, seed, count = COUNT) => createRandom({ seed }).rand(typedArray(tag), count);

/** Chi-squared, over the cells between the fixture's points. */
function expectFit(values, { points, cdf }) {
  const counts = Array(points.length + 1).fill(0);
  for (const value of values) {
    let cell = 0;
    while (cell < points.length && !(value <= points[cell])) cell++;
    counts[cell]++;
  }
  expectFrequencies(
    counts,
    [...cdf, 1].map((p, i) => p - (cdf[i - 1] ?? 0)),
  );
}

describe('goodness of fit to SciPy and mpmath', () => {
  it('has a vector for each set in the records', () => {
    const calls = lawsWith('fits').flatMap(({ name, fits }) => fits.map((set) => callText(name, set)));
    expect(
      LAWS.map(({ call }) => call),
      'run scripts/vectors/laws.py',
    ).to.have.members(calls);
  });

  for (const law of LAWS) it(law.call, () => expectFit(sample(tagOf(law.call), law.call), law));

  it('rademacher', () => {
    const values = sample(rademacher, 1);
    expect([...new Set(values)]).to.have.members([-1, 1]);
    expectEquallyLikely(values, 2);
  });

  // Cells that are millions wide cannot tell whether rounding has spoilt a count's last digits.
  for (const call of [
    'poisson(2 ** 52)',
    'binomial(2 ** 53 - 1, 0.5)',
    'binomial(2 ** 53 - 1, 0.9)',
    'geometric(1e-14)',
    'negativeBinomial(2, 1e-12)',
    'hypergeometric(2 ** 52, 2 ** 52, 2 ** 52)',
    'betaBinomial(2 ** 53 - 1, 3, 2)',
    'zipfian(0, 2 ** 53 - 1)',
    'zipfian(0.5, 2 ** 53 - 1)',
    'zipfian(0.2, 3e15)',
  ]) {
    it(`${call} has even last digits`, () => {
      const remainders = sample(tagOf(call), call, 20000).map((k) => k % 16);
      expectEquallyLikely(remainders, 16);
    });
  }
});

describe('a law that extends another', () => {
  const { generalizedExtremeValue, generalizedPareto, gumbel } = library;
  for (const [extended, plain] of [
    [() => generalizedExtremeValue(0, 1, 2), () => gumbel(1, 2)],
    [() => generalizedExtremeValue(-5e-324), () => gumbel()],
    [() => generalizedPareto(0, 0, 2), () => exponential(2)],
    [() => generalizedPareto(1e-30), () => exponential()],
    [() => studentT(3, 1, 2), () => studentT(3).map((t) => 1 + 2 * t)],
  ]) {
    it(`${String(extended).slice(6)} gives the numbers of ${String(plain).slice(6)}`, () => {
      expect(sample(extended(), 1, 500)).to.deep.equal(sample(plain(), 1, 500));
    });
  }

  it('studentT still reads a count of nonzeros before its df', () => {
    const draw = (tag, ...args) =>
      createRandom({ seed: 1 })
        .rand(sparse(tag), 6, 6, ...args)
        .toArray();
    expect(draw(studentT, 5)).to.deep.equal(draw(studentT(5)));
    expect(draw(studentT, 7, 5)).to.deep.equal(draw(studentT(5), 7));
    expect(draw(studentT, 7, 5, 1, 2)).to.deep.equal(draw(studentT(5, 1, 2), 7));
  });
});

describe('betaBinomial with very many trials', () => {
  // The chance of failure is then often below the spacing of the doubles near 1.
  it('has the same law at both ends', () => {
    const [n, shape] = [2 ** 53 - 1, 0.02];
    const values = sample(library.betaBinomial(n, shape, shape), 1, 400000);
    const ends = [0, 1, 2, 3].flatMap((k) => [k, n - k]);
    const counts = ends.map((k) => values.filter((value) => value === k).length);
    const weights = [1, shape, (shape * (shape + 1)) / 2, (shape * (shape + 1) * (shape + 2)) / 6];
    const total = 2 * weights.reduce((x, y) => x + y);
    expectFrequencies(
      counts,
      weights.flatMap((weight) => [weight / total, weight / total]),
    );
  });
});

describe('the same test, given a slightly wrong sampler', () => {
  const sum = (values) => values.reduce((x, y) => x + y);
  for (const [call, fault, tag] of [
    ['normal(0, 1)', 'a spread 2% too wide', normal(0, 1.02)],
    ['normal(0, 1)', 'no tails beyond 3.3', library.truncatedNormal(0, 1, -3.3, 3.3)],
    ['normal(0, 1)', 'the sum of six uniforms', array(float).with(6, -Math.SQRT1_2, Math.SQRT1_2).map(sum)],
    ['exponential(1)', 'a scale 3% too small', exponential(0.97)],
    ['gamma(2, 3)', 'no rejection step', normal().map((x) => 5 * (1 + x / Math.sqrt(15)) ** 3)],
    ['gamma(0.3, 2)', 'a shape of 0.31', gamma(0.31, 2)],
    ['beta(0.5, 0.5)', 'no rejection step', apply((u, v) => (u * u) / (u * u + v * v), float, float)],
    ['beta(1e-10, 1e-9)', 'a b of 0.9e-9', beta(1e-10, 0.9e-9)],
    ['studentT(5)', 'six degrees of freedom', studentT(6)],
    ['stable(1.5, 0.5, 1, 2)', 'a beta of 0.55', library.stable(1.5, 0.55, 1, 2)],
    ['zipfian(1.2, 100)', 'one rank too few', library.zipfian(1.2, 99)],
    ['poisson(700)', 'counts one too high', poisson(700).map((k) => k + 1)],
    ['poisson(16.5)', 'a rounded normal', normal(16.5, Math.sqrt(16.5)).map(Math.round)],
    ['binomial(20, 0.5)', 'no replacement', hypergeometric(200, 200, 20)],
    ['hypergeometric(2, 1000, 30)', 'a mean 10% too high', binomial(2, 0.033)],
  ]) {
    it(`fails ${call} with ${fault}`, () => {
      const law = LAWS.find((candidate) => candidate.call === call);
      const values = sample(tag, call);
      expect(() => expectFit(values, law)).to.throw(AssertionError, 'chi-squared');
    });
  }
});
