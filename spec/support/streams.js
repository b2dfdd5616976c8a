import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import * as library from 'blaze-rand';
import * as cpp from 'blaze-rand/cpp';
import * as np from 'blaze-rand/numpy';
import * as python from 'blaze-rand/python';
import * as qmc from 'blaze-rand/qmc';
import * as r from 'blaze-rand/r';
import * as sketch from 'blaze-rand/sketch';
import { cppRCalls } from './calls/cpp-r.js';
import { densityCalls, furtherDensityCalls } from './calls/densities.js';
import { portCalls } from './calls/ports.js';
import { samplingCalls } from './calls/sampling.js';
import { ENGINES } from './engines.js';
import { bitsOf, tagCalls } from './every-tag.js';
import { upTo } from './lists.js';
import { readJson } from './vectors.js';

const { array, createRandom, float, int, matrix, typedArray, uint32 } = library;

/** Enough to reach a ziggurat's tail, unless each is a whole container. */
function drawMany(rng, tag, args) {
  const count = typeof rng.rand(tag, ...args) === 'number' ? 20000 : 30;
  return rng.rand(array(tag), count, ...args);
}

const weights = upTo(50).map((i) => i % 7);

const VERBS = {
  chance: (rng) => upTo(200).map((i) => rng.chance(i - 20, 150)),
  choice: (rng) =>
    upTo(99).map(() => [rng.choice(upTo(50)), rng.choice(upTo(50), { weights }), rng.choice(new Set('abc'))]),
  sample: (rng) =>
    [{}, { replace: true }, { weights }, { weights, replace: true }].flatMap((options) =>
      [2, 40].map((k) => rng.sample(upTo(50), k, options)),
    ),
  'sampling schemes': (rng) => samplingCalls(rng),
  shuffle: (rng) => [
    rng.shuffle(upTo(20000)),
    rng.shuffle(upTo(20), 3, 15),
    rng.shuffled(rng.rand(matrix, 9, 2)),
  ],
  'negative and fractional seeds': () =>
    ENGINES.map((engine) =>
      [-1, -(2 ** 31) - 1, -(2n ** 70n), 0.5, -1e-9].map((seed) =>
        createRandom({ seed, engine }).rand(array(int), 3),
      ),
    ),
  stream: (rng) => [1, 'a'].map((key) => rng.stream(key).stream(2).rand(float)),
};

const SEEDS = [0, 2 ** 32, 2n ** 64n, 'text', [1]];

/** By name, a function that hashes what a fixed seed gives, and the word that follows. */
export function streamHashes() {
  const draws = [
    ...Object.entries(tagCalls(library, np, qmc, sketch)).flatMap(([name, calls]) =>
      calls.map(([tag, ...args], i) => [`${name} ${i + 1}`, (rng) => drawMany(rng, tag, args)]),
    ),
    ...Object.entries(VERBS),
    ...[portCalls(np, python), cppRCalls(library, cpp, r), densityCalls(library)].flatMap(Object.entries),
    ...Object.entries(furtherDensityCalls(library)).map(([name, call]) => [`${name}, further`, call]),
    ...ENGINES.map((engine) => [
      engine.name,
      () => SEEDS.map((seed) => createRandom({ seed, engine }).rand(typedArray(int), 700)),
    ]),
  ];
  const hashOf = (draw) => {
    const rng = createRandom({ seed: 2026 });
    return createHash('sha256')
      .update(bitsOf([draw(rng), rng.rand(uint32)]))
      .digest('hex')
      .slice(0, 16);
  };
  return new Map(draws.map(([name, draw]) => [name, () => hashOf(draw)]));
}

/** The hashes of every release. Each has a file of its own, so that none is ever rewritten. */
export function pinnedHashes() {
  const files = readdirSync(new URL('../fixtures', import.meta.url)).filter((name) =>
    name.startsWith('streams'),
  );
  return Object.assign({}, ...files.map((name) => readJson(`fixtures/${name}`)));
}
