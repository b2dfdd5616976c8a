import { expect } from 'chai';
import * as fc from 'fast-check';
import * as math from 'mathjs';
import * as library from 'blaze-rand';
import { onBothPaths } from '../../support/paths.js';
import { inNewProcess } from '../../support/process.js';
import { anySeed, forAll } from '../../support/property.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectEquallyLikely } from '../../support/statistics.js';
import { expectValidStorage, stored } from './storage.js';

const { array, bool, complex, createRandom, float, hermitian, int, int64, lower, matrix } = library;
const { rand, randomize, sparse, sparseVector, symmetric, toeplitz } = library;

/** Blaze's algorithm, a draw at a time. */
function blazeRows(rng, m, n, nonzeros, element) {
  const counts = Array(m).fill(0);
  for (let left = nonzeros; left > 0;) {
    const i = rng.rand(int, 0, m - 1);
    if (counts[i] < n) [counts[i], left] = [counts[i] + 1, left - 1];
  }
  return counts.map((count) => {
    const strike = count > n >> 1;
    const drawn = new Set();
    while (drawn.size < (strike ? n - count : count)) drawn.add(rng.rand(int, 0, n - 1));
    return Array.from({ length: n }, (_, j) => (drawn.has(j) !== strike ? rng.rand(element) : 0));
  });
}

const ELEMENTS = [
  float,
  int.with(-1, 1),
  int64.with(-1, 1),
  complex(int).with(0, 1),
  int.with(0, 1).map(Number),
];

onBothPaths('sparse', () => {
  it("follows Blaze's algorithm, in valid storage, for any size, count and element", async () => {
    const sizes = fc.oneof(fc.tuple(fc.nat(7), fc.nat(7)), fc.constant([2, 150]));
    await forAll(
      [anySeed, sizes, fc.nat(100), fc.constantFrom(...ELEMENTS)],
      (seed, [m, n], percent, element) => {
        const [rng, judge] = twins(seed);
        const nonzeros = Math.round((m * n * percent) / 100);
        const A = rng.rand(sparse(element), m, n, nonzeros);
        expect(A.size()).to.deep.equal([m, n]);
        expect(String(A.toArray())).to.equal(String(blazeRows(judge, m, n, nonzeros, element)));
        expect(rng.equals(judge)).to.equal(true);
        expectValidStorage(A);
      },
      100,
    );
  });

  it('gives by columns the transpose of what it gives by rows, for a count, none or a density', async () => {
    const sizes = fc.oneof(fc.tuple(fc.nat(7), fc.nat(7)), fc.constantFrom([300, 2], [2, 150]));
    await forAll(
      [anySeed, sizes, fc.nat(100), fc.constantFrom(...ELEMENTS)],
      (seed, [m, n], percent, element) => {
        const [rng, judge] = twins(seed);
        const count = Math.round((m * n * percent) / 100);
        for (const [options, ...args] of [[{}, count], [{}], [{ density: percent / 100 }]]) {
          const A = rng.rand(sparse(element, { ...options, order: 'columnMajor' }), m, n, ...args);
          const rows = judge.rand(sparse(element, options), n, m, ...args).toArray();
          expect(A.size()).to.deep.equal([m, n]);
          A.toArray().forEach((row, i) => expect(row).to.deep.equal(rows.map((other) => other[i])));
          expectValidStorage(A);
        }
        expect(rng.equals(judge)).to.equal(true);
      },
      30,
    );
  });
});

describe('sparseVector', () => {
  it('is one column with the count asked for, from none to all', () => {
    for (const [n, count] of [
      [0, 0],
      [5, 0],
      [1, 1],
      [500, 100],
      [500, 400],
      [500, 500],
    ]) {
      const v = rand(sparseVector(complex), n, count, 1, 2);
      expect([v.storage(), v.size(), stored(v)]).to.deep.equal(['sparse', [n, 1], count]);
      expectValidStorage(v);
    }
  });

  it('overwrites a sparse column', () => {
    const [rng, judge] = twins();
    const v = rng.randomize(math.sparse([1, 2, 3, 4]), sparseVector(int), 2, 1, 9);
    expect(v.toJSON()).to.deep.equal(judge.rand(sparseVector(int), 4, 2, 1, 9).toJSON());
  });

  itRefuses([
    [() => rand(sparseVector), TypeError, 'sparseVector: expected (n, ...)'],
    [() => rand(sparseVector, 3, 4), RangeError, 'sparseVector: nonzeros must be an integer in [0, 3]'],
    [() => rand(sparseVector, 9, 0.5), RangeError, 'use rand(sparse(float, { density: 0.5 }), 9, 1)'],
    [() => rand(sparseVector, 1e9, 1), RangeError, 'sparseVector: n must be'],
    [() => randomize(math.zeros(2, 2, 'sparse'), sparseVector), RangeError, 'one column, got size [2, 2]'],
  ]);
});

describe('sparse', () => {
  it('has no default count to draw when there are no cells', () => {
    expect(rand(sparse, 0, 3).toJSON()).to.deep.include({ values: [], ptr: [0, 0, 0, 0], size: [0, 3] });
  });

  it('fills every cell of 1000×1000', () => {
    expect(stored(rand(sparse, 1000, 1000, 1e6, 1, 2))).to.equal(1e6);
  });

  it('makes 2,097,152² with 10⁶ nonzeros', async () => {
    const program = ({ rand, sparse, float }) =>
      [
        rand(sparse, 2 ** 21, 2 ** 21, 1e6, 1, 2),
        rand(sparse(float, { density: 1e6 / 2 ** 42 }), 2 ** 21, 2 ** 21, 1, 2),
      ].map((A) => A.toJSON().values.length);
    expect(await inNewProcess('blaze-rand', program)).to.deep.equal([1e6, 1e6]);
  });

  it('gives an existing matrix a new pattern, with the same arguments', () => {
    const cases = [
      [[], [sparse]],
      [[5], [sparse, 5]],
      [
        [-1, 1],
        [sparse, -1, 1],
      ],
      [
        [int, 5, 1, 9],
        [sparse(int), 5, 1, 9],
      ],
      [
        [sparse(int), 5, 1, 9],
        [sparse(int), 5, 1, 9],
      ],
      [[sparse(float, { density: 0.5 })], [sparse(float, { density: 0.5 })]],
    ];
    for (const [args, [tag, ...rest]] of cases) {
      const [rng, judge] = twins();
      const A = math.sparse(math.ones([3, 4]), 'number');
      expect(rng.randomize(A, ...args)).to.equal(A);
      expect(A.toJSON()).to.deep.equal(judge.rand(tag, 3, 4, ...rest).toJSON());
    }
    expect(randomize(math.sparse([[math.i]]), 1).get([0, 0]).isComplex).to.equal(true);
  });

  itRefuses([
    [() => rand(sparse, 3, 3, 10), RangeError, 'sparse: nonzeros must be an integer in [0, 9], got 10'],
    [() => rand(sparse, 10, 10, 0.1), RangeError, 'use rand(sparse(float, { density: 0.1 }), 10, 10)'],
    [() => rand(sparse, 3, 3, 1.5), RangeError, 'nonzeros must be'],
    [() => rand(sparse, 3, 3, 2, 1), RangeError, 'min must be at most max'],
    [() => rand(sparse, 1e5, 1e5), RangeError, 'with no count of nonzeros given'],
    [() => rand(sparse, 1e5, 1e5, 1e9), RangeError, 'limit'],
    [() => rand(sparse, 1e9, 1, 1), RangeError, 'rows must be'],
    [() => rand(sparse(bool), 3, 3, 2), TypeError, 'a Complex, a BigNumber or a Fraction'],
    [() => randomize(math.zeros(2, 2, 'sparse'), 5), RangeError, 'nonzeros must be'],
    [() => randomize(math.zeros(2, 2), sparse), TypeError, 'gives a sparse matrix, and the target is dense'],
    [() => randomize(math.zeros(2, 2, 'sparse'), matrix), TypeError, 'gives a dense matrix'],
  ]);
});

describe('sparse by density', () => {
  const FREE = {
    none: () => true,
    symmetric: (i, j) => j <= i,
    hermitian: (i, j) => j <= i,
    lower: (i, j) => j <= i,
    upper: (i, j) => j >= i,
    strictlyLower: (i, j) => j < i,
    strictlyUpper: (i, j) => j > i,
  };

  for (const [name, isFree] of Object.entries(FREE)) {
    const tagOf = (element, density) => sparse(element, { density, structure: library[name] });
    const freeCells = (A) => A.toArray().flatMap((row, i) => row.filter((_, j) => isFree(i, j)));
    const reflect = { symmetric: (value) => value, hermitian: math.conj }[name];

    it(`structure ${name}: takes exactly its share of the free cells, and nothing else`, async () => {
      const density = fc.oneof(
        fc.constantFrom(0, 1),
        fc.nat(100).map((percent) => percent / 100),
      );
      const element = fc.constantFrom(
        float,
        complex,
        complex.map((z) => z),
      );
      await forAll(
        [anySeed, fc.nat(9), density, element],
        (seed, n, share, tag) => {
          const A = createRandom({ seed }).rand(tagOf(tag, share), n, n, 1, 2);
          const [free, rows] = [freeCells(A), A.toArray()];
          expect(free.filter(Boolean)).to.have.length(Math.round(share * free.length));
          const expected = rows.map((row, i) =>
            row.map((x, j) =>
              isFree(i, j) && i !== j ? x : reflect ? reflect(rows[j][i]) : isFree(i, j) ? x : 0,
            ),
          );
          expect(String(rows)).to.equal(String(expected));
          expectValidStorage(A);
        },
        40,
      );
    });

    it(`structure ${name}: stores no zeros`, () => {
      for (const element of ELEMENTS)
        expectValidStorage(createRandom({ seed: 1 }).rand(tagOf(element, 0.7), 8, 8));
    });

    it(`structure ${name}: makes every pattern equally likely`, () => {
      // Six free cells, of which two or four are taken: 15 patterns.
      const size = name === 'none' ? [2, 3] : name.startsWith('strictly') ? [4, 4] : [3, 3];
      for (const density of [2 / 6, 4 / 6]) {
        const matrices = createRandom({ seed: 1 }).rand(array(tagOf(int64, density)), 3000, ...size, 1, 1);
        expectEquallyLikely(
          matrices.map((A) => String(A.toArray())),
          15,
        );
      }
    });
  }

  itRefuses([
    [
      () => sparse(float, { density: 1.1 }),
      RangeError,
      'sparse: density must be a number in [0, 1], got 1.1',
    ],
    [() => sparse(float, { density: NaN }), RangeError, 'density must be'],
    [() => sparse(float, { density: '1' }), TypeError, 'density must be'],
    [() => sparse(float, { order: 'column' }), RangeError, "order must be 'rowMajor' or 'columnMajor'"],
    [() => sparse(float, { order: 1 }), TypeError, 'order must be'],
    [
      () => sparse(float, 0.1),
      TypeError,
      'options must be an object { density, probability, structure, order }',
    ],
    [() => sparse({ density: 0.1 }), TypeError, 'the element must be a tag'],
    [() => sparse(float, { density: 1, structure: toeplitz }), TypeError, 'one of the bare tags'],
    [() => sparse(float, { density: 1, structure: 'lower' }), TypeError, 'one of the bare tags'],
    [() => sparse(float, { density: 1, structure: symmetric(int) }), TypeError, 'got the tag symmetric(int)'],
    [
      () => rand(sparse(float, { density: 1, structure: lower }), 2, 3),
      RangeError,
      'must be square, got 2×3',
    ],
    [() => rand(sparse(float, { density: 1, structure: hermitian }), 1e4, 1e4), RangeError, 'limit'],
    [() => rand(sparse(float, { density: 0.5 }), 3, 3, 4), TypeError, 'float: expected'],
  ]);
});
