import { expect } from 'chai';
import * as L from 'blaze-rand';
import { sobol } from 'blaze-rand/qmc';
import * as math from 'mathjs';
import { itRefuses } from '../../support/refusal.js';

const { array, complex, complexNormal, createRandom, float, int, matrix, orthogonal, randomize } = L;

const numbersOf = (value) => {
  if (value.isComplex) return [value.re, value.im];
  return typeof value === 'number' ? [value] : Array.from(value.valueOf()).flatMap(numbersOf);
};
const QPSK = L.pick([1, -1].flatMap((re) => [1, -1].map((im) => math.complex(re, im))));

/** `randomize` of a flat array gives the numbers in what `whole` draws, and leaves the generator in the same place. */
function expectSame(call, whole = call) {
  const [one, other] = [createRandom({ seed: 4 }), createRandom({ seed: 4 })];
  const expected = numbersOf(one.rand(...whole));
  expect([...other.randomize(new Float64Array(expected.length).fill(7), ...call)]).to.deep.equal(expected);
  expect(other.getState()).to.deep.equal(one.getState());
  const singles = createRandom({ seed: 4 }).randomize(new Float32Array(expected.length), ...call);
  singles.forEach((x, i) => expect(x).to.be.closeTo(expected[i], 2e-7 * Math.abs(expected[i])));
}

describe('a flat array of floats', () => {
  for (const [tag, ...args] of [
    [complexNormal],
    [complexNormal, math.complex(1, -2), 3],
    [complex, 2, 3, -5, -1],
    [complex(int), -9, 9],
    [QPSK],
    [L.oneOf(complexNormal(1), complexNormal(-1))],
    [float.map((phi) => math.complex({ r: 1, phi }))],
  ])
    it(`takes values of ${tag} as their parts in turn`, () =>
      expectSame([tag, ...args], [array(tag), 50, ...args]));

  const STRUCTURES = 'symmetric hermitian lower upper uniLower uniUpper strictlyLower strictlyUpper diagonal';
  for (const name of [
    ...STRUCTURES.split(' '),
    'positiveDefinite',
    'diagonallyDominant',
    'toeplitz',
    'matrix',
  ])
    it(`takes ${name} of real and of complex elements`, () => {
      for (const element of [L.normal, complexNormal, complex.with(2, 3, -5, -1), complex(int.with(1, 9))])
        for (const n of [0, 1, 2, 40]) expectSame([L[name](element), n]);
    });

  for (const call of [
    [L.unitary, 4],
    [L.unitary, 5, 2],
    [L.gue, 3],
    [L.banded(1, 2, complex), 4, 6],
    [L.toeplitz(complex), 5, 3],
    [matrix(QPSK), 2, 3],
    [L.symmetric(QPSK), 3],
    [array(orthogonal), 5, 3],
    [array(L.unitary), 5, 2],
    [array(matrix(complexNormal)), 4, 2, 3],
    [array(array(L.symmetric)), 2, 3, 2],
    [
      array(
        L.wishart(4, [
          [2, 1],
          [1, 2],
        ]),
      ),
      3,
    ],
    [array(L.dirichlet([1, 2, 3])), 4],
    [array(sobol(2)), 3, 4],
    [array(L.direction), 4, 3],
    [array(complexNormal), 4],
    [array(float), 4],
    [array(orthogonal), 0, 3],
    [array(orthogonal), int.with(2, 2), 3],
    [L.lazy(() => L.unitary.with(2))],
  ])
    it(`takes ${call.join(', ')}`, () => expectSame(call));

  it('keeps each part of a complex value within its own bounds in single precision', () => {
    const parts = randomize(new Float32Array(2000), complex, 1, 1 + 2e-7, -2 - 3e-7, -2);
    expect(parts.every((x, k) => (k % 2 ? x >= -2 - 3e-7 && x < -2 : x >= 1 && x < 1 + 2e-7))).to.equal(true);
  });

  it('is left as it was if a later matrix of a batch is refused', () => {
    const target = new Float32Array(400).fill(7);
    expect(() => randomize(target, array(L.symmetric(L.cauchy(0, 3e37))), 100, 2)).to.throw(
      RangeError,
      '3.4e38',
    );
    expect(new Set(target)).to.deep.equal(new Set([7]));
  });

  itRefuses([
    [() => randomize(new Float64Array(3), complexNormal), RangeError, 'even, with two numbers for each'],
    [() => randomize(new Float64Array(3), QPSK), RangeError, 'even, with two numbers for each'],
    [
      () => randomize(new Float64Array(9), L.unitary, 3),
      RangeError,
      '18 for a matrix of size [3, 3], with two',
    ],
    [() => randomize(new Float64Array(8), matrix(float.map(Math.sqrt)), 2), RangeError, '4 for a matrix'],
    [() => randomize(new Float64Array(19), array(orthogonal), 2, 3), RangeError, '18 for 2 matrices of size'],
    [
      () => randomize(new Float64Array(5), array(L.direction), 2, 3),
      RangeError,
      '6 for the values in an array',
    ],
    [() => randomize(new Float64Array(2), array(L.bool), 2), TypeError, 'which is no number'],
    [() => randomize(new Float64Array(4), array(L.sparse), 1, 2, 2), TypeError, 'a number or a DenseMatrix'],
    [() => randomize(new Float64Array(400), L.oneOf(complex, float)), TypeError, 'Complex'],
    [() => randomize(new Int32Array(4), complex(int)), TypeError, "cannot hold the tag's complex values"],
  ]);
});

describe('one size', () => {
  for (const tag of [
    matrix,
    matrix(L.normal),
    L.toeplitz,
    L.banded(1, 0),
    L.sparse,
    L.sparse(float, { density: 0.5 }),
  ])
    it(`makes ${tag} square`, () => {
      const draw = (...sizes) =>
        createRandom({ seed: 1 })
          .rand(tag, ...sizes)
          .toArray();
      expect(draw(4)).to.deep.equal(draw(4, 4));
      const [m, n] = L.rand(tag, int.with(1, 50)).size();
      expect(m).to.equal(n);
    });
});
