import { inspect } from 'node:util';
import { expect } from 'chai';
import * as math from 'mathjs';
import { complex, float, int, randomize, view } from 'blaze-rand';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const grid = () => math.zeros(3, 4);
const line = () => math.zeros(5);

describe('views', () => {
  // The row-major positions that each fills, in the order drawn.
  const CASES = [
    [grid, 'submatrix', [1, 1, 2, 2], [5, 6, 9, 10]],
    [grid, 'submatrix', [3, 4, 0, 0], []],
    [grid, 'row', [2], [8, 9, 10, 11]],
    [grid, 'column', [3], [3, 7, 11]],
    [grid, 'rows', [[2, 0]], [8, 9, 10, 11, 0, 1, 2, 3]],
    [grid, 'columns', [Int32Array.of(3, 1)], [3, 1, 7, 5, 11, 9]],
    [grid, 'columns', [[]], []],
    [grid, 'band', [0], [0, 5, 10]],
    [grid, 'band', [2], [2, 7]],
    [grid, 'band', [-2], [8]],
    [line, 'subvector', [1, 3], [1, 2, 3]],
    [line, 'elements', [[4, 0, 4]], [4, 0, 4]],
  ];

  for (const [make, name, args, positions] of CASES) {
    it(`${name}(${args.join('; ')}) fills its cells and no others`, () => {
      for (const A of [make(), make().toArray()]) {
        const [rng, judge] = twins();
        const expected = make().toArray().flat();
        for (const position of positions) expected[position] = judge.rand(int, 1, 1000);
        const part = view[name](A, ...args);
        expect(rng.randomize(part, int, 1, 1000)).to.equal(part);
        expect(A.valueOf().flat()).to.deep.equal(expected);
        expect(rng.equals(judge)).to.equal(true);
      }
    });
  }

  it('are complex if their own first cell is', () => {
    const A = math.matrix([[0], [math.i]]);
    for (const i of [0, 1]) randomize(view.row(A, i));
    expect(
      A.toArray()
        .flat()
        .map((x) => math.typeOf(x)),
    ).to.deep.equal(['number', 'Complex']);
  });

  it('leave a matrix that mathjs can still compute with', () => {
    const A = math.matrix([[1], [2]], 'dense', 'number');
    randomize(view.row(A, 0), complex, 1, 1);
    expect(String(math.add(A, A).toArray())).to.equal('2 + 2i,4');
  });

  it('keep their indices, and are checked again after a resize', () => {
    const [v, indices] = [line(), [4]];
    const part = view.elements(v, indices);
    indices[0] = 0;
    randomize(part, float, 1, 1);
    expect(v.toArray()).to.deep.equal([0, 0, 0, 0, 1]);
    v.resize([2]);
    expectRefusal(() => randomize(part), RangeError, 'indices[0] must be');
  });

  it('print as one line', () => {
    for (const [part, line] of [
      [view.row(math.zeros(3, 4), 1), 'view.row(3×4 DenseMatrix, 1)'],
      [view.rows(math.sparse([1, 2]), [1, 0]), 'view.rows(2×1 SparseMatrix, [1, 0])'],
      [view.submatrix([[1, 2]], 0, 1, 1, 1), 'view.submatrix(1×2 array, 0, 1, 1, 1)'],
      [view.elements([1, 2], new Int8Array(9)), 'view.elements(2 array, [0, 0, 0, 0, 0, 0, 0, 0, …])'],
    ])
      expect([String(part), inspect(part), JSON.stringify(part)]).to.deep.equal([line, line, `"${line}"`]);
  });

  itRefuses([
    [() => view.row(grid(), 3), RangeError, 'view.row: i must be an integer in [0, 2], got 3'],
    [() => view.row(math.zeros(0, 2), 0), RangeError, 'the matrix has none'],
    [() => view.column(grid(), -1), RangeError, 'j must be'],
    [() => view.submatrix(grid(), 2, 0, 2, 1), RangeError, 'rows must be an integer in [0, 1]'],
    [() => view.submatrix(grid(), 0, 5, 1, 0), RangeError, 'column must be'],
    [() => view.submatrix(grid(), 0, 0), TypeError, 'expected a matrix and 4 more'],
    [() => view.rows(grid(), [0, 0.5]), RangeError, 'indices[1] must be'],
    [() => view.columns(grid(), 1), TypeError, 'indices must be an array'],
    [() => view.band(grid(), 4), RangeError, 'k must be an integer in [-2, 3]'],
    [() => view.subvector(line(), 3, 3), RangeError, 'length must be'],
    [() => view.subvector(grid(), 0, 1), RangeError, 'must be 1-dimensional, got size [3, 4]'],
    [() => view.row(math.sparse([[1]]), 1), RangeError, 'i must be an integer in [0, 0]'],
    [() => view.elements(new Float64Array(2), [0]), TypeError, 'a mathjs matrix or a nested array'],
  ]);
});
