import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { centred } from '../../support/covariances.js';
import { square, upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectCdf, expectFrequencies } from '../../support/statistics.js';
import { readJson } from '../../support/vectors.js';

const { cdf, createRandom, multivariateNormal, rand, truncated } = L;
const { chains, fifty, rejected } = readJson('vectors/boxed-normal.json');

const rowsOf = (tag, count) => createRandom({ seed: 4 }).rand(tag, count).toArray();
const column = (rows, j) => rows.map((row) => row[j]);
const equal = (n, r) => centred(square(n, (i, j) => (i === j ? 1 : r)));
const markov = (n, r) => centred(square(n, (i, j) => r ** Math.abs(i - j)));
const PAIR = equal(2, 0.5);

function expectDeciles(values, deciles) {
  const counts = Array(10).fill(0);
  for (const x of values) counts[deciles.filter((decile) => decile < x).length]++;
  expectFrequencies(counts, Array(10).fill(0.1));
}

function rowsInBox(law, box, count) {
  const [min, max] = [box.min.map(Number), box.max.map(Number)];
  const rows = rowsOf(truncated(law, min, max), count);
  expect(rows.every((row) => row.every((x, j) => x >= min[j] && x <= max[j]))).to.equal(true);
  return rows;
}

describe('a truncated multivariateNormal', () => {
  for (const { r, deciles, ...box } of chains) {
    const n = box.min.length;
    it(`has the marginals of a chain of ${n} with correlation ${r}`, () => {
      const rows = rowsInBox(markov(n, r), box, n > 9 ? 4000 : 20_000);
      for (const [j, expected] of Object.entries(deciles)) expectDeciles(column(rows, j), expected);
    });
  }

  for (const { mean, covariance, deciles, ...box } of rejected) {
    it(`agrees with NumPy's rejection from [${box.min}] to [${box.max}]`, () => {
      const rows = rowsInBox(multivariateNormal(mean, covariance), box, 15_000);
      const withSums = rows.map((row) => [...row, row.reduce((a, b) => a + b)]);
      deciles.forEach((expected, j) => expectDeciles(column(withSums, j), expected));
    });
  }

  it('gives independent draws of 50 dimensions that are all above 3', () => {
    const count = 3000;
    const rows = rowsOf(truncated(equal(50, 0.5), 3, Infinity), count);
    for (const j of [0, 1, 25, 49]) expectDeciles(column(rows, j), fifty.deciles);
    const scores = rows.map(
      (row) => (math.mean(row) - fifty.meanOfAverage) / Math.sqrt(fifty.varianceOfAverage),
    );
    const error = 1 / Math.sqrt(count);
    expect(math.mean(scores)).to.be.closeTo(0, 4 * error);
    expect(math.std(scores)).to.be.closeTo(1, 4 * error);
    expect(math.corr(scores.slice(1), scores.slice(0, -1))).to.be.closeTo(0, 4 * error);
  });

  it('is a truncatedNormal in each independent coordinate', () => {
    const [mean, sd, min, max] = [[1, -5, 0], [2, 1e-3, 1e6], [9, -Infinity, -1], [10, -5.03, 1]]; // prettier-ignore
    const law = multivariateNormal(mean, math.diag(sd.map((x) => x * x)));
    const rows = rowsOf(truncated(law, min, max), 2000);
    for (const j of upTo(3))
      expectCdf(column(rows, j), (x) => cdf(L.truncatedNormal(mean[j], sd[j], min[j], max[j]), x));
  });

  it('keeps its digits far from the mean, and in a narrow box', () => {
    // So far out, each coordinate is exponential, at the rate that the inverse covariance gives.
    const far = multivariateNormal(
      [-3e9, -3e9],
      square(2, (i, j) => (i === j ? 1 : 0.5)),
    );
    expectCdf(column(rowsOf(truncated(far, 0, Infinity), 2000), 1), (x) => -Math.expm1(-2e9 * x));
    const rows = rowsOf(truncated(PAIR, [2, -Infinity], [2 + 1e-12, Infinity]), 2000);
    expectCdf(column(rows, 1), (x) => cdf(L.normal(1, Math.sqrt(0.75)), x));
  });

  it('rejects plainly only while much of the mass is left', () => {
    const law = centred([[1]]);
    const normals = createRandom({ seed: 4 }).rand(L.array(L.normal), 200);
    const above = (min) => normals.filter((x) => x >= min).slice(0, 3);
    expect(rowsOf(truncated(law, 0, Infinity), 3).flat()).to.deep.equal(above(0));
    expect(rowsOf(truncated(law, 1.5, Infinity), 3).flat()).not.to.include.members(above(1.5));
  });

  it('takes each bound as one number or as any list, and can be truncated again', () => {
    const expected = rowsOf(truncated(PAIR, [1, 1], [2, 2]), 5);
    for (const tag of [
      truncated(PAIR, 1, 2),
      truncated(PAIR, Float32Array.of(1, 1), math.matrix([2, 2])),
      truncated(PAIR, math.fraction(1), math.matrix([[2], [2]])),
      truncated(truncated(PAIR, 1, [5, 2]), -Infinity, [2, 7]),
    ])
      expect(rowsOf(tag, 5)).to.deep.equal(expected);
  });

  it('takes a law that is given by its precision', () => {
    const [{ deciles, ...box }] = chains;
    const precision = square(2, (i, j) => (i === j ? 4 : -2) / 3);
    expectDeciles(column(rowsInBox(multivariateNormal([0, 0], { precision }), box, 5000), 1), deciles[1]);
  });

  it('fills flat arrays, and stays in the box in single precision', () => {
    const tag = truncated(PAIR, 0.7, 0.7000003);
    const [rng, twin] = twins(4);
    expect([...rng.randomize(new Float64Array(200), tag)]).to.deep.equal(rowsOf(tag, 100).flat());
    expect(twin.randomize(new Float32Array(200), tag).every((x) => x >= 0.7 && x <= 0.7000003)).to.equal(
      true,
    );
  });

  it('draws nothing in its set-up', () => {
    const before = L.getState();
    truncated(markov(20, 0.9), 0, Infinity);
    expect(L.getState()).to.deep.equal(before);
  });

  itRefuses([
    [() => truncated(PAIR, [0, 2], [1, 1]), RangeError, 'the box is empty, since coordinate 1 has min 2'],
    [() => truncated(PAIR, 1, 1), RangeError, 'the box is empty'],
    [() => truncated(PAIR, Infinity, Infinity), RangeError, 'the box is empty'],
    [() => truncated(truncated(PAIR, 0, 1), 2, 3), RangeError, 'the box is empty'],
    [() => truncated(equal(2, 1), 0, 1), RangeError, 'the covariance is singular'],
    [() => truncated(centred(math.diag([1, 0])), -1, 1), RangeError, 'the covariance is singular'],
    [() => truncated(PAIR, [0], 1), RangeError, "the length of min must be the law's dimension, 2, got 1"],
    [() => truncated(PAIR, 0, [1, 1, 1]), RangeError, 'the length of max must be'],
    [() => truncated(PAIR, [0, NaN], 1), RangeError, 'min[1] must be'],
    [() => truncated(PAIR, null, 1), TypeError, 'min must be a number'],
    [() => truncated(markov(350, 0.85), 0, Infinity), RangeError, /too hard .* would be about \d/],
    [() => truncated(multivariateNormal([1e308], [[1]]), -Infinity, -1e308), RangeError, 'too coarse'],
    [() => L.density(truncated(PAIR, 0, 1), [0.5, 0.5]), TypeError, 'has no density'],
    [() => rand(truncated(PAIR, 0, 1), -1), RangeError, 'count must be'],
  ]);
});
