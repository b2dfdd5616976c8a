import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { onBothPaths } from '../support/paths.js';
import { itRefuses } from '../support/refusal.js';

const { cdf, density, elementwise, gamma, logDensity, normal, poisson, quantile, studentT } = L;
const normals = elementwise(normal);

onBothPaths('the formulas of an elementwise law', () => {
  it("give a regression's likelihood, over more points than a block holds", () => {
    const means = Float64Array.from({ length: 1501 }, (_, i) => i / 8);
    const y = means.map((mean, i) => mean + (i % 7) - 3);
    const found = logDensity(normals.with(means, 2), y);
    expect(found).to.be.instanceOf(Float64Array).with.lengthOf(1501);
    found.forEach((value, i) =>
      expect(value).to.be.closeTo(-(((i % 7) - 3) ** 2) / 8 - Math.log(8 * Math.PI) / 2, 1e-14),
    );
  });

  it('are those of each cell, for a law or any other tag that has formulas', () => {
    const ps = [0.1, 0.5, 0.75];
    for (const [tag, ...columns] of [
      [gamma, [0.5, 3, 200], [1, 0, 0.01]],
      [studentT, [0.1, 4, Infinity], [0, 1, 2]],
      [poisson, [0, 2, 50]],
      [L.triangular, [0, 0, -1], [0, 1, 0], [2, 3, 4]],
      [L.int, [0, 0, -1], [1, 5, 9]],
      [L.float, [0, 0, -1], [1, 5, 9]],
    ]) {
      const law = elementwise(tag).with(...columns);
      const each = (verb, xs, ...options) => {
        const expected = xs.map((x, i) =>
          verb(tag.with(...columns.map((column) => column[i])), x, ...options),
        );
        expect(verb(law, xs, ...options), `${verb.name} of ${law}`).to.deep.equal(expected);
        return expected;
      };
      const xs = each(quantile, ps);
      each(quantile, [-900, -1, 0], { upper: true, log: true });
      for (const verb of [density, logDensity, cdf]) each(verb, xs);
      each(cdf, xs, { upper: true, log: true });
    }
  });

  it('broadcast the points with the parameters', () => {
    const law = normals.with([0, 10], [[1], [2]]);
    const byHand = (x) => [1, 2].map((sd) => [0, 10].map((mean, j) => cdf(normal(mean, sd), x[j])));
    expect(cdf(law, [1, 9])).to.deep.equal(byHand([1, 9]));
    expect(cdf(law, 1)).to.deep.equal(byHand([1, 1]));
    expect(cdf(law, [[[1]], [[3]]])).to.deep.equal([byHand([1, 1]), byHand([3, 3])]);
    expect(cdf(normals.with([], 1), 0)).to.deep.equal([]);
  });

  it('give the kind of the points, or for one point that of the first array', () => {
    const means = [[1, 2]];
    const matrix = quantile(normals.with(means), math.matrix([[0.5], [0.5]]));
    expect(matrix.size()).to.deep.equal([2, 2]);
    expect(matrix.toArray()).to.deep.equal([...means, ...means]);
    expect(quantile(normals.with(math.matrix(means)), 0.5).toArray()).to.deep.equal(means);
    expect(quantile(normals.with(math.matrix(means)), [0.5])).to.deep.equal(means);
    expect(quantile(normals.with(means), Float32Array.of(0.5))).to.deep.equal(Float64Array.of(1, 2));
    expect(quantile(normals.with(Int8Array.of(1, 2)), 0.5)).to.deep.equal(Float64Array.of(1, 2));
    expect(quantile(normals.with(3), 0.5)).to.equal(3);
  });

  it('keep the parameters that were bound, and round exact ones', () => {
    const means = [1, math.fraction(1, 4)];
    const law = normals.with(means);
    means[0] = 5;
    expect(quantile(law, 0.5)).to.deep.equal([1, 0.25]);
  });
});

describe('the formulas of an elementwise law', () => {
  const pair = normals.with([0, 1]);
  itRefuses([
    [
      () => cdf(pair, [1, 2, 3]),
      RangeError,
      "cdf: x of shape [3] and the law's arguments of shape [2] do not",
    ],
    [
      () =>
        density(pair, [
          [1, 2],
          [3, NaN],
        ]),
      RangeError,
      'density: x[1][1] must be a number other than NaN',
    ],
    [() => density(pair, [1, '2']), TypeError, 'x[1] must be'],
    [() => density(pair, [[1, 2], [3]]), RangeError, 'x is ragged'],
    [() => density(pair, '1'), TypeError, 'x must be a number, an array'],
    [() => density(pair, math.sparse([1, 2])), TypeError, 'or a dense matrix'],
    [() => quantile(pair, 2), RangeError, 'p must be a number in [0, 1]'],
    [() => normals.with([0, 1], [1, -1]), RangeError, 'at [1]: normal: sd must be'],
    [() => cdf(elementwise(gamma), 1), TypeError, 'shape must be'],
    [() => cdf(elementwise(L.stable).with([1.5]), 1), TypeError, 'stable has none'],
    [() => cdf(elementwise(L.bool).with([0.5]), 1), TypeError, 'has none'],
    [() => L.moments(pair), TypeError, 'a law for each cell'],
  ]);
});
