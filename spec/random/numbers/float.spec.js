import { expect } from 'chai';
import { array, createRandom, float, float32, float64, rand } from 'blaze-rand/core';
import { onBothPaths } from '../../support/paths.js';
import { anySeed, finiteDouble, finiteFloat, forAll, ordered } from '../../support/property.js';
import { itRefuses } from '../../support/refusal.js';
import { scripted, wordsUsed } from '../../support/scripted.js';
import { expectCdf } from '../../support/statistics.js';

/** The value just below x, from its bits. */
function predecessor(x, Floats) {
  const value = Floats.of(x === 0 ? -0 : x);
  if (Floats === Float64Array) new BigInt64Array(value.buffer)[0] += x > 0 ? -1n : 1n;
  else new Int32Array(value.buffer)[0] += x > 0 ? -1 : 1;
  return value[0];
}

const TYPES = [
  {
    name: 'float',
    tag: float,
    Floats: Float64Array,
    bound: finiteDouble,
    words: 2,
    widest: 1.7e308,
    exponents: [-1074, 1023],
  },
  {
    name: 'float32',
    tag: float32,
    Floats: Float32Array,
    bound: finiteFloat,
    words: 1,
    widest: 3.4e38,
    exponents: [-149, 127],
  },
];

for (const { name, tag, Floats, bound, words, widest, exponents } of TYPES) {
  /** One single draw, and then enough in bulk to reach the kernel. */
  const draws = (rng, ...bounds) => [rng.rand(tag, ...bounds), ...rng.rand(array(tag), 40, ...bounds)];

  onBothPaths(name, () => {
    it('stays in [min, max) for any bounds, on random words and on the extreme ones', async () => {
      await forAll([anySeed, ordered(bound)], (seed, [min, max]) => {
        for (const rng of [createRandom({ seed }), scripted([0]), scripted([0xffffffff])]) {
          const outside = draws(rng, min, max).filter((x) => !(x >= min && (x < max || x === min)));
          expect(outside).to.deep.equal([]);
        }
      });
    });

    it('turns a u of 1 into the value below it', () => {
      expect(new Set(draws(scripted([0xffffffff])))).to.deep.equal(new Set([predecessor(1, Floats)]));
    });

    it('turns a value that rounds up to max into the one below it, at every magnitude', () => {
      for (let exponent = exponents[0]; exponent < exponents[1]; exponent++) {
        for (const max of Floats.of(1, -1, 1.5, -1.5, predecessor(2, Floats)).map((x) => x * 2 ** exponent)) {
          const below = predecessor(max, Floats);
          const values = draws(scripted([0xffffffff]), predecessor(below, Floats), max);
          expect(
            values.every((value) => value === below),
            `max = ${max}`,
          ).to.equal(true);
        }
      }
    });

    it('is finite and uniform where max − min overflows', () => {
      const values = createRandom({ seed: 1 }).rand(array(tag), 5000, -widest, widest);
      expectCdf(values, (x) => 0.5 + x / widest / 2);
    });

    it('draws for equal bounds', () => {
      const rng = scripted([0xffffffff]);
      expect(new Set(draws(rng, 2.5, 2.5))).to.deep.equal(new Set([2.5]));
      expect(wordsUsed(rng)).to.equal(41 * words);
    });
  });
}

onBothPaths('floating-point rounding', () => {
  it('never gives max in a range of one step', () => {
    const rng = createRandom({ seed: 1 });
    expect(new Set(rng.rand(array(float), 999, 1, 1 + 2 ** -52))).to.deep.equal(new Set([1]));
    expect(new Set(rng.rand(array(float32), 999, 16777216, 16777218))).to.deep.equal(new Set([16777216]));
  });

  it('rounds the sum of two words once, to even', () => {
    for (const [low, high] of [
      [0x400, 0x80000000],
      [0xc00, 0x80000000],
      [0x401, 0x80000000],
      [1, 0],
    ]) {
      const exact = Number((BigInt(high) << 32n) + BigInt(low)) / 2 ** 64;
      expect(new Set(scripted([low, high]).rand(array(float64), 40))).to.deep.equal(new Set([exact]));
    }
  });
});

describe('floating-point bounds', () => {
  itRefuses([
    [() => rand(float, 1), TypeError, 'float: expected no arguments or (min, max), got 1 argument'],
    [() => rand(float, 2, 1), RangeError, 'float: min must be at most max (1), got 2'],
    [() => rand(float, NaN, 1), RangeError, 'float: min must be a finite number, got NaN'],
    [() => rand(float, 0, Infinity), RangeError, 'max must be a finite number'],
    [() => rand(float, -Infinity, 0), RangeError, 'min must be a finite number'],
    [() => rand(float, '0', 1), TypeError, 'got "0"'],
    [() => rand(float, 0, null), TypeError, 'got null'],
    [() => rand(float32, 0, 1e39), RangeError, 'float32: max must be a number in'],
  ]);
});
