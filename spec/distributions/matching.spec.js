import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { install } from 'blaze-rand/mathjs';
import { lawsWith } from '../support/laws/index.js';

const { cdf, matching, moments, quantile } = L;

const parametersOf = (tag) => JSON.parse(`[${/\((.*)\)/.exec(tag)[1]}]`);
const between = (p, x, q, y) => ({
  quantiles: [
    [p, x],
    [q, y],
  ],
});
const run = (code) =>
  new Function(...Object.keys(L), 'between', `return ${code}`)(...Object.values(L), between);

function expectParameters(tag, expected, tolerance = 1e-12) {
  const found = parametersOf(tag);
  expect(found).to.have.length(expected.length);
  expected.forEach((value, i) =>
    expect(found[i], String(tag)).to.be.closeTo(value, tolerance * Math.abs(value)),
  );
}

/** The normal's 0.95 quantile. */
const Z = 1.6448536269514726;

describe('matching', () => {
  for (const [call, text] of [
    ['gamma, { mean: 6, sd: 3 }', 'gamma(4, 1.5)'],
    ['gamma, { mean: 0.7, sd: 0.7 }', 'gamma(1, 0.7)'],
    ['beta, { mean: 0.2, sd: 0.1 }', 'beta(3, 12)'],
    ['negativeBinomial, { mean: 12, sd: 6 }', 'negativeBinomial(6, 0.3333333333333333)'],
    ['binomial, { mean: 20, sd: 4 }', 'binomial(100, 0.2)'],
    ['binomial, { mean: 3 }, { n: 10 }', 'binomial(10, 0.3)'],
    ['binomial, { mean: 3 }, { p: 0.25 }', 'binomial(12, 0.25)'],
    ['normal, { mean: -1e9 - 0.125, sd: 0.001 }', 'normal(-1000000000.125, 0.001)'],
    ['normal, { mean: Math.E, sd: Math.PI }', `normal(${Math.E}, ${Math.PI})`],
    ['normal, { mean: 3, sd: 0 }', 'normal(3, 0)'],
    ['normal, { mean: 3 }', 'normal(3)'],
    ['normal, { sd: 2 }', 'normal(0, 2)'],
    ['gamma, { mean: 3 }', 'gamma(3)'],
    ['gamma, { mean: 3 }, { shape: 2 }', 'gamma(2, 1.5)'],
    ['inverseGamma, { mean: 2, sd: 1 }', 'inverseGamma(6, 10)'],
    ['inverseGaussian, { mean: 4, sd: 2 }', 'inverseGaussian(4, 16)'],
    ['noncentralChiSquared, { mean: 5, sd: 4 }', 'noncentralChiSquared(2, 3)'],
    ['cauchy, between(0.75, 5, 0.25, -1)', 'cauchy(2, 3)'],
    ['studentT, { mean: 0, sd: 3 }, { df: 3.6 }', 'studentT(3.6, 0, 2)'],
    ['float, between(0.1, 1001, 0.6, 1006)', 'float.with(1000, 1010)'],
    ['int, { mean: 3.5, sd: Math.sqrt(35 / 12) }', 'int.with(1, 6)'],
    ['triangular, { mean: 10.5 }, { min: 10, max: 11.25 }', 'triangular(10, 10.25, 11.25)'],
    ['poisson, { sd: 3 }', 'poisson(9)'],
    ['geometric, { mean: 8 }', 'geometric(0.125)'],
    ['exponential, { mean: 1e-200 }', 'exponential(1e-200)'],
  ]) {
    it(`(${call}) is ${text}`, () => {
      const law = run(`matching(${call})`);
      if (text.includes('3333')) expectParameters(law, parametersOf(text));
      else expect(String(law)).to.equal(text);
    });
  }

  it('agrees with closed forms over many sizes', () => {
    for (const mean of [1e-20, 0.3, 5, 7e11]) {
      for (const ratio of [1e-4, 0.4, 30]) {
        const sd = ratio * mean;
        const square = Math.log1p(ratio ** 2);
        const of = (law) => matching(law, { mean, sd });
        expectParameters(of(L.logNormal), [Math.log(mean) - square / 2, Math.sqrt(square)]);
        expectParameters(of(L.gamma), [ratio ** -2, mean * ratio ** 2]);
        expectParameters(of(L.float), [mean - Math.sqrt(3) * sd, mean + Math.sqrt(3) * sd]);
        const shape = 1 + Math.sqrt(1 + ratio ** -2);
        expectParameters(of(L.pareto), [shape, (mean * (shape - 1)) / shape]);
      }
    }
    const figures = between(0.05, 10, 0.95, 100);
    expectParameters(matching(L.normal, figures), [55, 45 / Z]);
    expectParameters(matching(L.logNormal, figures), [1.5 * Math.LN10, Math.LN10 / 2 / Z]);
    expectParameters(matching(L.logUniform, figures), [10 ** (17 / 18), 10 ** (37 / 18)]);
    const shape = Math.log10(Math.log(0.05) / Math.log(0.95));
    expectParameters(matching(L.weibull, figures), [shape, 100 / Math.log(20) ** (1 / shape)]);
  });

  it('takes the narrower of two laws that have a mean and a quantile, however close they are', () => {
    // The 0.95 quantile over the mean is e^(σZ − σ²/2), which is greatest at σ = Z.
    for (const sigma of [0.3, 1.2, Z - 0.01]) {
      const quantiles = [[0.95, 5 * Math.exp(sigma * Z - sigma ** 2 / 2)]];
      expectParameters(
        matching(L.logNormal, { mean: 5, quantiles }),
        [Math.log(5) - sigma ** 2 / 2, sigma],
        1e-11,
      );
    }
  });

  it('puts p in the middle of the mass at a quantile of integers', () => {
    const law = matching(L.poisson, { quantiles: [[0.9, 7]] });
    expect(cdf(law, 6) + cdf(law, 7)).to.be.closeTo(1.8, 1e-12);
    expect(cdf(matching(L.poisson, { quantiles: [[0.6, 0]] }), 0)).to.be.within(0.61, 0.99);
    expect(cdf(matching(L.bernoulli, { quantiles: [[0.6, 1]] }), 0)).to.be.within(0.01, 0.59);
    expect(quantile(matching(L.negativeBinomial, between(0.05, 0, 0.95, 0)), 0.95)).to.equal(0);
    expect(quantile(matching(L.negativeBinomial, between(0.05, 0, 0.95, 4)), [0.05, 0.95])).to.deep.equal([
      0, 4,
    ]);
  });

  it('gives an ordinary law, and works in text and in the plugin', () => {
    const law = matching(L.logNormal, { mean: math.bignumber(5), sd: math.fraction(2) });
    const draws = (tag) => L.createRandom({ seed: 1 }).rand(L.array(tag), 9);
    for (const text of [JSON.parse(JSON.stringify(law)), 'matching(logNormal, { mean: 5, sd: 2 })'])
      expect(draws(L.parseTag(text))).to.deep.equal(draws(law));
    const instance = install(math.create(math.all));
    const call = 'quantile("matching(gamma, { quantiles: ? })", [0.05, 10; 0.95, 100], 0.95)';
    expect(instance.evaluate(call)).to.be.closeTo(100, 1e-10);
  });

  for (const [call, Kind, message] of [
    ['beta, { mean: 2, sd: 0.1 }', RangeError, 'the mean of beta must be at most 1, got 2'],
    [
      'beta, { mean: 0.2, sd: 0.5 }',
      RangeError,
      'if its mean is 0.2, the sd of beta must be at most 0.4, got 0.5',
    ],
    ['gamma, { mean: -1, sd: 1 }', RangeError, 'the mean of gamma must be at least 0, got -1'],
    ['negativeBinomial, { mean: 9, sd: 2 }', RangeError, 'the sd of negativeBinomial must be at least 3'],
    // √(3·0.7) and √(3·8/11)
    ['binomial, { mean: 3, sd: 1.46 }', RangeError, 'the nearest are 1.449138 and 1.477098'],
    ['poisson, { quantiles: [[0.5, 2.5]] }', RangeError, 'the nearest are 2 and 3'],
    // 5·e^(Z²/2)
    ['logNormal, { mean: 5, quantiles: [[0.95, 20]] }', RangeError, 'at most 19.34066'],
    ['studentT, { mean: 0, sd: 0.5 }', RangeError, 'the sd of studentT (with scale = 1) must be at least 1'],
    ['cauchy, { mean: 1, sd: 2 }', RangeError, 'cauchy'],
    ['studentT, { sd: 2 }, { df: 2, location: 0 }', RangeError, 'studentT'],
    ['triangular, { mean: 1 }, { min: 3, max: 2 }', RangeError, 'min must be at most max'],
    ['normal, { mean: 0, sd: -1 }', RangeError, 'sd must be a finite number of at least 0'],
    ['normal, { mean: NaN }', RangeError, 'mean must be a finite number'],
    [
      'normal, between(5, 10, 95, 100)',
      RangeError,
      'the p of quantiles[0] must be above 0 and below 1, got 5',
    ],
    ['normal, between(0.1, 2, 0.9, 1)', RangeError, 'not fall'],
    ['normal, between(0.1, 1, 0.1, 2)', RangeError, 'different probabilities'],
    ['binomial, { mean: 3 }, { n: 2.5 }', RangeError, 'binomial: n must be'],
    ['normal, { quantiles: [0.5, 1] }', TypeError, 'quantiles[0] must be a pair [p, x]'],
    ['normal, { variance: 1 }', TypeError, 'unknown option "variance"'],
    ['normal, { mean: 1 }, { sigma: 1 }', TypeError, 'expected { mean, sd }'],
    ['normal, {}', TypeError, 'one or two figures'],
    ['skewNormal, { mean: 1, ...between(0.1, 0, 0.9, 3) }', TypeError, 'one or two figures'],
    ['normal', TypeError, 'expected (law, figures)'],
    ['poisson, { mean: 4, sd: 2 }', TypeError, '2 figures for 1 free parameter'],
    ['triangular, { mean: 4, sd: 2 }', TypeError, '(min, mode, max); hold the others by name'],
    ['hypergeometric, { mean: 4, sd: 1 }, { draws: 9 }', TypeError, 'hold all but one'],
    ['vonMises, { mean: 0, sd: 1 }', TypeError, 'so give quantiles'],
    ['gamma(2), { mean: 4 }', TypeError, 'must be bare'],
    ['stable, { quantiles: [[0.9, 3]] }', TypeError, 'stable has none'],
    ['"gamma", { mean: 4 }', TypeError, 'the law must be a tag'],
  ]) {
    it(`refuses (${call})`, () => expect(() => run(`matching(${call})`)).to.throw(Kind, message));
  }
});

describe('matching gives back the figures of', () => {
  /** The places of the parameters that two figures decide, where those are not the first. */
  const FREE = { studentT: [1, 2], triangular: [0, 2], betaBinomial: [1, 2], hypergeometric: [0] };

  for (const { name, parameters, picture, discrete } of lawsWith('parameters')) {
    if (name === 'categorical' || name === 'stable') continue;
    const names = Object.keys(parameters);
    const set = Object.values(parameters).map((value, i) => picture.parameters[i] ?? value);
    it(`${name}(${set.join(', ')})`, () => {
      const figuresOf = (law) => {
        const { mean, variance } = moments(law);
        return { mean, sd: Math.sqrt(variance), 0.1: quantile(law, 0.1), 0.8: quantile(law, 0.8) };
      };
      const all = figuresOf(L[name](...set));
      const free = FREE[name] ?? [0, 1].slice(0, names.length);
      for (const keys of [['mean', 'sd'], [0.1, 0.8], ['mean', 0.8], ['sd', 0.1], ['mean'], [0.8]]) {
        if (keys.length > free.length || !keys.every((key) => Number.isFinite(all[key]))) continue;
        if (name === 'vonMises' && keys.some(isNaN)) continue;
        const places = free.slice(0, keys.length);
        const held = Object.fromEntries(
          names.map((key, i) => [key, set[i]]).filter((_, i) => !places.includes(i)),
        );
        const figures = { quantiles: keys.filter(Number).map((p) => [p, all[p]]) };
        for (const key of keys.filter(isNaN)) figures[key] = all[key];
        const found = figuresOf(matching(L[name], figures, held));
        for (const key of keys) {
          const tolerance = discrete && Number(key) ? 0 : 1e-12 * (1 + Math.abs(all[key]));
          expect(found[key], `${key} of ${keys}`).to.be.closeTo(all[key], tolerance);
        }
      }
    });
  }
});
