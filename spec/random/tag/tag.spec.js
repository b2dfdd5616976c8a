import { expect } from 'chai';
import * as math from 'mathjs';
import {
  array,
  createRandom,
  defineTag,
  float,
  int,
  matrix,
  normal,
  pick,
  optional,
  rand,
  setSeed,
  uint32,
} from 'blaze-rand';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

function fail() {
  throw new SyntaxError('from the user');
}

describe('defineTag', () => {
  const mixed = defineTag((source, sides) => [
    source.nextUint32(),
    source.nextDouble(),
    source.draw(int, 1, sides),
  ]);

  it('draws from whichever generator runs it', () => {
    setSeed(5);
    const expected = [rand(uint32), rand(float), rand(int, 1, 6)];
    expect(createRandom({ seed: 5 }).rand(mixed, 6)).to.deep.equal(expected);
    setSeed(5);
    expect(rand(mixed.with(6))).to.deep.equal(expected);
  });

  it('undoes its draws if it throws, however many and however nested', () => {
    for (const count of [1, 3000, 50000]) {
      const failing = defineTag((source) => fail(source.draw(array, count)));
      const recovering = defineTag((source) => {
        const before = source.draw(array, count);
        expect(() => source.draw(failing)).to.throw(SyntaxError);
        return [...before, source.nextDouble()];
      });
      expectRefusal(() => rand(failing), SyntaxError, 'from the user');
      expectRefusal(() => rand(recovering.map(fail)), SyntaxError, 'from the user');
      const [rng, judge] = twins();
      expect(rng.rand(recovering).at(-1)).to.equal(judge.rand(array, count + 1).at(-1));
    }
  });

  it('may fill from another generator in the middle of a fill', () => {
    const other = createRandom({ seed: 2 });
    const meddling = defineTag((source) => other.rand(array, 6000) && source.nextDouble());
    const [rng, judge] = twins();
    expect(rng.rand(array(meddling), 50)).to.deep.equal(judge.rand(array, 50));
  });

  it('may call itself with other arguments', () => {
    const countdown = defineTag((source, n) => (n === 0 ? [] : [...source.draw(countdown, n - 1), n]));
    expect([rand(countdown, 3), rand(countdown, 3)]).to.deep.equal([
      [1, 2, 3],
      [1, 2, 3],
    ]);
  });
});

describe('a tag', () => {
  it('maps each value, and keeps its arguments', () => {
    const [rng, judge] = twins();
    expect(rng.rand(int.map((k) => -k).map(String), 1, 99)).to.equal(`-${judge.rand(int, 1, 99)}`);
  });

  it('sees an array argument as it is at each call, and as it was when bound', () => {
    const shape = [2, 2];
    const bound = matrix.with(shape);
    rand(matrix, shape);
    shape[0] = 3;
    expect(rand(matrix, shape).size()).to.deep.equal([3, 2]);
    expect(rand(bound).size()).to.deep.equal([2, 2]);
  });

  it('counts drawn sizes against the limit of one result, and of that result alone', () => {
    // Each part claims room for 6×10⁷ numbers, and takes none.
    const part = array(optional(array.with(6e7), 0)).with(int.with(1, 1));
    for (let i = 0; i < 2; i++) expect(rand(part)).to.deep.equal([undefined]);
    expectRefusal(() => rand(array(part), 2), RangeError, 'would hold 120000000 numbers');
  });

  it('refuses bad arguments every time, also right after good ones', () => {
    rand(array, 2);
    for (let i = 0; i < 2; i++) expectRefusal(() => rand(array, -2), RangeError, 'got -2');
    expect(rand(array, 2)).to.have.length(2);
  });

  itRefuses([
    [() => rand('int'), TypeError, "tags are values: import { int } from 'blaze-rand'"],
    [() => rand('a long description of what is wanted, in words'), TypeError, '…"; tags are values'],
    [() => rand(), TypeError, 'rand: the tag must be a tag, got undefined'],
    [() => rand(1, 6), TypeError, 'got 1'],
    [
      () => rand(math.matrix, 2, 2),
      TypeError,
      "that is mathjs's matrix: import { matrix } from 'blaze-rand'",
    ],
    [() => rand(math.complex), TypeError, "import { complex } from 'blaze-rand'"],
    [() => rand(matrix(math.complex), 2, 2), TypeError, "import { complex } from 'blaze-rand'"],
    [() => rand(pick), TypeError, 'as in pick(items)'],
    [() => rand(matrix(3, 3)), TypeError, 'its size in rand(matrix, …)'],
    [() => rand(int, float, 2), TypeError, 'got the tag float'],
    [() => int.with(6, 1), RangeError, 'min must be at most max'],
    [() => rand(int.with(1, 6), 1, 6), TypeError, 'int.with(…): expected no arguments'],
    [() => rand(array(int.with(1, 6)), 3, 1, 6), TypeError, 'expected no arguments'],
    [() => rand(normal(0, 1), 100), TypeError, 'for many values, use rand(array(tag), count)'],
    [() => int.map(2), TypeError, 'int.map: transform must be a function'],
    [() => rand(float.map(fail)), SyntaxError, 'from the user'],
    [() => defineTag(), TypeError, 'draw must be a function'],
  ]);
});
