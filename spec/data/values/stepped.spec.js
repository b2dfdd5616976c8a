import { expect } from 'chai';
import { array, createRandom, float, float32, int, int8, int64, rand, stepped } from 'blaze-rand/core';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { scripted } from '../../support/scripted.js';
import { expectEquallyLikely } from '../../support/statistics.js';
import { nameOf } from '../../support/name.js';

const { MAX_SAFE_INTEGER: SAFE, MAX_VALUE } = Number;
const draws = (tag, ...args) => createRandom({ seed: 4 }).rand(array(tag), 5000, ...args);
const lastPoint = (tag, ...args) => scripted([0xffffffff]).rand(tag, ...args);

describe('stepped', () => {
  for (const [tag, args, points] of [
    [stepped, [0, 1, 0.1], [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]],
    [stepped, [-0.3, 0.3, 0.1], [-0.3, -0.2, -0.1, 0, 0.1, 0.2]],
    [stepped, [0, 1, 0.3], [0, 0.3, 0.6, 0.9]],
    [stepped, [1.005, 1.035, 0.01], [1.005, 1.015, 1.025]],
    [stepped, [0.1, 0.3, 0.2], [0.1]],
    [stepped, [0.1, 0.4, 0.4 - 0.1], [0.1]],
    [stepped, [0, 0.1 + 0.2, 0.1], [0, 0.1, 0.2]],
    [stepped, [0, 1, 1 / 3], [0, 1 / 3, 2 / 3]],
    [stepped, [0, 4e-30, 1e-30], [0, 1e-30, 2e-30, 3e-30]],
    [stepped, [-3e25, 2e25, 1e25], [-3e25, -2e25, -1e25, 0, 1e25]],
    [stepped, [1e-300, 3, 1], [1e-300, 1, 2]],
    [stepped, [-MAX_VALUE, MAX_VALUE, MAX_VALUE], [-MAX_VALUE, 0]],
    [stepped(float), [0, 10, 5], [0, 5]],
    [stepped(int), [0, 10, 5], [0, 5, 10]],
    [stepped(int), [-4, 6, 3], [-4, -1, 2, 5]],
    [stepped(int8), [-128, 127, 255], [-128, 127]],
    [stepped(int), [-SAFE, SAFE, 2 ** 52 + 1], [-SAFE, 2 - 2 ** 52, 3, 2 ** 52 + 4]],
  ]) {
    it(`${nameOf(tag)} from ${args[0]} to ${args[1]} by ${args[2]} is uniform on its points`, () => {
      const values = draws(tag, ...args);
      expect([...new Set(values)].sort((a, b) => a - b)).to.eql(points);
      expect(values.some((value) => Object.is(value, -0))).to.equal(false);
      if (points.length > 1) expectEquallyLikely(values, points.length);
    });
  }

  it('gives whole cents as they would be typed', () => {
    for (const price of draws(stepped, -1000, 1000, 0.01))
      expect(String(price)).to.match(/^-?\d+(\.\d\d?)?$/);
  });

  it('has n points when the step is the range over n, however that rounds', () => {
    for (const [min, max] of [
      [0, 1],
      [-1, 1],
      [0.1, 0.7],
      [0, 2 * Math.PI],
      [1e6, 1e6 + 1],
    ]) {
      for (let n = 1; n <= 300; n++) {
        const step = (max - min) / n;
        expect(lastPoint(stepped, min, max, step), `${n} in [${min}, ${max})`).to.be.closeTo(
          max - step,
          step / 100,
        );
      }
    }
  });

  it('is uniform on more than 2³² points', () => {
    const values = draws(stepped(int), 0, 1e15 - 5, 5);
    expectEquallyLikely(
      values.map((value) => `${Math.floor(value / 2e14)} ${value % 20}`),
      20,
    );
  });

  it('gives min when that is the only point, for one word', () => {
    for (const [tag, ...args] of [
      [stepped, 0.5, 1, 1e308],
      [stepped, 0.1, 0.1, 1e-30],
      [stepped(int), 2, 5, 6],
      [stepped(int), 3, 3, 1],
    ]) {
      const [rng, judge] = twins();
      expect(rng.rand(tag, ...args)).to.equal(args[0]);
      judge.discard(1);
      expect(rng.equals(judge)).to.equal(true);
    }
  });

  itRefuses([
    [() => rand(stepped, 0, 1, 0), RangeError, 'stepped: step must be a finite number above 0'],
    [() => rand(stepped, 0, 1, -0.1), RangeError, 'above 0'],
    [() => rand(stepped, 0, 1, NaN), RangeError, 'above 0'],
    [() => rand(stepped, 0, 1, '0.1'), TypeError, 'above 0'],
    [() => rand(stepped, 0, 1, 1e-17), RangeError, 'told apart'],
    [() => rand(stepped, 2, 1, 1), RangeError, 'min must be at most max'],
    [() => rand(stepped, 0, Infinity, 1), RangeError, 'max must be'],
    [() => rand(stepped, 0, 1), TypeError, 'expected (min, max, step)'],
    [() => rand(stepped(int), 0, 5, 0.5), RangeError, 'step must be a safe integer'],
    [() => rand(stepped(int), 0.5, 5, 1), RangeError, 'min must be'],
    [() => rand(stepped(int), -SAFE, SAFE, 1), RangeError, 'number of steps'],
    [() => rand(stepped(int8), 0, 200, 1), RangeError, 'max must be'],
    [() => rand(stepped(float32), 0, 1, 0.5), TypeError, 'got float32'],
    [() => rand(stepped(int64), 0n, 9n, 3n), TypeError, 'got int64'],
  ]);
});
