import { expect } from 'chai';
import * as library from 'blaze-rand';
import * as np from 'blaze-rand/numpy';
import * as qmc from 'blaze-rand/qmc';
import * as sketch from 'blaze-rand/sketch';
import { ENGINES } from './support/engines.js';
import { bitsOf, NOT_TAGS, PORTED, tagCalls } from './support/every-tag.js';
import { withoutKernels } from './support/paths.js';
import { expectRefusal } from './support/refusal.js';

const { array, createRandom, rand, setSeed } = library;
const CALLS = tagCalls(library, np, qmc, sketch);

/** Above the count at which fills turn to the kernels. */
const COUNT = 40;

/** What `action` draws, and the state that it leaves, from an odd place in the stream. */
function outcome(action, engine) {
  const rng = createRandom({ seed: 7, engine });
  rng.discard(1);
  return { bits: bitsOf(action(rng)), state: rng.getState() };
}

describe('the contract of every tag', () => {
  it('covers every export', () => {
    const prefixed = Object.entries({ np, qmc, sketch }).flatMap(([prefix, entry]) =>
      Object.keys(entry).map((name) => `${prefix}.${name}`),
    );
    const names = [...Object.keys(library), ...prefixed];
    expect([...Object.keys(CALLS), ...NOT_TAGS, ...PORTED.map((name) => `np.${name}`)]).to.have.members(
      names,
    );
  });

  for (const [name, calls] of Object.entries(CALLS)) {
    const forEachCall = (title, check) =>
      it(`${name} ${title}`, () => calls.forEach((call) => check(...call)));
    const singly = (tag, args) => (rng) => Array.from({ length: COUNT }, () => rng.rand(tag, ...args));
    const inBulk = (tag, args) => (rng) => rng.rand(array(tag), COUNT, ...args);

    forEachCall('gives the same in bulk as singly, on every engine', (tag, ...args) => {
      for (const engine of ENGINES)
        expect(outcome(inBulk(tag, args), engine)).to.deep.equal(outcome(singly(tag, args), engine));
    });

    forEachCall('gives the same without WebAssembly', (tag, ...args) => {
      expect(withoutKernels(() => outcome(inBulk(tag, args)))).to.deep.equal(outcome(inBulk(tag, args)));
    });

    forEachCall('gives the same when bound, when mapped and on the global generator', (tag, ...args) => {
      const expected = outcome(singly(tag, args));
      expect(outcome(singly(tag.with(...args), []))).to.deep.equal(expected);
      expect(
        outcome(
          singly(
            tag.map((value) => value),
            args,
          ),
        ),
      ).to.deep.equal(expected);
      setSeed(7);
      library.discard(1);
      expect(bitsOf(singly(tag, args)(library))).to.equal(expected.bits);
    });

    forEachCall('is immutable, and varies', (tag, ...args) => {
      expect(Object.isFrozen(tag)).to.equal(true);
      expect(new Set(singly(tag, args)(createRandom({ seed: 1 })).map(bitsOf)).size).to.be.above(1);
    });

    if (name === 'defineTag') continue;
    forEachCall('refuses arguments to spare', (tag, ...args) => {
      expectRefusal(() => rand(tag, ...args, 1, 1, 1, 1, 1, 1), TypeError, /expected/);
    });
  }
});
