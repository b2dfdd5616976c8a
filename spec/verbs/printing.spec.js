import { inspect } from 'node:util';
import { expect } from 'chai';
import {
  createRandom,
  fromCppState,
  globalRandom,
  MsvcRandom,
  normal,
  pcg32,
  setSeed,
  toCppState,
} from 'blaze-rand';
import { ENGINES } from '../support/engines.js';

describe('a generator', () => {
  it('prints as one line', () => {
    setSeed('trial');
    const lines = {
      'Random { engine: "mt19937", seed: "trial" }': globalRandom,
      'Random { engine: "pcg32", seed: 42, stream: 54n }': createRandom({
        seed: 42,
        engine: pcg32,
        stream: 54,
      }),
      'Random { engine: "mt19937" }': fromCppState(toCppState(globalRandom.getState())),
    };
    for (const [line, rng] of Object.entries(lines))
      expect([String(rng), inspect(rng)]).to.deep.equal([line, line]);
  });

  it('is its state in JSON', () => {
    for (const engine of ENGINES) {
      const rng = createRandom({ seed: 2n ** 70n, engine });
      rng.rand(normal);
      for (const state of [JSON.stringify(rng), JSON.parse(JSON.stringify({ rng })).rng])
        expect(createRandom({ state }).getState()).to.deep.equal(rng.getState());
    }
  });

  it('of MSVC prints and saves the number that srand takes', () => {
    const [rng, resumed] = [new MsvcRandom(), new MsvcRandom()];
    rng.srand(1);
    rng.rand();
    expect(inspect(rng)).to.equal(`MsvcRandom { state: ${214013 + 2531011} }`);
    resumed.srand(JSON.parse(JSON.stringify(rng)));
    expect(resumed.rand()).to.equal(rng.rand());
  });
});
