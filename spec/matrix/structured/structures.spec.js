import { expect } from 'chai';
import * as math from 'mathjs';
import * as library from 'blaze-rand';
import { square } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const { bool, complex, diagonal, float, hermitian, int, int64, lower, matrix, oneOf, positiveDefinite } =
  library;
const { rand, randomize, symmetric, uniLower, upper } = library;

/** What cell (i, j) holds: a draw, a constant, or the reflection of (j, i). */
const CELLS = {
  symmetric: (i, j) => (j <= i ? 'draw' : 'mirror'),
  lower: (i, j) => (j <= i ? 'draw' : 0),
  upper: (i, j) => (j >= i ? 'draw' : 0),
  strictlyLower: (i, j) => (j < i ? 'draw' : 0),
  strictlyUpper: (i, j) => (j > i ? 'draw' : 0),
  uniLower: (i, j) => (j < i ? 'draw' : Number(i === j)),
  uniUpper: (i, j) => (j > i ? 'draw' : Number(i === j)),
  diagonal: (i, j) => (j === i ? 'draw' : 0),
};

const ELEMENTS = [
  [float.with(1, 2), Number],
  [float.with(1, 2).map(Math.sqrt), Number],
  [int64.with(2, 99), BigInt],
  [complex.with(1, 2), math.complex],
];

describe('structures', () => {
  for (const [name, cellOf] of Object.entries(CELLS)) {
    it(`${name} draws its free cells in row-major order, in rand and randomize`, () => {
      for (const [element, constant] of ELEMENTS) {
        for (const n of [0, 1, 2, 35]) {
          const [rng, judge] = twins();
          const drawn = square(n, (i, j) => cellOf(i, j) === 'draw' && judge.rand(element));
          const expected = square(n, (i, j) => {
            const cell = cellOf(i, j);
            return cell === 'draw' ? drawn[i][j] : cell === 'mirror' ? drawn[j][i] : constant(cell);
          });
          const tag = library[name](element);
          expect(rng.clone().randomize(math.ones(n, n), tag).toArray()).to.deep.equal(expected);
          expect(rng.rand(tag, n).toArray()).to.deep.equal(expected);
          expect(rng.equals(judge)).to.equal(true);
        }
      }
    });
  }

  it('hermitian equals its conjugate transpose exactly', () => {
    const tags = [
      hermitian,
      hermitian(complex(int)),
      hermitian(complex.map((z) => z.neg())),
      hermitian(float),
    ];
    for (const tag of tags) {
      const A = rand(tag, 35).toArray();
      expect(
        A.every((row, i) =>
          row.every((z, j) => math.re(z) === math.re(A[j][i]) && math.im(z) === -math.im(A[j][i])),
        ),
      ).to.equal(true);
    }
  });

  it('hermitian takes the diagonal from the real bounds', () => {
    const A = rand(hermitian, 2, 5, 5, 7, 7).toArray();
    expect(A.flat().map(String)).to.deep.equal(['5', '5 - 7i', '5 + 7i', '5']);
  });

  it('positiveDefinite is A·Aᴴ + n·I, exactly Hermitian, over every kind of element', () => {
    const [digit, gaussian] = [int.with(-9, 9), complex(int).with(-9, 9)];
    for (const element of [digit, digit.map(Math.abs), int64.with(-9, 9), gaussian, oneOf(digit, gaussian)]) {
      for (const n of [1, 2, 11]) {
        const [rng, judge] = twins();
        const A = judge.rand(matrix(element), n, n).map((x) => (typeof x === 'bigint' ? Number(x) : x));
        const expected = math.add(math.multiply(A, math.ctranspose(A)), math.multiply(n, math.identity(n)));
        expect(String(rng.rand(positiveDefinite(element), n).toArray())).to.equal(String(expected.toArray()));
      }
    }
    const P = rand(positiveDefinite, 37, -1, 1);
    expect(P.toArray()).to.deep.equal(math.transpose(P).toArray());
    expect(rand(positiveDefinite, 0).size()).to.deep.equal([0, 0]);
  });

  it('fill nested arrays and views too', () => {
    expect(
      randomize(
        [
          [5, 5],
          [5, 5],
        ],
        uniLower,
        3,
        3,
      ),
    ).to.deep.equal([
      [1, 0],
      [3, 1],
    ]);
    const A = math.ones(2, 3);
    randomize(library.view.submatrix(A, 0, 1, 2, 2), diagonal, 7, 7);
    expect(A.toArray()).to.deep.equal([
      [1, 7, 0],
      [1, 0, 7],
    ]);
  });

  itRefuses([
    [() => rand(symmetric), TypeError, 'symmetric: expected (n, ...element arguments)'],
    [() => rand(symmetric, 3, 3), TypeError, 'float: expected no arguments or (min, max), got 1 argument'],
    [() => rand(lower, -1), RangeError, 'lower: n must be'],
    [() => rand(diagonal, 1e5), RangeError, 'limit'],
    [() => rand(upper(bool), 2), TypeError, 'a Complex, a BigNumber or a Fraction'],
    [
      () => randomize(math.zeros(2, 3), symmetric),
      RangeError,
      'symmetric: the target must be square, got size [2, 3]',
    ],
    [() => randomize(math.zeros(4), positiveDefinite), RangeError, 'must be square'],
    [
      () => randomize(math.zeros(2, 2, 'sparse'), lower),
      TypeError,
      'sparse(float, { structure: lower, density: 0.1 })',
    ],
    [() => rand(positiveDefinite, 4097), RangeError, 'positiveDefinite'],
    [() => rand(positiveDefinite, 2, 1e200, 2e200), RangeError, 'positiveDefinite'],
    [() => rand(positiveDefinite(oneOf(int, int64)), 9), TypeError, 'all bigints or none'],
  ]);
});
