import { expect } from 'chai';
import * as library from 'blaze-rand/core';
import { callText, LAWS, lawsWith } from '../support/laws/index.js';
import { LEAST, MOST } from '../support/laws/values.js';
import { expectRefusal } from '../support/refusal.js';
import { expectFrequencies } from '../support/statistics.js';
import { readJson } from '../support/vectors.js';

const { cdf, createRandom, density, logDensity, quantile, typedArray } = library;
const { betaBinomial, generalizedExtremeValue, generalizedPareto, inverseGamma, inverseGaussian } = library;
const { logUniform, skewNormal, stable, studentT, zipfian } = library;
const VECTORS = readJson('vectors/law-formulas.json');

describe('the formulas of a law, against mpmath', () => {
  it('have a vector for each set in the records', () => {
    const tails = lawsWith('tails').flatMap(({ name, tails }) => tails.map((set) => callText(name, set)));
    const found = readJson('vectors/densities.json').laws.map(({ law }) => law);
    expect(found, 'run scripts/vectors/densities.py').to.have.members(tails);
    const points = lawsWith('points').flatMap(({ name, points }) =>
      points.map(([set, xs]) => [name, set, xs]),
    );
    expect(
      VECTORS.map(({ law, parameters, rows }) => [law, parameters, rows.map(([x]) => x)]),
      'run scripts/vectors/law-formulas.py',
    ).to.have.deep.members(points);
  });

  for (const { law: name, parameters, tolerance, rows } of VECTORS) {
    it(`${name}(${parameters.join(', ')})`, () => {
      const law = library[name](...parameters);
      for (const [x, logged, ...logTails] of rows) {
        expect(logDensity(law, x), `at ${x}`).to.be.closeTo(logged, tolerance * Math.max(1, -logged / 700));
        if (Math.abs(logged) < 700)
          expect(density(law, x) / Math.exp(logged), `at ${x}`).to.be.closeTo(1, tolerance);
        logTails.forEach((logTail, side) => {
          const [p, upper] = [Math.exp(logTail), side === 1];
          const tail = cdf(law, x, { upper });
          expect(tail, `the tail at ${x}`).to.be.closeTo(p, tolerance * p + 1e-310);
          const logSlack = tolerance * Math.max(Math.min(1, -2 * logTail), -logTail / 100) + 1e-310;
          expect(cdf(law, x, { upper, log: true }), `its log at ${x}`).to.be.closeTo(logTail, logSlack);
          if (p > 0.5 || p < 1e-305) return;
          // Where the density is small, the rounding of p alone moves the quantile.
          const slack = tolerance * Math.max(Math.abs(x), Math.exp(logTail - logged));
          const found = quantile(law, LAWS[name].discrete ? tail : p, { upper });
          expect(found, `the quantile of ${p}`).to.be.closeTo(x, slack);
        });
      }
    });
  }
});

describe('the formulas at the ends of what a law allows', () => {
  const SIZES = [LEAST, 1e-300, 1e-20, 0.07, 0.2, 1, 3, 1e9, 1e150, 1e300];
  const REALS = [0, ...SIZES, ...SIZES.map((x) => -x)];
  const POINTS = [-MOST, ...REALS, MOST].sort((x, y) => x - y);
  const LEVELS = [LEAST, 1e-300, 1e-17, 0.01, 0.3, 0.5];

  for (const { name, extremes: candidates, parameters: named } of lawsWith('points')) {
    it(`${name} has tails that sum to 1, and quantiles that lie where they pass p`, () => {
      const rng = createRandom({ seed: name });
      for (let tried = 0; tried < 60;) {
        const parameters = candidates.map((values) => rng.choice(values));
        let law;
        try {
          law = library[name](...parameters);
        } catch (error) {
          if (error instanceof RangeError) continue;
          throw error;
        }
        tried++;
        const call = `${name}(${parameters.join(', ')})`;
        const above = cdf(law, POINTS, { upper: true });
        cdf(law, POINTS).forEach((below, i) => {
          expect(below + above[i], `${call} at ${POINTS[i]}`).to.be.closeTo(1, 1e-9);
          expect(above[i], `${call} at ${POINTS[i]}`).to.be.at.most((above[i - 1] ?? 1) + 1e-9);
          expect(density(law, POINTS[i]), `${call} at ${POINTS[i]}`).to.be.at.least(0);
        });
        for (const p of LEVELS) {
          const upper = rng.rand(library.bool);
          const x = Math.max(-MOST, Math.min(quantile(law, p, { upper }), MOST));
          const [, location, scale] = 'location' in named ? parameters : [0, 0, 0];
          const size = Math.abs(x) + Math.abs(location) + 1e-160 * scale;
          const step = (upper ? -1 : 1) * (LAWS[name].discrete ? 1 : 1e-9 * size + 2 * LEAST);
          const [inner, outer] = cdf(law, [x + step, x - step], { upper });
          expect(p, `${call} at ${x}, upper: ${upper}`).to.be.within(
            outer * (1 - 1e-6) - LEAST,
            inner * (1 + 1e-6) + LEAST,
          );
        }
      }
    });
  }
});

describe('the formulas at a special point', () => {
  for (const [call, expected] of [
    [() => density(inverseGamma(2), 0), 0],
    [() => density(inverseGaussian(1, 1), 0), 0],
    [() => density(logUniform(1, Math.E), 1), 1],
    [() => density(generalizedPareto(-1, 0, 1), 1), 1],
    [() => density(generalizedPareto(-0.5), 2), 0],
    [() => density(generalizedPareto(-2), 0.5), Infinity],
    [() => density(generalizedExtremeValue(-1), 1), 1],
    [() => density(generalizedExtremeValue(0.5), -2), 0],
    [() => quantile(generalizedExtremeValue(0.5, 1, 3), 0), -5],
    [() => quantile(generalizedExtremeValue(-0.5, 1, 3), 1), 7],
    [() => quantile(generalizedExtremeValue(0), 0), -Infinity],
    [() => quantile(generalizedPareto(-0), 1), Infinity],
    [() => quantile(studentT(3, 7, 2), 0.5), 7],
    [() => quantile(skewNormal(0), 0.5), 0],
    [() => cdf(studentT(3, 7, 2), 7), 0.5],
    [() => cdf(studentT(3, 7, 0), 7), 1],
    [() => cdf(generalizedPareto(1, 7, 0), 6.9), 0],
    [() => quantile(generalizedExtremeValue(1, 7, 0), 0.3), 7],
    [() => quantile(inverseGaussian(3, 0), 0.3), 0],
    [() => density(betaBinomial(9, 0, 2), 0), 1],
    [() => density(betaBinomial(9, 2, 0), 9), 1],
    [() => density(zipfian(2, 1), 1), 1],
    [() => density(zipfian(2, 5), 6), 0],
  ]) {
    it(`${String(call).slice(6)} is ${expected}`, () => expect(call()).to.equal(expected));
  }

  it('gives studentT of one degree the values of cauchy where the distance in scales overflows', () => {
    const law = studentT(1, 0, 1e-10);
    expect(logDensity(law, 1e300)).to.be.closeTo(-1405.7216366122173, 1e-11);
    const logTail = -310 * Math.LN10 - Math.log(Math.PI);
    expect(cdf(law, -1e300, { log: true })).to.be.closeTo(logTail, 1e-11);
    expect(quantile(law, logTail, { log: true, upper: true }) / 1e300).to.be.closeTo(1, 1e-11);
  });

  it('gives a symmetric betaBinomial the lower of its two middle values as its median', () => {
    for (let n = 701; n < 800; n += 2)
      expect(quantile(library.betaBinomial(n, 0.3, 0.3), 0.5)).to.equal((n - 1) / 2);
  });

  it('keeps the digits of a quantile of studentT beside its median', () => {
    // With two degrees of freedom, t = (2p − 1) / √(2p(1 − p)).
    expect(quantile(studentT(2), 0.5 + 2 ** -50) / (2 ** -49 * Math.SQRT2)).to.be.closeTo(1, 1e-13);
  });

  it('refuses stable, and says why', () => {
    for (const formula of [density, logDensity, cdf, quantile])
      expectRefusal(() => formula(stable(1.5), 0.5), TypeError, 'the stable laws have no closed form');
  });
});

describe('a law of counts that is drawn by rejection', () => {
  for (const [name, ...parameters] of [
    ['betaBinomial', 257, 1, 1],
    ['betaBinomial', 257, 1.5, 38],
    ['betaBinomial', 257, 25, 15],
    ['zipfian', 0.7, 300],
  ]) {
    it(`${name}(${parameters.join(', ')}) gives each value as often as its mass says`, () => {
      const law = library[name](...parameters);
      const masses = density(
        law,
        Array.from({ length: 301 }, (_, k) => k),
      );
      // The rarest values share a cell with the commonest.
      const mode = masses.indexOf(Math.max(...masses));
      const [counts, shares] = [masses.map(() => 0), masses.map(() => 0)];
      const cell = (k) => (masses[k] > 1e-5 ? k : mode);
      masses.forEach((mass, k) => (shares[cell(k)] += mass));
      for (const k of createRandom({ seed: 1 }).rand(typedArray(law), 1e6)) counts[cell(k)]++;
      const used = (list) => list.filter((_, k) => shares[k] > 0);
      expectFrequencies(used(counts), used(shares));
    });
  }
});
