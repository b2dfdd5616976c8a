import { expect } from 'chai';
import * as fc from 'fast-check';
import * as library from 'blaze-rand/core';
import { ENGINES, homemade } from '../../support/engines.js';
import { LAW_PARAMETERS } from '../../support/law-parameters.js';
import { madeByKernels, withoutKernels } from '../../support/paths.js';
import { anySeed, forAll } from '../../support/property.js';
import { scripted } from '../../support/scripted.js';

const { createRandom, elementwise, typedArray } = library;

/** Around where the kernels start, a buffer ends, a guide table is built, and a fill stays in the kernels' memory. */
const anyLength = fc
  .tuple(fc.constantFrom(34, 300, 512, 1248, 2496, 4992), fc.integer({ min: -3, max: 3 }))
  .map(([length, change]) => length + change);
const anyStart = fc.tuple(fc.constantFrom(...ENGINES, homemade), anySeed, fc.nat(3000));

/** The bits of the values, and of the word that follows them. */
function outcome([engine, seed, offset], draw) {
  const rng = createRandom({ engine, seed });
  rng.discard(offset);
  return Buffer.from(Float64Array.of(...draw(rng), rng.uniform()).buffer).toString('hex');
}

for (const [name, anyParameters] of Object.entries(LAW_PARAMETERS)) {
  const law = library[name];

  describe(`the kernel of ${name}`, () => {
    it('gives the bits of single draws, for any parameters, length and place in the buffer', async () => {
      const check = (start, n, parameters) => {
        const fill = (rng) => rng.rand(typedArray(law), n, ...parameters);
        const singly = outcome(start, (rng) => Array.from({ length: n }, rng.sampler(law, ...parameters)));
        expect(outcome(start, fill) === singly).to.equal(true);
      };
      await forAll([anyStart, anyLength, anyParameters], check, 30);
    });

    it('makes nearly every value of a long fill', async () => {
      const [parameters] = await fc.sample(anyParameters, { seed: 1, numRuns: 1 });
      const fill = () => createRandom({ seed: 1 }).rand(typedArray(law), 20_000, ...parameters);
      expect(madeByKernels(fill)).to.be.above(19_800);
    });

    if (name === 'categorical') return;
    it('gives the bits of single draws when the parameters change from cell to cell', async () => {
      const check = (start, n, sets, run) => {
        const cells = Array.from({ length: n }, (_, i) => sets[Math.floor(i / run) % sets.length]);
        const columns = sets[0].map((_, j) => Float64Array.from(cells, (cell) => cell[j]));
        const singly = outcome(start, (rng) => cells.map((cell) => rng.rand(law, ...cell)));
        expect(outcome(start, (rng) => rng.rand(elementwise(law), ...columns)) === singly).to.equal(true);
      };
      const anySets = fc.array(anyParameters, { minLength: 2, maxLength: 7 });
      await forAll([anyStart, anyLength, anySets, fc.constantFrom(1, 3, 600)], check, 5);
    });
  });
}

describe('the kernels of the laws', () => {
  it('agree with the TypeScript path on the least and greatest words', async () => {
    const rng = createRandom({ seed: 1 });
    const script = rng.rand(
      library.array(
        library.oneOf(library.uint32, library.pick([0, 255, 2 ** 31, 2 ** 32 - 256, 2 ** 32 - 1])),
      ),
      2001,
    );
    for (const [name, anyParameters] of Object.entries(LAW_PARAMETERS)) {
      for (const parameters of await fc.sample(anyParameters, { seed: 2, numRuns: 4 })) {
        const fill = () =>
          Buffer.from(scripted(script).rand(typedArray(library[name]), 1000, ...parameters).buffer);
        expect(fill().equals(withoutKernels(fill)), `${name}(${parameters})`).to.equal(true);
      }
    }
  });
});
