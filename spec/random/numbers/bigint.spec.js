import { expect } from 'chai';
import { array, bigint, createRandom, int64, rand, typedArray, uint32, uint64 } from 'blaze-rand/core';
import { itRefuses } from '../../support/refusal.js';
import { scripted, wordsUsed } from '../../support/scripted.js';
import { twins } from '../../support/seeded.js';
import { expectEquallyLikely } from '../../support/statistics.js';

/** The documented rule, a word at a time. */
function byTheRule(rng, span) {
  let words = 0n;
  while (span >> (32n * words) >= 2n ** 64n) words++;
  for (;;) {
    let offset = rng.rand(uint64, 0n, span >> (32n * words));
    for (let i = 0n; i < words; i++) offset = offset * 2n ** 32n + BigInt(rng.rand(uint32));
    if (offset <= span) return offset;
  }
}

describe('bigint', () => {
  it('follows its rule on both sides of each word boundary', () => {
    const [rng, twin] = twins();
    for (const bits of [0n, 1n, 31n, 32n, 33n, 63n, 64n, 65n, 95n, 96n, 97n, 128n, 160n, 1000n, 9999n]) {
      for (const span of [2n ** bits - 1n, 2n ** bits, 2n ** bits + 1n]) {
        for (let i = 0; i < 5; i++)
          expect(rng.rand(bigint, -7n, span - 7n)).to.equal(byTheRule(twin, span) - 7n);
      }
    }
    expect(rng.equals(twin)).to.equal(true);
  });

  it('draws again whole when the low words pass max, and includes max', () => {
    const rng = scripted([0x80000000, 0, 6, 0x80000000, 0, 5]);
    expect(rng.rand(bigint, 0, 2n ** 64n + 5n)).to.equal(2n ** 64n + 5n);
    expect(wordsUsed(rng)).to.equal(6);
  });

  it('is uniform in its first and last digits', () => {
    const values = createRandom({ seed: 1 }).rand(array(bigint), 5000, 0, 10n ** 50n - 1n);
    expectEquallyLikely(
      values.map((value) => `${value / 10n ** 49n} ${value % 10n}`),
      100,
    );
  });

  it('fills typed arrays that can hold its range', () => {
    const [rng, twin] = twins();
    expect(rng.rand(typedArray(bigint), 9, -5, 5)).to.deep.equal(twin.rand(typedArray(int64), 9, -5, 5));
    expect(rng.randomize(new BigUint64Array(9), bigint, 0, 2n ** 64n - 1n)).to.deep.equal(
      twin.rand(typedArray(uint64), 9),
    );
  });

  itRefuses([
    [() => rand(bigint), TypeError, 'bigint: expected (min, max), got 0 arguments'],
    [() => rand(bigint, 2n, 1n), RangeError, 'bigint: min must be at most max (1n), got 2n'],
    [() => rand(bigint, 0, 1e30), RangeError, 'bigint: max must be a bigint or safe integer, got 1e+30'],
    [() => rand(bigint, '0', 1), TypeError, 'bigint: min must be a bigint or safe integer, got "0"'],
    [() => rand(typedArray(bigint), 2, 0, 2n ** 63n), RangeError, 'BigInt64Array holds integers in'],
    [() => rand(array(bigint), 1e6, 0, 2n ** 100000n), RangeError, 'limit on the JavaScript heap'],
  ]);
});

describe('a typed array of bigints', () => {
  const ranges = [
    [-5n, 5n],
    [2n ** 32n - 3n, 2n ** 32n + 3n],
    [-1n, 2n ** 32n - 2n],
    [-1n, 2n ** 32n - 1n],
    [-(2n ** 40n), 7n],
    [-(2n ** 63n), 2n ** 63n - 1n],
  ];
  for (const [min, max] of ranges) {
    it(`holds the single draws from ${min} to ${max}, and leaves the rest of its buffer`, () => {
      const [rng, twin] = twins();
      const whole = new BigInt64Array(102);
      rng.randomize(whole.subarray(1, 101), int64, min, max);
      expect([...whole]).to.deep.equal([0n, ...twin.rand(array(int64), 100, min, max), 0n]);
      expect(rng.equals(twin)).to.equal(true);
    });
  }
});
