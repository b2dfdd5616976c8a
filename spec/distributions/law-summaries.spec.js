import { expect } from 'chai';
import * as library from 'blaze-rand/core';
import { callText, lawsWith } from '../support/laws/index.js';
import { readJson } from '../support/vectors.js';

const { createRandom, entropy, moments, support } = library;

const revived = (value) => (typeof value === 'string' ? Number(value) : value);
const VECTORS = readJson('vectors/law-summaries.json').map(([name, set, ...figures]) => ({
  name,
  set: set.map(revived),
  figures: figures.map(revived),
}));

/** The figures that have no closed form, and are summed or integrated. */
const INTEGRATED = {
  moments: ['vonMises'],
  entropy: [
    ...['skewNormal', 'noncentralT', 'noncentralChiSquared', 'noncentralF'],
    ...['binomial', 'betaBinomial', 'hypergeometric', 'poisson', 'negativeBinomial'],
  ],
};

/** Their skewness and kurtosis come from sums whose terms cancel near 0, and so hold a number of places there. */
const SUMMED = ['vonMises', 'truncatedNormal', 'zipfian', 'categorical'];

function expectNear(found, expected, tolerance, floor, what) {
  if (Number.isNaN(expected)) expect(found, what).to.be.NaN;
  else if (!Number.isFinite(expected)) expect(found, what).to.equal(expected);
  else expect(found, what).to.be.closeTo(expected, tolerance * Math.max(Math.abs(expected), floor, 1e-295));
}

describe('the support, the moments and the entropy of a law, against mpmath', () => {
  for (const { name, discrete, parameters, fits = [], tails = [], points = [] } of lawsWith('hasFormulas')) {
    const rows = VECTORS.filter((row) => row.name === name);
    const each = (check) => () => {
      for (const { set, figures } of rows)
        check(parameters ? library[name](...set) : library[name], figures, callText(name, set));
    };
    const tolerance = (verb) => (INTEGRATED[verb].includes(name) ? 1e-9 : 1e-12);

    it(`${name} has a vector for each set in its record`, () => {
      const wanted = [...fits, ...tails, ...points.map(([set]) => set)].map((set) => callText(name, set));
      const found = rows.map(({ set }) => callText(name, set));
      expect(found, 'run scripts/vectors/law-summaries.py').to.include.members(wanted).and.not.be.empty;
    });

    it(
      `${name} has the right support`,
      each((law, figures, call) =>
        support(law).forEach((end, i) => expectNear(end, figures[i], 1e-15, 0, call)),
      ),
    );

    it(
      `${name} has the right moments`,
      each((law, [, , mean, variance, skewness, kurtosis], call) => {
        const found = moments(law);
        const floor = SUMMED.includes(name) ? 1 : 0;
        const within = tolerance('moments');
        expectNear(
          found.mean,
          mean,
          within,
          name === 'vonMises' ? Math.sqrt(variance) : 0,
          `the mean of ${call}`,
        );
        expectNear(found.variance, variance, within, 0, `the variance of ${call}`);
        expectNear(found.skewness, skewness, within, floor || 1e-100, `the skewness of ${call}`);
        expectNear(found.kurtosis, kurtosis, within, floor || 1e-100, `the kurtosis of ${call}`);
      }),
    );

    it(
      `${name} has the right entropy`,
      each((law, figures, call) => {
        // That of a density passes through 0, and a sum has only the places of its largest mass's log.
        const floor = discrete ? (INTEGRATED.entropy.includes(name) ? 1e-6 : 0) : 1;
        if (figures[6] !== null) expectNear(entropy(law), figures[6], tolerance('entropy'), floor, call);
      }),
    );
  }
});

describe('the closed forms at the ends of what a law allows', () => {
  for (const { name, extremes, hasFormulas } of lawsWith('extremes')) {
    if (!hasFormulas || INTEGRATED.moments.includes(name)) continue;
    it(`${name} has a mean in its support, and a kurtosis that its skewness allows`, () => {
      const rng = createRandom({ seed: name });
      for (let tries = 0; tries < 150; tries++) {
        const set = extremes.map((values) => rng.choice(values));
        let law;
        try {
          law = library[name](...set);
        } catch (error) {
          if (error instanceof RangeError) continue;
          throw error;
        }
        const call = callText(name, set);
        const [min, max] = support(law);
        const { mean, variance, skewness, kurtosis } = moments(law);
        if (!INTEGRATED.entropy.includes(name)) expect(entropy(law), call).to.not.be.NaN;
        const twoHeavyTails = ['cauchy', 'studentT', 'noncentralT'].includes(name);
        if (twoHeavyTails && (name === 'cauchy' || set[0] <= 3)) continue;
        expect(mean, call).to.be.within(min, max);
        expect(variance, call).to.be.at.least(0);
        if (min < max && variance < Infinity)
          expect(kurtosis + 2 + 1e-9, call).to.be.at.least(skewness * (1 - 1e-9) * skewness);
      }
    });
  }
});
