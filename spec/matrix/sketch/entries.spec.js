import { inspect } from 'node:util';
import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import * as np from 'blaze-rand/numpy';
import { hadamardSketch, implicit, sparseSign } from 'blaze-rand/sketch';
import { ENGINES } from '../../support/engines.js';
import { square, upTo } from '../../support/lists.js';
import { madeByKernels, onBothPaths, withoutKernels } from '../../support/paths.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectCdf, expectEquallyLikely } from '../../support/statistics.js';
import { readJson } from '../../support/vectors.js';
import { drawn, entriesOf, expectClose, expectSame, product, transposed } from './support.js';

const { array, createRandom, defineTag, float, gamma, int, normal, rand, uint32 } = L;
const FAR = 987654321012;

onBothPaths("an operator's entries", () => {
  const { seed, cases } = readJson('vectors/sketches.json');
  for (const { tag, k, size, slice, entries } of cases) {
    it(`are those of the Python reference: ${tag} of ${size} at ${slice}`, () => {
      const [made, squared] = {
        implicit: () => [implicit(uint32), 1],
        sparseSign: () => [sparseSign(k), k],
        hadamardSketch: () => [hadamardSketch, size[0]],
      }[tag]();
      const S = createRandom({ seed }).rand(made, ...size);
      const expected = entries.map((row) => row.map((entry) => entry * (1 / Math.sqrt(squared))));
      expectSame(entriesOf(S.slice(...slice)), expected);
    });
  }

  for (const [name, tag, rows, top] of [
    ['normal', implicit, 1e12, FAR],
    ['gamma, which rejects', implicit(gamma(0.3)), 1e12, FAR],
    ['a mapped tag', implicit(normal.map(Math.abs)), 1e12, FAR],
    ['sparseSign', sparseSign(5), 90, 7],
    ['hadamardSketch', hadamardSketch, 1e12, FAR],
  ]) {
    it(`agree however they are cut, for ${name}`, () => {
      const S = drawn(tag, rows, 1e12).slice(top, FAR, 70, 150);
      const whole = entriesOf(S);
      expectSame(entriesOf(S.transpose()), transposed(whole));
      const rng = createRandom({ seed: 2 });
      const cut = (length) => rng.sample(upTo(length + 1), 2).sort((a, b) => a - b);
      for (let trial = 0; trial < 8; trial++) {
        const [[i, bottom], [j, right]] = [cut(70), cut(150)];
        const expected = whole.slice(i, bottom).map((row) => row.slice(j, right));
        expectSame(entriesOf(S.slice(i, j, bottom - i, right - j)), expected);
        const turned = S.transpose().slice(j, i, right - j, bottom - i);
        expectSame(entriesOf(turned.transpose()), expected);
      }
    });
  }
});

describe('an operator', () => {
  it('takes two words from any engine, at any size', () => {
    for (const engine of ENGINES) {
      for (const call of [
        [implicit, 0, 0],
        [implicit(float.map(Math.abs)), 1e12, 1e12],
        [sparseSign(2), 2, 1e15],
        [hadamardSketch, 1e9, 1e12],
      ]) {
        const [rng, twin] = [0, 1].map(() => createRandom({ seed: 1, engine }));
        const S = rng.rand(...call);
        expect(S.size()).to.deep.equal(call.slice(1));
        S.slice(0, 0, Math.min(call[1], 2), Math.min(call[2], 2)).toMatrix();
        twin.discard(2);
        expect(rng.getState()).to.deep.equal(twin.getState());
      }
    }
  });

  it('is immutable', () => {
    const S = drawn(implicit, 2, 3);
    const before = entriesOf(S);
    S.size()[0] = 9;
    S.toMatrix().set([0, 0], 9);
    expect(Object.isFrozen(S)).to.equal(true);
    expect(entriesOf(S)).to.deep.equal(before);
  });

  it('prints as one line', () => {
    for (const [S, line] of [
      [drawn(implicit, 500, 50000), 'Operator 500×50000 of implicit(normal)'],
      [drawn(implicit(gamma), 2, 3, 0.5), 'Operator 2×3 of implicit(gamma.with(0.5))'],
      [drawn(hadamardSketch, 2, 3).transpose(), 'Operator 3×2 of hadamardSketch, transposed'],
      [
        drawn(sparseSign(2), 5, 9).slice(0, 2, 5, 4),
        'Operator 5×4 of sparseSign(2), sliced at [0, 2] from 5×9',
      ],
    ])
      expect([String(S), inspect(S), JSON.stringify(S)]).to.deep.equal([line, line, `"${line}"`]);
  });

  it('takes sizes that are tags, and goes in containers', () => {
    const sizes = drawn(array(sparseSign(1)), 2, int.with(3, 3), 4).map((S) => S.size());
    expect(sizes).to.deep.equal([
      [3, 4],
      [3, 4],
    ]);
  });

  it('gives a sparse matrix for sparseSign only, and keeps an empty shape', () => {
    for (const [tag, storage] of [
      [implicit, 'dense'],
      [sparseSign(1), 'sparse'],
      [hadamardSketch, 'dense'],
    ]) {
      for (const size of [
        [0, 1e6],
        [3, 0],
        [2, 2],
      ]) {
        const M = drawn(tag, 4, 1e6)
          .slice(1, 0, ...size)
          .toMatrix();
        expect([M.storage(), M.size()]).to.deep.equal([storage, size]);
      }
    }
  });

  const S = drawn(implicit, 3, 4);
  itRefuses([
    [() => rand(implicit), TypeError, 'expected (n) or (rows, columns, ...element arguments)'],
    [() => rand(implicit, -1, 3), RangeError, 'rows must be'],
    [() => rand(implicit, 3, 2 ** 53), RangeError, 'columns must be a safe integer'],
    [() => rand(implicit, 3, 3, 0, -1), RangeError, 'sd must be'],
    [() => implicit(3), TypeError, 'the element must be a tag'],
    [() => rand(implicit(L.complex), 3, 3), TypeError, 'must give numbers, not complex values'],
    [() => rand(implicit(L.bool), 3, 3), TypeError, 'implicit: each element must be a number'],
    [() => rand(implicit(L.vector), 3, 3, 2), TypeError, 'must be a single value'],
    [() => sparseSign(0), RangeError, 'k must be an integer in [1, 1000000]'],
    [() => sparseSign(1, 5, 5), TypeError, 'rand(sparseSign(k), rows, columns)'],
    [() => rand(sparseSign(4), 3, 9), RangeError, 'rows must be at least k (4), got 3'],
    [() => rand(hadamardSketch, 9, 7), RangeError, 'rows must be at most 8, the 7 columns padded'],
    [() => S.slice(1, 1, 3, 1), RangeError, 'size [3, 4]: rows must be an integer in [0, 2], got 3'],
    [() => S.slice(0, 5, 1, 0), RangeError, 'column must be an integer in [0, 4]'],
    [() => S.slice(0, 2), TypeError, 'expected (row, column, rows, columns)'],
    [() => S.transpose(1), TypeError, 'expected no arguments'],
    [() => S.toMatrix(0, 0, 1, 1), TypeError, 'use slice'],
    [() => drawn(implicit, 1e12, 1e12).toMatrix(), RangeError, 'toMatrix: the result would hold'],
    [() => drawn(sparseSign(1), 9, 1e12).toMatrix(), RangeError, 'toMatrix: the result would hold'],
    [() => drawn(sparseSign(1e6), 1e12, 1e6).slice(0, 0, 1, 1e6).toMatrix(), RangeError, 'multiplications'],
  ]);
});

describe('implicit', () => {
  it('holds standard normals when bare, whatever its size, and draws them by the kernel', () => {
    const large = drawn(implicit(normal), 1e9, 1e9).slice(0, 0, 40, 100);
    expectSame(entriesOf(drawn(implicit, 40, 100)), entriesOf(large));
    expectCdf(entriesOf(large).flat(), (x) => (1 + math.erf(x / Math.SQRT2)) / 2);
    expect(madeByKernels(() => large.toMatrix())).to.be.above(4000);
  });

  it("fills a tile with a law's consecutive draws from the tile's words", () => {
    const words = entriesOf(drawn(implicit(uint32), 16, 64)).flat();
    const engine = {
      name: 'listed',
      seed: () => Uint32Array.of(0),
      fill: (state, into) => into.forEach((_, i) => (into[i] = words[state[0]++ % words.length])),
    };
    const expected = createRandom({ seed: 1, engine }).rand(array(gamma), 128, 0.3);
    expect(entriesOf(drawn(implicit(gamma), 2, 64, 0.3)).flat()).to.deep.equal(expected);
  });

  it('gives the same without WebAssembly, and as a mapped tag, for tags of every make', () => {
    const weights = upTo(5000).map((i) => 1 + (i % 7));
    for (const tag of [L.float32, int.with(1, 6), L.categorical(weights), L.poisson(50), np.normal()]) {
      const cut = (element) => entriesOf(drawn(implicit(element), 99, 999).slice(13, 60, 20, 70));
      expectSame(
        cut(tag),
        withoutKernels(() => cut(tag)),
      );
      expectSame(cut(tag), cut(tag.map((value) => value)));
    }
  });

  it("undoes a failed draw inside a user's tag, as any generator does", () => {
    const failing = defineTag((source) => {
      source.nextUint32();
      throw new Error('not this time');
    });
    const retrying = defineTag((source) => {
      expect(() => source.draw(failing)).to.throw('not this time');
      return source.nextUint32();
    });
    expectSame(entriesOf(drawn(implicit(retrying), 1, 11)), entriesOf(drawn(implicit(uint32), 1, 11)));
  });

  it('refuses a value that is no number when it is met, and works on afterwards', () => {
    const S = drawn(implicit(float.map((u) => (u < 0.999 ? u : 'late'))), 99, 99);
    expect(() => S.toMatrix()).to.throw(TypeError, 'each element must be a number, got "late"');
    expectSame(entriesOf(S.slice(0, 0, 1, 2)), entriesOf(drawn(implicit(float), 1, 2)));
  });
});

describe('sparseSign', () => {
  for (const [k, rows] of [
    [1, 1],
    [8, 20],
    [70, 70],
    [300, 1e12],
  ]) {
    it(`has ${k} entries of ±1/√k in distinct rows of each column of ${rows}`, () => {
      const { values, index, ptr } = drawn(sparseSign(k), rows, 30).toMatrix().toJSON();
      expect(ptr).to.deep.equal(upTo(31).map((j) => j * k));
      expect(new Set(values)).to.deep.equal(new Set([1 / Math.sqrt(k), -1 / Math.sqrt(k)]));
      expect(index.every((i, at) => i < rows && (at % k === 0 || i > index[at - 1]))).to.equal(true);
    });
  }

  it('makes every column equally likely', () => {
    expectEquallyLikely(entriesOf(drawn(sparseSign(2), 5, 4000).transpose()).map(String), 10 * 4);
  });
});

describe('hadamardSketch', () => {
  it('is orthogonal when it is square', () => {
    for (const n of [1, 2, 4, 32, 64]) {
      const H = entriesOf(drawn(hadamardSketch, n, n));
      expectClose(
        product(H, transposed(H)),
        square(n, (i, j) => Number(i === j)),
      );
    }
  });

  it('has rows whose products are rows of the Hadamard matrix, padded or not', () => {
    const [first, ...others] = entriesOf(drawn(hadamardSketch, 16, 11));
    const sylvester = upTo(4).reduce((H) => math.kron([[1, 1], [1, -1]], H), [[1]]); // prettier-ignore
    expect(others.map((row) => String(row.map((x, j) => 16 * x * first[j])))).to.have.members(
      sylvester.slice(1).map((row) => String(row.slice(0, 11))),
    );
  });

  it('makes every choice of rows and signs equally likely', () => {
    const [rng] = twins();
    const draws = (rows, columns, count) =>
      rng.rand(array(hadamardSketch), count, rows, columns).map(entriesOf);
    // The first row shows the signs, and each other row then shows how it differs.
    expectEquallyLikely(draws(3, 4, 2000).map(String), 16 * 3 * 2);
    const differences = ([first, ...others]) => String(others.map((row) => row.map((x, j) => x * first[j])));
    expectEquallyLikely(draws(3, 8, 1000).map(differences), 7 * 6);
  });
});
