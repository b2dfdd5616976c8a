import { expect } from 'chai';
import * as math from 'mathjs';
import * as library from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const {
  banded,
  bignumber,
  exponential,
  fraction,
  gamma,
  lower,
  normal,
  poisson,
  rand,
  sparse,
  sparseVector,
  stepped,
} = library;

describe('a law that takes its parameters, in a sparse matrix', () => {
  for (const [law, count, parameters] of [
    [normal, [], []],
    [normal, [7], []],
    [normal, [], [5, 2]],
    [normal, [7], [5, 2]],
    [poisson, [], [30]],
    [poisson, [7], [30]],
    [gamma, [], [3]],
    [gamma, [7], [3, 2]],
    [exponential, [7], [2]],
  ]) {
    it(`reads ${count.length} count and ${parameters.length} parameters`, () => {
      const [rng, twin] = twins();
      expect(rng.rand(sparse(law), 5, 5, ...count, ...parameters)).to.deep.equal(
        twin.rand(sparse(law(...parameters)), 5, 5, ...count),
      );
      expect(rng.rand(sparseVector(law), 9, ...count, ...parameters)).to.deep.equal(
        twin.rand(sparseVector(law(...parameters)), 9, ...count),
      );
    });
  }

  it('reads them alike through map and complex, and for categorical', () => {
    const wraps = [(tag) => tag.map((x) => x + 1), (tag) => library.complex(tag), (tag) => tag];
    for (const [law, parameter] of [
      [poisson, 3],
      [library.categorical, [0, 1]],
    ]) {
      for (const [wrap, count] of wraps.flatMap((each) => [
        [each, []],
        [each, [2]],
      ])) {
        const [rng, twin] = twins();
        expect(rng.rand(sparse(wrap(law)), 3, 3, ...count, parameter)).to.deep.equal(
          twin.rand(sparse(wrap(law(parameter))), 3, 3, ...count),
        );
      }
    }
  });

  itRefuses([
    [() => rand(sparse(exponential.map((x) => -x)), 4, 4, 3), TypeError, 'could be the count'],
    [
      () => rand(sparse(gamma), 9, 9, 20, 2),
      TypeError,
      "20 could be the count of nonzeros or the law's first",
    ],
    [
      () => rand(sparse(exponential), 9, 9, 5),
      TypeError,
      "5 could be the count of nonzeros or the law's first",
    ],
    [
      () => rand(sparse(poisson, { structure: lower }), 9, 9, 5),
      TypeError,
      'needs { density }, { probability } or a count',
    ],
    [() => rand(stepped(normal), 0, 1, 0.1), TypeError, 'must be float or an integer tag'],
  ]);
});

describe('the exact tags', () => {
  const structures = [
    'symmetric',
    'hermitian',
    'lower',
    'upper',
    'uniLower',
    'uniUpper',
    'strictlyLower',
    'strictlyUpper',
    'diagonal',
    'positiveDefinite',
    'diagonallyDominant',
  ].map((name) => library[name]);

  for (const [type, tag] of Object.entries({
    BigNumber: bignumber,
    Fraction: fraction(6),
    bigint: library.bigint,
  })) {
    it(`give only ${type}s in every structure, dense and sparse`, () => {
      const rng = library.createRandom({ seed: 1 });
      const types = new Set();
      for (const n of [1, 4]) {
        const calls = [
          ...structures.flatMap((structure) => [
            [structure(tag), n],
            [sparse(tag, { structure, density: 0.5 }), n, n],
          ]),
          ...[banded(1, 0, tag), library.toeplitz(tag), sparse(tag, { order: 'columnMajor' })].map((each) => [
            each,
            n,
            n,
          ]),
        ];
        for (const call of calls)
          rng.rand(...call, 1, 3).forEach((cell) => types.add(math.typeOf(cell)), true);
      }
      expect([...types]).to.deep.equal([type]);
    });
  }
});
