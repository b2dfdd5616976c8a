import { expect } from 'chai';
import * as math from 'mathjs';
import { array, categorical, matrix, normal, positiveDefinite, sparse } from 'blaze-rand';
import { hadamardSketch, implicit, sparseSign } from 'blaze-rand/sketch';
import { upTo } from '../../support/lists.js';
import { onBothPaths, withoutKernels } from '../../support/paths.js';
import { itRefuses } from '../../support/refusal.js';
import { drawn, entriesOf, expectClose, expectSame, product, transposed } from './support.js';

const FAR = 987654321012;
const table = (m, n) => drawn(array(array(normal)), m, n);

const KINDS = [
  ['implicit', implicit, expectSame],
  ['sparseSign', sparseSign(3), expectSame],
  ['hadamardSketch', hadamardSketch, expectClose],
];

/** A block that starts inside a tile, far to the right. */
const blockOf = (tag, rows, columns) => drawn(tag, rows + 9, 1e12).slice(5, FAR, rows, columns);

/** A SparseMatrix of any height, from its [row, value] pairs in each column. */
function fromColumns(rows, columns) {
  const ptr = columns.reduce((starts, column) => [...starts, starts.at(-1) + column.length], [0]);
  const [index, values] = transposed(columns.flat());
  return math.SparseMatrix.fromJSON({ values, index, ptr, size: [rows, columns.length] });
}

onBothPaths("an operator's products", () => {
  for (const [name, tag, expectEqual] of KINDS) {
    it(`are the textbook's for ${name}, on either side, transposed or not`, () => {
      // The last two have more rows than one block, and more columns than one strip.
      for (const [m, n, width] of [
        [1, 1, 1],
        [21, 150, 7],
        [40, 9, 4],
        [1100, 5, 2],
        [3, 4, 245],
      ]) {
        for (const S of [blockOf(tag, m, n), blockOf(tag, n, m).transpose()]) {
          const A = table(n, width);
          const expected = product(entriesOf(S), A);
          expectEqual(S.times(A).toArray(), expected);
          expectEqual(S.transpose().rightOf(transposed(A)).toArray(), transposed(expected));
        }
      }
    });

    it(`are the textbook's to the bit for ${name} and sparse input`, () => {
      for (const [m, n, nonzeros] of [
        [20, 200, 6],
        [20, 200, 250],
        [1100, 3, 4],
        [2, 3, 0],
      ]) {
        for (const S of [blockOf(tag, m, n), blockOf(tag, n, m).transpose()]) {
          const A = drawn(sparse, n, 3, nonzeros, -1, 1);
          const expected = product(entriesOf(S), A.toArray());
          expectSame(S.times(A).toArray(), expected);
          expectSame(S.transpose().rightOf(math.transpose(A)).toArray(), transposed(expected));
        }
      }
    });
  }

  it('are right where whole tiles are drawn in place, also by a law that has a table in the kernels', () => {
    for (const tag of [normal, categorical(upTo(9000).map((i) => i + 1))]) {
      const [S, A] = [drawn(implicit(tag), 37, 140), table(140, 5)];
      expectSame(S.times(A).toArray(), product(entriesOf(S), A));
    }
  });

  it('are not disturbed by a tag that uses the library', () => {
    const [other, A] = [drawn(implicit, 17, 70), table(70, 3)];
    let calls = 0;
    const meddling = normal.map((value) => {
      if (calls++ % 400 === 1) {
        other.times(A);
        drawn(sparseSign(2), 4, 70).times(A);
        drawn(positiveDefinite, 20);
        drawn(implicit(normal.map(Math.abs)), 2, 70).times(A);
      }
      return value;
    });
    expectSame(drawn(implicit(meddling), 17, 70).times(A).toArray(), other.times(A).toArray());
  });
});

describe("an operator's products", () => {
  for (const [name, tag] of KINDS) {
    const S = drawn(tag, 4, 6);

    it(`take every form of A, for ${name}`, () => {
      const A = table(6, 2);
      const expected = S.times(A).toArray();
      for (const form of [math.matrix(A), A.map((row) => Float64Array.from(row))])
        expect(S.times(form)).to.deep.equal(math.matrix(expected));
      const [[v], [Sv]] = [transposed(A), transposed(expected)];
      for (const form of [v, math.matrix(v), Float64Array.from(v)]) {
        expect(S.times(form)).to.deep.equal(math.matrix(Sv));
        expect(S.transpose().rightOf(form)).to.deep.equal(math.matrix(Sv));
      }
      const pattern = math.SparseMatrix.fromJSON({ index: [4, 1], ptr: [0, 2], size: [6, 1] });
      expect(S.times(pattern)).to.deep.equal(S.times(math.sparse([0, 1, 0, 0, 1, 0])));
    });

    it(`keep empty shapes, for ${name}`, () => {
      expect(S.slice(0, 0, 0, 6).times(table(6, 2)).size()).to.deep.equal([0, 2]);
      expect(S.times(drawn(matrix, 6, 0)).size()).to.deep.equal([4, 0]);
      expect(S.rightOf(drawn(matrix, 0, 4)).size()).to.deep.equal([0, 6]);
      expect(S.slice(0, 0, 2, 0).times([]).toArray()).to.deep.equal([0, 0]);
    });

    it(`cost by the nonzeros of a sparse A of 10¹² rows, for ${name}`, () => {
      const huge = drawn(tag, 8, 1e12);
      const [near, far] = [3, FAR].map((j) => entriesOf(huge.slice(0, j, 8, 1)).flat());
      const A = fromColumns(1e12, [[[FAR, 2], [3, 1]], [], [[FAR, -1]]]); // prettier-ignore
      const expected = near.map((x, i) => [x + 2 * far[i], 0, 0 - far[i]]);
      expectSame(huge.times(A).toArray(), expected);
    });

    it(`add up to the whole, within rounding, when A comes in chunks, for ${name}`, () => {
      const [wide, A] = [drawn(tag, 20, 300), table(300, 3)];
      const chunks = [0, 100, 200].map((at) => wide.slice(0, at, 20, 100).times(A.slice(at, at + 100)));
      expectClose(math.add(...chunks).toArray(), wide.times(A).toArray());
    });

    it(`give the same bits without WebAssembly, for ${name}`, () => {
      const multiply = () => blockOf(tag, 70, 500).times(table(500, 6)).toArray();
      expectSame(withoutKernels(multiply), multiply());
    });
  }

  it('pass on NaN, and only to the cells that it enters', () => {
    const [[first, second]] = drawn(implicit, 1, 2).times([[NaN, 1], [1, 1]]).toArray(); // prettier-ignore
    expect([first, Number.isFinite(second)]).to.deep.equal([NaN, true]);
  });

  const S = drawn(implicit, 3, 2);
  const ones = (n) => new Float32Array(n).fill(1);
  const manyTiles = fromColumns(1e12, [upTo(500).map((i) => [1e9 * i, 1])]);
  itRefuses([
    [
      () => S.times(table(3, 2)),
      RangeError,
      'times: cannot multiply an operator of size [3, 2] by A of size [3, 2]',
    ],
    [
      () => S.rightOf([1, 2]),
      RangeError,
      'rightOf: cannot multiply A of size [2] by an operator of size [3, 2]',
    ],
    [() => S.times(math.zeros(2, 2, 2)), RangeError, 'by A of size [2, 2, 2]'],
    [() => S.times([[[1]], [[2]]]), TypeError, /must be a number or a Complex, got an array of 1$/],
    [() => S.times([[1, 2], [3]]), RangeError, 'A is ragged: expected an array of 2 in row 1'],
    [() => S.times([[1], 2]), TypeError, 'A is ragged'],
    [() => S.times([1, '2']), TypeError, /each element of A must be a number or a Complex, got "2"$/],
    [() => S.times([math.complex(1, 1), null]), TypeError, /got null$/],
    [() => S.times(math.sparse([math.bignumber(1), 0])), TypeError, 'convert it with math.number'],
    [() => S.times([1n, 2n]), TypeError, 'convert it with math.number'],
    [() => S.times(2), TypeError, 'A must be a matrix, nested arrays or a vector, got 2'],
    [() => S.times(S.transpose()), TypeError, 'pass its toMatrix()'],
    [() => S.times(), TypeError, 'expected (A)'],
    [() => S.rightOf([1, 2, 3], 1), TypeError, 'expected (A)'],
    [() => drawn(implicit, 1e12, 1).times([1]), RangeError, 'times: the result would hold'],
    [() => drawn(implicit, 1e6, 1e4).times(ones(1e4)), RangeError, 'the limit is 4096³'],
    [() => drawn(implicit, 1e6, 1e12).times(manyTiles), RangeError, 'the limit is 4096³'],
    [() => drawn(sparseSign(1e6), 1e6, 1e4).times(ones(1e4)), RangeError, 'the limit is 4096³'],
    [() => drawn(hadamardSketch, 1e7, 1e12).times(manyTiles), RangeError, 'the limit is 4096³'],
  ]);
});
