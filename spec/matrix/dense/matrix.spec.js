import { expect } from 'chai';
import { array, bool, complex, int, int64, matrix, rand, vector } from 'blaze-rand';
import { inNewProcess } from '../../support/process.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

describe('matrix and vector', () => {
  it('fill any shape in row-major order', () => {
    for (const shape of [[5], [1, 1], [3, 300], [2, 3, 4], [2, 1, 2, 3], [2, 20000]]) {
      const [rng, judge] = twins();
      const A = rng.rand(matrix(int), shape, -5, 5);
      expect(A.size()).to.deep.equal(shape);
      expect(A.create(A.toArray()).size()).to.deep.equal(shape);
      const expected = judge.rand(
        array(int),
        shape.reduce((a, b) => a * b),
        -5,
        5,
      );
      expect(String(A.toArray().flat(Infinity))).to.equal(String(expected));
    }
  });

  it('keep an empty shape, and draw nothing for it', () => {
    const [rng, judge] = twins();
    const shapes = [
      [[0], []],
      [[0, 3], []],
      [
        [2, 0],
        [[], []],
      ],
      [
        [2, 0, 3],
        [[], []],
      ],
    ];
    for (const [shape, data] of shapes) {
      const A = rng.rand(matrix, shape);
      expect([A.size(), A.toArray()]).to.deep.equal([shape, data]);
    }
    expect(rng.equals(judge)).to.equal(true);
  });

  it('hold bigints and booleans, and leave the datatype unset', () => {
    expect(rand(vector(int64), 2, 7, 7).toArray()).to.deep.equal([7n, 7n]);
    expect(rand(matrix(bool), 1, 2, 1).toArray()).to.deep.equal([[true, true]]);
    for (const tag of [matrix, matrix(complex)]) expect(rand(tag, 2, 2).datatype()).to.equal(undefined);
  });

  it('draw sizes that are tags first, in order', () => {
    const [rng, judge] = twins();
    const side = int.with(1, 9);
    expect(rng.rand(matrix, side, side)).to.deep.equal(
      judge.rand(matrix, judge.rand(side), judge.rand(side)),
    );
    expect(rng.rand(matrix, [2, side])).to.deep.equal(judge.rand(matrix, 2, judge.rand(side)));
  });

  it('share no array between results', () => {
    const [A, B] = [rand(matrix, 2, 2), rand(matrix, 2, 2)];
    A.size()[0] = 9;
    A.resize([3, 3]);
    expect([B.size(), rand(matrix, 2, 2).size()]).to.deep.equal([
      [2, 2],
      [2, 2],
    ]);
  });

  it('refuse 10¹⁰ cells under a 256 MB heap', async () => {
    const program = ({ rand, matrix }) =>
      Promise.resolve()
        .then(() => rand(matrix, 1e5, 1e5))
        .catch(String);
    expect(await inNewProcess('blaze-rand', program, '--max-old-space-size=256')).to.match(
      /^RangeError.*typedArray/,
    );
  });

  it('can be one row too long for a plain `new Array`', () => {
    expect(rand(vector, 34e6, 1, 2).get([34e6 - 1])).to.be.within(1, 2);
  });

  itRefuses([
    [
      () => rand(matrix),
      TypeError,
      'matrix: expected (n), (rows, columns, ...element arguments) or (shape, ...)',
    ],
    [() => rand(matrix, 2, 2, 1), TypeError, 'float: expected no arguments or (min, max)'],
    [() => rand(matrix, -1, 2), RangeError, 'matrix: rows must be a safe integer of at least 0, got -1'],
    [() => rand(matrix, 2, 2.5), RangeError, 'columns must be'],
    [() => rand(matrix, '2', 2), TypeError, 'rows must be'],
    [() => rand(matrix, []), RangeError, 'at least one length'],
    [() => rand(matrix, [2, NaN]), RangeError, 'shape[1] must be'],
    [() => rand(matrix, 0, 0, 2, 1), RangeError, 'min must be at most max'],
    [() => rand(matrix, int.with(-2, -1), 2), RangeError, 'rows must be'],
    [
      () => rand(matrix, 10001, 10000),
      RangeError,
      'the limit on the JavaScript heap is 100000000; use typedArray',
    ],
    [() => rand(matrix(complex), 5000, 5000), RangeError, 'objects'],
    [() => rand(matrix, 1e9, 0), RangeError, '1000000000 objects'],
    [() => rand(array(matrix), 1000, 1000, 1000), RangeError, '1000000000 numbers'],
    [() => rand(matrix(array), 2, 2, 2), TypeError, 'each element must be a single value'],
    [() => rand(vector(vector), 2, 2), TypeError, 'must be a single value'],
    [() => rand(vector), TypeError, 'vector: expected (n, ...element arguments)'],
  ]);
});
