import { expect } from 'chai';
import * as math from 'mathjs';
import { array, bool, lower, matrix, pick, symmetric, typedArray, view } from 'blaze-rand';
import { upTo } from '../../support/lists.js';
import { twins } from '../../support/seeded.js';

/** Their product spans several chunks, and no chunk ends with a row. */
const [ROWS, COLUMNS] = [5001, 7];

describe('bulk draws into plain arrays', () => {
  const TAGS = [bool, bool.with(0.3), pick([0.5, -0, NaN, 7]), pick(['a', 2, null], { weights: [1, 2, 3] })];
  for (const tag of TAGS) {
    it(`give the single draws of ${tag}, and leave the same state`, () => {
      const [a, b] = twins(5);
      const singles = () => upTo(ROWS * COLUMNS).map(() => b.rand(tag));
      expect(a.rand(array(tag), ROWS * COLUMNS)).to.deep.equal(singles());
      const A = a.rand(matrix(tag), ROWS, COLUMNS);
      expect(A.toArray().flat()).to.deep.equal(singles());
      expect(a.randomize(A, tag).toArray().flat()).to.deep.equal(singles());
      expect(a.getState()).to.deep.equal(b.getState());
    });
  }

  it('refuse an item of a pick that the container cannot hold', () => {
    const [a, b] = twins(5);
    expect(() => a.rand(matrix(pick([1, [2]])), 9, 9)).to.throw(TypeError, 'a single value');
    expect(() => a.rand(typedArray(pick([1, 'two'])), 99)).to.throw(TypeError, 'a number');
    expect(a.getState()).to.deep.equal(b.getState());
  });

  it('keep the zeros of a structure of picks', () => {
    const rows = twins(5)[0].rand(lower(pick([3n])), 2);
    expect(rows.toArray().flat().map(Number)).to.deep.equal([3, 0, 3, 3]);
  });

  it('fill many short rows as one flat array', () => {
    const [a, b] = twins(5);
    const rows = upTo(ROWS).map(() => upTo(COLUMNS));
    expect(a.randomize(rows).flat()).to.deep.equal([...b.rand(typedArray, ROWS * COLUMNS)]);
  });

  it('copy a whole matrix into a view whose runs are shorter than its rows', () => {
    const [a, b] = twins(5);
    const A = math.zeros(3, 6);
    a.randomize(view.columns(A, [4, 0, 2]), symmetric);
    expect(A.toArray().map((row) => [row[4], row[0], row[2]])).to.deep.equal(b.rand(symmetric, 3).toArray());
  });
});
