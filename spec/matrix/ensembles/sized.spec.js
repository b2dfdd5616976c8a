import { expect } from 'chai';
import * as math from 'mathjs';
import {
  array,
  banded,
  correlation,
  createRandom,
  diagonallyDominant,
  goe,
  gue,
  int,
  lowRank,
  orthogonal,
  permutationMatrix,
  rand,
  randomize,
  specialOrthogonal,
  stochastic,
  toeplitz,
  unitary,
  view,
  wishart,
  withCondition,
  withEigenvalues,
  withSingularValues,
} from 'blaze-rand';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { numbersOf, seeded } from './judge.js';

const ones = (n) => Array(n).fill(1);
const identity = (n) => ones(n).map((_, i) => ones(n).map((_, j) => Number(i === j)));

/** By name, the arguments of `rand` for an n×n matrix. */
const SQUARE = {
  specialOrthogonal: (n) => [specialOrthogonal, n],
  goe: (n) => [goe, n],
  gue: (n) => [gue, n],
  withEigenvalues: (n) => [withEigenvalues(ones(n))],
  'withEigenvalues, complex': (n) => [withEigenvalues(ones(n), { complex: true })],
  'withEigenvalues, in a band': (n) => [withEigenvalues(ones(n), { band: 1 })],
  'withEigenvalues, not normal': (n) => [withEigenvalues(ones(n), { eigenvectorCondition: n > 1 ? 9 : 1 })],
  'withEigenvalues, of correlations': (n) => [withEigenvalues(ones(n), { structure: correlation })],
  wishart: (n) => [wishart(99, identity(n))],
  correlation: (n) => [correlation(), n],
  diagonallyDominant: (n) => [diagonallyDominant, n],
  stochastic: (n) => [stochastic, n],
  permutationMatrix: (n) => [permutationMatrix, n],
};

/** The same for an m×n matrix with m ≥ n. */
const RECTANGULAR = {
  orthogonal: (m, n) => [orthogonal, m, n],
  unitary: (m, n) => [unitary, m, n],
  withSingularValues: (m, n) => [withSingularValues(ones(n)), m, n],
  withCondition: (m, n) => [withCondition(n === 1 ? 1 : 10), m, n],
  lowRank: (m, n) => [lowRank(Math.min(n, 2)), m, n],
  'withSingularValues, in a band': (m, n) => [withSingularValues(ones(n), { band: [1, 0] }), m, n],
  'withCondition, complex': (m, n) => [withCondition(n === 1 ? 1 : 10, { complex: true }), m, n],
  'lowRank, complex': (m, n) => [lowRank(Math.min(n, 2), { complex: true }), m, n],
  banded: (m, n) => [banded(1, 0), m, n],
  toeplitz: (m, n) => [toeplitz, m, n],
};

describe('every test matrix', () => {
  for (const [title, call] of Object.entries({ ...SQUARE, ...RECTANGULAR })) {
    const [name] = title.split(',');
    const square = title in SQUARE;
    const storage = name === 'permutationMatrix' ? 'sparse' : 'dense';
    const shape = square ? [3, 3] : [4, 3];
    const [tag, ...sizes] = call(...shape);

    it(`${title} draws nothing at size 0`, () => {
      for (const empty of square
        ? [[0, 0]]
        : [
            [0, 0],
            [3, 0],
          ]) {
        const rng = seeded();
        expect(rng.rand(...call(...empty)).size()).to.eql(empty);
        expect(rng.equals(seeded())).to.equal(true);
      }
    });

    it(`${title} is a ${storage} matrix that mathjs computes with, from size 1`, () => {
      for (const size of [[1, 1], shape]) {
        const A = seeded().rand(...call(...size));
        expect([A.storage(), A.size(), A.datatype()]).to.eql([storage, size, undefined]);
        const { re } = math.trace(math.multiply(math.ctranspose(A), math.multiply(A, math.complex(1, 1))));
        expect(re).to.be.above(0).and.below(Infinity);
      }
    });

    it(`${title} fills a target of its shape through randomize`, () => {
      const expected = seeded()
        .rand(tag, ...sizes)
        .valueOf();
      const targets = [math.zeros(...shape, storage), ...(storage === 'dense' ? [math.zeros(shape)] : [])];
      for (const target of targets) {
        expect(seeded().randomize(target, tag)).to.equal(target);
        expect(target.valueOf()).to.eql(expected);
      }
    });

    it(`${title} leaves a target of the wrong shape or storage as it was`, () => {
      const other = storage === 'dense' ? 'sparse' : 'dense';
      const wrongShape = square ? math.ones(3, 2, storage) : math.ones(2, 2, 2);
      for (const [target, Type] of [
        [wrongShape, RangeError],
        [math.ones(...shape, other), TypeError],
      ]) {
        const before = target.clone();
        expectRefusal(() => randomize(target, tag), Type, name);
        expect(target).to.eql(before);
      }
    });

    if (storage === 'dense') {
      it(`${title} fills a flat array with the values of rand, alone or in a batch`, () => {
        for (const size of [shape, shape.map((length) => 17 * length)]) {
          const [one, ...args] = call(...size);
          for (const drawn of [
            [one, ...args],
            [array(one), 3, ...args],
          ]) {
            const [rng, twin] = [seeded(), seeded()];
            const expected = numbersOf(twin.rand(...drawn));
            for (const Type of [Float64Array, Float32Array]) {
              const target = new Type(expected.length).fill(NaN);
              expect((Type === Float64Array ? rng : seeded()).randomize(target, ...drawn)).to.eql(
                Type.from(expected),
              );
            }
            expect(rng.equals(twin)).to.equal(true);
          }
        }
      });
    }

    if (sizes.length === 0) continue;

    if (!square) {
      it(`${title} is square from one size`, () => {
        expect(seeded().rand(tag, 3)).to.eql(seeded().rand(tag, 3, 3));
      });
    }

    it(`${title} takes sizes as tags`, () => {
      const rng = seeded();
      rng.discard(sizes.length);
      expect(seeded().rand(tag, ...sizes.map((size) => int.with(size, size)))).to.eql(
        rng.rand(tag, ...sizes),
      );
    });

    it(`${title} refuses a missing, wrong or huge size`, () => {
      expectRefusal(() => rand(tag), TypeError, `${name}: expected`);
      for (const [size, Type] of [
        [-1, RangeError],
        [2.5, RangeError],
        [NaN, RangeError],
        ['3', TypeError],
        [1e9, RangeError],
      ])
        expectRefusal(() => rand(tag, ...sizes.with(0, size)), Type, name);
    });
  }

  it('is the same when an engine draws from it in the middle of a draw', () => {
    for (const tag of [orthogonal, correlation, lowRank(2), withCondition(10)].map((each) => each.with(3))) {
      const drawWith = (meanwhile) => {
        const inner = seeded();
        const fill = (_, words) => {
          meanwhile();
          inner.randomize(words);
        };
        const engine = { name: 'nested', seed: () => new Uint32Array(1), fill };
        return createRandom({ seed: 0, engine }).rand(array(tag), 500);
      };
      const other = seeded();
      expect(drawWith(() => other.rand(tag))).to.eql(drawWith(() => {}));
    }
  });

  it('has the one possible value at size 1', () => {
    for (const tag of [specialOrthogonal, correlation(), stochastic, permutationMatrix])
      expect(rand(tag, 1).valueOf()).to.eql([[1]]);
    expect(rand(withEigenvalues([-7])).valueOf()).to.eql([[-7]]);
  });

  it('keeps its columns when it has no rows', () => {
    for (const tag of [withSingularValues([]), withCondition(10), lowRank(0), banded(1, 1), toeplitz])
      expect(rand(tag, 0, 1e15).size()).to.eql([0, 1e15]);
  });

  it('takes the arguments of its element through randomize', () => {
    expect(randomize(math.ones(2, 3), banded(0, 1, int), 7, 7).valueOf()).to.eql([
      [7, 7, 0],
      [0, 7, 7],
    ]);
  });

  it('fills a view, and nothing around it', () => {
    const A = math.zeros(3, 3);
    seeded().randomize(view.submatrix(A, 1, 1, 2, 2), orthogonal);
    const [first, second] = seeded().rand(orthogonal, 2).valueOf();
    expect(A.valueOf()).to.eql([
      [0, 0, 0],
      [0, ...first],
      [0, ...second],
    ]);
  });

  itRefuses([
    [
      () => randomize(math.zeros(3, 3), withEigenvalues([1, 2])),
      RangeError,
      'must have size [2, 2], got [3, 3]',
    ],
  ]);
});

// `with` checks a size and draws nothing.
describe('the limit on cubic work', () => {
  for (const [title, most, bind] of [
    ['orthogonal', 4096, (n) => orthogonal.with(n)],
    ['the columns of orthogonal with 16384 rows', 2048, (n) => orthogonal.with(16_384, n)],
    ['specialOrthogonal', 4096, (n) => specialOrthogonal.with(n)],
    ['unitary', 2580, (n) => unitary.with(n)],
    ['withSingularValues', 4096, (n) => withSingularValues(ones(n)).with(n, n)],
    ['withCondition', 4096, (n) => withCondition(10).with(n, n)],
    ['withEigenvalues', 4096, (n) => withEigenvalues(ones(n))],
    ['the rank of lowRank at 8192×8192', 1024, (r) => lowRank(r).with(8192, 8192)],
    ['a complex withCondition', 2580, (n) => withCondition(10, { complex: true }).with(n)],
    ['a complex withEigenvalues', 2580, (n) => withEigenvalues(ones(n), { complex: true })],
    ['a complex lowRank at 4096×4096', 1024, (r) => lowRank(r, { complex: true }).with(4096)],
    ['correlation', 4096, (n) => correlation().with(n)],
  ]) {
    it(`is ${most} for ${title}`, () => {
      expect(() => bind(most)).not.to.throw();
      expectRefusal(() => bind(most + 1), RangeError, 'the limit is 4096³');
    });
  }

  itRefuses([
    [() => wishart(5000, Array(4097).fill(new Uint8Array(4097))), RangeError, 'the limit is 4096³'],
    [() => rand(orthogonal, int.with(5000, 6000)), RangeError, 'the limit is 4096³'],
  ]);
});
