import { expect } from 'chai';
import { bool, chance, createRandom, rand } from 'blaze-rand/core';
import { itRefuses } from '../../support/refusal.js';
import { scripted, wordsUsed } from '../../support/scripted.js';
import { expectFrequencies } from '../../support/statistics.js';

/** Generators whose uniform is 0, and the last double below 1. */
const extremes = () => [scripted([0]), scripted([0xffffffff])];

function expectShare(draw, p) {
  const rng = createRandom({ seed: 1 });
  const values = Array.from({ length: 20_000 }, () => draw(rng));
  expectFrequencies(
    [true, false].map((outcome) => values.filter((value) => value === outcome).length),
    [p, 1 - p],
  );
}

describe('chance', () => {
  it('is true with probability p', () => expectShare((rng) => rng.chance(0.3), 0.3));
  it('is true n times in d', () => expectShare((rng) => rng.chance(1, 6), 1 / 6));
  it('takes fractions for n and d', () => expectShare((rng) => rng.chance(0.5, 2.5), 0.2));

  const certain = [
    [false, [0], [-0], [-3], [-Infinity], [0, 5], [-1, 5], [1, Infinity], [-Infinity, Infinity]],
    [true, [1], [1.5], [Infinity], [5, 5], [7, 5], [5e-324, 5e-324], [Infinity, Infinity]],
  ];
  for (const [answer, ...calls] of certain) {
    it(`is always ${answer} for (${calls.join('), (')}), and still draws`, () => {
      for (const args of calls) {
        for (const rng of extremes()) {
          expect(rng.chance(...args), String(args)).to.equal(answer);
          expect(wordsUsed(rng)).to.equal(2);
        }
      }
    });
  }

  itRefuses([
    [() => chance(NaN), RangeError, 'chance: the probability must be a number, got NaN'],
    [() => chance(1, NaN), RangeError, 'd must be a number'],
    [() => chance(1, 0), RangeError, 'd must be above 0'],
    [() => chance(-1, -2), RangeError, 'd must be above 0'],
    [() => chance(), TypeError, 'got undefined'],
    [() => chance('0.5'), TypeError, 'got "0.5"'],
    [() => chance(1, null), TypeError, 'got null'],
  ]);
});

describe('bool', () => {
  it('is a fair coin', () => expectShare((rng) => rng.rand(bool), 0.5));
  it('is true with probability p', () => expectShare((rng) => rng.rand(bool, 0.9), 0.9));

  it('is certain at 0 and 1', () => {
    for (const rng of extremes()) expect([rng.rand(bool, 0), rng.rand(bool, 1)]).to.eql([false, true]);
  });

  itRefuses([
    [() => rand(bool, -0.1), RangeError, 'bool: p must be a number in [0, 1]'],
    [() => rand(bool, 1.1), RangeError, 'in [0, 1]'],
    [() => rand(bool, NaN), RangeError, 'in [0, 1]'],
    [() => rand(bool, true), TypeError, 'in [0, 1]'],
  ]);
});
