import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { cdf, density, float, logDensity, normal, quantile } from 'blaze-rand';
import { normalQuantile } from 'blaze-rand/qmc';
import { densityCalls } from '../support/calls/densities.js';
import { itRefuses } from '../support/refusal.js';

describe('density, logDensity, cdf and quantile', () => {
  const law = float.with(0, 4);
  const simplex = L.dirichlet([2, 1]);
  const cyclic = [];
  cyclic.push(cyclic);

  it('give a result of the kind of the argument', () => {
    expect(cdf(law, 1)).to.equal(0.25);
    expect(cdf(law, [])).to.deep.equal([]);
    expect(cdf(law, [[1, 2], [3]])).to.deep.equal([[0.25, 0.5], [0.75]]);
    expect(cdf(law, Int8Array.of(1, 2))).to.deep.equal(Float64Array.of(0.25, 0.5));
    expect(density(law, [Float32Array.of(1, 5)])).to.deep.equal([Float64Array.of(0.25, 0)]);
  });

  it('give a new matrix from the copy of mathjs that made the argument', () => {
    const own = math.create(math.matrixDependencies);
    const given = own.matrix([[0.25, 0.5]]);
    const result = quantile(law, given, { upper: true });
    expect(result.constructor).to.equal(given.constructor);
    expect([result.size(), result.toArray(), given.toArray()]).to.deep.equal([
      [1, 2],
      [[3, 2]],
      [[0.25, 0.5]],
    ]);
  });

  it('take a vector or rows for a law of vectors', () => {
    // The density is twice the first entry.
    const rounded = (x) => math.round(x, 12);
    const rows = [[0.25, 0.75], Float64Array.of(0.75, 0.25)];
    expect(rounded(density(simplex, rows[0]))).to.equal(0.5);
    expect(rounded(density(simplex, math.matrix(rows[0])))).to.equal(0.5);
    expect(rounded(density(simplex, rows))).to.deep.equal([0.5, 1.5]);
    expect(density(simplex, [])).to.deep.equal([]);
    expect(logDensity(simplex, math.matrix([rows[0]])).get([0])).to.be.closeTo(-Math.LN2, 1e-14);
  });

  it('use the defaults of a bare law', () => {
    expect([cdf(normal, 0), cdf(float, 0.3), quantile(L.uint8, 1), cdf(normal, 0, {})]).to.deep.equal([
      0.5, 0.3, 255, 0.5,
    ]);
  });

  it('keep laws apart that are asked about in turn', () => {
    const laws = [normal(1), normal(2), L.int.with(3, 3)];
    expect([...laws, ...laws].map((each) => quantile(each, 0.5))).to.deep.equal([1, 2, 3, 1, 2, 3]);
  });

  it('agree to the bit with normalQuantile', () => {
    const levels = [0, 1e-300, 1e-5, 0.075, 0.3, 0.5, 0.925, 0.99, 1];
    expect(quantile(normal, levels)).to.deep.equal(levels.map((p) => normalQuantile(p)));
  });

  it('draw nothing, and give no NaN in the calls that runtimes are compared by', () => {
    const before = L.getState();
    const values = Object.values(densityCalls(L)).flatMap((call) => call().flat());
    expect(values.filter(Number.isNaN)).to.deep.equal([]);
    expect(L.getState()).to.deep.equal(before);
  });

  itRefuses([
    [
      () => density(normal.map(Math.abs), 1),
      TypeError,
      /density: the law must be a tag with a formula.*by a function/,
    ],
    [() => cdf(L.oneOf(normal, float.map(Math.sqrt)), 1), TypeError, 'for one of its tags'],
    [() => cdf(L.int64, 1), TypeError, 'it gives bigint values'],
    [() => cdf(L.stepped.with(0, 1, 0.1), 1), TypeError, 'it can only be drawn'],
    [() => cdf(L.constant('a'), 1), TypeError, 'its values are not numbers'],
    [() => quantile(simplex, 0.5), TypeError, 'a law of vectors, which has only a density'],
    [() => cdf(L.gamma, 1), TypeError, 'gamma: shape must be'],
    [() => cdf(undefined, 1), TypeError, 'cdf: the law must be a tag, got undefined'],
    [() => density(normal, 1, 0, 1), TypeError, 'density: expected (law, x), got 4 arguments'],
    [() => quantile(normal), TypeError, 'quantile: expected (law, p, options?)'],
    [() => cdf(normal, 1, { log: 1 }), TypeError, 'log must be'],
    [() => quantile(normal, [0.5], { log: true }), RangeError, 'logP[0] must be a number in [-Infinity, 0]'],
    [() => cdf(normal, 1, true), TypeError, 'options must be an object { upper, log }'],
    [() => cdf(normal, 1, { lower: false }), TypeError, 'unknown option "lower"'],
    [() => quantile(normal, 0.5, { upper: 1 }), TypeError, 'upper must be true or false'],
    [() => logDensity(normal, NaN), RangeError, 'logDensity: x must be a number other than NaN, got NaN'],
    [() => cdf(normal, [[0], [1, NaN]]), RangeError, 'x[1][1] must be'],
    [() => quantile(normal, 95), RangeError, 'quantile: p must be a number in [0, 1], got 95'],
    [() => quantile(normal, Float64Array.of(0, -0.5)), RangeError, 'p[1] must be a number in [0, 1]'],
    [() => cdf(normal, ['1']), TypeError, 'x[0] must be a number'],
    [() => cdf(normal, [[1], 2]), TypeError, 'x[1] must be an array, as x[0] is'],
    [() => cdf(normal, cyclic), TypeError, 'must be a number'],
    [() => cdf(normal, math.sparse([[1]])), TypeError, 'a typed array or a dense matrix, got a'],
    [() => cdf(normal, Array(1e5).fill(Array(1e5).fill(0))), RangeError, 'cdf: '],
    [() => density(simplex, 1), TypeError, 'x must be a vector of 2 numbers, or a matrix of such rows'],
    [() => density(simplex, [[1, 0], 1]), TypeError, 'x[1] must be a vector of 2 numbers, got 1'],
    [() => density(simplex, [1, 0, 0]), RangeError, "the length of x must be the law's dimension, 2, got 3"],
    [() => density(simplex, [[1, NaN]]), RangeError, 'x[0][1] must be a number other than NaN'],
  ]);
});

describe('the functions of a law of integers', () => {
  it('give for a long list what they give for each value, where values share their low bits', () => {
    const law = L.geometric(0.001);
    const values = Array.from({ length: 900 }, (_, i) => [3, 259, 3.5, 3, -253, Infinity, 0, i][i % 8]);
    for (const f of [density, logDensity, cdf])
      expect(f(law, values)).to.deep.equal(values.map((x) => f(law, x)));
  });

  it('sum the tail of a steep power law where doubles stop counting in ones', () => {
    for (const x of [2 ** 53 - 2, 2 ** 53]) expect(cdf(L.zipf(1e16), x, { upper: true })).to.equal(0);
  });
});

describe("mathjs's values as arguments", () => {
  it('a column is one point of a law of vectors', () => {
    const law = L.multivariateNormal([0, 0], math.identity(2));
    expect(logDensity(law, math.matrix([[1], [2]]))).to.be.closeTo(-2.5 - Math.log(2 * Math.PI), 1e-14);
  });

  itRefuses([[() => density(normal, math.bignumber(1)), TypeError, 'got a BigNumber']]);
});
