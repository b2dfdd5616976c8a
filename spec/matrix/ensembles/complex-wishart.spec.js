import { expect } from 'chai';
import * as math from 'mathjs';
import { inverseWishart, rand, wishart } from 'blaze-rand';
import { COMPLEX, expectNear, HERMITIAN, z } from '../../support/hermitian.js';
import { square } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { expectCdf } from '../../support/statistics.js';
import { draws, eigenvalues, embedded, expectMean, seeded } from './judge.js';

const METHODS = ['cholesky', 'symmetric'];

/** aᴴ·A·a. mathjs conjugates the first vector of a dot product. */
const along = (a, A) => math.re(math.dot(a, math.multiply(A, a)));
const DIRECTIONS = [[1, 0, 0], [0, 0, 1], [1, z(0, -2), z(0.2, 1)]]; // prettier-ignore

function expectMeans(Ws, factor) {
  math.forEach(HERMITIAN, (s, [i, j]) => {
    for (const part of ['re', 'im'])
      expectMean(
        Ws.map((W) => W[i][j][part]),
        factor * z(s)[part],
      );
  });
}

describe('the complex Wishart laws', () => {
  const cellsOf = (count, tag) => draws(count, tag).map((W) => W.valueOf());

  for (const [df, method] of [
    [1, 'cholesky'],
    [2.5, 'symmetric'],
    [7, 'cholesky'],
  ]) {
    it(`wishart has mean df·S, and variances df·Sᵢᵢ·Sⱼⱼ, for df ${df}`, () => {
      const Ws = cellsOf(4000, wishart(df, HERMITIAN, { ...COMPLEX, method }));
      expectMeans(Ws, df);
      math.forEach(HERMITIAN, (s, [i, j]) => {
        const squares = Ws.map((W) => W[i][j].sub(z(s).mul(df)).abs() ** 2);
        expectMean(squares, df * HERMITIAN[i][i] * HERMITIAN[j][j]);
      });
    });
  }

  it('wishart is gamma along any direction', () => {
    const Ws = cellsOf(1500, wishart(3, HERMITIAN, COMPLEX));
    for (const a of DIRECTIONS)
      expectCdf(
        Ws.map((W) => along(a, W) / along(a, HERMITIAN)),
        (x) => 1 - Math.exp(-x) * (1 + x + (x * x) / 2),
      );
  });

  it('wishart has the rank of a small whole df', () => {
    const W = seeded().rand(wishart(2, HERMITIAN, COMPLEX));
    expect(eigenvalues(embedded(W)).filter((x) => Math.abs(x) > 1e-12)).to.have.length(4);
  });

  for (const method of METHODS) {
    it(`inverseWishart has mean S / (df − n), and inverse gammas along any direction, by ${method}`, () => {
      expectMeans(cellsOf(4000, inverseWishart(9, HERMITIAN, { ...COMPLEX, method })), 1 / 6);
      const Ws = cellsOf(1000, inverseWishart(3, HERMITIAN, { ...COMPLEX, method }));
      for (const a of DIRECTIONS)
        expectCdf(
          Ws.map((W) => along(a, HERMITIAN) / along(a, W)),
          (x) => 1 - Math.exp(-x),
        );
    });
  }

  const large = square(37, (i, j) => (i === j ? 20 + i : z(1 / (i + j), (i - j) / 90)));

  it('are Hermitian to the bit, with a real diagonal', () => {
    for (const law of [wishart, inverseWishart]) {
      for (const method of METHODS) {
        const W = seeded()
          .rand(law(40, large, { ...COMPLEX, method }))
          .valueOf();
        expect(W).to.deep.equal(square(37, (i, j) => z(W[j][i].re, 0 - W[j][i].im)));
      }
    }
  });

  it('are S·W·S and S·W⁻¹·S for the W of the identity, where S is the Hermitian root', () => {
    const options = { ...COMPLEX, method: 'symmetric' };
    const W = seeded()
      .rand(wishart(50, math.identity(37), options))
      .valueOf();
    const [direct, inverse] = [wishart, inverseWishart].map((law) =>
      seeded()
        .rand(law(50, math.multiply(large, large), options))
        .valueOf(),
    );
    expectNear(direct, math.multiply(large, W, large), 1e-8);
    expectNear(inverse, math.multiply(large, math.inv(W), large), 1e-10);
  });

  it('are a multiple of the scale at a huge df, whatever the pivots', () => {
    for (const [law, factor] of [
      [wishart, 1e-100],
      [inverseWishart, 1e100],
    ])
      expectNear(
        math.multiply(
          seeded()
            .rand(law(1e100, large, COMPLEX))
            .valueOf(),
          factor,
        ),
        large,
        1e-12,
      );
  });

  itRefuses([
    [() => wishart(5, HERMITIAN), TypeError, 'pass { complex: true }'],
    [() => inverseWishart(5, math.matrix(HERMITIAN)), TypeError, 'pass { complex: true }'],
    [() => wishart(1.5, HERMITIAN, COMPLEX), RangeError, 'above n − 1 = 2'],
    [() => wishart(5, [[z(1, 1)]], COMPLEX), RangeError, 'wishart: scale must be Hermitian'],
    [() => rand(wishart(2, [[1e307]], COMPLEX)), RangeError, 'beyond the largest double'],
    [() => rand(inverseWishart(2.1, HERMITIAN, COMPLEX)), RangeError, 'at least n − 0.8 = 2.2'],
  ]);
});
