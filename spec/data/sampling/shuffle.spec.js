import { expect } from 'chai';
import * as math from 'mathjs';
import { createRandom, int, matrix, pcg32, permutation, rand, shuffle, shuffled, vector } from 'blaze-rand';
import { upTo } from '../../support/lists.js';
import { madeByKernels, onBothPaths } from '../../support/paths.js';
import { itRefuses } from '../../support/refusal.js';
import { scripted, wordsUsed } from '../../support/scripted.js';
import { expectEquallyLikely } from '../../support/statistics.js';

const seeded = (engine) => createRandom({ seed: 5, engine });

function fisherYates(rng, items, start = 0, end = items.length) {
  for (let i = end - start - 1; i > 0; i--) {
    const j = rng.rand(int, 0, i);
    [items[start + i], items[start + j]] = [items[start + j], items[start + i]];
  }
  return items;
}

/** `shuffle` and the textbook loop give the same order from twin generators, and leave them twins. */
function expectFisherYates(makeRng, n, ...range) {
  const [rng, twin] = [makeRng(), makeRng()];
  const expected = fisherYates(twin, upTo(n), ...range);
  const firstWrong = rng.shuffle(upTo(n), ...range).findIndex((item, i) => item !== expected[i]);
  expect(firstWrong, `the first wrong place of ${n}`).to.equal(-1);
  expect(rng.getState()).to.eql(twin.getState());
  return rng;
}

onBothPaths('shuffle against a plain Fisher–Yates', () => {
  it('agrees on each side of every block size', () => {
    for (const n of [0, 1, 2, 32, 33, 34, 157, 2497, 2498, 4994, 16_384, 16_385, 16_386, 16_417, 40_001])
      expectFisherYates(seeded, n);
  });

  it('agrees at a length where some words are rejected by chance', () => {
    const words = seeded();
    words.discard(299_999);
    expect(expectFisherYates(seeded, 300_000).equals(words)).to.equal(false);
  });

  it('agrees on a range, on another engine and from an odd place in the stream', () => {
    const advanced = () => {
      const rng = seeded(pcg32);
      rng.discard(155);
      return rng;
    };
    expectFisherYates(advanced, 50_000, 1234, 45_678);
  });

  // A zero word is rejected for every range but a power of two.
  for (const [title, isZero] of [
    ['every seventh word', (i) => i % 7 === 0],
    ['runs longer than the buffer', (i) => i % 5000 < 2600],
  ]) {
    it(`agrees when ${title} must be rejected`, () => {
      const { rand } = seeded();
      const script = upTo(10_007).map((i) => (isZero(i) ? 0 : rand(int, 0, 2 ** 32 - 1)));
      expect(wordsUsed(expectFisherYates(() => scripted(script), 45_000))).to.be.above(52_000);
    });
  }

  it('keeps a word that is in doubt but not rejected', () => {
    // 41·w mod 2³² is 40: below the range of 41, and not below 2³² mod 41 = 37.
    const doubtful = upTo(41)
      .map((k) => (k * 2 ** 32 + 40) / 41)
      .find(Number.isInteger);
    const script = [doubtful, ...Array(39).fill(2 ** 32 - 1)];
    expect(wordsUsed(expectFisherYates(() => scripted(script), 41))).to.equal(40);
  });

  it('gives permutation the same order', () => {
    expect(seeded().rand(permutation, 20_000).join()).to.equal(fisherYates(seeded(), upTo(20_000)).join());
  });
});

describe('shuffle', () => {
  for (const [title, orders, draw] of [
    ['shuffle', 24, (rng) => rng.shuffle([0, 1, 2, 3])],
    ['shuffled', 24, (rng) => rng.shuffled(Int8Array.of(0, 1, 2, 3))],
    ['permutation', 24, (rng) => rng.rand(permutation, 4)],
    ['a range of three', 6, (rng) => rng.shuffle([0, 1, 2, 3, 4], 1, 4)],
  ]) {
    it(`makes all ${orders} orders equally likely for ${title}`, () => {
      const rng = seeded();
      expectEquallyLikely(
        upTo(24_000).map(() => draw(rng).join()),
        orders,
      );
    });
  }

  it('draws the places of a long list in WebAssembly', () => {
    expect(madeByKernels(() => seeded().shuffle(upTo(10_000)))).to.be.above(9900);
  });

  for (const range of [[3], [3, 8], [undefined, 4], [5, 5], [10]]) {
    it(`moves only [${range}) of ten`, () => expectFisherYates(seeded, 10, ...range));
  }

  const rows = (order) => order.map((i) => [i, i % 3 === 0 ? 0 : -i, 0]);
  const KINDS = {
    'an array': (order) => order.map((i) => ({ i })),
    'a Float32Array': (order) => Float32Array.from(order),
    'a BigInt64Array': (order) => BigInt64Array.from(order, BigInt),
    'a Buffer': (order) => Buffer.from(order),
    'a vector': (order) => math.matrix(order, 'dense', 'number'),
    'the rows of a matrix': (order) => math.matrix(rows(order)),
    'the planes of a 3-D matrix': (order) => math.matrix(rows(order).map((row) => [row, row])),
    'the rows of a sparse matrix': (order) => math.sparse(rows(order), 'number'),
  };
  for (const [title, make] of Object.entries(KINDS)) {
    it(`shuffles ${title} in place`, () => {
      for (const range of [[], [2, 7]]) {
        const items = make(upTo(9));
        expect(seeded().shuffle(items, ...range)).to.equal(items);
        expect(items).to.eql(make(fisherYates(seeded(), upTo(9), ...range)));
      }
    });

    it(`shuffles a copy of ${title}`, () => {
      const items = make(upTo(9));
      const copy = seeded().shuffled(items);
      expect(copy)
        .to.be.instanceOf(items.constructor)
        .and.eql(make(fisherYates(seeded(), upTo(9))));
      if (copy.isMatrix) copy.set(math.subtract(copy.size(), 1), 99);
      expect(items).to.eql(make(upTo(9)));
    });
  }

  it('copies a frozen array', () => {
    expect(seeded().shuffled(Object.freeze(upTo(5)))).to.eql(fisherYates(seeded(), upTo(5)));
  });

  it('copies a matrix of objects that mathjs cannot clone', () => {
    const sets = seeded().rand(vector(int.map((n) => new Set([n]))), 4);
    expect(seeded().shuffled(sets).valueOf()).to.have.members(sets.valueOf());
  });

  it('keeps the shape of what is empty', () => {
    expect(shuffle(Object.freeze([]))).to.eql([]);
    expect(shuffled(rand(matrix, 0, 3)).size()).to.eql([0, 3]);
    expect(shuffled(math.sparse()).size()).to.eql([0, 0]);
  });

  const column = (m, index, values) =>
    math.SparseMatrix.fromJSON({ values, index, ptr: [0, index.length], size: [m, 1] });

  it('moves the rows of a sparse pattern', () => {
    const order = fisherYates(seeded(), upTo(9));
    expect(
      seeded()
        .shuffled(column(9, [2]))
        .toJSON().index,
    ).to.eql([order.indexOf(2)]);
  });

  it('moves sparse rows that lie past 2³²', () => {
    const tall = seeded().shuffle(column(1e10, [5e9, 5e9 + 1, 5e9 + 2], [1, 2, 3]), 5e9, 5e9 + 3);
    expect(upTo(3).map((i) => tall.get([5e9 + i, 0]))).to.eql(fisherYates(seeded(), [1, 2, 3]));
  });

  itRefuses([
    [() => shuffle('abc'), TypeError, 'shuffle: items must be an array, a typed array or a matrix'],
    [() => shuffle(new DataView(new ArrayBuffer(4))), TypeError, 'got a DataView'],
    [() => shuffled(new Set([1, 2])), TypeError, 'shuffled: items must be'],
    [() => shuffle(Object.freeze([1, 2])), TypeError, 'use shuffled'],
    [() => shuffle(Object.freeze(math.sparse([1, 2]))), TypeError, 'frozen'],
    [() => shuffle([1, 2, 3], -1), RangeError, 'start must be an integer in [0, 3]'],
    [() => shuffle([1, 2, 3], 0.5), RangeError, 'start must be'],
    [() => shuffle([1, 2, 3], '1'), TypeError, 'start must be'],
    [() => shuffle([1, 2, 3], 2, 1), RangeError, 'end must be an integer in [2, 3]'],
    [() => shuffle([1, 2, 3], 0, 4), RangeError, 'end must be'],
    [() => shuffle(column(1e8 + 1, [])), RangeError, 'end − start must be an integer in [0, 100000000]'],
  ]);
});

describe('permutation', () => {
  it('takes sizes 0 and 1', () => expect([rand(permutation, 0), rand(permutation, 1)]).to.eql([[], [0]]));

  itRefuses([
    [() => rand(permutation), TypeError, 'expected (n)'],
    [() => rand(permutation, -1), RangeError, 'permutation: n must be'],
    [() => rand(permutation, 1e8 + 1), RangeError, 'limit'],
  ]);
});
