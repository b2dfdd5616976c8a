import { expect } from 'chai';
import * as math from 'mathjs';
import { permutation, permutationMatrix, stochastic } from 'blaze-rand';
import { scripted } from '../../support/scripted.js';
import { expectCdf, expectEquallyLikely } from '../../support/statistics.js';
import { draws, expectClose, expectMean, real, seeded } from './judge.js';

describe('stochastic', () => {
  it('has positive rows that sum to 1, also from the smallest draws', () => {
    for (const rng of [seeded(), scripted([0])]) {
      for (const n of [2, 7, 100]) {
        const P = real(rng.rand(stochastic, n));
        expect(P.min()).to.be.above(0);
        expectClose(P.sum('row'), Array(n).fill(1), 1e-14);
      }
    }
  });

  it('has independent rows, each uniform on the simplex', () => {
    const Ps = draws(5000, stochastic, 3).map((P) => P.valueOf().flat());
    for (let k = 0; k < 9; k++)
      expectCdf(
        Ps.map((P) => P[k]),
        (x) => 1 - (1 - x) ** 2,
      );
    expectCdf(
      Ps.map(([x, y]) => x / (x + y)),
      (x) => x,
    );
    expectMean(
      Ps.map((P) => P[0] * P[3]),
      1 / 9,
    );
  });
});

describe('permutationMatrix', () => {
  it('is sparse, with the 1 of column j in row p[j]', () => {
    const p = seeded().rand(permutation, 50);
    const expected = math.sparse(p.map((_, i) => p.map((row) => Number(row === i))));
    const P = seeded().rand(permutationMatrix, 50);
    expect(P).to.eql(expected);
    expect(math.multiply(math.transpose(P), P).valueOf()).to.eql(math.identity(50).valueOf());
  });

  it('makes all 24 of size 4 equally likely', () => {
    expectEquallyLikely(
      draws(10_000, permutationMatrix, 4).map((P) => P.valueOf().join()),
      24,
    );
  });
});
