import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { upTo } from '../../support/lists.js';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectEquallyLikely } from '../../support/statistics.js';

const { float, int, randomize, sparse, view } = L;

/** Two cells in three hold a negative number, so that what is drawn stands out. */
const table = (m, n) => upTo(m).map((i) => upTo(n).map((j) => ((i + j) % 3 === 0 ? 0 : -1 - i * n - j)));
const cellsOf = (S) => S.toArray().flat();

function expectWellFormed(S) {
  const { values, index, ptr } = S.toJSON();
  const canonical = math.sparse(S.toArray()).toJSON();
  expect([values, index, ptr]).to.deep.equal([canonical.values, canonical.index, canonical.ptr]);
}

describe('views of a sparse matrix', () => {
  for (const [name, [m, n], ...args] of [
    ['submatrix', [5, 7], 1, 2, 3, 4],
    ['submatrix', [5, 7], 1, 2, 1, 4],
    ['row', [5, 7], 2],
    ['row', [5, 1], 2],
    ['column', [5, 7], 6],
    ['rows', [5, 7], [4, 0, 4, 2]],
    ['columns', [5, 7], [5, 1, 1]],
    ['band', [5, 7], 3],
    ['band', [5, 7], -1],
    ['subvector', [9, 1], 2, 5],
    ['subvector', [1, 9], 2, 5],
    ['elements', [9, 1], [8, 0, 3]],
    ['elements', [1, 9], [8, 0, 3]],
  ]) {
    it(`draw inside the ${name} ${JSON.stringify(args)} of ${m}×${n}, and leave the rest`, () => {
      const [rng] = twins();
      const before = table(m, n).flat();
      // The same view of a dense matrix shows which cells are inside.
      const marked = ['subvector', 'elements'].includes(name) ? [...before] : table(m, n);
      rng.randomize(view[name](marked, ...args), float, 1, 1);
      const inside = marked.flat().map((value) => value === 1);
      const room = inside.filter(Boolean).length;
      for (const nonzeros of [0, 1, room - 1, room]) {
        const S = math.sparse(table(m, n));
        const part = view[name](S, ...args);
        expect(rng.randomize(part, nonzeros, 2, 3)).to.equal(part);
        expectWellFormed(S);
        const cells = cellsOf(S);
        expect(cells.filter((_, k) => !inside[k])).to.deep.equal(before.filter((_, k) => !inside[k]));
        const drawn = cells.filter((value, k) => inside[k] && value !== 0);
        expect(drawn).to.have.length(nonzeros);
        for (const value of drawn) expect(value).to.be.within(2, 3);
      }
    });
  }

  it('make every pattern equally likely, and with no count, every count up to half the cells', () => {
    const [rng] = twins();
    const S = math.sparse(table(4, 4));
    const draws = (part, ...args) =>
      upTo(600).map(() => {
        rng.randomize(part, ...args);
        return cellsOf(S);
      });
    expectEquallyLikely(draws(view.submatrix(S, 1, 0, 2, 3), 2, 1, 1).map(String), 15);
    const counts = draws(view.submatrix(S, 0, 0, 3, 3)).map((cells) => cells.filter((x) => x > 0).length);
    expectEquallyLikely(counts, 5);
    expect([Math.min(...counts), Math.max(...counts)]).to.deep.equal([1, 5]);
  });

  it('take an element tag, or a sparse tag with its options', () => {
    const [rng, twin] = twins();
    const S = math.sparse(math.zeros(4, 5));
    const tag = sparse(int, { structure: L.symmetric, density: 0.5 });
    rng.randomize(view.submatrix(S, 1, 2, 3, 3), tag, 1, 9);
    const block = S.toArray()
      .slice(1)
      .map((row) => row.slice(2));
    expect(block).to.deep.equal(twin.rand(tag, 3, 3, 1, 9).toArray());
    rng.randomize(view.row(S, 0), L.sparseVector(int), 5, 7, 7);
    rng.randomize(view.column(S, 0), int, 4, 8, 8);
    expect(S.toArray()[0]).to.deep.equal([8, 7, 7, 7, 7]);
  });

  it('draw complex values for a complex matrix, and unset a datatype', () => {
    const [rng] = twins();
    const S = math.sparse([[math.complex(1, 1), 0], [0, 0]]); // prettier-ignore
    rng.randomize(view.row(S, 1), 2);
    expect(S.toJSON().values.map((value) => math.typeOf(value))).to.deep.equal(Array(3).fill('Complex'));
    const typed = math.sparse([[1, 2]], 'number');
    rng.randomize(view.column(typed, 0), L.fraction(3), 1);
    expect(typed.datatype()).to.equal(undefined);
  });

  it('read a pattern as ones, and leave an empty view empty', () => {
    const [rng] = twins();
    const S = math.SparseMatrix.fromJSON({ index: [0, 1], ptr: [0, 2], size: [2, 1] });
    rng.randomize(view.row(S, 0), 1, 5, 5);
    rng.randomize(view.rows(S, []));
    expect(S.toArray()).to.deep.equal([[5], [1]]);
  });

  it('cost by the nonzeros and the columns', () => {
    const S = math.SparseMatrix.fromJSON({ values: [], index: [], ptr: [0, 0, 0], size: [1e12, 2] });
    twins()[0].randomize(view.row(S, 1e11), 2);
    expect(S.toJSON().index).to.deep.equal([1e11, 1e11]);
  });

  it('change nothing when a draw fails', () => {
    const S = math.sparse(table(3, 3));
    expectRefusal(() => randomize(view.row(S, 0), float.map(String), 2), TypeError, 'each element must be');
    expect(S.toArray()).to.deep.equal(table(3, 3));
  });

  const S = math.sparse(table(3, 4));
  itRefuses([
    [() => randomize(view.row(S, 0), 5), RangeError, 'nonzeros must be an integer in [0, 4], got 5'],
    [() => randomize(view.rows(S, [1, 1]), 5), RangeError, 'in [0, 4]'],
    [() => randomize(view.submatrix(S, 0, 0, 2, 2), L.symmetric), TypeError, 'the target is sparse'],
    [() => randomize(view.row(S, 0), L.elementwise(L.normal), 0, 1), TypeError, 'needs a dense target'],
    [() => randomize(view.row(Object.freeze(S.clone()), 0)), TypeError, 'frozen'],
    [() => view.subvector(S, 0, 1), RangeError, 'must be one column or one row, got size [3, 4]'],
  ]);
});
