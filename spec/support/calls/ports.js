// Seeded uses of every method of the NumPy and Python ports, through each of their branches.
const LAWS = {
  beta: [[0.002, 0.5, 3], 0.7],
  binomial: [[9, 400, 1e7], 0.6],
  chisquare: [[0.5, 2, 9]],
  exponential: [2],
  f: [3, 7],
  gamma: [[0.3, 1, 9], 2],
  geometric: [[1e-9, 0.1, 0.6]],
  gumbel: [1, 2],
  hypergeometric: [700, 300, [5, 90, 995]],
  laplace: [1, 2],
  logistic: [1, 2],
  lognormal: [1, 2],
  logseries: [0.95],
  negative_binomial: [[0.5, 4, 90], 0.3],
  noncentral_chisquare: [[0.5, 1, 4], 3],
  noncentral_f: [3, 7, 2],
  normal: [1, 2],
  pareto: [3],
  poisson: [[3, 12, 1e6]],
  power: [3],
  random: [],
  rayleigh: [2],
  standard_cauchy: [],
  standard_exponential: [],
  standard_gamma: [[0.3, 1, 9]],
  standard_normal: [],
  standard_t: [4],
  triangular: [0, 1, 3],
  uniform: [-1, 3],
  vonmises: [1, [1e-9, 2, 1e7]],
  wald: [2, 3],
  weibull: [1.5],
  zipf: [2],
};

const grid = () => [0, 1, 2].map((row) => [1, 2, 3, 4].map((cell) => 4 * row + cell));
const SHARES = [0.1, 0.2, 0.3, 0.4];
const DTYPES = ['int8', 'uint16', 'int32', 'uint64'];

function shuffled(rng, items, ...rest) {
  rng.shuffle(items, ...rest);
  return items;
}

const BOTH = {
  ...Object.fromEntries(
    Object.entries(LAWS).map(([name, args]) => [name, (rng) => rng[name](...args, [100, 3])]),
  ),
  bytes: (rng) => [...rng.bytes(11)],
  choice: (rng) =>
    [true, false].flatMap((replace) => [
      rng.choice(20000, 900, replace),
      rng.choice(50, 9, replace),
      rng.choice(4, 3, replace, SHARES),
    ]),
  dirichlet: (rng) => [rng.dirichlet([0.5, 1, 4], 20), rng.dirichlet([0.05, 0.02, 0.09], 20)],
  multinomial: (rng) => rng.multinomial(200, SHARES, 20),
  permutation: (rng) => [rng.permutation(30), rng.permutation(grid())],
  shuffle: (rng) => shuffled(rng, grid().flat()),
};

const integers = (draw) => [
  ...DTYPES.map((dtype) => draw(3, 100, 20, dtype)),
  draw(0, 2 ** 40, 9),
  draw(0n, 10n ** 18n, 9).map(String),
];

const GENERATOR = {
  ...BOTH,
  float32: (rng) => [
    ...['random', 'standard_normal', 'standard_exponential'].map((name) => rng[name](500, 'float32')),
    rng.standard_gamma([0.3, 4], [99, 2], 'float32'),
  ],
  out: (rng) =>
    ['random', 'standard_normal'].map((name) => [...rng[name]({ out: new Float64Array(20000) }).slice(-99)]),
  inv: (rng) => rng.standard_exponential(20, { method: 'inv' }),
  integers: (rng) => integers(rng.integers),
  multivariate_hypergeometric: (rng) =>
    ['marginals', 'count'].map((method) => rng.multivariate_hypergeometric([20, 30, 9], 25, 9, method)),
  multivariate_normal: (rng) =>
    rng.multivariate_normal(
      [1, 2],
      [
        [2, 1],
        [1, 3],
      ],
      9,
      { method: 'cholesky' },
    ),
  permuted: (rng) => [rng.permuted(grid()), rng.permuted(grid(), { axis: 0 })],
  spawn: (rng) => rng.spawn(2).map((child) => child.random(3)),
  bit_generator: (rng) => [rng.bit_generator.random_raw(3).map(String), rng.bit_generator.state_json],
};

const RANDOM_STATE = {
  ...BOTH,
  vonmises: (rng) => rng.vonmises(1, [1e-9, 2, 1e3], [100, 3]),
  rand: (rng) => rng.rand(2, 3),
  randint: (rng) => integers(rng.randint),
  randn: (rng) => rng.randn(2, 3),
  random_integers: (rng) => rng.random_integers(1, 6, 9),
  random_sample: (rng) => rng.random_sample(9),
  tomaxint: (rng) => rng.tomaxint(3).map(String),
  seed: (rng) => (rng.seed([1, 2]), rng.set_state(rng.get_state()), rng.rand(3)),
};

const PYTHON_CALLS = {
  random: [[]],
  getrandbits: [[7], [53], [99]],
  randbytes: [[7]],
  randrange: [[9], [5, 10n ** 20n, 3]],
  randint: [[1, 6]],
  choice: [['abcdef']],
  choices: [
    ['abcd', { k: 3 }],
    ['abcd', SHARES, { k: 3 }],
  ],
  sample: [
    ['abcdef', 3],
    ['abc', 3, { counts: [90, 50, 70] }],
  ],
  uniform: [[1, 3]],
  triangular: [[0, 3, 1]],
  gauss: [[1, 2]],
  normalvariate: [[1, 2]],
  lognormvariate: [[1, 2]],
  expovariate: [[2]],
  vonmisesvariate: [[1, 2]],
  gammavariate: [
    [0.3, 2],
    [1, 2],
    [4, 2],
  ],
  betavariate: [[0.5, 3]],
  paretovariate: [[3]],
  weibullvariate: [[2, 1.5]],
};

const RANDOM = {
  ...Object.fromEntries(
    Object.entries(PYTHON_CALLS).map(([name, calls]) => [
      name,
      (rng) => calls.flatMap((args) => Array.from({ length: 50 }, () => String(rng[name](...args)))),
    ]),
  ),
  shuffle: (rng) => shuffled(rng, grid().flat()),
  seed: (rng) => (rng.seed(-(10n ** 20n)), rng.setstate(rng.getstate()), [rng.random()]),
};

const decaying = (n) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => 1 / (1 + Math.abs(i - j))));
const diagonal = (values) => values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
const COVARIANCES = [
  ...[1, 2, 3, 9, 25].map(decaying),
  decaying(5).map((row, i) => row.map((cell, j) => cell * (1 << (6 * i)) * (1 << (6 * j)))),
  decaying(4).map((row) => row.map((cell) => (cell === 1 ? 1 : 0.3))),
  diagonal([2, 1, 2, 0, 1]),
  diagonal(Array(30).fill(2)),
];
const bySvd = (rng) => COVARIANCES.map((cov) => rng.multivariate_normal(cov[0], cov, 9, 'ignore'));

const ENGINE = {
  out: GENERATOR.out,
  integers: GENERATOR.integers,
  spawn: GENERATOR.spawn,
  bit_generator: GENERATOR.bit_generator,
};

const RANDOM_3_12 = {
  binomialvariate: (rng) =>
    [1, 12, 70, 1e14].map((n) => Array.from({ length: 200 }, () => rng.binomialvariate(n, 0.7))),
  'seed by kind': (rng) => [
    ...['héllo', Uint8Array.of(0, 1), -0.1].map((seed) => (rng.seed(seed), rng.random())),
    (rng.seed('hello', 1), rng.expovariate()),
  ],
};

/** For each name, a function that returns numbers and strings in nested arrays. */
export function portCalls(np, python) {
  const on = (title, make, uses) =>
    Object.entries(uses).map(([name, use]) => [`${title}.${name}`, () => use(make())]);
  return Object.fromEntries([
    ...on('default_rng', () => np.default_rng(42), GENERATOR),
    ...on('Generator(MT19937)', () => new np.Generator(new np.MT19937(42)), {
      out: GENERATOR.out,
      integers: GENERATOR.integers,
    }),
    ...on('RandomState', () => new np.RandomState(42), RANDOM_STATE),
    ...on('Random', () => new python.Random(42), RANDOM),
    ...on('Random', () => new python.Random(42), RANDOM_3_12),
    ...['PCG64DXSM', 'Philox', 'SFC64'].flatMap((name) =>
      on(`Generator(${name})`, () => new np.Generator(new np[name](42)), ENGINE),
    ),
    ['default_rng.multivariate_normal by svd', () => bySvd(np.default_rng(42))],
    ['RandomState.multivariate_normal', () => bySvd(new np.RandomState(42))],
    ['RandomState.ranf', () => new np.RandomState(Uint32Array.of(42)).ranf(3)],
    ['RandomState.sample', () => new np.RandomState(42).sample(3)],
    [
      'range',
      () => [1e9, 2n ** 62n].map((stop) => new python.Random(42).sample(python.range(stop), 9).map(String)),
    ],
    ['PCG64DXSM', () => [new np.PCG64DXSM(42).jumped(2).advance(-5).state_json]],
    ['Philox', () => [new np.Philox({ key: 42, counter: 7 }).jumped(2).advance(-5).state_json]],
    ['SeedSequence', () => new np.SeedSequence([1, 2n ** 70n]).spawn(2)[1].generate_state(9)],
    ['MT19937', () => [new np.MT19937(42).jumped(2).state_json]],
    ['PCG64', () => [new np.PCG64(42).jumped(2).advance(-5).state_json]],
  ]);
}
