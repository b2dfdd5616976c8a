import { expect } from 'chai';
import { bytes, createRandom, rand, uint32 } from 'blaze-rand/core';
import { onBothPaths } from '../../support/paths.js';
import { itRefuses } from '../../support/refusal.js';
import { expectEquallyLikely } from '../../support/statistics.js';

const seeded = () => createRandom({ seed: 8 });

describe('bytes', () => {
  it('is uniform on 0 to 255', () => expectEquallyLikely(seeded().rand(bytes, 50_000), 256));

  onBothPaths('from words', () => {
    it('takes four from each, low byte first, and drops the rest of the last', () => {
      for (const n of [0, 1, 4, 5, 16, 70_003]) {
        const [rng, twin] = [seeded(), seeded()];
        const words = Buffer.alloc(4 * Math.ceil(n / 4));
        for (let at = 0; at < n; at += 4) words.writeUInt32LE(twin.rand(uint32), at);
        expect(rng.rand(bytes, n)).to.eql(new Uint8Array(words.subarray(0, n)));
        expect(rng.equals(twin)).to.equal(true);
      }
    });
  });

  itRefuses([
    [() => rand(bytes), TypeError, 'expected (n)'],
    [() => rand(bytes, -1), RangeError, 'bytes: n must be'],
    [() => rand(bytes, 1.5), RangeError, 'n must be'],
    [() => rand(bytes, 2 ** 53 - 1), RangeError, 'can allocate'],
  ]);
});
