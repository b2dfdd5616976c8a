import { expect } from 'chai';
import { parseTag } from 'blaze-rand';
import * as L from 'blaze-rand/core';
import { onBothPaths } from '../../support/paths.js';
import { expectRefusal, itRefuses } from '../../support/refusal.js';

const { cdf, elementwise, logDensity, logNormal, normal, quantile, rand, randomize, studentT } = L;
const TOO_FEW = 'studentT: df must be a number of at least 0.2, got 0.1';

describe('a law that cannot be drawn from', () => {
  it('has formulas, however it is bound', () => {
    for (const law of [studentT(0.1), studentT.with(0.1), studentT(0.1).with(), parseTag('studentT(0.1)')]) {
      // From mpmath.
      expect(logDensity(law, 3)).to.be.closeTo(-4.39089346995255, 1e-13);
      expect(cdf(law, 1e100, { upper: true }) / 4.173803137173212e-11).to.be.closeTo(1, 1e-12);
      expect(quantile(law, 4.173803137173212e-11, { upper: true }) / 1e100).to.be.closeTo(1, 1e-11);
      expect(L.support(law)).to.deep.equal([-Infinity, Infinity]);
    }
    expect(logDensity(elementwise(studentT).with([0.1]), 3)).to.deep.equal([logDensity(studentT(0.1), 3)]);
    expect(cdf(logNormal(0, 100), Math.exp(100))).to.be.closeTo(cdf(normal, 1), 1e-15);
  });

  it('is refused before any draw or write, and at every try', () => {
    const [law, target] = [studentT(0.1), Float64Array.of(7, 7)];
    for (const action of [
      () => rand(law),
      () => rand(law),
      () => rand(studentT, 0.1),
      () => rand(studentT.with(0.1)),
      () => rand(law.map(Math.abs)),
      () => rand(L.array(law), 3),
      () => L.array(studentT).with(3, 0.1),
      () => L.sampler(law),
      () => L.oneOf(normal, law),
      () => randomize(target, law),
      () => randomize(target, elementwise(studentT), [3, 0.1]),
      () => rand(elementwise(studentT).with([3, 0.1])),
    ])
      expectRefusal(action, RangeError, TOO_FEW);
    expect([...target]).to.deep.equal([7, 7]);
  });

  itRefuses([
    [() => rand(logNormal(0, 100)), RangeError, 'beyond the largest double'],
    [() => studentT(0), RangeError, 'df must be'],
    [() => rand(studentT(3), 1), TypeError, 'no arguments'],
  ]);
});

onBothPaths('studentT with infinite df', () => {
  const [limit, law] = [studentT(Infinity, 1, 2), normal(1, 2)];

  it('draws what the normal law does', () => {
    const draws = (tag) => L.createRandom({ seed: 3 }).rand(L.typedArray(tag), 3000);
    expect(draws(limit)).to.deep.equal(draws(law));
  });

  it('has its formulas', () => {
    const ps = Array.from({ length: 40 }, (_, i) => 2 ** -i);
    for (const verb of [logDensity, cdf, quantile]) expect(verb(limit, ps)).to.deep.equal(verb(law, ps));
    for (const verb of [L.moments, L.entropy]) expect(verb(limit)).to.deep.equal(verb(law));
  });
});
