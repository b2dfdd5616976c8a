// Single draws as a user's module makes them: through imported names, and once so many tags have run that V8
// cannot specialise `rand` for one of them.
import * as L from '../../dist/index.js';
import { float, gamma, int, normal, poisson, rand, sampler } from '../../dist/index.js';
import { filling, MEANS, RATES, SHAPES } from './common.js';
import { afterEveryLaw } from './distributions.js';

const CALLS = [
  ...[int, float, L.uint8, L.int64, L.float32, L.bool, L.char, L.color, L.complex].map((tag) => [tag]),
  ...[L.normal(), L.poisson(3), float.map(Math.sqrt), int.with(0, 9)].map((tag) => [tag]),
  ...[int, float, L.int16, L.matrix].map((tag) => [tag, 2, 3]),
];

await afterEveryLaw();
for (const call of CALLS) Array.from({ length: 2000 }, sampler(...call));
for (let i = 0; i < 20000; i++) for (const call of CALLS) rand(...call);

export const WORK = {
  floats: () => filling(() => rand(float)),
  ints: () => filling(() => rand(int, 1, 100), Int32Array),
  normals: () => filling((i) => rand(normal, MEANS[i & 1023], SHAPES[i & 1023])),
  boundNormals: () => filling((i) => rand(normal(MEANS[i & 1023], SHAPES[i & 1023]))),
  gammas: () => filling((i) => rand(gamma, SHAPES[i & 1023], RATES[i & 1023])),
  counts: () => filling((i) => rand(poisson, RATES[i & 1023])),
  normalSampler: () => filling(sampler(normal)),
  floatSampler: () => filling(sampler(float)),
  intSampler: () => filling(sampler(int, 1, 100), Int32Array),
};
