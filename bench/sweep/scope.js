// The names that a case may use. peer.py has the same sizes and data under the same names.
import { all, create } from 'mathjs';
import * as core from '../../dist/core.js';
import * as cpp from '../../dist/cpp.js';
import * as main from '../../dist/index.js';
import * as plugin from '../../dist/mathjs.js';
import * as np from '../../dist/numpy.js';
import * as py from '../../dist/python.js';
import * as qmc from '../../dist/qmc.js';
import * as r from '../../dist/r.js';
import { show } from '../../dist/show.js';
import * as sketch from '../../dist/sketch.js';
import { spread } from '../cases/common.js';
import { BIT_GENERATORS } from './cases/ports.js';

const LIBRARY = { ...core, ...main, ...qmc, ...sketch, ...plugin, show, np, py, cpp, r };

/** What has methods. The bare name of a port's class stands for an instance, and `np.PCG64` for the class. */
export const OBJECTS = {
  rng: () => main.createRandom({ seed: 1 }),
  die: () => main.int.with(1, 6),
  view: () => main.view,
  msvc: () => new main.MsvcRandom(1),
  operator: () => main.rand(sketch.implicit, 100, 100),
  Generator: () => np.default_rng(1),
  RandomState: () => new np.RandomState(1),
  SeedSequence: () => new np.SeedSequence(1),
  ...Object.fromEntries(BIT_GENERATORS.map((name) => [name, () => new np[name](1)])),
  Random: () => new py.Random(1),
  RNG: () => new r.RNG(1),
};

export const FULL_SIZES = { N: 1e5, n: 1e4, few: 100, side: 300 };
export const TINY_SIZES = { N: 1000, n: 100, few: 10, side: 20 };

const list = (length, item) => Array.from({ length }, (_, i) => item(i));
const autoregressive = (order) => list(order, (i) => list(order, (j) => 0.5 ** Math.abs(i - j)));

function fill(target, next) {
  for (let i = 0; i < target.length; i++) target[i] = next();
}

const data = ({ N, n, side }) => ({
  doubles: () => spread(0, 1, N),
  singles: () => new Float32Array(N),
  items: () => list(N, (i) => i),
  ten: () => list(10, (i) => i),
  shares: () => list(10, (i) => (i + 1) / 55),
  shareRows: () => list(n, () => list(10, (i) => (i + 1) / 55)),
  weights: () => spread(0.5, 5, N),
  chances: () => spread(0, 1, N),
  means: () => spread(-5, 5, N),
  rates: () => spread(0.5, 50, N),
  cov2: () => autoregressive(2),
  cov10: () => autoregressive(10),
  cov: () => autoregressive(side),
  spectrum: () => spread(1, 2, side),
  A: () => main.rand(main.matrix, side, side),
  tall: () => main.rand(main.matrix, n, 10),
  S: () => main.rand(main.sparse, n, n, N),
  math: () => plugin.install(create(all), { override: true }),
});

/** The names in some code, and each with its member, as in `np` and `np.PCG64`. Text and keys are not names. */
export function namesIn(code) {
  const found = code.replaceAll(/'.*?'/g, '').matchAll(/(?<!\w|[^.]\.)([a-z]\w*)\b(?!:)(\.\w+)?/gi);
  return new Set([...found].flatMap(([whole, name]) => [name, whole]));
}

/**
 * Runs the set-up, and gives a function that does the work `count` times. Each case is compiled from its text, so
 * that it has a call site of its own, as in a script.
 */
export function prepare(code, sizes) {
  main.setSeed(1);
  const [values, makers] = [
    { ...LIBRARY, ...sizes, spread, fill },
    { ...OBJECTS, ...data(sizes) },
  ];
  const names = [...namesIn(code)].filter(
    (name) => Object.hasOwn(values, name) || Object.hasOwn(makers, name),
  );
  const steps = code.split('; ');
  const work = steps.pop();
  const body = `${steps.map((step) => `const ${step};`).join('')}
    const kept = [null, null];
    return (count) => { for (let i = 0; i < count; i++) kept[i & 1] = ${work}; return kept; };`;
  return new Function(...names, body)(...names.map((name) => makers[name]?.() ?? values[name]));
}
