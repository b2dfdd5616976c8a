import { expect } from 'chai';
import { MsvcRandom } from 'blaze-rand/core';
import { itRefuses } from '../../support/refusal.js';

/** Microsoft's C runtime after srand(1). */
const PUBLISHED = [41, 18467, 6334, 26500, 19169];

function afterSrand(draw, ...seed) {
  const rng = new MsvcRandom();
  rng.srand(...seed);
  return PUBLISHED.map(() => draw(rng));
}

describe('MsvcRandom', () => {
  it("gives Microsoft's numbers", () => {
    expect(MsvcRandom.RAND_MAX).to.equal(0x7fff);
    expect(afterSrand((rng) => rng.rand(), 1)).to.deep.equal(PUBLISHED);
    expect(afterSrand((rng) => rng.get())).to.deep.equal(PUBLISHED);
  });

  it('takes a negative seed as C converts it to unsigned', () => {
    expect(afterSrand((rng) => rng.rand(), -1)).to.deep.equal(afterSrand((rng) => rng.rand(), 2 ** 32 - 1));
  });

  it('takes max first, and keeps the modulo', () => {
    expect(afterSrand((rng) => rng.get(10))).to.deep.equal([1, 7, 4, 0, 9]);
    expect(afterSrand((rng) => rng.get(50, -50))).to.deep.equal([-9, 17, -16, -50, 19]);
  });

  it('computes getf in single precision', () => {
    expect(afterSrand((rng) => rng.getf())).to.deep.equal(PUBLISHED.map((value) => value / 32768));
    // r / 32768.f * (0.7f - 0.1f) + 0.1f in C
    const fromC = Float32Array.of(0.100750737, 0.438140839, 0.215978995, 0.585229456, 0.450994849);
    expect(afterSrand((rng) => rng.getf(0.7, 0.1))).to.deep.equal([...fromC]);
  });

  it('seeds with its argument', () => {
    for (const seed of [1, 0, -1]) {
      const rng = new MsvcRandom(seed);
      expect(PUBLISHED.map(() => rng.rand())).to.deep.equal(afterSrand((other) => other.rand(), seed));
    }
  });

  it('seeds itself', () => {
    const [a, b] = [new MsvcRandom(), new MsvcRandom()].map((rng) => PUBLISHED.map(() => rng.rand()));
    expect(a).not.to.deep.equal(b);
  });

  itRefuses([
    [() => new MsvcRandom().get(1, 6), RangeError, 'max, which comes first, must be above min (6), got 1'],
    [() => new MsvcRandom().get(0), RangeError, 'above min (0)'],
    [() => new MsvcRandom().get(2.5), RangeError, 'safe integer'],
    [() => new MsvcRandom().getf(0, 1), RangeError, 'which comes first'],
    [() => new MsvcRandom().getf(3e38, -3e38), RangeError, 'max - min'],
    [() => new MsvcRandom().srand(2 ** 32), RangeError, 'seed must be'],
    [() => new MsvcRandom(1.5), RangeError, 'MsvcRandom: seed must be'],
  ]);
});
