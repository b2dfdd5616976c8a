import { expect } from 'chai';
import * as fc from 'fast-check';
import * as library from 'blaze-rand/core';
import { onBothPaths } from '../../support/paths.js';
import { anySeed, forAll, ordered } from '../../support/property.js';
import { itRefuses } from '../../support/refusal.js';
import { scripted, wordsUsed } from '../../support/scripted.js';
import { twins } from '../../support/seeded.js';
import { expectEquallyLikely } from '../../support/statistics.js';

const { array, createRandom, int, int8, int32, int64, rand, uint8, uint32, uint64 } = library;

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const TYPES = [
  ['int', -SAFE, SAFE, Number],
  ...[8n, 16n, 32n, 64n].flatMap((bits) => [
    [`int${bits}`, -(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n, bits === 64n ? BigInt : Number],
    [`uint${bits}`, 0n, 2n ** bits - 1n, bits === 64n ? BigInt : Number],
  ]),
];

/** libstdc++'s uniform_int_distribution in exact arithmetic. */
function exactOffset(rng, span) {
  const word = () => BigInt(rng.rand(uint32));
  for (;;) {
    if (span >= 2n ** 32n) {
      const offset = (exactOffset(rng, span >> 32n) << 32n) + word();
      if (offset <= span) return offset;
    } else {
      const product = word() * (span + 1n);
      if (product % 2n ** 32n >= 2n ** 32n % (span + 1n)) return product >> 32n;
    }
  }
}

onBothPaths('integer tags', () => {
  for (const [name, min, max, Kind] of TYPES) {
    it(`${name} agrees with exact arithmetic, and so stays in range`, async () => {
      await forAll(
        [anySeed, ordered(fc.bigInt({ min, max }))],
        (seed, [low, high]) => {
          const [rng, judge] = twins(seed);
          const bounds = [Kind(low), Kind(high)];
          const drawn = [
            rng.rand(library[name], ...bounds),
            ...rng.rand(array(library[name]), 40, ...bounds),
          ];
          expect(drawn).to.deep.equal(drawn.map(() => Kind(low + exactOffset(judge, high - low))));
          expect(rng.equals(judge)).to.equal(true);
        },
        60,
      );
    });
  }

  it('redraws exactly the words that would bias it', () => {
    // For three values, 2³² mod 3 = 1: only word 0 is refused. 0xaaaaaaab·3 has a low half of 1, and is kept.
    const script = [0, 0, 0xaaaaaaab, 1, 0xffffffff, 0, 0x55555556];
    const expected = Array(25).fill([12, 10, 12, 11]).flat();
    const [singly, inBulk] = [scripted(script), scripted(script)];
    expect(expected.map(() => singly.rand(int, 10, 12))).to.deep.equal(expected);
    expect([...inBulk.randomize(new Int32Array(100), 10, 12)]).to.deep.equal(expected);
    expect([singly, inBulk].map(wordsUsed)).to.deep.equal([175, 175]);
  });

  it('redraws a wide offset whole', () => {
    const rng = scripted([0xffffffff, 6, 0xffffffff, 5]);
    expect(rng.rand(int, 0, 2 ** 32 + 5)).to.equal(2 ** 32 + 5);
    expect(wordsUsed(rng)).to.equal(4);
  });

  it('reaches both ends of the widest ranges', () => {
    const top = () => scripted([0xffffffff]);
    expect(top().rand(int)).to.equal(2 ** 31 - 1);
    expect(top().rand(int8)).to.equal(127);
    expect(top().rand(uint64)).to.equal(2n ** 64n - 1n);
    expect(scripted([0]).rand(int32, -(2 ** 31), 2 ** 31 - 1)).to.equal(-(2 ** 31));
    expect(scripted([0]).rand(int64, -(2n ** 63n), 2n ** 63n - 1n)).to.equal(-(2n ** 63n));
    expect(scripted([0xffffffff, 0xfffffffe]).rand(int, -Number(SAFE), Number(SAFE))).to.equal(Number(SAFE));
  });

  it('takes a word for equal bounds, and gives no negative zero', () => {
    const rng = scripted([7]);
    expect([rng.rand(int, 5, 5), rng.rand(int, -0, -0), rng.rand(int64, 3, 3)]).to.deep.equal([5, 0, 3n]);
    expect(wordsUsed(rng)).to.equal(3);
  });

  it('is uniform where a modulo would be most biased', () => {
    const values = createRandom({ seed: 1 }).rand(array(uint32), 9000, 0, 3 * 2 ** 30 - 1);
    expectEquallyLikely(
      values.map((value) => value % 3),
      3,
    );
    expectEquallyLikely(
      values.map((value) => value >>> 30),
      3,
    );
  });
});

describe('integer bounds', () => {
  itRefuses([
    [() => rand(int, 1), TypeError, 'int: expected no arguments or (min, max), got 1 argument'],
    [() => rand(int, 6, 1), RangeError, 'int: min must be at most max (1), got 6'],
    [() => rand(int, 0.5, 2), RangeError, 'int: min must be a safe integer, got 0.5'],
    [() => rand(int, 0, NaN), RangeError, 'max must be'],
    [() => rand(int, 0, Infinity), RangeError, 'max must be'],
    [() => rand(int, 0, 2 ** 53), RangeError, 'max must be a safe integer'],
    [() => rand(int, '1', '6'), TypeError, 'got "1"'],
    [() => rand(int, 1n, 6n), TypeError, 'got 1n'],
    [() => rand(int, undefined, undefined), TypeError, 'got undefined'],
    [() => rand(int8, 0, 128), RangeError, 'int8: max must be an integer in [-128, 127], got 128'],
    [() => rand(uint8, -1, 5), RangeError, 'in [0, 255]'],
    [() => rand(int64, 1n), TypeError, 'got 1 argument'],
    [() => rand(int64, 2n, 1n), RangeError, 'at most max (1n)'],
    [() => rand(int64, 0n, 2n ** 63n), RangeError, 'max must be'],
    [() => rand(uint64, 0, 2 ** 60), RangeError, 'bigint or safe integer'],
    [() => rand(uint64, '0', 5), TypeError, 'min must be'],
  ]);
});
