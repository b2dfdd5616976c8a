import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import * as library from 'blaze-rand/core';
import { ENGINES, nextWords } from '../support/engines.js';
import { forAll } from '../support/property.js';
import { expectRefusal, itRefuses } from '../support/refusal.js';
import { expectEquallyLikely } from '../support/statistics.js';

const { array, createRandom, float, getSeed, mt19937_64, normal, pcg32, rand, setSeed, typedArray } = library;

describe('createRandom', () => {
  it('has every top-level verb, bound, and gives what the global generator gives', () => {
    const use = ({
      setSeed,
      rand,
      randomize,
      chance,
      choice,
      sample,
      shuffle,
      shuffled,
      discard,
      ...rest
    }) => {
      setSeed(9);
      discard(3);
      rest.setState(rest.getState());
      const items = [1, 2, 3, 4, 5];
      const drawn = [
        rand(float),
        randomize([0, 0]),
        chance(0.5),
        choice(items),
        sample(items, 2),
        shuffled(items),
        shuffle(items),
      ];
      return [drawn, rest.getSeed(), rest.getState()];
    };
    expect(use(createRandom())).to.deep.equal(use(library));
  });

  it('refuses, as the top level does, arguments that a verb would ignore', () => {
    const calls = {
      chance: [1, 2],
      choice: [[1], {}],
      sample: [[1], 1, {}],
      shuffle: [[1, 2], 0, 2],
      shuffled: [[1, 2]],
      setSeed: [1],
      reseed: [],
      discard: [1],
      setState: [library.getState()],
    };
    for (const [verb, args] of Object.entries(calls)) {
      for (const owner of [library, createRandom()]) {
        owner[verb](...args);
        expectRefusal(() => owner[verb](...args, 1), TypeError, `${verb}: expected`);
      }
    }
  });

  it('seeds each generator afresh, as does reseed', () => {
    const generators = Array.from({ length: 50 }, (_, i) => createRandom(i % 2 ? { seed: 1 } : undefined));
    generators.forEach((rng, i) => i % 2 && rng.reseed());
    expect(new Set(generators.map((rng) => rng.uniform())).size).to.equal(50);
  });

  it('keeps generators apart, however their draws interleave', async () => {
    const start = () => [...ENGINES, ENGINES[0]].map((engine, seed) => createRandom({ engine, seed }));
    const step = fc.tuple(
      fc.nat(ENGINES.length),
      fc.constantFrom(1, 41, 3001, 9000),
      fc.constantFrom(float, normal()),
    );
    await forAll(
      [fc.array(step, { maxLength: 12 })],
      (steps) => {
        const run = (order) => {
          const [generators, sums] = [start(), []];
          for (const i of order) {
            const [which, count, tag] = steps[i];
            sums[i] = generators[which].rand(typedArray(tag), count).reduce((a, b) => a + b);
          }
          return sums;
        };
        const interleaved = [...steps.keys()];
        expect(run(interleaved)).to.deep.equal(
          run(interleaved.toSorted((i, j) => steps[i][0] - steps[j][0])),
        );
      },
      50,
    );
  });

  it('leaves the global generator alone', () => {
    const before = library.getState();
    createRandom().rand(array, 9000);
    expect(library.getState()).to.deep.equal(before);
  });

  it('gives each worker thread its own global generator', async () => {
    setSeed(1);
    const code = `import('${import.meta.resolve('blaze-rand/core')}').then(({ getSeed, setSeed }) => {
      const seed = getSeed();
      setSeed(2);
      require('node:worker_threads').parentPort.postMessage(seed);
    })`;
    const seeds = await Promise.all([0, 1].map(() => once(new Worker(code, { eval: true }), 'message')));
    expect(new Set([...seeds.flat(), 1]).size).to.equal(3);
    expect(getSeed()).to.equal(1);
  });

  it('clones a generator that then goes its own way', () => {
    const rng = createRandom({ seed: 1 });
    rng.discard(5);
    const copy = rng.clone();
    expect(copy.equals(rng)).to.equal(true);
    const words = nextWords(rng, 3);
    expect(copy.equals(rng)).to.equal(false);
    expect(nextWords(copy, 3)).to.deep.equal(words);
    expect(createRandom({ seed: 1 }).equals(createRandom({ seed: 1, engine: mt19937_64 }))).to.equal(false);
  });

  it('stands in for Math.random', () => {
    setSeed(4);
    const drawn = Matrix.rand(2, 3, { random: createRandom({ seed: 4 }).uniform });
    expect(drawn.to1DArray()).to.deep.equal(rand(array, 6));
  });

  itRefuses([
    [() => createRandom(42), TypeError, 'options must be an object { seed, engine, stream, state }, got 42'],
    [() => createRandom({}, pcg32), TypeError, 'expected at most 1'],
    [() => createRandom({ sead: 42 }), TypeError, 'unknown option "sead"'],
    [() => createRandom({ seed: NaN }), RangeError, 'createRandom: seed must be'],
    [() => createRandom({ seed: null }), TypeError, 'got null'],
    [() => createRandom({ engine: 'pcg32' }), TypeError, 'an imported mt19937, mt19937_64, pcg32'],
    [() => createRandom({ engine: null }), TypeError, 'engine must be'],
    [() => createRandom({ engine: { name: 'x', seed: () => [1], fill() {} } }), TypeError, 'a Uint32Array'],
    [() => createRandom({ stream: 1 }), TypeError, 'mt19937 has no stream option'],
    [() => createRandom({ engine: pcg32, stream: 2n ** 63n }), RangeError, 'stream must be'],
    [() => createRandom().equals({}), TypeError, 'a generator from createRandom'],
  ]);
});

describe('rng.stream', () => {
  const firstOf = (rng) => String(nextWords(rng, 2));

  it('is seeded with the SHA-256 of the documented text', () => {
    const cases = [
      [{ seed: ' 42' }, 7, '42\n\n7'],
      [{ seed: 42n }, '007', '42\n\n7'],
      [{ seed: 'ab' }, -1n, '[97,98]\n\n-1'],
      [{ seed: [1, 2], engine: pcg32, stream: 54 }, 'e\u0301', '[1,2]\n54\n\u00e9'],
      ...Array.from({ length: 130 }, (_, n) => [{ seed: 1 }, 'k'.repeat(n + 1), `1\n\n${'k'.repeat(n + 1)}`]),
    ];
    for (const [options, key, text] of cases) {
      const digest = createHash('sha256').update(`blaze-rand stream\n${text}`).digest();
      const seed = Array.from({ length: 8 }, (_, i) => digest.readUInt32BE(4 * i));
      const expected = createRandom({ seed, engine: options.engine });
      expect(createRandom(options).stream(key).getState()).to.deep.equal(expected.getState());
    }
  });

  it('ignores what has been drawn, and draws nothing', () => {
    const rng = createRandom({ seed: 1 });
    const early = firstOf(rng.stream('task'));
    expect(rng.equals(createRandom({ seed: 1 }))).to.equal(true);
    rng.discard(1000);
    expect(firstOf(rng.stream('task'))).to.equal(early);
  });

  it('tells apart what seed + key would confuse, and nests', () => {
    const paths = [[1], [1, 0], [1, 2], [2, 1], [3, 0], [1, 1, 2], [1, 2, 1], [1, 12], [1, '1\n\n2']];
    const streams = paths.map(([seed, ...keys]) =>
      keys.reduce((rng, key) => rng.stream(key), createRandom({ seed })),
    );
    expect(new Set(streams.map(firstOf)).size).to.equal(paths.length);
  });

  it('gives neighbours unrelated first words, on every engine', () => {
    for (const engine of ENGINES) {
      const rng = createRandom({ seed: 1, engine });
      const top = (key) => nextWords(rng.stream(key), 1)[0] >>> 30;
      expectEquallyLikely(
        Array.from({ length: 400 }, (_, k) => 4 * top(2 * k) + top(2 * k + 1)),
        16,
      );
    }
  });

  itRefuses([
    [() => createRandom().stream(0.5), RangeError, 'stream: key must be an integer or a string, got 0.5'],
    [() => createRandom().stream('trial', 7), TypeError, 'stream: expected at most 1, got 2 arguments'],
    [() => createRandom().stream(''), RangeError, 'non-empty'],
    [() => createRandom().stream(), TypeError, 'got undefined'],
  ]);
});
