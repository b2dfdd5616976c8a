import { expect } from 'chai';
import * as math from 'mathjs';
import * as library from 'blaze-rand';
import { latinHypercube, normalQuantile, sobol } from 'blaze-rand/qmc';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectCdf } from '../../support/statistics.js';

const { array, beta, cdf, constant, createRandom, exponential, float, fromDensity, gamma, histogram } =
  library;
const { int, joint, normal, pareto, poisson, quantile, rand, randomize, truncated, vector } = library;

const rowsOf = (tag, count) => createRandom({ seed: 2 }).rand(tag, count).toArray();
const column = (rows, j) => rows.map((row) => row[j]);
const pair = (r) => [
  [1, r],
  [r, 1],
];
const triple = (r) => [
  [1, r, r],
  [r, 1, r],
  [r, r, 1],
];
const TWO = [normal, gamma(2)];

describe('joint', () => {
  const laws = [gamma(2), truncated(normal, 3, 4), fromDensity((x) => x, 0, 1), histogram([1, 3], [0, 1, 2])];
  const uniformsOf = (rows, j) => cdf(laws[j], column(rows, j));

  it('has these marginals, independently by default', () => {
    const rows = rowsOf(joint(laws), 3000);
    laws.forEach((_, j) => expectCdf(uniformsOf(rows, j), (u) => u));
    expect(math.corr(uniformsOf(rows, 0), uniformsOf(rows, 1))).to.be.closeTo(0, 0.07);
  });

  it('takes a whole set of points through the quantiles', () => {
    const marginals = [normal(1, 2), int.with(1, 6)];
    // More rows than make a block.
    for (const [points, count] of [
      [sobol(2), 13_000],
      [latinHypercube(2), 50],
      [sobol(2, { scramble: false }), 4],
      [sobol(2).map((matrix) => matrix.map((u) => u / 2)), 4],
    ]) {
      const expected = rowsOf(points, count).map((row) => row.map((u, j) => quantile(marginals[j], u)));
      expect(String(rowsOf(joint(marginals, { points }), count))).to.equal(String(expected));
    }
  });

  it('takes a tag that gives one point a draw', () => {
    const [rng, twin] = twins();
    const rows = rng.rand(joint([float, float], { points: vector.with(2) }), 3).toArray();
    expect(rows).to.deep.equal(twin.rand(array(array(float)), 3, 2));
  });

  it("gives normals Pearson's coefficient", () => {
    const rows = rowsOf(joint([normal, normal(5, 3)], { correlation: math.matrix(pair(-0.7)) }), 20_000);
    expect(math.corr(column(rows, 0), column(rows, 1))).to.be.closeTo(-0.7, 0.015);
    expectCdf(column(rows, 1), (x) => cdf(normal(5, 3), x));
  });

  it("gives any continuous laws Spearman's coefficient", () => {
    const rows = rowsOf(joint(laws.slice(0, 2), { points: sobol(2), rankCorrelation: pair(0.6) }), 4096);
    // Taken as Pearson's, 0.6 would give 0.582.
    expect(math.corr(uniformsOf(rows, 0), uniformsOf(rows, 1))).to.be.closeTo(0.6, 0.002);
  });

  it('ties coordinates exactly at ±1', () => {
    for (const [x, y] of rowsOf(joint([normal, normal], { rankCorrelation: pair(-1) }), 20))
      expect(y).to.equal(-x);
  });

  it('keeps the digits of an upper tail', () => {
    // The last normal is the sum of the others over 5, and so is beyond the reach of any probability near 1.
    const correlation = Array.from({ length: 26 }, (_, i) =>
      Array.from({ length: 26 }, (_, j) => (i === j ? 1 : Math.max(i, j) === 25 ? 0.2 : 0)),
    );
    const lastAt = (law, u) => {
      const points = constant(Array(26).fill(u));
      return rand(joint([...Array(25).fill(normal), law], { points, correlation })).get([25]);
    };
    const z = lastAt(normal, 0.99);
    expect(z).to.be.above(11);
    expect(lastAt(normal, 1 - 0.99)).to.be.closeTo(-z, 1e-12);
    expect(lastAt(exponential, 0.99)).to.be.closeTo(-Math.log(cdf(normal, -z)), 1e-10);
    expect(lastAt(normal, 1)).to.be.closeTo((z * normalQuantile(2 ** -53)) / normalQuantile(0.01), 1e-9);
  });

  it('forgives rounding in the matrix, and keeps the marginals', () => {
    const rows = rowsOf(joint([normal, normal, normal], { correlation: triple(-0.500001) }), 2000);
    expectCdf(column(rows, 2), (x) => cdf(normal, x));
  });

  it('fills flat arrays as it draws matrices', () => {
    for (const options of [{}, { correlation: pair(0.5) }, { points: sobol(2), correlation: pair(0.5) }]) {
      const tag = joint([beta(2, 5), poisson(3)], options);
      const expected = rowsOf(tag, 300).flat();
      for (const Type of [Float64Array, Float32Array])
        expect(createRandom({ seed: 2 }).randomize(new Type(600), tag)).to.deep.equal(Type.from(expected));
    }
  });

  it('gives the rows of single draws, across blocks', () => {
    const [rng, twin] = twins();
    const tag = joint([normal, exponential], { correlation: pair(0.3) });
    const rows = rng.rand(tag, 12_001).toArray();
    expect(String(rows)).to.equal(String(rows.map(() => twin.rand(tag).toArray())));
  });

  it('keeps to the bounds of its laws in single precision', () => {
    const tag = joint([truncated(normal, 0.7, 0.7000003), int.with(3, 3)]);
    const values = createRandom({ seed: 2 }).randomize(new Float32Array(400), tag);
    expect(values.every((x, i) => (i % 2 === 1 ? x === 3 : x >= 0.7 && x <= 0.7000003))).to.equal(true);
  });

  it('leaves the target alone when a point is refused', () => {
    const target = new Float64Array(40);
    expect(() => randomize(target, joint(TWO, { points: joint([normal, normal]) }))).to.throw(RangeError);
    expect(target.some(Boolean)).to.equal(false);
  });

  itRefuses([
    [() => joint(), TypeError, 'expected (laws, options?)'],
    [() => joint(normal, gamma(2)), TypeError, 'laws must be an array of tags'],
    [() => joint([]), RangeError, 'the number of laws must be at least 1'],
    [() => joint([normal, normal.map(Math.abs)]), TypeError, 'laws[1] must be a tag with a formula'],
    [() => joint(TWO, { covariance: pair(0) }), TypeError, 'unknown option "covariance"'],
    [() => joint(TWO, { correlation: pair(0), rankCorrelation: pair(0) }), TypeError, 'got both'],
    [() => joint(TWO, { correlation: 0.5 }), TypeError, 'correlation must be an array or a matrix'],
    [() => joint(TWO, { correlation: triple(0) }), RangeError, 'the size of correlation must be 2'],
    [() => joint([normal], { correlation: [[4]] }), RangeError, 'correlation[0][0] must be 1, got 4'],
    [
      () => joint(TWO, { rankCorrelation: pair(1.2) }),
      RangeError,
      'rankCorrelation[0][1] must be in [-1, 1]',
    ],
    [() => joint(TWO, { correlation: [pair(0.5)[0], pair(0)[1]] }), RangeError, /must be symmetric[^;]*$/],
    [() => joint([...TWO, float], { correlation: triple(-0.9) }), RangeError, 'positive semidefinite'],
    [() => joint([...TWO, float], { rankCorrelation: triple(-0.5) }), RangeError, 'fits no Gaussian copula'],
    [() => joint(TWO, { points: sobol }), TypeError, 'points must be a tag'],
    [() => joint(TWO, { points: sobol(3) }), RangeError, 'points must have 2 dimensions'],
    [() => joint(TWO, { points: float }), TypeError, 'a tag of vectors, such as sobol(2)'],
    [() => rand(joint(TWO, { points: vector.with(3) })), RangeError, 'the length of a point must be 2'],
    [() => rand(joint(TWO, { points: sobol(2).map(() => []) })), RangeError, 'the number of points'],
    [() => rand(joint(TWO, { points: joint([normal, normal]) }), 20), RangeError, 'must be in [0, 1]'],
    [
      () => rand(joint(TWO, { points: sobol(2, { skip: 2 ** 32 - 1 }) }), 2),
      RangeError,
      'count must be at most 1',
    ],
    [() => randomize(new Float32Array(9), joint([int.with(1e9, 2e9)])), RangeError, 'exactly'],
    [() => randomize(new Float32Array(9), joint([pareto(2, 1e39)])), RangeError, 'Float32Array'],
  ]);
});
