import { createRequire } from 'node:module';
import { expect } from 'chai';
import { all, create } from 'mathjs';
import * as L from 'blaze-rand';
import { install } from 'blaze-rand/mathjs';
import { itRefuses } from '../support/refusal.js';
import { expectSameDraws, itEvaluates } from './support.js';

const { rand } = L;
const math = install(create(all));

describe('the verbs of a mathjs instance', () => {
  it("gives Blaze's first double after setSeed(12345)", () => {
    expect(math.evaluate('setSeed(12345); rand("float")').entries).to.deep.equal([0.8901547132827379]);
  });

  itEvaluates(math, [
    ['rand("matrix", 3, 3, -1, 1)', () => rand(L.matrix, 3, 3, -1, 1)],
    ['rand("matrix(int)", [2, 3, 2], 1, 6)', () => rand(L.matrix(L.int), [2, 3, 2], 1, 6)],
    ['rand("matrix", size(ones(2, 3)))', () => rand(L.matrix, 2, 3)],
    ['rand("matrix", 0, 3)', () => rand(L.matrix, 0, 3)],
    ['randomize(zeros(2, 3))', () => rand(L.matrix, 2, 3)],
    ['randomize([i, i], 2, 4)', () => rand(L.vector(L.complex), 2, 2, 4)],
    ['randomize(zeros(3, 3), "symmetric(int)", 1, 6)', () => rand(L.symmetric(L.int), 3, 1, 6)],
    ['randomize(zeros(4), "normal(0, ?)", 2)', () => rand(L.vector(L.normal(0, 2)), 4)],
    ['randomize(zeros(4, 4, "sparse"), 5)', () => rand(L.sparse, 4, 4, 5)],
  ]);

  for (const [text, seed] of [
    ['42', 42],
    ['"run 7"', 'run 7'],
    ['[1, 2, 3]', [1, 2, 3]],
    ['bigint(5)', 5n],
  ]) {
    it(`sets the global seed to ${text} and gives it back`, () => {
      math.evaluate(`setSeed(${text})`);
      expect([L.getSeed(), math.evaluate('getSeed()')]).to.deep.equal([seed, seed]);
      const [first, again] = math.evaluate('rand("int")\nsetSeed(getSeed());\nrand("int")').entries;
      expect([first, again]).to.deep.equal(Array(2).fill(L.createRandom({ seed }).rand(L.int)));
    });
  }

  it('overwrites a variable in place', () => {
    const A = math.zeros(2, 2);
    expect(math.evaluate('randomize(A, "int", 7, 7)', { A })).to.equal(A);
    expect(A.toArray().flat()).to.deep.equal([7, 7, 7, 7]);
  });

  it('overwrites a Complex from JavaScript', () => {
    const z = math.complex(0, 0);
    expect(math.randomize(z, 2, 2, 3, 3))
      .to.equal(z)
      .and.include({ re: 2, im: 3 });
  });

  it('draws anew at each evaluation of a compiled expression', () => {
    const code = math.compile('rand("float")');
    expectSameDraws(
      () => [code.evaluate(), code.evaluate()],
      () => rand(L.array, 2),
    );
  });

  it('works in a chain', () => {
    expectSameDraws(
      () => math.chain(math.zeros(3)).randomize('int', 1, 6).sum().done(),
      () => math.sum(rand(L.array(L.int), 3, 1, 6)),
    );
  });

  it('hands a real tag its arguments untouched from JavaScript', () => {
    const echo = L.defineTag((_, value) => value);
    const [A, big] = [math.zeros(2), math.bignumber(1)];
    expect(math.rand(echo, A)).to.equal(A);
    expect(math.randomize([0], echo, big)[0]).to.equal(big);
  });

  it('takes a real tag from the scope of an expression', () => {
    const scope = { dice: L.matrix(L.int), die: L.int };
    expectSameDraws(
      () => math.evaluate('[rand(dice, [2], 1, 6), randomize([0, 0], die, bignumber(1), 6)]', scope),
      () => rand(L.matrix(L.int), 2, 2, 1, 6),
    );
  });

  itRefuses([
    [() => math.rand(), TypeError, 'rand: the tag must be a tag or its name in quotes'],
    [() => math.evaluate('rand(3, 3)'), TypeError, 'name in quotes, such as "matrix", got 3'],
    [() => math.evaluate('rand(matrix, 3, 3)'), TypeError, 'name in quotes'],
    [() => math.evaluate('randomize([0], complex)'), TypeError, 'randomize: the tag must be'],
    [() => math.evaluate('randomize([0], "nope")'), TypeError, 'randomize: in the tag "nope"'],
    [() => math.evaluate('z = i; randomize(z)'), TypeError, 'cannot overwrite a Complex'],
    [() => math.evaluate('rand("int", 6, 1)'), RangeError, 'int: min must be at most max'],
    [() => math.evaluate('rand("float", 0, 1 cm)'), TypeError, 'got a Unit'],
    [() => math.evaluate('rand("float", 0, null)'), TypeError, 'got null'],
    [() => math.evaluate('setSeed([1, 2; 3, 4])'), TypeError, 'seed[0]'],
    [() => math.evaluate('setSeed(1, 2)'), TypeError, 'setSeed: expected (seed)'],
    [() => math.evaluate('getSeed(1)'), TypeError, 'getSeed: expected no arguments'],
  ]);
});

describe("results in the user's instance", () => {
  const required = createRequire(import.meta.url)('mathjs');
  for (const [name, own] of Object.entries({
    'create(all)': math,
    "require('mathjs')": install(required.create(required.all)),
  })) {
    it(`have the classes of ${name}, and compute in it`, () => {
      own.setSeed(1);
      expect(own.rand('matrix', own.matrix([2, 2]))).to.be.instanceOf(own.DenseMatrix);
      expect(own.rand('sparse', own.bignumber(2), own.fraction(2))).to.be.instanceOf(own.SparseMatrix);
      const residuals = own.evaluate(`
        U = rand("unitary", 3); norm(U' * U - identity(3), "fro")
        P = rand("permutationMatrix", 3); norm(P' * P - identity(3), "fro")
        H = rand("hermitian", 3); abs(H[1, 2] - conj(H[2, 1]))
        z = rand("complex"); abs(z * i / z - i)`).entries;
      expect(residuals.map((residual) => residual < 1e-14)).to.deep.equal([true, true, true, true]);
    });
  }

  it('keep their identity when picked', () => {
    const A = math.zeros(2);
    expect(math.rand('pick([?])', A)).to.equal(A);
  });
});
