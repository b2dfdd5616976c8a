import { expect } from 'chai';
import * as core from 'blaze-rand/core';
import { readJson } from '../../support/vectors.js';

const { array, cdf, createRandom, entropy, logDensity, moments, quantile } = core;
const VECTORS = readJson('vectors/derived-far.json');

const lawOf = (call) => new Function(...Object.keys(core), `return ${call}`)(...Object.values(core));

describe('the moments and the entropy of a derived law, against mpmath', () => {
  for (const [call, expected] of Object.entries(VECTORS.moments)) {
    it(call, () => {
      const law = lawOf(call);
      const found = { ...moments(law), entropy: entropy(law) };
      const tolerance = /^(truncated|fromDensity|oneOf)/.test(call) ? 1e-9 : 1e-12;
      // A figure that may be 0 is held to the size that it usually has.
      const usual = { mean: Math.sqrt(expected.variance ?? 0), variance: 0, skewness: 1, kurtosis: 1, entropy: 0 };
      for (const [key, value] of Object.entries(expected))
        expect(found[key], key).to.be.closeTo(value, tolerance * Math.max(Math.abs(value), usual[key]));
    });
  }
});

/** Each point is x and the logs of its two tails and its density. */
function expectPoints(law, points, tolerance, discrete) {
  for (const [x, lower, upper, height] of points) {
    const within = (logP) => tolerance + 1e-14 * Math.abs(logP);
    expect(logDensity(law, x), `the density at ${x}`).to.be.closeTo(height, within(height));
    for (const [logP, side] of [[lower, { upper: false }], [upper, { upper: true }]]) {
      const p = Math.exp(logP);
      expect(cdf(law, x, side), `a tail at ${x}`).to.be.closeTo(p, tolerance * p);
      expect(cdf(law, x, { ...side, log: true }), `its log at ${x}`).to.be.closeTo(logP, within(logP));
      if (p > 0.75) continue;
      const nudge = discrete ? (side.upper ? 2 : -2) * within(logP) : 0;
      const room = discrete ? 0 : within(logP) * Math.exp(logP - height) + 4 * Number.EPSILON * Math.abs(x);
      if (p > 1e-300) expect(quantile(law, p * (1 + nudge), side), 'the quantile').to.be.closeTo(x, room);
      expect(quantile(law, logP + nudge, { ...side, log: true }), 'that of the log').to.be.closeTo(x, room);
    }
  }
}

describe('a law truncated deep in a tail is within 1e-9 of mpmath', () => {
  for (const [call, points] of Object.entries(VECTORS.truncations)) {
    it(call, () => {
      const law = lawOf(call);
      const discrete = /geometric|poisson|binomial/.test(call);
      expectPoints(law, points, 1e-9, discrete);
      const values = createRandom({ seed: 3 }).rand(array(law), 1000);
      for (const [x, lower] of points) {
        const p = Math.exp(lower);
        const share = values.filter((value) => value <= x).length / values.length;
        expect(share, `the draws up to ${x}`).to.be.closeTo(p, 4 * Math.sqrt((p * (1 - p)) / 1000) + 0.002);
      }
    });
  }
});

describe('both tails of fromDensity are within 1e-6 of mpmath', () => {
  for (const [call, points] of Object.entries(VECTORS.densities))
    it(call, () => expectPoints(lawOf(call), points, 1e-6, false));
});
