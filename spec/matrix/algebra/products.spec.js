import { expect } from 'chai';
import { complex, createRandom, lowRank, matrix, normal, orthogonal, positiveDefinite } from 'blaze-rand';
import { withoutKernels } from '../../support/paths.js';
import { twins } from '../../support/seeded.js';

describe('a product through the kernel', () => {
  // Around the tile of 4 and the block of 240, in each dimension.
  for (const [m, n, r] of [
    [13, 14, 13],
    [241, 7, 3],
    [5, 483, 5],
    [243, 242, 241],
    // Short sums go in wider blocks.
    [33, 1925, 2],
    [57, 1152, 50],
    [51, 1153, 50],
    [1, 9, 1],
  ]) {
    it(`sums each cell of ${m}×${r} times ${r}×${n} in ascending order`, () => {
      const [rng, twin] = twins();
      const [G, H] = [m, n].map((rows) => twin.rand(matrix(normal), rows, r).toArray());
      const expected = G.flatMap((g) => H.map((h) => g.reduce((sum, x, k) => sum + x * h[k], 0)));
      const actual = rng.rand(lowRank(r), m, n).toArray().flat();
      expect(actual.findIndex((value, k) => !Object.is(value, expected[k]))).to.equal(-1);
    });
  }

  it('gives the bits of the TypeScript path for triangles and reflections', () => {
    for (const call of [
      [positiveDefinite, 251],
      [positiveDefinite(complex), 123],
      [orthogonal, 61, 35],
    ]) {
      const draw = () => JSON.stringify(createRandom({ seed: 1 }).rand(...call));
      expect(draw() === withoutKernels(draw)).to.equal(true);
    }
  });
});
