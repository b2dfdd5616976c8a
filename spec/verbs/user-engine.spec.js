// User code that calls the library while a draw is under way.
import { expect } from 'chai';
import * as L from 'blaze-rand';
import { bitsOf } from '../support/every-tag.js';
import { upTo } from '../support/lists.js';

const { array, createRandom, matrix, mt19937, typedArray } = L;

/** Uses every piece of shared scratch memory. */
function disturb() {
  const rng = createRandom({ seed: 9 });
  for (const law of [L.gamma(7), L.poisson(55), L.binomial(900, 0.3), L.categorical([3, 2, 1])])
    rng.rand(array(law), 40);
  rng.rand(L.positiveDefinite, 12);
  rng.shuffle(upTo(99));
}

const busy = { ...mt19937, name: 'busy', fill: (state, words) => (disturb(), mt19937.fill(state, words)) };

describe('an engine whose fill calls the library', () => {
  const calls = {
    'a law': (rng) => rng.rand(typedArray(L.gamma(4)), 9000),
    'a law with a memo': (rng) =>
      [L.poisson(300), L.hypergeometric(300, 700, 200)].map((law) => rng.rand(array(law), 4000)),
    'single draws': (rng) => upTo(3000).map(() => rng.rand(L.binomial, 5000, 0.4)),
    'an alias table': (rng) => rng.rand(typedArray(L.categorical([1, 5, 2, 7])), 9000),
    'changing parameters': (rng) => rng.rand(L.elementwise(L.gamma), upTo(5000), 2),
    'a matrix': (rng) => rng.rand(matrix, 90, 90),
    reflections: (rng) => rng.rand(L.orthogonal, 80),
    rows: (rng) => rng.rand(L.dirichlet([1, 2, 3]), 2000),
    'a shuffle': (rng) => rng.shuffle(upTo(9000)),
    'a sample': (rng) => rng.sample(1e5, 9000),
  };
  for (const [name, call] of Object.entries(calls)) {
    it(`gives ${name} as the plain engine does`, () => {
      const [ours, plain] = [busy, mt19937].map((engine) => call(createRandom({ seed: 1, engine })));
      expect(bitsOf(ours)).to.equal(bitsOf(plain));
    });
  }

  it('may take its words from another generator', () => {
    const engine = {
      name: 'counter',
      seed: () => Uint32Array.of(1),
      fill: (state, words) => void createRandom({ seed: state[0]++ }).randomize(words),
    };
    const [rng, judge] = [0, 1].map(() => createRandom({ seed: 1, engine }));
    expect([...rng.rand(typedArray(L.gamma(4)), 5000)]).to.deep.equal(
      upTo(5000).map(() => judge.rand(L.gamma(4))),
    );
  });

  it('keeps its private fields', () => {
    class Counter {
      name = 'counter';
      #step = 3;
      seed() {
        return Uint32Array.of(this.#step);
      }
      fill(state, words) {
        words.forEach((_, i) => (words[i] = state[0] += this.#step));
      }
    }
    expect(createRandom({ engine: new Counter() }).rand(array(L.uint32), 2)).to.deep.equal([6, 9]);
  });
});

describe('a list whose accessors call the library', () => {
  const watched = (list) =>
    new Proxy(list, {
      get: (target, key) => (key === '5' && disturb(), target[key]),
      set: (target, key, value) => (key === '5' && disturb(), Reflect.set(target, key, value)),
    });
  const calls = {
    filled: (rng, list) => rng.randomize(list),
    shuffled: (rng, list) => rng.shuffle(list),
    sampled: (rng, list) => rng.sample(list, 200, { replace: true }),
  };
  for (const [name, call] of Object.entries(calls)) {
    it(`is ${name} as a plain one is`, () => {
      const [ours, plain] = [watched(upTo(50)), upTo(50)].map((list) => [
        ...call(createRandom({ seed: 1 }), list),
      ]);
      expect(ours).to.deep.equal(plain);
    });
  }
});
