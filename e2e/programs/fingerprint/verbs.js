// Uses of every export that is not a tag. Each starts from a freshly seeded global generator.
import { all, create } from 'mathjs';
import * as L from 'blaze-rand';
import * as cpp from 'blaze-rand/cpp';
import * as np from 'blaze-rand/numpy';
import * as python from 'blaze-rand/python';
import * as r from 'blaze-rand/r';
import { show } from 'blaze-rand/show';
import { cppRCalls } from '../../../spec/support/calls/cpp-r.js';
import { densityCalls, furtherDensityCalls } from '../../../spec/support/calls/densities.js';
import { portCalls } from '../../../spec/support/calls/ports.js';
import { samplingCalls } from '../../../spec/support/calls/sampling.js';
import { install } from 'blaze-rand/mathjs';

const { array, createRandom, float, int, matrix, normal, rand, randomize, typedArray, uint32, view } = L;

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const range = (count) => times(count, (i) => i);
const next = (rng = L) => rng.rand(array(uint32), 8);

const SEEDS = [
  0,
  0xffffffff,
  1.7e12,
  1n << 100n,
  ' 42 ',
  'é',
  'e\u0301',
  '種😀',
  [1, 2, 3],
  -1,
  -(1n << 70n),
  0.1,
];
const JUMPS = [1, 1001, 1e6, 1e15, (1n << 100n) + 7n];
const WEIGHTS = times(2000, (i) => 1 / (1 + i));

/** Each kind of seed, fill, jump and stream on one engine. */
function onEngine(engine) {
  const rng = createRandom({ seed: 1, engine });
  const fill = (tag, ...args) => rng.rand(typedArray(tag), 10_001, ...args);
  return [
    SEEDS.map((seed) => next(createRandom({ seed, engine }))),
    [fill(uint32), fill(float, -1, 1), fill(L.float32), fill(int, 1, 6), fill(normal()), fill(L.uint64)],
    JUMPS.map((words) => (rng.discard(words), next(rng))),
    [0, 7, 'trial', 'é😀'].map((key) => next(rng.stream(key).stream(1))),
    [times(100, rng.uniform), next(rng.clone()), JSON.stringify(rng.getState())],
  ];
}

function onViews() {
  const [A, v] = [rand(matrix, 60, 70), rand(L.vector, 90)];
  const ofMatrix = { submatrix: [1, 2, 50, 60], row: [3], column: [4], rows: [[5, 0]], columns: [[6, 1]] };
  const ofVector = { subvector: [5, 70], elements: [[8, 2]] };
  for (const [name, args] of Object.entries({ ...ofMatrix, band: [-2] })) randomize(view[name](A, ...args));
  for (const [name, args] of Object.entries(ofVector)) randomize(view[name](v, ...args), normal());
  return [A, v];
}

/** Every use of the ports whose name starts so. */
const ported = (start) => () =>
  Object.entries(portCalls(np, python)).flatMap(([name, use]) => (name.startsWith(start) ? [use()] : []));

const cppRUses = (start) => Object.entries(cppRCalls(L, cpp, r)).filter(([name]) => name.startsWith(start));

/** Laws with closed forms, and laws that are summed or integrated. */
const summarised = () => [
  ...[L.logNormal(1, 0.5), L.weibull(1.5, 2), L.beta(2, 5), L.vonMises(2, 3), L.noncentralT(9, 2)],
  ...[L.poisson(4), L.zipf(7), L.scaled(L.binomial(20, 0.3), -2, 1), L.pick([1, 2, 2, 7])],
  ...[L.truncated(L.gamma(2), 1, 10), L.oneOf(normal, normal(5, 2)), L.fromDensity((x) => x * x, 0, 1)],
];

/** A value for each kind of picture. */
const pictured = () => [
  ...[rand(matrix, 3, 4), rand(matrix(normal), 300, 200), rand(L.unitary, 30), rand(L.sparse, 900, 900, 500)],
  ...[rand(array(L.cauchy), 5000), rand(array(L.complexNormal), 500), L.gamma(3), L.poisson(4)],
];

export const VERBS = {
  ...Object.fromEntries(
    ['default_rng', 'Generator', 'RandomState', 'SeedSequence', 'PCG64', 'PCG64DXSM', 'Philox', 'SFC64'].map(
      (name) => [`np.${name}`, ported(name)],
    ),
  ),
  'np.MT19937': () => new np.MT19937([1, 2]).random_raw(700),
  'python.Random': ported('Random.'),
  'python.range': () => new python.Random(1).sample(python.range(10, 1e12, 7), 99),
  ...Object.fromEntries(cppRUses('cpp.')),
  'r.RNG': () => cppRUses('r.').map(([, use]) => use()),
  moments: () => summarised().map((law) => L.moments(law)),
  entropy: () => summarised().map((law) => L.entropy(law)),
  support: () => summarised().map((law) => L.support(law)),
  'show.show': () => pictured().map((value) => [show(value).svg, String(show(value))]),
  ...Object.fromEntries(
    Object.entries(densityCalls(L)).map(([name, call]) => [
      name,
      () => [call(), furtherDensityCalls(L)[name]?.() ?? []],
    ]),
  ),
  parseTag() {
    const tag = L.parseTag(
      'tuple(gamma(0.30000000000000004, 1e-7), pick(new Set(["é", -0, 5n])), int.with(1, 6))',
    );
    return [rand(tag), JSON.stringify(tag), String(createRandom({ seed: 'é' }))];
  },
  rand: () => [
    rand(matrix, 150, 150),
    rand(L.sparse, 300, 300, 9000),
    rand(L.orthogonal, 70),
    rand(L.positiveDefinite, 70),
  ],
  randomize: () => [
    [Float64Array, Float32Array, Int8Array, Uint32Array, BigInt64Array].map((T) => randomize(new T(10_001))),
    randomize(rand(matrix, 60, 70), -1, 1),
    randomize(rand(matrix, 40, 40), L.symmetric, -1, 1),
    randomize(rand(matrix(L.complex), 9, 9)),
    randomize(rand(L.sparse, 50, 50), 400),
    randomize([range(50), range(50)], L.gamma(2)),
    randomize(rand(L.complex), 2, 3),
  ],
  sampler: () => times(5000, L.sampler(L.gamma, 2.5)),
  globalRandom: () => [next(L.globalRandom), next()],
  view: onViews,
  chance: () => times(5000, () => [L.chance(0.3), L.chance(1, 6)]),
  choice: () => times(500, () => [L.choice('a😀é'), L.choice(WEIGHTS, { weights: WEIGHTS })]),
  sample: () => [
    samplingCalls(L),
    [{}, { replace: true }, { weights: WEIGHTS }, { weights: WEIGHTS, replace: true }].map((options) =>
      [10, 1500].map((k) => L.sample(range(2000), k, options)),
    ),
  ],
  shuffle: () => [range(5), range(20_000), Int32Array.from(range(20_000))].map((items) => L.shuffle(items)),
  shuffled: () => [L.shuffled(range(1000)), L.shuffled(rand(matrix, 30, 2))],
  charsets: () => Object.values(L.charsets).map((charset) => rand(L.string(charset), 500)),
  setSeed: () => SEEDS.map((seed) => (L.setSeed(seed), next())),
  getSeed: () => SEEDS.map((seed) => (L.setSeed(seed), L.getSeed())),
  // The new seed is the system's, so only the replay can be compared.
  reseed() {
    L.reseed();
    const first = next().join();
    L.setSeed(L.getSeed());
    return next().join() === first;
  },
  discard: () => JUMPS.map((words) => (L.discard(words), next())),
  getState: () => [next(), JSON.stringify(L.getState())],
  setState() {
    const text = JSON.stringify(createRandom({ seed: 'saved' }).getState());
    return [text, Uint8Array.from(text, (char) => char.charCodeAt(0))].map(
      (state) => (L.setState(state), next()),
    );
  },
  toCppState: () => [next(), L.toCppState(L.getState()), L.toCppState(L.getState(), { library: 'libc++' })],
  fromCppState: () => next(L.fromCppState(`${range(624).join(' ')} 624`)),
  createRandom: () => [
    next(createRandom({ seed: 42, engine: L.pcg32, stream: 54 })),
    next(createRandom({ state: L.getState() })),
  ],
  ...Object.fromEntries(
    ['mt19937', 'mt19937_64', 'pcg32', 'xorshift128', 'philox4x32', 'pcg64'].map((name) => [
      name,
      () => onEngine(L[name]),
    ]),
  ),
  'mathjs.install': () =>
    install(create(all), { override: true }).evaluate('[rand("normal(0, 2)"), random(), randomInt(9)]'),
  MsvcRandom() {
    const rng = new L.MsvcRandom();
    rng.srand(1);
    return times(2000, () => [rng.rand(), rng.get(10, 3), rng.getf(7.1, -0.3)]);
  },
};
