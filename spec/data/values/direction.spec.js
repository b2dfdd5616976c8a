import { expect } from 'chai';
import { array, createRandom, direction, rand } from 'blaze-rand/core';
import { itRefuses } from '../../support/refusal.js';
import { scripted } from '../../support/scripted.js';
import { expectCdf, expectEquallyLikely } from '../../support/statistics.js';

const draws = (count, ...n) => createRandom({ seed: 9 }).rand(array(direction), count, ...n);

describe('direction', () => {
  it('is a plain array of n numbers with length 1', () => {
    for (const n of [1, 2, 3, 300]) {
      for (const vector of draws(50, n)) {
        expect(vector).to.be.an('array').of.length(n);
        expect(Math.hypot(...vector)).to.be.closeTo(1, 2e-15);
      }
    }
  });

  it('has a uniform angle in the plane when bare', () => {
    const vectors = draws(20_000);
    expect(vectors[0]).to.have.length(2);
    expectCdf(
      vectors.map(([x, y]) => Math.atan2(y, x)),
      (angle) => 0.5 + angle / (2 * Math.PI),
    );
  });

  it('has a uniform height along any axis in 3-D, as Archimedes showed', () => {
    const vectors = draws(20_000, 3);
    for (const [a, b, c] of [
      [1, 0, 0],
      [0, 0, 1],
      [2 / 3, -2 / 3, 1 / 3],
    ])
      expectCdf(
        vectors.map(([x, y, z]) => a * x + b * y + c * z),
        (height) => (height + 1) / 2,
      );
  });

  it('is a fair sign in 1-D', () => expectEquallyLikely(draws(5000, 1).flat(), 2));

  it('has length 1 when the normals are as near to 0 as they can be', () => {
    expect(Math.hypot(...scripted([0, 2 ** 31]).rand(direction, 3))).to.be.closeTo(1, 1e-15);
  });

  itRefuses([
    [() => rand(direction, 0), RangeError, 'direction: n must be a safe integer of at least 1'],
    [() => rand(direction, 2.5), RangeError, 'n must be'],
    [() => rand(direction, 1e8 + 1), RangeError, 'limit'],
  ]);
});
