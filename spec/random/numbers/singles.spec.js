import { expect } from 'chai';
import * as L from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';

const { elementwise, float, rand, randomize, truncatedNormal } = L;

/** Neither is a float32, and the nearest one to each is outside the interval, which holds just three. */
const [MIN, MAX] = [36.6, 36.600013];
const singles = (...call) => [...new Set(randomize(new Float32Array(2000), ...call))].sort();
const INSIDE = [1, 2, 3].map((step) => Math.fround(MIN) + step / 2 ** 18);

describe('values that are rounded to single precision', () => {
  it('would leave the interval if they went to the nearest', () => {
    expect([Math.fround(MIN) < MIN, Math.fround(MAX) > MAX]).to.deep.equal([true, true]);
  });

  const law = truncatedNormal(37, 1, MIN, MAX);
  const lows = Array.from({ length: 2000 }, (_, i) => MIN + (i % 2) * 1e-9);
  for (const call of [
    [law],
    [float, MIN, MAX],
    [L.triangular(MIN, MIN, MAX)],
    [L.oneOf(law, float.with(MIN, MAX))],
    [L.lazy(() => law)],
    [L.bool.chain(() => law)],
    [elementwise(truncatedNormal), 37, 1, MIN, MAX],
    [elementwise(truncatedNormal), 37, 1, lows, MAX],
    [elementwise(float), lows, MAX],
  ]) {
    it(`keep to the bounds of ${call[0]}`, () => expect(singles(...call)).to.deep.equal(INSIDE));
  }

  it('keep to a bound on one side', () => {
    expect(singles(L.pareto(1e8, MIN))[0]).to.equal(INSIDE[0]);
    expect(singles(elementwise(L.pareto), 1e8, lows)[0]).to.equal(INSIDE[0]);
    expect(Math.max(...singles(L.vonMises(Math.PI, 1e15)).map(Math.abs))).to.be.below(Math.PI);
  });

  it('go to the nearest for a point', () => {
    expect(singles(truncatedNormal(0, 1, MIN, MIN))).to.deep.equal([Math.fround(MIN)]);
  });

  itRefuses([
    [
      () => singles(truncatedNormal(0, 1, MIN, MIN + 1e-9)),
      RangeError,
      'Float32Array has no value in [36.6, ',
    ],
    [
      () =>
        rand(
          L.typedArray(
            L.lazy(() => L.constant(1).chain(() => L.int)),
            Float32Array,
          ),
          9,
        ),
      RangeError,
      'exactly',
    ],
  ]);
});
