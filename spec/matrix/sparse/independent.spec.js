import { expect } from 'chai';
import * as L from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';

const { array, banded, complex, constant, float, hermitian, rand, randomize, sparse } = L;
const ONE = constant(1);
const isNonzero = (x) => (x.isComplex ? x.re !== 0 || x.im !== 0 : x !== 0);

describe('sparse with a probability', () => {
  const NAMES = 'lower upper strictlyLower strictlyUpper uniLower uniUpper diagonal symmetric hermitian';
  const STRUCTURES = [...NAMES.split(' '), 'positiveDefinite', 'diagonallyDominant'].map((name) => L[name]);
  for (const structure of [undefined, banded(1, 2), ...STRUCTURES]) {
    it(`gives each free cell of ${structure} that chance, and the rest what a density does`, () => {
      const size = structure && STRUCTURES.includes(structure) ? [5, 5] : [4, 7];
      const cells = (share) =>
        rand(sparse(ONE, { structure, ...share }), ...size)
          .toArray()
          .flat();
      const [none, all] = [cells({ density: 0 }), cells({ density: 1 })];
      expect([cells({ probability: 0 }), cells({ probability: 1 })]).to.deep.equal([none, all]);
      const draws = Array.from({ length: 2000 }, () => cells({ probability: 0.3 }));
      all.forEach((full, k) => {
        const share = draws.filter((drawn) => drawn[k] !== 0).length / draws.length;
        if (none[k] !== 0 || full === 0) expect(share).to.equal(Math.sign(full));
        else expect(share).to.be.closeTo(0.3, 4.5 * Math.sqrt(0.21 / draws.length));
      });
    });
  }

  it('gives every pattern the chance that independent cells do', () => {
    const [p, draws, counts] = [0.3, 20000, new Array(16).fill(0)];
    for (const A of rand(array(sparse(ONE, { probability: p })), draws, 2))
      counts[parseInt(A.toArray().flat().join(''), 2)]++;
    const statistic = counts.reduce((sum, count, pattern) => {
      const ones = pattern.toString(2).replaceAll('0', '').length;
      const expected = draws * p ** ones * (1 - p) ** (4 - ones);
      return sum + (count - expected) ** 2 / expected;
    }, 0);
    // The 99.9% point of chi-squared with 15 degrees of freedom.
    expect(statistic).to.be.below(37.7);
  });

  it('has a binomial count in a matrix of 10¹² cells, with rows in order', () => {
    const { _index: rows, _ptr: starts } = rand(sparse(float, { probability: 1e-7 }), 1e6);
    expect(rows.length).to.be.closeTo(1e5, 4 * Math.sqrt(1e5));
    const firsts = new Set(starts);
    expect(rows.every((row, k) => row < 1e6 && (firsts.has(k) || row > rows[k - 1]))).to.equal(true);
  });

  it('makes a Hermitian matrix with a real diagonal, and stores no zero', () => {
    const H = rand(sparse(complex, { probability: 0.6, structure: hermitian }), 12).toArray();
    H.forEach((row, i) =>
      row.forEach((z, j) =>
        expect([z.re ?? 0, z.im ?? 0]).to.deep.equal([H[j][i].re ?? 0, 0 - (H[j][i].im ?? 0)]),
      ),
    );
    expect(H.some((row, i) => isNonzero(row[i]))).to.equal(true);
    expect(rand(sparse(L.int, { probability: 1 }), 9, 9, 0, 1)._values).not.to.include(0);
  });

  it('fills a matrix that exists, and is read back from its text', () => {
    const tag = L.parseTag(String(sparse(ONE, { probability: 1 })));
    expect(randomize(rand(sparse, 2, 3, 0), tag).density()).to.equal(1);
  });

  itRefuses([
    [() => sparse(float, { probability: 1.5 }), RangeError, 'probability must be'],
    [() => sparse(float, { probability: 0.1, density: 0.1 }), TypeError, 'got both'],
    [() => rand(sparse(float, { probability: 0.5 }), 1e6), RangeError, 'limit on the JavaScript heap'],
    [() => rand(sparse(float, { probability: 0.5, structure: L.lower }), 2, 3), RangeError, 'must be square'],
  ]);
});
