// Quantiles on a step or a gap, and densities where two parts meet.
import { expect } from 'chai';
import * as core from 'blaze-rand/core';
import { lawOf } from '../../support/law-of.js';
import { upTo } from '../../support/lists.js';

const { cdf, density, logDensity, quantile } = core;

describe('a quantile on a step or a gap is the least x that reaches p', () => {
  for (const [call, p, least] of [
    ['truncated(int.with(1, 6), 1, 4)', 0.5, 2],
    ['betaBinomial(3, 2, 2)', 0.5, 1],
    ['hypergeometric(40, 40, 1)', 0.5, 0],
    ['histogram([4, 0, 1], [0, 2, 5, 6])', 0.8, 2],
    ['oneOf(normal(0, 1), normal(100, 1))', 0.5, 50],
    ['bernoulli(0.7)', 0.3, 0],
    ['categorical([0.7, 0.1, 0.2])', 0.8, 1],
    ['geometric(0.1)', 0.19, 2],
    ['zipfian(2, 1)', 2 / 3, 1],
    ['negativeBinomial(40, 0.5)', 0.5, 39],
    ['truncated(poisson(4), 3, 4)', 0.5, 3],
    ['truncated(binomial(2001, 0.5), 700, 1301)', 0.5, 1000],
    ['truncated(geometric(0.5), 1e15, Infinity)', 0.75, 1e15 + 1],
    ['truncated(histogram([9, 4, 0, 1], [-1, 0, 2, 5, 6]), 0, 9)', 0.8, 2],
    ['pick([5, 0.5, 2], { weights: [0.2, 0.7, 0.1] })', 0.8, 2],
    ['scaled(int.with(1, 10), -2)', 0.3, -16],
    ['scaled(histogram([4, 0, 1], [0, 2, 5, 6]), -1)', 0.2, -5],
    [
      'scaled(scaled(histogram([1, 1, 0, 7], [0, 1, 1.5, 1.8, 3]), 0.7, 40), -0.1, 4)',
      7 / 9,
      -0.1 * (0.7 * 1.8 + 40) + 4,
    ],
    ['oneOf(scaled(histogram([1, 0, 1], [-1, -0.4, 0.6, 1.6]), 2, 40), float.with(39.5, 40))', 0.75, 40],
    ['fromDensity((x) => +(x < 1 || x > 2), 0, 3)', 0.5, 1],
    ['oneOf(float.with(0, 1), float.with(2, 3), float.with(5, 6), { weights: [0.7, 0.1, 0.2] })', 0.8, 3],
    ['oneOf(histogram([1, 0, 1], [0, 1, 8, 9]), float.with(2, 3), { weights: [0.6, 0.4] })', 0.7, 3],
    ['oneOf(int.with(1, 3), int.with(11, 17), { weights: [0.3, 0.7] })', 0.3, 3],
    ['oneOf(constant(1), constant(2.5), float.with(7, 8), { weights: [0.7, 0.1, 0.2] })', 0.8, 2.5],
    ['oneOf(normal(0, 1), normal(300, 2))', 0.5, 100],
    ['oneOf(normal(0, 1), normal(100, 1), normal(300, 1))', 2 / 3, 200],
    ['oneOf(normal(0, 1), float.with(50, 51))', 0.5, 50],
    ['scaled(oneOf(binomial(400, 0.01), binomial(400, 0.99)), 0.5)', 0.5, 100],
    ['oneOf(binomial(400, 0.01), binomial(400, 0.99))', 0.5, 200],
    ['truncated(oneOf(normal(0, 1), normal(100, 1)), -1, 101)', 0.5, 50],
    ['scaled(oneOf(normal(0, 1), normal(100, 1)), -2, 1)', 0.5, -99],
  ]) {
    it(`${call} at ${p}`, () => {
      const law = lawOf(call);
      const room = 1e-14 * Math.min(Math.abs(least), 100);
      expect(quantile(law, p)).to.be.closeTo(least, room);
      expect(quantile(law, 1 - p, { upper: true }), 'from above').to.be.closeTo(least, room);
      expect(quantile(law, Math.log(p), { log: true }), 'from its log').to.be.closeTo(least, room);
      expect(quantile(law, Math.log1p(-p), { log: true, upper: true })).to.be.closeTo(least, room);
    });
  }

  it('for the median of each symmetric law of integers', () => {
    for (const half of [...upTo(60), 500, 5000, 1e6]) {
      const n = 2 * half + 1;
      for (const call of [
        `binomial(${n}, 0.5)`,
        ...(half < 60 ? [0.3, 1, 7] : []).map((shape) => `betaBinomial(${n}, ${shape}, ${shape})`),
        `hypergeometric(${3 * n}, ${3 * n}, ${n})`,
        `negativeBinomial(${half + 1}, 0.5)`,
        `truncated(int.with(-7, 1e7), 0, ${n})`,
      ]) {
        expect(quantile(lawOf(call), 0.5), call).to.equal(half);
        expect(quantile(lawOf(call), 0.5, { upper: true }), call).to.equal(half);
      }
    }
  });

  it('for each fraction of a law with equal masses', () => {
    for (const n of [3, 7, 10, 49, 300]) {
      const values = upTo(n);
      for (const law of [
        core.int.with(0, n - 1),
        core.categorical(values.map(() => 0.1)),
        core.betaBinomial(n - 1, 1, 1),
        core.pick(values),
        core.oneOf(values.map((k) => core.constant(k))),
        core.truncated(core.int.with(-5, 999), 0, n - 1),
      ]) {
        const ps = values.map((k) => (k + 1) / n);
        expect(quantile(law, ps), String(law).slice(0, 40)).to.deep.equal(values);
      }
    }
  });

  it('for a mass among the values of a continuous law', () => {
    const law = lawOf('oneOf(noncentralChiSquared(3, 2), negativeBinomial(3, 0.5), scaled(poisson(9), 0.1))');
    const values = upTo(12).flatMap((k) => [k, 0.1 * k]);
    for (const upper of [false, true])
      expect(quantile(law, cdf(law, values, { upper }), { upper })).to.deep.equal(values);
  });

  it('in a gap that lies among the faint masses of another part', () => {
    const law = lawOf(
      'oneOf(scaled(histogram([1, 0, 1], [0, 1, 1.3, 3]), 0.7, 40), negativeBinomial(3, 0.5))',
    );
    expect(quantile(law, cdf(law, 40.8))).to.be.closeTo(40.7, 1e-13);
  });

  it('where the search steps from a thin tail into a narrow mode', () => {
    for (const start of upTo(60).map((i) => 20 + i / 4)) {
      const law = core.oneOf(core.exponential, core.float.with(start, start + 1), core.pick([1.5, 2]));
      expect(quantile(law, 2 / 3)).to.be.closeTo(start + Math.exp(-start), 1e-12);
    }
  });

  it('and one that is past the step by more than rounding goes on', () => {
    expect(quantile(lawOf('betaBinomial(3, 2, 2)'), 0.5 + 1e-13)).to.equal(2);
    expect(quantile(lawOf('histogram([4, 0, 1], [0, 2, 5, 6])'), 0.8 + 1e-13)).to.be.closeTo(5, 1e-12);
    expect(quantile(lawOf('oneOf(normal(0, 1), normal(100, 1))'), 0.5 + 2 ** -40)).to.be.closeTo(
      quantile(core.normal(100, 1), 2 ** -39),
      1e-12,
    );
  });
});

describe('the density of a mixture, where one part ends and another starts, is that of the second', () => {
  for (const [call, x, height] of [
    ['oneOf(float.with(0, 1), float.with(1, 2))', 1, 0.5],
    ['oneOf(float.with(0, 1), float.with(1, 5))', 1, 0.125],
    ['oneOf(float.with(0, 1), float.with(1, 2), float.with(0, 2))', 1, 0.5],
    ['oneOf(float.with(0, 1), float.with(1, 2))', 2, 0.5],
    ['oneOf(histogram([1], [0, 1]), histogram([1, 0, 1], [-1, 0, 1, 2]))', 1, 0.25],
    ['oneOf(exponential, scaled(exponential, -1))', 0, 0.5],
    ['truncated(oneOf(float.with(0, 1), float.with(1, 2)), 0.5, 1.5)', 1, 1],
    ['oneOf(truncated(normal, -Infinity, 0), truncated(normal, 0, Infinity))', 0, 1 / Math.sqrt(2 * Math.PI)],
    // Masses do add up.
    ['oneOf(int.with(0, 1), int.with(1, 2))', 1, 0.5],
  ]) {
    it(`${call} at ${x}`, () => {
      expect(density(lawOf(call), x)).to.be.closeTo(height, 1e-15);
      expect(logDensity(lawOf(call), x)).to.be.closeTo(Math.log(height), 1e-15);
    });
  }
});
