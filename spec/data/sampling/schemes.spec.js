import { expect } from 'chai';
import * as math from 'mathjs';
import { array, choice, createRandom, exponential, float, int, pick, rand, sample } from 'blaze-rand';
import { upTo } from '../../support/lists.js';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const TRIALS = 4000;
const systematic = { method: 'systematic' };
const reservoir = { method: 'reservoir' };

function countsOf(indices, n) {
  const counts = Array(n).fill(0);
  for (const i of indices) counts[i]++;
  return counts;
}

/** In how many of the trials each index comes, within 4.5 standard deviations of its probability. */
function expectShares(draw, shares) {
  const counts = countsOf(upTo(TRIALS).flatMap(draw), shares.length);
  shares.forEach((p, i) =>
    expect(counts[i] / TRIALS, `item ${i}`).to.be.closeTo(p, 4.5 * Math.sqrt((p * (1 - p)) / TRIALS)),
  );
}

describe('a sample without replacement', () => {
  for (const [n, k] of [
    [9, 9],
    [30, 24],
    [99, 60],
    [300, 60],
    [5e4, 9000],
    [2 ** 32 - 1, 99],
    [1e12, 500],
  ]) {
    it(`of ${k} in ${n} is the start of a Fisher–Yates shuffle`, () => {
      const [[rng, judge], moved] = [twins(), new Map()];
      const expected = upTo(k).map((i) => {
        const j = i + judge.rand(int, 0, n - i - 1);
        const index = moved.get(j) ?? j;
        moved.set(j, moved.get(i) ?? i);
        return index;
      });
      expect(rng.sample(n, k)).to.deep.equal(expected);
      expect(rng.equals(judge)).to.equal(true);
    });
  }

  const shapes = { even: (u) => u, skewed: (u) => u ** 60, huge: (u) => 1e308 * u, tiny: (u) => 1e-300 * u };
  for (const [name, shape] of Object.entries(shapes)) {
    it(`with ${name} weights is in order of an exponential over each`, () => {
      const weights = rand(array(float.map((u) => (u < 0.2 ? 0 : shape(u)))), 2000);
      for (const k of [0, 1, 200, 1400]) {
        const [rng, judge] = twins();
        const keys = weights.map((w) => (w ? Math.log(judge.rand(exponential)) - Math.log(w) : 1e9));
        expect(rng.sample(2000, k, { weights })).to.deep.equal(
          upTo(2000)
            .sort((i, j) => keys[i] - keys[j])
            .slice(0, k),
        );
        expect(rng.equals(judge)).to.equal(true);
      }
    });
  }
});

describe('logWeights', () => {
  const logWeights = [1, 0, 3, 4].map((w) => Math.log(w) - 2000);
  const shares = [1 / 8, 0, 3 / 8, 1 / 2];

  it('give the law of their exponentials, however small', () => {
    expectShares(() => choice(upTo(4), { logWeights }), shares);
    expectShares(() => sample(4, 1, { logWeights }), shares);
    expectShares(() => sample(4, 1, { logWeights, replace: true }), shares);
    expectShares(() => choice([[0], [1], [2], [3]], { logWeights, axis: 0, ...systematic }), shares);
    const tag = pick(upTo(4), { logWeights });
    expectShares(() => rand(tag), shares);
  });

  it('keep apart, without replacement, weights that a double would make 0', () => {
    expect(sample(4, 3, { logWeights: [-9000, -Infinity, 0, -3000] })).to.deep.equal([2, 3, 0]);
  });

  itRefuses([
    [() => sample(2, 1, { logWeights: [0, 0], weights: [1, 1] }), TypeError, 'not both'],
    [() => sample(2, 1, { logWeights: [0, NaN] }), RangeError, 'logWeights[1] must be'],
    [() => sample(2, 1, { logWeights: [0, Infinity] }), RangeError, 'logWeights[1] must be'],
    [() => sample(2, 1, { logWeights: [0] }), RangeError, 'the number of logWeights must be 2'],
    [() => choice('a', { logWeights: [-Infinity] }), RangeError, 'above -Infinity'],
    [() => sample(2, 2, { logWeights: [0, -Infinity] }), RangeError, 'at most the 1 items'],
  ]);
});

describe('systematic sampling', () => {
  it('gives each item within 1 of its share, in order', () => {
    for (const [n, k] of [
      [1, 5],
      [50, 50],
      [300, 7],
      [9, 5000],
    ]) {
      const weights = rand(array(float.map((u) => u ** 5)), n);
      const total = math.sum(weights);
      const drawn = sample(n, k, { weights, replace: true, ...systematic });
      expect(drawn)
        .to.have.length(k)
        .and.deep.equal(drawn.toSorted((a, b) => a - b));
      countsOf(drawn, n).forEach((count, i) =>
        expect(Math.abs(count - (k * weights[i]) / total)).to.be.below(1),
      );
    }
  });

  it('includes each item with probability k·w/Σw, and none twice', () => {
    const weights = [0.1, 0, 0.3, 0.2, 0.05, 0.25, 0];
    const draw = () => {
      const drawn = sample(7, 3, { weights, ...systematic });
      expect(new Set(drawn).size).to.equal(3);
      return drawn;
    };
    expectShares(draw, [1 / 3, 0, 1, 2 / 3, 1 / 6, 5 / 6, 0]);
  });

  it('is evenly spaced with no weights, in time of k alone', () => {
    expectShares(() => sample(7, 3, systematic), Array(7).fill(3 / 7));
    expect(countsOf(sample(3, 9, { replace: true, ...systematic }), 3)).to.deep.equal([3, 3, 3]);
    const [first, ...rest] = sample(4e15, 4, systematic);
    expect(rest.map((index) => index - first)).to.deep.equal([1e15, 2e15, 3e15]);
    expect(sample([], 0, systematic)).to.deep.equal([]);
  });

  it('holds at the least and the greatest start', () => {
    for (const word of [0, 0xffffffff]) {
      const engine = { name: 'stuck', seed: () => new Uint32Array(1), fill: (_, words) => words.fill(word) };
      const weights = [0, ...Array(49).fill(0.1), 0];
      expect(createRandom({ engine }).sample(51, 49, { weights, ...systematic })).to.deep.equal(
        upTo(50).slice(1),
      );
    }
  });

  itRefuses([
    [
      () => sample(3, 2, { weights: [1, 6, 1], ...systematic }),
      RangeError,
      'item 1 would need a probability of 1.5',
    ],
    [() => sample(3, 4, systematic), RangeError, 'unless replace is true'],
    [() => sample(3, 2, { method: 'stratified' }), RangeError, '"systematic" or "reservoir"'],
  ]);
});

describe('reservoir sampling', () => {
  function* counting(n) {
    for (let i = 0; i < n; i++) yield i;
  }

  it('gives every ordered pair equally often', () => {
    const pairs = upTo(16).map((code) => (code % 5 === 0 ? 0 : 1 / 12));
    expectShares(() => sample(counting(4), 2, reservoir).reduce((a, b) => 4 * a + b), pairs);
    expectShares(() => choice(math.reshape(math.matrix(upTo(4)), [2, 2]), reservoir), Array(4).fill(1 / 4));
  });

  it('reads more than can be collected, which the refusal points to', () => {
    const many = { [Symbol.iterator]: (i = 0) => ({ next: () => ({ value: i, done: i++ > 2e7 }) }) };
    expectRefusal(() => sample(many, 2), RangeError, "{ method: 'reservoir' }");
    expect(new Set(sample(many, 3, { ...reservoir, replace: false })).size).to.equal(3);
  });

  function* broken() {
    yield* counting(9);
    throw new Error('unreadable');
  }
  itRefuses([
    [() => sample(broken(), 2, reservoir), Error, 'unreadable'],
    [() => sample(counting(2), 3, reservoir), RangeError, 'at most the 2 items'],
    [() => choice(counting(0), reservoir), RangeError, 'nothing to choose from'],
    [() => sample(9, 3, reservoir), TypeError, 'items must be an array'],
    [() => sample('ab', 1, { ...reservoir, weights: [1, 1] }), TypeError, 'cannot have weights'],
  ]);
});

describe('equal log weights of a size that swallows any other term', () => {
  it('come in a random order', () => {
    const logWeights = [0, -1e30, -1e30];
    const seconds = upTo(TRIALS).map(() => sample(3, 2, { logWeights })[1]);
    expect(countsOf(seconds, 3)[1] / TRIALS).to.be.closeTo(0.5, 0.04);
  });
});
