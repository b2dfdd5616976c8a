import { expect } from 'chai';
import * as L from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectFrequencies, tally } from '../../support/statistics.js';

const { array, cdf, density, joint, logDensity, moments, pick, quantile, support, truncated } = L;

const countsOf = (values, outcomes) => outcomes.map((outcome) => tally(values).get(outcome));

describe('a pick of numbers', () => {
  const law = pick([7, 2.5, -1, 2.5, 99], { weights: [3, 1, 2, 4, 0] });

  it('is a law whose ties add up, and whose support leaves out what has no weight', () => {
    expect(density(law, [-1, 0, 2.5, 7, 99])).to.deep.equal([0.2, 0, 0.5, 0.3, 0]);
    expect(cdf(law, [-Infinity, -1, 2.4, 2.5, Infinity])).to.deep.equal([0, 0.2, 0.2, 0.7, 1]);
    expect(quantile(law, [0, 0.2, 0.21, 0.7, 1])).to.deep.equal([-1, -1, 2.5, 2.5, 7]);
    expect(support(law)).to.deep.equal([-1, 7]);
  });

  it('is the empirical law of its items without weights', () => {
    const data = pick(Float32Array.of(3, 1, 4, 1));
    expect([cdf(data, 1), quantile(data, 0.75), moments(data).variance]).to.deep.equal([0.5, 3, 1.6875]);
  });

  it('takes weights whose sum overflows, and logs of weights that underflow', () => {
    expect(density(pick([1, 1, 2, 3], { weights: Array(4).fill(1e308) }), 1)).to.equal(0.5);
    const faint = pick([1, 2, 3, 2], { logWeights: [0, -2000, -2000, -2000] });
    expect(logDensity(faint, 2)).to.be.closeTo(Math.LN2 - 2000, 1e-12);
    expect(cdf(faint, 1, { upper: true, log: true })).to.be.closeTo(Math.log(3) - 2000, 1e-12);
    expect(quantile(faint, -1999.5, { upper: true, log: true })).to.equal(2);
    expect(density(truncated(faint, 2, 9), 2)).to.be.closeTo(2 / 3, 1e-12);
  });

  it('can be truncated', () => {
    const values = twins()[0].rand(array(truncated(law, 0, 7)), 4000);
    expectFrequencies(countsOf(values, [2.5, 7]), [5 / 8, 3 / 8]);
    expect(L.randomize(new Int8Array(2), truncated(law, 3, 100))).to.deep.equal(Int8Array.of(7, 7));
  });

  it('can be a marginal of joint', () => {
    const correlation = [
      [1, 1],
      [1, 1],
    ];
    const rows = twins()[0]
      .rand(joint([law, L.float], { correlation }), 500)
      .toArray();
    for (const [x, u] of rows) expect(x).to.equal(u <= 0.2 ? -1 : u <= 0.7 ? 2.5 : 7);
  });

  it('keeps the items that it was given', () => {
    const [items, weights] = [
      [1, 2],
      [1, 3],
    ];
    const kept = pick(items, { weights });
    [items[0], weights[0]] = [5, 9];
    expect(cdf(kept, 1)).to.equal(0.25);
  });

  itRefuses([
    [() => cdf(pick([1, '2']), 1), TypeError, 'pick has none'],
    [() => moments(pick([1, NaN])), TypeError, 'pick has none'],
    [() => truncated(law, 3, 6), RangeError, 'pick has no mass in [3, 6]'],
  ]);
});
