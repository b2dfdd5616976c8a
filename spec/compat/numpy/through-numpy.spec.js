import { expect } from 'chai';
import { gumbel, pareto, quantile, weibull } from 'blaze-rand/core';
import { default_rng, RandomState } from 'blaze-rand/numpy';
import { readJson } from '../../support/vectors.js';

const SCOPE = { default_rng, RandomState, gumbel, pareto, quantile, weibull };

describe('the numbers of SciPy, pandas and scikit-learn, through the NumPy port', () => {
  for (const { python, make, call, values } of readJson('vectors/through-numpy.json')) {
    it(`${python} with ${make}`, () => {
      const run = new Function(...Object.keys(SCOPE), `const r = ${make}; return ${call}`);
      const actual = run(...Object.values(SCOPE)).flat();
      expect(actual).to.have.length(values.length);
      values.forEach((value, i) =>
        expect(actual[i]).to.be.closeTo(value, 1e-12 * Math.max(1, Math.abs(value))),
      );
    });
  }
});
