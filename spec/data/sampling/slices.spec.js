import { expect } from 'chai';
import * as math from 'mathjs';
import { choice, int, matrix, rand, randomize, sample, sparse } from 'blaze-rand';
import { upTo } from '../../support/lists.js';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const optionsFor = (n) =>
  [{}, { replace: true }].flatMap((options) => [options, { ...options, weights: upTo(n) }]);

describe('sample(n, k)', () => {
  it('is a sample of the array of 0 to n − 1', () => {
    for (const options of optionsFor(300)) {
      const [rng, judge] = twins();
      expect(rng.sample(300, 20, options)).to.deep.equal(judge.sample(upTo(300), 20, options));
    }
  });

  it('is the start of a Fisher–Yates shuffle, whichever way it stores the places', () => {
    for (const [n, k] of [
      [9, 1],
      [50, 50],
      [8000, 1000],
      [8001, 1000],
      [12000, 1365],
      [2 ** 53 - 1, 100],
    ]) {
      const [rng, judge] = twins(n);
      const moved = new Map();
      const expected = upTo(k).map((i) => {
        const j = judge.rand(int, i, n - 1);
        const index = moved.get(j) ?? j;
        moved.set(j, moved.get(i) ?? i);
        return index;
      });
      expect(rng.sample(n, k)).to.deep.equal(expected);
    }
  });

  it('takes none of none', () => {
    for (const options of optionsFor(0)) expect(sample(0, 0, options)).to.deep.equal([]);
  });

  itRefuses([
    [() => sample(3, 4), RangeError, 'k must be at most the 3 items'],
    [() => sample(2.5, 1), RangeError, 'n must be a safe integer'],
    [() => sample(2 ** 53, 1), RangeError, 'n must be a safe integer'],
    [() => sample(1e15, 1, { weights: [1] }), RangeError, 'one for each item'],
  ]);
});

describe('choice and sample along an axis', () => {
  const S = twins()[0].rand(sparse(int), 7, 5, 12, 1, 99);
  const cells = S.toArray();
  const along = (axis, indices) =>
    axis === 0 ? indices.map((i) => cells[i]) : cells.map((row) => indices.map((j) => row[j]));

  for (const axis of [0, 1]) {
    const length = S.size()[axis];

    it(`takes the slices of axis ${axis} that sample(n, k) names, and keeps the kind`, () => {
      for (const options of optionsFor(length)) {
        const k = options.replace ? 20 : 4;
        const expected = along(axis, twins()[1].sample(length, k, options));
        const of = (X) => twins()[0].sample(X, k, { ...options, axis });
        expect(of(cells)).to.deep.equal(expected);
        expect(of(cells.map((row) => Float64Array.from(row)))).to.deep.equal(expected);
        for (const storage of ['dense', 'sparse'])
          expect(of(math.matrix(cells, storage)).toJSON()).to.deep.equal(
            math.matrix(expected, storage).toJSON(),
          );
      }
    });

    it(`chooses one slice of axis ${axis}`, () => {
      const weights = upTo(length);
      const expected = along(axis, [twins()[1].choice(upTo(length), { weights })]);
      const of = (X) => twins()[0].choice(X, { axis, weights });
      expect(of(cells)).to.deep.equal(expected.flat());
      expect(of(math.matrix(cells)).toJSON()).to.deep.equal(math.matrix(expected.flat()).toJSON());
      expect(of(S).toJSON()).to.deep.equal(math.sparse(expected).toJSON());
    });

    it(`takes no slices of axis ${axis}`, () => {
      for (const X of [S, math.matrix(cells)])
        expect(sample(X, 0, { axis }).size()).to.deep.equal(S.size().with(axis, 0));
    });
  }

  it('takes any axis of any rank', () => {
    const X = rand(matrix, [2, 3, 4]);
    const [rng, judge] = twins();
    const chosen = judge.sample(3, 2);
    expect(rng.sample(X, 2, { axis: 1 }).toArray()).to.deep.equal(
      X.toArray().map((page) => chosen.map((i) => page[i])),
    );
    expect(choice([7], { axis: 0 })).to.equal(7);
  });

  it('gives rows of their own, even of an immutable matrix', () => {
    const X = new math.ImmutableDenseMatrix([[1, 2]]);
    randomize(sample(X, 3, { axis: 0, replace: true }));
    expect(X.toArray()).to.deep.equal([[1, 2]]);
  });

  it('needs no room for the empty rows of a sparse matrix, and keeps a pattern a pattern', () => {
    const tall = math.SparseMatrix.fromJSON({ index: [5], ptr: [0, 1], size: [1e15, 1] });
    expect(sample(tall, 3, { axis: 0 }).toJSON()).to.deep.include({
      size: [3, 1],
      index: [],
      values: undefined,
    });
  });

  it('undoes its draws if the sparse result is too large', () => {
    const row = rand(sparse, 1, 2000, 2000);
    expectRefusal(() => sample(row, 1e5, { axis: 0, replace: true }), RangeError, 'limit');
  });

  itRefuses([
    [() => sample(cells, 1, { axis: 2 }), RangeError, 'axis must be an integer in [0, 1], got 2'],
    [() => choice(S, { axis: '0' }), TypeError, 'axis must be'],
    [() => sample(S, 8, { axis: 0 }), RangeError, 'at most the 7 items'],
    [() => sample([[1, 2], [3]], 1, { axis: 1 }), RangeError, 'ragged'],
    [() => sample('abc', 1, { axis: 0 }), TypeError, 'a matrix or a nested array when axis is given'],
    [() => choice(math.matrix([1, 2]), { axis: 0 }), RangeError, 'leave out axis'],
    [() => sample(cells, 3e7, { axis: 0, replace: true }), RangeError, 'limit'],
  ]);
});

describe('rows of a tall sparse matrix', () => {
  it('are those of the indices drawn, though many rows share their low bits', () => {
    const [rng, twin] = twins();
    const n = 2 ** 17 + 9;
    const column = math.SparseMatrix.fromJSON({
      values: upTo(n).map((_, i) => i + 1),
      index: [...Array(n).keys()],
      ptr: [0, n],
      size: [n, 1],
    });
    const expected = twin.sample(n, 500, { replace: true }).map((i) => [i + 1]);
    expect(rng.sample(column, 500, { axis: 0, replace: true }).toArray()).to.deep.equal(expected);
  });
});
