import { expect } from 'chai';
import * as fc from 'fast-check';
import * as math from 'mathjs';
import * as library from 'blaze-rand';
import { square } from '../../support/lists.js';
import { inNewProcess } from '../../support/process.js';
import { anySeed, forAll } from '../../support/property.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectEquallyLikely } from '../../support/statistics.js';
import { expectValidStorage, stored } from './storage.js';

const { array, banded, complex, createRandom, diagonal, diagonallyDominant, float, int, int64 } = library;
const { lower, positiveDefinite, rand, sparse, uniLower, vector } = library;

const ORDERS = ['rowMajor', 'columnMajor'];
const magnitude = (x) => Math.abs(Number(x.re ?? x)) + Math.abs(x.im ?? 0);
const dominant = (row, i) => row.reduce((sum, x, j) => sum + (j === i ? 0 : magnitude(x)), 1);

/** Which cells are free, and what the diagonal holds if it is set. */
const STRUCTURES = {
  positiveDefinite: [(i, j) => j < i, dominant],
  diagonallyDominant: [(i, j) => j !== i, dominant],
  uniLower: [(i, j) => j < i, () => 1],
  uniUpper: [(i, j) => j > i, () => 1],
  diagonal: [(i, j) => j === i],
  banded: [(i, j) => j >= i - 2 && j <= i + 1],
  lower: [(i, j) => j <= i],
  strictlyUpper: [(i, j) => j > i],
};

describe('a sparse structure', () => {
  for (const [name, [isFree, onDiagonal]] of Object.entries(STRUCTURES)) {
    const structure = name === 'banded' ? banded(2, 1) : library[name];
    const freeIn = (n) => square(n, isFree).flat().filter(Boolean).length;

    it(`${name} takes a count or a share of its free cells, and sets the rest`, async () => {
      const elements = fc.constantFrom(
        int,
        int64,
        complex(int),
        complex(int).map((z) => z),
      );
      await forAll(
        [anySeed, fc.nat(8), fc.nat(100), elements, fc.constantFrom(...ORDERS)],
        (seed, n, percent, element, order) => {
          const [[rng, judge], density] = [twins(seed), percent / 100];
          const count = Math.round(density * freeIn(n));
          const A = rng.rand(sparse(element, { structure, order }), n, n, count, 1, 9);
          expect(A).to.deep.equal(judge.rand(sparse(element, { structure, order, density }), n, n, 1, 9));
          const rows = A.toArray();
          expect(
            square(n, (i, j) => isFree(i, j) && rows[i][j])
              .flat()
              .filter(Boolean),
          ).to.have.length(count);
          const expected = square(n, (i, j) => {
            if (isFree(i, j)) return rows[i][j];
            if (i === j && onDiagonal) return onDiagonal(rows[i], i);
            return name === 'positiveDefinite' ? math.conj(rows[j][i]) : 0;
          });
          expect(String(rows)).to.equal(String(expected));
          expect(new Set(A.toJSON().values.map((x) => math.typeOf(x))).size).to.be.at.most(1);
          expectValidStorage(A);
        },
        40,
      );
    });

    it(`${name} makes every pattern equally likely`, () => {
      const free = freeIn(3);
      for (const [order, count] of [
        [ORDERS[0], 2],
        [ORDERS[1], free - 2],
      ]) {
        const tag = array(sparse(int, { structure, order }));
        const patterns = createRandom({ seed: 1 }).rand(tag, 600, 3, 3, count, 1, 1);
        expectEquallyLikely(
          patterns.map((A) => String(A.toArray())),
          math.combinations(free, 2),
        );
      }
    });
  }

  it('fills a band of any shape with the numbers of the dense one', async () => {
    await forAll([anySeed, fc.nat(7), fc.nat(7), fc.nat(8), fc.nat(8)], (seed, m, n, below, above) => {
      const [[rng, judge], structure] = [twins(seed), banded(below, above)];
      const A = rng.rand(sparse(float, { structure }), m, n, -1, 1);
      expect(A.toArray().flat()).to.deep.equal(judge.rand(structure, m, n, -1, 1).toArray().flat());
      for (const order of ORDERS) {
        const part = rng.rand(sparse(float, { structure, order, density: 0.5 }), m, n);
        expect(stored(part)).to.equal(Math.round(stored(A) / 2));
        part.forEach((_, index) => expect(A.get(index)).not.to.equal(0), true);
      }
    });
    expect(stored(rand(sparse(float, { structure: diagonal }), 5, 5, 1, 2))).to.equal(5);
  });

  it('reaches every cell of a band that leaves the matrix', () => {
    for (const [structure, m, n] of [
      [banded(1, 9), 9, 2],
      [banded(9, 1), 2, 9],
    ]) {
      const patterns = createRandom({ seed: 1 }).rand(array(sparse(int, { structure })), 500, m, n, 2, 1, 1);
      expectEquallyLikely(
        patterns.map((A) => String(A.toArray())),
        10,
      );
    }
  });

  it('overwrites a sparse matrix', () => {
    const [[rng, judge], tag] = [twins(), sparse(float, { structure: positiveDefinite })];
    const A = rng.randomize(math.zeros(5, 5, 'sparse'), tag, 4, -1, 1);
    expect(A.toJSON()).to.deep.equal(judge.rand(tag, 5, 5, 4, -1, 1).toJSON());
  });

  it('gives systems that lusolve solves', () => {
    const rng = createRandom({ seed: 1 });
    for (const structure of [positiveDefinite, diagonallyDominant, uniLower]) {
      for (const element of [float, complex]) {
        const A = rng.rand(sparse(element, { structure, density: 0.1 }), 30, 30, -1, 1);
        const x = rng.rand(vector, 30).valueOf();
        const found = math.lusolve(A, math.flatten(math.multiply(A, math.matrix(x)).toArray())).toArray();
        found.forEach(([value], i) => expect(math.abs(math.subtract(value, x[i]))).to.be.below(1e-10));
      }
    }
  });

  it('gives a system of 10⁵ rows that conjugate gradients solve', () => {
    const [rng, n] = [createRandom({ seed: 1 }), 1e5];
    const A = rng.rand(sparse(float, { structure: positiveDefinite }), n, n, 2 * n, -1, 1);
    const { values, index, ptr } = A.toJSON();
    const times = (x) => {
      const y = new Float64Array(n);
      for (let j = 0; j < n; j++) for (let k = ptr[j]; k < ptr[j + 1]; k++) y[index[k]] += values[k] * x[j];
      return y;
    };
    const dot = (u, v) => u.reduce((sum, x, i) => sum + x * v[i], 0);
    const plus = (u, factor, v) => u.map((x, i) => x + factor * v[i]);
    const solution = rng.randomize(new Float64Array(n));
    let [x, residual] = [new Float64Array(n), times(solution)];
    for (let step = 0, direction = residual, size = dot(residual, residual); step < 30; step++) {
      const image = times(direction);
      const length = size / dot(direction, image);
      expect(length).to.be.above(0);
      [x, residual] = [plus(x, length, direction), plus(residual, -length, image)];
      const next = dot(residual, residual);
      [direction, size] = [plus(residual, next / size, direction), next];
    }
    const error = plus(x, -1, solution);
    expect(Math.sqrt(dot(error, error) / n)).to.be.below(1e-6);
  });

  it('makes 10⁶ rows', async () => {
    const program = ({ rand, sparse, float, banded, positiveDefinite }) =>
      [
        [{ structure: banded(1, 1) }],
        [{ structure: banded(1, 1), density: 0.25 }],
        [{ structure: positiveDefinite }, 1e6],
      ].map(
        ([options, ...count]) =>
          rand(sparse(float, options), 1e6, 1e6, ...count, 1, 2).toJSON().values.length,
      );
    expect(await inNewProcess('blaze-rand', program)).to.deep.equal([3e6 - 2, 750000, 3e6]);
  });

  itRefuses([
    [
      () => rand(sparse(float, { structure: lower }), 3, 3),
      TypeError,
      'needs { density }, { probability } or a count',
    ],
    [() => rand(sparse(float, { structure: uniLower }), 3, 3, 4), RangeError, 'an integer in [0, 3], got 4'],
    [() => rand(sparse(float, { structure: diagonal }), 3, 4), RangeError, 'must be square, got 3×4'],
    [() => sparse(float, { structure: banded(1, 1, int) }), TypeError, 'got the tag banded(…, int)'],
    [() => rand(sparse(float, { structure: banded(99, 99) }), 1e6, 1e6), RangeError, 'limit'],
    [
      () => rand(sparse(float, { structure: positiveDefinite }), 3, 3, 3, 1e308, 1.1e308),
      RangeError,
      'a row sum overflows',
    ],
  ]);
});
