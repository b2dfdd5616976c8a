import { createHash } from 'node:crypto';
import { expect } from 'chai';
import * as L from 'blaze-rand';
import { halton, latinHypercube, sobol } from 'blaze-rand/qmc';
import { beside } from '../../support/covariances.js';
import { square, upTo } from '../../support/lists.js';
import { madeByKernels, onBothPaths } from '../../support/paths.js';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const {
  createRandom,
  dirichlet,
  multinomial,
  multivariateNormal,
  multivariateT,
  randomize,
  vonMisesFisher,
  wishart,
} = L;

const ramp = (n) => upTo(n).map((i) => 1 + (i % 7));
const dense = (n) => square(n, (i, j) => ((1 + (i % 3)) * (1 + (j % 3))) / (1 + Math.abs(i - j)));
const lowRank = (n, rank) =>
  square(n, (i, j) =>
    upTo(rank).reduce(
      (sum, k) => sum + (((i * k * k + i * i) % 101) - 50) * (((j * k * k + j * j) % 101) - 50),
      0,
    ),
  );

const LAWS = {
  'dirichlet of 10': [dirichlet(ramp(10)), 10, 700],
  'dirichlet with zeros': [dirichlet([2, 0, 1]), 3, 1000],
  'dirichlet by logs': [dirichlet([0.01, 0, 0.5, 3]), 4, 1000],
  'dirichlet of 3000': [dirichlet(ramp(3000)), 3000, 3],
  'multinomial of 10': [multinomial(100, { weights: ramp(10) }), 10, 700],
  'multinomial of few trials': [multinomial(2, [0.6, 0, 0.3, 0.1, 0]), 5, 1000],
  'multinomial of 3000': [multinomial(1e15, { weights: ramp(3000) }), 3000, 3],
  'multivariateNormal of 2': [multivariateNormal([1, 2], dense(2)), 2, 13_000],
  'multivariateNormal of 3': [multivariateNormal(ramp(3), dense(3)), 3, 1000],
  'multivariateNormal of 250': [multivariateNormal(ramp(250), dense(250)), 250, 9],
};
const NEW_LAWS = {
  'multivariateNormal by precision': [multivariateNormal(ramp(70), { precision: dense(70) }), 70, 50],
  multivariateT: [multivariateT(1.5, ramp(3), dense(3)), 3, 1000],
  vonMisesFisher: [vonMisesFisher(ramp(3), 4), 3, 1000],
};

const hashOf = (values) => createHash('sha256').update(Float64Array.from(values)).digest('hex').slice(0, 12);
const filled = (tag, length, Type = Float64Array) =>
  createRandom({ seed: 1 }).randomize(new Type(length), tag);

/** From the first release, which drew value by value and summed every term. */
// prettier-ignore
const RELEASED = [
  'e1f86ab5a905', '8b6a9f636dc8', '6cd5fde26cb0', '44788e0beddf', 'f5c01a9ce2da', 'd6e331c80cd6', '1c5c7a26dd2e',
  '0a88daf2ff20', 'f8914cb0a16a', '7bd912dce6c6', '8e2cb717fa0c', '53bd4c7e4d23', '1a5aa7d6a81d', '96973ff0cf1b',
];

onBothPaths('rows in bulk', () => {
  for (const [title, [tag, width, count]] of Object.entries({ ...LAWS, ...NEW_LAWS })) {
    it(`are single draws, for ${title}`, () => {
      const [bulk, single] = twins();
      const values = bulk.randomize(new Float64Array(width * count), tag);
      expect(hashOf(values)).to.equal(hashOf(upTo(count).flatMap(() => single.rand(tag).valueOf())));
      expect(bulk.getState()).to.deep.equal(single.getState());
    });
  }

  it('keep their numbers (regression)', () => {
    const hashes = Object.values(LAWS).map(([tag, width, count]) => hashOf(filled(tag, width * count)));
    for (const [df, scale] of [
      [300, dense(275)],
      [7, dense(45)],
      [99, lowRank(90, 40)],
      [9, beside(dense(20), -1e-20)],
    ])
      hashes.push(hashOf(createRandom({ seed: 1 }).rand(wishart(df, scale)).valueOf().flat()));
    expect(hashes).to.deep.equal(RELEASED);
  });
});

describe('rows in bulk', () => {
  it('are made by kernels', () => {
    for (const [title, [tag, width, count]] of Object.entries({ ...LAWS, ...NEW_LAWS }))
      expect(
        madeByKernels(() => filled(tag, width * count)),
        title,
      ).to.be.above(0.9 * width * count);
  });
});

describe('rows in a Float32Array', () => {
  it('are the nearest singles', () => {
    for (const [title, [tag, width, count]] of Object.entries({ ...LAWS, ...NEW_LAWS })) {
      if (title === 'multinomial of 3000') continue;
      expect(hashOf(filled(tag, width * count, Float32Array)), title).to.equal(
        hashOf(Float32Array.from(filled(tag, width * count))),
      );
    }
    expect(filled(sobol(2), 0, Float32Array)).to.have.length(0);
  });

  it('keep points in their strata', () => {
    for (const [tag, count] of [
      [sobol(2), 2 ** 16],
      [latinHypercube(2), 50_000],
      [halton(2), 2 ** 16],
    ]) {
      const [singles, doubles] = [Float32Array, Float64Array].map((Type) => filled(tag, 2 * count, Type));
      const slicesOf = (points) => hashOf(Array.from(points, (x) => Math.floor(x * count)));
      expect(slicesOf(singles)).to.equal(slicesOf(doubles));
      expect(slicesOf(Float32Array.from(doubles))).not.to.equal(slicesOf(doubles));
      expect(singles.every((x, i) => Math.abs(x - doubles[i]) < 2 ** -23 * x)).to.equal(true);
    }
  });

  it('keep points below 1', () => {
    // The Gray code of this index is all ones.
    const last = sobol(1, { scramble: false, skip: 0xaaaaaaaa });
    expect(filled(last, 1)[0]).to.equal(1 - 2 ** -32);
    expect(filled(last, 1, Float32Array)[0]).to.equal(1 - 2 ** -24);
  });

  it('leave the target as it was if a value is too large', () => {
    const target = new Float32Array(2);
    expectRefusal(
      () => randomize(target, multivariateNormal([1, 1e39], beside(1, 1))),
      RangeError,
      'Float32Array cannot hold 1e+39',
    );
    expect([...target]).to.deep.equal([0, 0]);
  });

  itRefuses([
    [() => randomize(new Float32Array(1), multinomial(2 ** 24 + 1, [1])), RangeError, 'at most 16777216'],
    [() => randomize(new Int32Array(2), sobol(2)), TypeError, 'Float32Array'],
  ]);
});

describe('a count after a tag of rows', () => {
  itRefuses([
    [() => randomize([1, 2], sobol(2), 5), TypeError, 'the target gives the count'],
    [() => randomize([1, 2], dirichlet([1, 1]), 0), TypeError, 'the target gives the count'],
    [() => randomize([[1, 2]], latinHypercube(2), 1), TypeError, 'the target gives the count'],
  ]);
});
