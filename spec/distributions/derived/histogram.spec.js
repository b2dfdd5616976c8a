import { expect } from 'chai';
import * as math from 'mathjs';
import {
  array,
  cdf,
  createRandom,
  density,
  histogram,
  logDensity,
  quantile,
  truncated,
} from 'blaze-rand/core';
import { itRefuses } from '../../support/refusal.js';
import { scripted } from '../../support/scripted.js';
import { twins } from '../../support/seeded.js';
import { expectCdf } from '../../support/statistics.js';

describe('histogram', () => {
  const law = histogram([0, 2, 0, 4, 2, 0], [-5, 0, 1, 2, 3, 7, 9]);

  it('has the formulas of its bins', () => {
    const xs = [-1, 0, 0.5, 1, 1.5, 2, 2.5, 5, 7, 8];
    expect(cdf(law, xs)).to.deep.equal([0, 0, 1, 2, 2, 2, 4, 7, 8, 8].map((n) => n / 8));
    expect(cdf(law, xs, { upper: true })).to.deep.equal([8, 8, 7, 6, 6, 6, 4, 1, 0, 0].map((n) => n / 8));
    expect(density(law, xs)).to.deep.equal([0, 4, 4, 0, 0, 8, 8, 1, 1, 0].map((n) => n / 16));
    expect(logDensity(law, 5)).to.be.closeTo(Math.log(1 / 16), 1e-15);
    expect(logDensity(law, 1.5)).to.equal(-Infinity);
  });

  it('gives the least x that reaches p', () => {
    expect(quantile(law, [0, 0.125, 0.25, 0.5, 0.875, 1])).to.deep.equal([0, 0.5, 1, 2.5, 5, 7]);
    expect(quantile(histogram([3, 0, 1], [0, 1, 2, 3]), 0.25, { upper: true })).to.equal(1);
  });

  it('keeps the digits of a light upper tail', () => {
    const light = histogram([1, 1e-200], [0, 1, 2]);
    expect(cdf(light, 1.75, { upper: true })).to.equal(0.25e-200);
    expect(quantile(light, 0.25e-200, { upper: true })).to.equal(1.75);
  });

  it('draws its law, and nothing in an empty bin', () => {
    const values = createRandom({ seed: 1 }).rand(array(law), 20_000);
    expectCdf(values, (x) => cdf(law, x));
    expect(values.every((x) => density(law, x) > 0)).to.equal(true);
  });

  it('stays short of the right edge', () => {
    expect(scripted([0xffffffff]).rand(histogram([1, 0], [1000, 1001, 1002]))).to.be.within(
      1000.9,
      1001 - 1e-13,
    );
    expect(scripted([0xffffffff]).randomize(new Float32Array(1), law)[0]).to.be.within(6.9, 7 - 1e-7);
    expect(scripted([0]).rand(law)).to.equal(0);
  });

  it('fills any array with the values of single draws', () => {
    for (const Type of [Float64Array, Float32Array]) {
      const [rng, twin] = twins();
      const values = rng.randomize(new Type(20_000), law);
      expect(Type.from(values, () => twin.rand(law)).every((x, i) => x === values[i])).to.equal(true);
    }
  });

  it('takes matrices, huge counts, repeated edges and many bins', () => {
    expect(cdf(histogram(math.matrix([1.5e308, 1.5e308]), Int8Array.of(0, 1, 2)), 1)).to.equal(0.5);
    expect(cdf(histogram([1, 0, 1], [0, 1, 1, 2]), 1.5)).to.equal(0.75);
    const edges = Array.from({ length: 10_001 }, (_, i) => i);
    expect(quantile(histogram(Array(10_000).fill(1), edges), 0.31234)).to.be.closeTo(3123.4, 1e-9);
  });

  it('is truncated by clipping its bins', () => {
    expect(cdf(truncated(law, 0.5, 2.25), [0.75, 1, 2.125])).to.deep.equal([0.25, 0.5, 0.75]);
  });

  itRefuses([
    [() => histogram([1]), TypeError, 'expected (counts, edges)'],
    [() => histogram(3, [0, 1]), TypeError, 'counts must be an array'],
    [
      () => histogram([1, -1], [0, 1, 2]),
      RangeError,
      'counts[1] must be a finite number of at least 0, got -1',
    ],
    [() => histogram([1, 2], [0, 1]), RangeError, 'the number of edges must be 3'],
    [() => histogram([1, 2], [0, 1, Infinity]), RangeError, 'edges[2] must be a finite number'],
    [() => histogram([1, 0], [0, 2, 1]), RangeError, 'edges[2] must be above edges[1] (2), got 1'],
    [() => histogram([1, 2], [0, 1, 1]), RangeError, 'edges[2] must be above edges[1] (1), got 1'],
    [() => histogram([1], [-1e308, 1e308]), RangeError, 'the width of bin 0 must be finite'],
    [() => histogram([0, 0], [0, 1, 2]), RangeError, 'at least one count must be above 0, got all zeros'],
    [() => histogram([], [0]), RangeError, 'got none'],
  ]);
});
