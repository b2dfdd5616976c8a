import { expect } from 'chai';
import * as L from 'blaze-rand';
import { sobol } from 'blaze-rand/qmc';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const { float, int, matrix, normal, orthogonal, randomize, symmetric, vector } = L;

describe('a flat array as the target of a matrix tag', () => {
  for (const [name, ...call] of [
    ['orthogonal', orthogonal, 3],
    ['a tag whose size is bound', orthogonal.with(3)],
    ['a tag whose size is drawn', orthogonal, int.with(3, 3)],
    ['a matrix', matrix(normal), 7, 9, 0, 2],
    ['a matrix of three dimensions', matrix(int), [2, 3, 4], 1, 6],
    ['one of three dimensions whose size is drawn', matrix, [2, int.with(3, 3), 4]],
    ['a vector', vector(float.map(Math.sqrt)), 5],
    ['a vector whose size is drawn', vector, int.with(5, 5)],
    ['a structure', L.uniLower, 4, 2, 3],
    ['an empty matrix', symmetric, 0],
    ['a tag of rows and their count', sobol(3), 4],
  ]) {
    it(`takes the cells of ${name} in row-major order`, () => {
      for (const Type of [Float64Array, Float32Array]) {
        const [rng, twin] = twins();
        const expected = Type.from(
          twin
            .rand(...call)
            .toArray()
            .flat(2),
        );
        const target = new Type(expected.length);
        expect(rng.randomize(target, ...call)).to.equal(target);
        expect([target, rng.getState()]).to.deep.equal([expected, twin.getState()]);
      }
    });
  }

  it("keeps to the element's bounds in single precision", () => {
    const [rng] = twins();
    // Half of this range would round to its end.
    const min = 1 - 2 ** -24;
    for (const call of [
      [matrix, 6, 6],
      [symmetric, 6],
    ])
      expect(new Set(rng.randomize(new Float32Array(36), ...call, min, 1))).to.deep.equal(new Set([min]));
    expect([...rng.randomize(new Float32Array(4), L.lower, 2, min, 1)]).to.deep.equal([min, 0, min, min]);
  });

  it('is left as it was by a value that it cannot hold', () => {
    const target = Float32Array.of(1, 2, 3, 4);
    expectRefusal(() => randomize(target, L.lower(normal), 2, 0, 1e300), RangeError, 'beyond ±3.4e38');
    expect([...target]).to.deep.equal([1, 2, 3, 4]);
  });

  const doubles = (length) => new Float64Array(length);
  itRefuses([
    [() => randomize(doubles(8), orthogonal, 3), RangeError, 'must be 9 for a matrix of size [3, 3], got 8'],
    [() => randomize(doubles(7), matrix, 2, 3), RangeError, 'must be 6 for a matrix of size [2, 3], got 7'],
    [() => randomize(doubles(6), sobol(2), 2), RangeError, 'must be 4 for a matrix of size [2, 2], got 6'],
    [() => randomize(doubles(6), sobol(2), 3, 2), TypeError, 'the target gives the count'],
    [() => randomize(doubles(9), orthogonal), TypeError, 'expected (n)'],
    [() => randomize(doubles(4), L.sparse, 2, 2), TypeError, 'sparse gives a sparse matrix'],
    [() => randomize(new Float32Array(4), matrix(int), 2, 2), RangeError, 'holds integers in'],
    [() => randomize(new Int32Array(4), matrix(int), 2, 2), TypeError, 'Int32Array cannot hold'],
  ]);
});

describe('a Float32Array as the target of a tag whose size is bound or drawn', () => {
  it('has the points of the bare tag', () => {
    const [ours, theirs] = twins();
    expect(ours.randomize(new Float32Array(8), sobol(2).with(4))).to.deep.equal(
      theirs.randomize(new Float32Array(8), sobol(2)),
    );
  });

  it('stays below the upper bound', () => {
    // Half of these doubles round up to the bound, and only 1 is a single below it.
    const flat = randomize(new Float32Array(100), symmetric, L.constant(10), 1, 1 + 2 ** -23);
    expect([...new Set(flat)]).to.deep.equal([1]);
  });
});
