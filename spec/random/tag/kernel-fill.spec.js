import { expect } from 'chai';
import * as fc from 'fast-check';
import * as library from 'blaze-rand/core';
import { ENGINES, homemade } from '../../support/engines.js';
import { withoutKernels } from '../../support/paths.js';
import { inNewProcess } from '../../support/process.js';
import { anySeed, finiteDouble, finiteFloat, forAll, ordered } from '../../support/property.js';
import { itRefuses } from '../../support/refusal.js';

const {
  array,
  bool,
  createRandom,
  exponential,
  float,
  float32,
  int,
  int64,
  normal,
  rand,
  typedArray,
  uint32,
} = library;

const anyCall = fc.oneof(
  fc.constantFrom([float], [float32], [int], [uint32], [int, 1, 100], [normal(1, 2)], [exponential(3)]),
  ordered(finiteDouble).map((bounds) => [float, ...bounds]),
  ordered(finiteFloat).map((bounds) => [float32, ...bounds]),
  ordered(fc.integer()).map((bounds) => [int, ...bounds]),
  ordered(fc.nat(2 ** 32 - 1)).map((bounds) => [uint32, ...bounds]),
  ordered(fc.maxSafeInteger()).map((bounds) => [int, ...bounds]),
);

/** Around where the kernels start, a buffer ends, a fill stays in their memory, and a feed's chunk ends. */
const anyLength = fc
  .tuple(fc.constantFrom(3, 32, 1248, 2496, 4992, 7488, 16384), fc.integer({ min: -3, max: 3 }))
  .map(([length, change]) => length + change);

const WAYS = {
  singly: (rng, n, tag, ...args) => Array.from({ length: n }, () => rng.rand(tag, ...args)),
  typed: (rng, n, tag, ...args) => rng.rand(typedArray(tag), n, ...args),
  plain: (rng, n, tag, ...args) => rng.rand(array(tag), n, ...args),
  portable: (...args) => withoutKernels(() => WAYS.typed(...args)),
};

describe('a bulk fill', () => {
  it('equals single draws on both paths, for any engine, offset, length and mix of tags', async () => {
    const steps = fc.array(fc.tuple(fc.oneof(anyLength, fc.nat(700)), anyCall), {
      minLength: 1,
      maxLength: 4,
    });
    await forAll(
      [fc.constantFrom(...ENGINES, homemade), anySeed, fc.nat(3000), steps],
      (engine, seed, offset, fills) => {
        const [expected, ...others] = Object.values(WAYS).map((way) => {
          const rng = createRandom({ engine, seed });
          rng.discard(offset);
          const parts = fills.map(([n, call]) => Buffer.from(Float64Array.from(way(rng, n, ...call)).buffer));
          return Buffer.concat([...parts, Buffer.from(rng.getState().checksum)]);
        });
        expect(others.map((other) => other.equals(expected))).to.deep.equal([true, true, true]);
      },
      150,
    );
  });

  it('needs no memory in proportion to the array', async () => {
    const growth = await inNewProcess('blaze-rand/core', ({ randomize }) => {
      const target = new Float64Array(2e7).fill(1);
      const before = process.resourceUsage().maxRSS;
      randomize(target);
      return ((process.resourceUsage().maxRSS - before) * 1024) / target.byteLength;
    });
    expect(growth).to.be.below(0.1);
  });
});

describe('typedArray', () => {
  it("has the element's own type", () => {
    const types = {
      int8: Int8Array,
      int16: Int16Array,
      int32: Int32Array,
      int64: BigInt64Array,
      uint8: Uint8Array,
      uint16: Uint16Array,
      uint32: Uint32Array,
      uint64: BigUint64Array,
      float32: Float32Array,
      float: Float64Array,
      int: Float64Array,
    };
    for (const [name, Type] of Object.entries(types)) {
      expect(rand(typedArray(library[name]), 0)).to.deep.equal(new Type(0));
      expect(rand(typedArray(library[name].with(1, 2)), 3))
        .to.be.instanceOf(Type)
        .with.length(3);
    }
    for (const tag of [normal(), uint32.map(Math.sqrt)])
      expect(rand(typedArray(tag), 2)).to.be.instanceOf(Float64Array);
  });

  itRefuses([
    [() => rand(typedArray), TypeError, 'typedArray: expected (n, ...element arguments)'],
    [() => rand(typedArray, -1), RangeError, 'n must be'],
    [() => rand(typedArray, 1e15), RangeError, 'a length that this runtime can allocate'],
    [() => rand(typedArray, 0, 2, 1), RangeError, 'min must be at most max'],
    [() => rand(typedArray(bool), 3), TypeError, 'each element must be a number'],
    [() => rand(typedArray(int64.map((k) => k)), 3), TypeError, 'each element must be a number'],
  ]);
});
