import { expect } from 'chai';
import * as library from 'blaze-rand/core';
import { SPEC } from '../../dist/internal.js';
import { callText, lawsWith } from '../support/laws/index.js';
import { LEAST, MOST, POSITIVE } from '../support/laws/values.js';
import { expectRefusal } from '../support/refusal.js';
import { readJson } from '../support/vectors.js';

const { cdf, createRandom, density, logDensity, quantile, rand, support, typedArray } = library;
const { cauchy, chiSquared, fisherF, generalizedExtremeValue, generalizedPareto, vonMises } = library;

describe('the formulas where a plain step would overflow or be rounded, against mpmath', () => {
  for (const [name, set, rows] of readJson('vectors/law-edges.json')) {
    it(callText(name, set), () => {
      const law = library[name](...set.map(Number));
      for (const [x, logged, ...logTails] of rows) {
        expect(logDensity(law, x), `at ${x}`).to.be.closeTo(logged, Math.max(1e-12, 2e-15 * -logged));
        logTails.forEach((logTail, side) => {
          const slack = 1e-12 * Math.max(Math.min(-logTail, 1), -logTail / 500) + LEAST;
          const found = cdf(law, x, { upper: side === 1, log: true });
          expect(found, `tail ${side} at ${x}`).to.be.closeTo(logTail, slack);
        });
      }
    });
  }
});

describe('a quantile whose standard value overflows', () => {
  it('is finite for cauchy at a small scale', () => {
    const logP = -Math.log(Math.PI) - 310 * Math.LN10;
    expect(quantile(cauchy(0, 1e-10), logP, { log: true }) / -1e300).to.be.closeTo(1, 1e-12);
  });

  for (const [name, shapes, logP, z] of [
    ['laplace', [], -200 - Math.LN2, 200],
    ['logistic', [], -200, 200],
    ['gumbel', [], -200, 200],
    ['generalizedPareto', [0], -200, 200],
    ['generalizedExtremeValue', [0], -200, 200],
  ]) {
    it(`is brought back by the location of ${name}`, () => {
      const found = quantile(library[name](...shapes, -1e308, 1e306), logP, { log: true, upper: true });
      expect(found / 1e306).to.be.closeTo(z - 100, 1e-11);
    });
  }
});

describe('the bound of an extreme value law', () => {
  it('is rounded outward, and no mass lies past the true one', () => {
    for (const law of [generalizedPareto(-3), generalizedExtremeValue(-3)]) {
      const [, max] = support(law);
      expect(max).to.equal(1 / 3 + 2 ** -54);
      expect([density(law, max), cdf(law, max)]).to.deep.equal([0, 1]);
    }
    expect(support(generalizedExtremeValue(3))[0]).to.equal(-1 / 3 - 2 ** -54);
    // Here the double is past the true bound of 1 / 10.
    expect(support(generalizedPareto(-10))[1]).to.equal(0.1);
    expect(density(generalizedPareto(-10), 0.1)).to.equal(0);
  });

  it('holds every draw', () => {
    const rng = createRandom({ seed: 1 });
    for (let i = 0; i < 200; i++) {
      const [xi, scale] = [-20 - 100 * rng.uniform(), 1 + rng.uniform()];
      const law = generalizedPareto(xi, i % 2 ? scale / xi : rng.uniform(), scale);
      expect(Math.max(...rng.rand(typedArray(law), 20))).to.be.at.most(support(law)[1]);
    }
  });
});

describe('a narrow vonMises many turns from 0', () => {
  it('draws where its formulas put the mass', () => {
    const law = vonMises(1e6, 1e24);
    const shares = cdf(law, createRandom({ seed: 1 }).rand(typedArray(law), 1000));
    expect(shares.reduce((sum, share) => sum + share) / 1000).to.be.closeTo(0.5, 0.04);
  });
});

describe('infinite degrees of freedom', () => {
  const draws = (law) => createRandom({ seed: 1 }).rand(typedArray(law), 40);

  it('make fisherF a gamma of mean 1, an inverse gamma, or the point 1', () => {
    expect(draws(fisherF(4, Infinity))).to.deep.equal(draws(library.gamma(2, 0.5)));
    expect(draws(fisherF(Infinity, 2))).to.deep.equal(draws(library.inverseGamma(1, 1)));
    expect(quantile(fisherF(4, Infinity), 0.95)).to.be.closeTo(quantile(chiSquared(4), 0.95) / 4, 1e-14);
    expect(quantile(fisherF(Infinity, 4), 0.95)).to.be.closeTo(4 / quantile(chiSquared(4), 0.05), 1e-13);
    expect([...new Set(draws(fisherF(Infinity, Infinity)))]).to.deep.equal([1]);
    expect(support(fisherF(Infinity, Infinity))).to.deep.equal([1, 1]);
  });

  it('are refused by chiSquared, which has no limit', () => {
    expectRefusal(() => chiSquared(Infinity), RangeError, 'df must be a number in [0, 1e+300]');
  });
});

describe('a law that cannot be drawn from', () => {
  const POINTS = [...POSITIVE.map((x) => -x).reverse(), 0, ...POSITIVE];

  /** The law, if the set can be bound and not drawn from. */
  function undrawn(make, set) {
    let law;
    try {
      law = make(...set);
      rand(law);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return law;
    }
  }

  for (const { name, extremes, discrete, hasFormulas, sample } of lawsWith('extremes')) {
    if (!hasFormulas || name.startsWith('noncentral')) continue;
    const make = library[name];

    it(`has the formulas of ${name}, at the ends of its parameters`, () => {
      const rng = createRandom({ seed: name });
      const sets = Array.from({ length: 150 }, () => extremes.map((values) => rng.choice(values)));
      make[SPEC].law.parameters.forEach(({ min, max, drawn }, j) => {
        const ends = drawn ? [min, max].filter((end, side) => end !== drawn[side]) : [];
        for (const end of ends) {
          expect(undrawn(make, sample.with(j, end)), `${name} at ${end}`).to.exist;
          sets.push(sample.with(j, end));
        }
      });
      for (const set of sets) {
        const law = undrawn(make, set);
        if (!law) continue;
        const above = cdf(law, POINTS, { upper: true });
        const logs = logDensity(law, POINTS);
        cdf(law, POINTS).forEach((below, i) => {
          const where = `${callText(name, set)} at ${POINTS[i]}`;
          if (!(Math.abs(below + above[i] - 1) < 1e-9)) expect.fail(`the tails of ${where} do not sum to 1`);
          if (!(above[i] <= (above[i - 1] ?? 1) + 1e-9)) expect.fail(`the cdf of ${where} falls`);
          if (!(logs[i] <= (discrete ? 0 : Infinity))) expect.fail(`${where} has no density`);
        });
        for (const p of [0.1, 0.5, 0.9]) {
          const x = Math.max(-MOST, Math.min(quantile(law, p), MOST));
          const step = Math.max(
            1e-9 * Math.abs(x),
            discrete ? 1 : 1e-9 * Math.max(...set.slice(1).map(Math.abs)),
            1e-300,
          );
          const [below, reached] = cdf(law, [x - step, x + step]);
          expect(p, `${callText(name, set)} at ${x}`).to.be.within(below - 1e-9, reached + 1e-9);
        }
      }
    });
  }
});
