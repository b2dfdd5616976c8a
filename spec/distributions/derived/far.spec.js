import { expect } from 'chai';
import * as core from 'blaze-rand/core';
import { lawOf } from '../../support/law-of.js';
import { upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { readJson } from '../../support/vectors.js';

const { array, cdf, createRandom, entropy, logDensity, moments, quantile } = core;
const VECTORS = readJson('vectors/derived-far.json');

describe('the moments and the entropy of a derived law, against mpmath', () => {
  for (const [call, expected] of Object.entries(VECTORS.moments)) {
    it(call, () => {
      const law = lawOf(call);
      const found = { ...moments(law), entropy: entropy(law) };
      const tolerance = /^(truncated|fromDensity|oneOf)/.test(call) ? 1e-9 : 1e-12;
      // A figure that may be 0 is held to the size that it usually has.
      const usual = {
        mean: Math.sqrt(expected.variance ?? 0),
        variance: 0,
        skewness: 1,
        kurtosis: 1,
        entropy: 0,
      };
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
    for (const [logP, side] of [
      [lower, { upper: false }],
      [upper, { upper: true }],
    ]) {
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

describe('a deep truncation that cannot keep 1e-9', () => {
  const { normal, oneOf, truncated } = core;
  itRefuses([[() => truncated(oneOf(normal, normal(1e-5, 1)), 1e5, Infinity), RangeError, 'so far out']]);
});

describe('both tails of fromDensity are within 1e-6 of mpmath', () => {
  for (const [call, points] of Object.entries(VECTORS.densities))
    it(call, () => expectPoints(lawOf(call), points, 1e-6, false));

  it('and never turn back, where the table hands over or beyond', () => {
    const law = lawOf('fromDensity((x) => Math.exp(-x * x / 2), -Infinity, Infinity)');
    const seam = quantile(law, 1e-3, { upper: true });
    const near = upTo(41).map((i) => seam + (i - 20) * 1e-9);
    const xs = [...near, ...upTo(3000).map((i) => 3.1 + i / 90)];
    const tails = cdf(law, xs, { upper: true });
    expect(tails.filter((p, i) => p > tails[i - 1])).to.deep.equal([]);
    const errors = cdf(core.normal, xs, { upper: true }).map((p, i) => Math.abs(tails[i] / p - 1));
    expect(Math.max(...errors)).to.be.below(1e-6);
  });
});

describe('a law that is narrower than the gap between two doubles', () => {
  it('has its density at its bound', () => {
    expect(core.density(lawOf('truncated(normal(0, 1), 1e9, Infinity)'), 1e9)).to.be.closeTo(1e9, 1e-3);
  });
});

describe('a level density has tails far below 1e-300', () => {
  for (const [call, x, upper, share] of [
    ['float.with(0, 1e300)', 1e-300, false, 1],
    ['float.with(-1e300, 0)', -1e-300, true, 1],
    ['histogram([1, 3], [0, 1e300, 2e300])', 1e-300, false, 0.25],
    ['histogram([1, 3], [-2e300, -1e300, 0])', -1e-300, true, 0.75],
  ]) {
    it(call, () => {
      const logP = Math.log(share) - 600 * Math.LN10;
      expect(cdf(lawOf(call), x, { upper, log: true })).to.be.closeTo(logP, 1e-12);
      expect(quantile(lawOf(call), logP, { upper, log: true }) / x).to.be.closeTo(1, 1e-12);
    });
  }
});
