// Single draws as a user's module makes them: through imported names, and once so many tags have run that V8
// cannot specialise `rand` for one of them.
import * as L from '../../dist/index.js';
import { float, int, rand } from '../../dist/index.js';
import { filling } from './common.js';

const CALLS = [
  ...[int, float, L.uint8, L.int64, L.float32, L.bool, L.char, L.color, L.complex].map((tag) => [tag]),
  ...[L.normal(), L.poisson(3), float.map(Math.sqrt), int.with(0, 9)].map((tag) => [tag]),
  ...[int, float, L.int16, L.matrix].map((tag) => [tag, 2, 3]),
];

L.setSeed(1);
for (let i = 0; i < 20000; i++) for (const call of CALLS) rand(...call);

export const floats = filling(() => rand(float));
export const ints = filling(() => rand(int, 1, 100), Int32Array);
