import { expect } from 'chai';
import * as fc from 'fast-check';
import * as math from 'mathjs';
import * as library from 'blaze-rand';
import { forAll } from '../../support/property.js';
import { inNewProcess } from '../../support/process.js';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const { array, binomial, bool, complex, defineTag, elementwise, float, gamma, int, int64, normal, poisson } =
  library;
const { rand, randomize, string, triangular, view } = library;

/** Nested arrays whose cell at `index` is `cell(index)`. */
const build = (shape, cell, index = []) =>
  index.length === shape.length
    ? cell(index)
    : Array.from({ length: shape[index.length] }, (_, i) => build(shape, cell, [...index, i]));

describe('elementwise', () => {
  it("draws as a row-major loop over NumPy's broadcast shape", async () => {
    const anyOperand = fc.tuple(fc.nat(3), fc.nat(7));
    await forAll(
      [
        fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 3 }),
        anyOperand,
        fc.constantFrom(normal, int, float),
        fc.boolean(),
      ],
      (shape, [dropped, ones], tag, swap) => {
        const small = shape.map((length, axis) => ((ones >> axis) & 1 ? 1 : length)).slice(dropped);
        const code = (index) => index.reduce((sum, i) => 10 * sum + i, 0);
        const ofSmall = (index) => code(index.slice(dropped).map((i, axis) => (small[axis] === 1 ? 0 : i)));
        const pair = (big, little) => (swap ? [big, 1000 + little] : [little, 1000 + big]);
        const args = swap
          ? [build(shape, code), build(small, (i) => 1000 + code(i))]
          : [build(small, code), build(shape, (i) => 1000 + code(i))];
        const [rng, twin] = twins();
        expect(rng.rand(elementwise(tag), ...args)).to.deep.equal(
          build(shape, (index) => twin.rand(tag, ...pair(code(index), ofSmall(index)))),
        );
        expect(rng.equals(twin)).to.equal(true);
      },
    );
  });

  it('stretches a column against a row', () => {
    expect(rand(elementwise(defineTag((_, a, b) => a + b)), [[10], [20]], [1, 2, 3])).to.deep.equal([
      [11, 12, 13],
      [21, 22, 23],
    ]);
  });

  it('gives the kind of the first argument that is not a number', () => {
    const points = elementwise(normal);
    const own = math.create(math.all);
    expect(rand(points, 3, 0)).to.equal(3);
    expect(rand(points, Int8Array.of(1, 2), [0, 0])).to.deep.equal(Float64Array.of(1, 2));
    expect(rand(points, Int8Array.of(1, 2), [[0], [0]])).to.deep.equal(Float64Array.of(1, 2, 1, 2));
    expect(rand(points, [Float32Array.of(1, 2)], new Float64Array(2))).to.deep.equal([[1, 2]]);
    const result = rand(points, 5, own.zeros(2, 1));
    expect(result).to.be.instanceOf(own.DenseMatrix);
    expect([result.size(), result.toArray()]).to.deep.equal([
      [2, 1],
      [[5], [5]],
    ]);
    expect(rand(points, math.zeros(0, 3), [1, 2, 3]).size()).to.deep.equal([0, 3]);
    expect(rand(elementwise(poisson), [])).to.deep.equal([]);
    expect(rand(elementwise(int), new Int32Array(0), 1)).to.deep.equal(new Float64Array(0));
  });

  it('takes any tag', () => {
    expect(rand(elementwise(bool), [0, 1])).to.deep.equal([false, true]);
    expect(rand(elementwise(int64), [1n, 2 ** 40], [1, 2n ** 40n])).to.deep.equal([1n, 2n ** 40n]);
    expect(rand(elementwise(string('a')), [1, 3])).to.deep.equal(['a', 'aaa']);
    expect(rand(elementwise(complex), math.matrix([2]), 2).get([0])).to.deep.equal(math.complex(2, 2));
    expect(rand(elementwise(triangular), [1, 2], [1, 2], [1, 2])).to.deep.equal([1, 2]);
  });

  it("gives a law's missing parameters their defaults", () => {
    const [rng, twin] = twins();
    expect(rng.rand(elementwise(gamma), [2, 3])).to.deep.equal([twin.rand(gamma(2)), twin.rand(gamma(3))]);
    expect(rng.rand(elementwise(normal), undefined, [2])).to.deep.equal([twin.rand(normal(0, 2))]);
  });

  it('keeps a copy of arguments that are bound', () => {
    const [means, sds] = [[1, 2], Buffer.from([0, 0])];
    const [bound, next] = [
      elementwise(normal).with(means, sds),
      library.sampler(elementwise(normal), means, sds),
    ];
    means.fill(NaN);
    sds.fill(9);
    expect([rand(bound), rand(bound), next(), next()]).to.deep.equal(Array(4).fill([1, 2]));
    expect(rand(array(elementwise(int)), 2, 4, 4)).to.deep.equal([4, 4]);
  });

  it("undoes its draws when a user's function throws", () => {
    const failing = defineTag((source, x) => (x < 0 ? expect.fail('negative') : source.nextDouble()));
    const target = [7, 7];
    expectRefusal(() => randomize(target, elementwise(failing), [1, -1]), Error, 'negative');
    expect(target).to.deep.equal([7, 7]);
  });

  const cyclic = [];
  cyclic.push(cyclic);
  itRefuses([
    [
      () =>
        rand(elementwise(poisson), [
          [1, 2],
          [3, -4],
        ]),
      RangeError,
      'elementwise(poisson), at [1, 1]: poisson: mean must be',
    ],
    [
      () => rand(elementwise(normal), [0, NaN, 0], 1),
      RangeError,
      'at [1]: normal: mean must be a finite number, got NaN',
    ],
    [() => rand(elementwise(normal), [0, '1']), TypeError, 'at [1]: normal: mean'],
    [() => rand(elementwise(normal), 0, [1, undefined]), TypeError, 'at [1]: argument 2 is undefined'],
    [() => rand(elementwise(normal), 0, [1, 1e308]), RangeError, 'at [1]: normal: these parameters can give'],
    [() => rand(elementwise(binomial), [1, 2.5, 3], 0.5), RangeError, 'at [1]: binomial: n must be'],
    [
      () => rand(elementwise(int), [0, 9], [[5], [20]]),
      RangeError,
      'at [0, 1]: int: min must be at most max (5)',
    ],
    [() => rand(elementwise(poisson), -1), RangeError, 'poisson: mean must be'],
    [() => rand(elementwise(poisson), [1], 2), TypeError, 'expected at most 1 parameter'],
    [
      () => rand(elementwise(normal), [1, 2], [1, 2, 3]),
      RangeError,
      'mean of shape [2] and sd of shape [3] do not broadcast',
    ],
    [
      () => rand(elementwise(int), [[1, 2]], [1, 2, 3]),
      RangeError,
      'argument 1 of shape [1, 2] and argument 2 of shape [3]',
    ],
    [() => rand(elementwise(poisson), [[1, 2], [3]]), RangeError, 'mean is ragged'],
    [() => rand(elementwise(poisson), [1, [2]]), TypeError, 'at [1]'],
    [() => rand(elementwise(poisson), cyclic), RangeError, 'nests more than 64 deep'],
    [() => rand(elementwise(poisson), math.sparse([[1]])), TypeError, 'must be dense'],
    [() => rand(elementwise(bool), Float64Array.of(1)), TypeError, 'number'],
    [() => rand(elementwise(array), math.matrix([2])), TypeError, 'a single value'],
    [
      () => rand(elementwise(normal), Array(2e4).fill([0]), new Float64Array(2e4)),
      RangeError,
      'the result would',
    ],
    [() => elementwise('normal'), TypeError, 'must be a tag'],
    [() => elementwise(normal, [1]), TypeError, 'expected (tag)'],
  ]);
});

describe('randomize with elementwise', () => {
  it('stretches the arguments to any dense target', () => {
    const points = elementwise(normal);
    expect(randomize(math.zeros(2, 2), points, [1, 2], 0).toArray()).to.deep.equal([
      [1, 2],
      [1, 2],
    ]);
    expect(randomize(new Float32Array(3), points, 0.1, [0])).to.deep.equal(new Float32Array(3).fill(0.1));
    expect(randomize(new Float64Array(4), points, [[1], [2]], [0, 0])).to.deep.equal(
      Float64Array.of(1, 1, 2, 2),
    );
    expect(randomize(new Uint8Array(2), elementwise(binomial), [7, 255], 1)).to.deep.equal(
      Uint8Array.of(7, 255),
    );
    expect(randomize(new Int8Array(2), elementwise(int), [-5, 5], [-5, 5])).to.deep.equal(
      Int8Array.of(-5, 5),
    );
    const A = [
      [0, 0],
      [0, 0],
    ];
    randomize(view.column(A, 1), points, [3, 4], 0);
    expect(A).to.deep.equal([
      [0, 3],
      [0, 4],
    ]);
  });

  it("keeps each cell's half-open range in a Float32Array", () => {
    const tops = Array.from({ length: 200 }, (_, i) => i + 1);
    const values = randomize(
      new Float32Array(200),
      elementwise(float),
      tops.map((top) => top * (1 - 2e-7)),
      tops,
    );
    expect(values.filter((value, i) => !(value < tops[i] && value >= tops[i] * (1 - 2e-7)))).to.have.length(
      0,
    );
  });

  it('reads every argument as it was, when that is the target or a part of it', () => {
    const ramp = (n) => Float64Array.from({ length: n }, (_, i) => 1 + i);
    const [typed, whole, rows] = [ramp(6000), ramp(6001), build([3, 9000], ([i, j]) => 1 + i + j)];
    const matrix = math.matrix(rows);
    for (const [target, sds] of [
      [typed, typed],
      [whole.subarray(1), whole.subarray(0, 6000)],
      [rows, rows[0]],
      [matrix, matrix],
    ]) {
      const [rng, twin] = twins();
      const copy = (value) => (math.isMatrix(value) ? value.clone() : structuredClone(value));
      const expected = twin.randomize(copy(target), elementwise(normal), 0, copy(sds));
      expect(String(rng.randomize(target, elementwise(normal), 0, sds)) === String(expected)).to.equal(true);
    }
  });

  it('needs no memory in proportion to the target', async () => {
    const growth = await inNewProcess('blaze-rand/core', ({ elementwise, normal, randomize }) => {
      const target = new Float64Array(3e7).fill(1);
      const before = process.resourceUsage().maxRSS;
      randomize(target, elementwise(normal), target, 1);
      return ((process.resourceUsage().maxRSS - before) * 1024) / target.byteLength;
    });
    expect(growth).to.be.below(0.15);
  });

  it('writes nothing if the last cell is bad', () => {
    const target = new Float64Array(9000).fill(1).fill(-1, -1);
    expectRefusal(() => randomize(target, elementwise(poisson), target), RangeError, 'at [8999]');
    expect(target.lastIndexOf(1)).to.equal(8998);
    expect(new Set(target).size).to.equal(2);
  });

  itRefuses([
    [
      () => randomize([0, 0], elementwise(poisson), [1, 2, 3]),
      RangeError,
      "shape [3] do not broadcast to the target's shape [2]",
    ],
    [() => randomize([0, 0], elementwise(poisson), [[1, 2]]), RangeError, 'shape [1, 2]'],
    [
      () => randomize(new Uint8Array(2), elementwise(poisson), [1, 900]),
      RangeError,
      'holds integers in [0, 255]',
    ],
    [
      () => randomize(new Uint8Array(2), elementwise(int), [0, -1], 9),
      RangeError,
      'holds integers in [0, 255]',
    ],
    [() => randomize(new Float32Array(2), elementwise(normal), [0, 1e39], 0), RangeError, 'Float32Array'],
    [() => randomize(math.sparse([[1]]), elementwise(poisson), [[1]]), TypeError, 'dense'],
  ]);
});
