// Seeded uses of every export of the C++ and R ports, through each of their branches.
const DISTRIBUTIONS = {
  uniform_int_distribution: [[], [1, 6], [-5, 1e15], [1n, 10n ** 19n]],
  uniform_real_distribution: [[], [-3, 7]],
  bernoulli_distribution: [[0.3]],
  normal_distribution: [[1, 2]],
  lognormal_distribution: [[1, 2]],
  exponential_distribution: [[3]],
  gamma_distribution: [[0.3, 2], [1], [9, 2]],
  poisson_distribution: [[3], [12], [1e6]],
  discrete_distribution: [[[1, 0, 5, 2]], [9, 1, 4, Math.sqrt]],
  binomial_distribution: [
    [10, 0.3],
    [100, 0.915],
    [1e6, 0.3],
  ],
  geometric_distribution: [[0.01]],
  negative_binomial_distribution: [
    [3, 0.4],
    [90, 0.3],
  ],
  weibull_distribution: [[1.5, 2]],
  extreme_value_distribution: [[1, 2]],
  cauchy_distribution: [[1, 2]],
  chi_squared_distribution: [[1], [7]],
  fisher_f_distribution: [[1, 7]],
  student_t_distribution: [[1], [7]],
  piecewise_constant_distribution: [
    [
      [0, 1, 3, 7],
      [1, 0, 2],
    ],
  ],
  piecewise_linear_distribution: [
    [
      [0, 1, 3, 7],
      [1, 1, 0, 2],
    ],
  ],
};

const upTo = (length) => Array.from({ length }, (_, i) => i);
const weights = (length) => upTo(length).map((i) => 1 + (i % 7));

const METHODS = {
  runif: [[99, -3, [7, 8]]],
  rnorm: [[300, 1, 2]],
  rlnorm: [[300, 1, 2]],
  rexp: [[300, 3]],
  rgamma: [[3000, [0.3, 1, 9, 40], 2]],
  rchisq: [
    [99, 3],
    [99, 3, 2],
  ],
  rt: [
    [99, 4],
    [99, 4, 1],
  ],
  rbinom: [
    [3000, [9, 400, 1e7], 0.6],
    [9, 1e10, 0.3],
  ],
  rpois: [[3000, [3, 10, 40, 1e6]]],
  sample: [
    [30],
    [['a', 'b', 'c'], 9, true],
    [30, 20, false, weights(30)],
    [30, 99, true, weights(30)],
    [300, 99, true, weights(300)],
  ],
  sample_int: [
    [1e5, 99],
    [1e12, 99],
  ],
};

/** Each of these has a stream of its own. */
const SEPARATE = {
  rbeta: [
    [900, [0.3, 2, 9], [0.7, 5]],
    [99, 2, 3, 1],
  ],
  rcauchy: [[300, 1, 2]],
  rf: [
    [99, 3, 7],
    [99, 3, 7, 1],
  ],
  rgeom: [[300, [0.6, 0.01]]],
  rhyper: [
    [900, [10, 100, 9000], [70, 4000], 60],
    [9, 3e9, 2e9, [1, 50]],
  ],
  rlogis: [[300, 1, 2]],
  rnbinom: [
    [300, [0.5, 40], 0.3],
    [99, 3, { mu: 20 }],
  ],
  rweibull: [[300, 1.5, 2]],
  rsignrank: [[99, 20]],
  rwilcox: [[99, [8, 900], 6]],
  rmultinom: [[30, 500, weights(30)]],
  rWishart: [
    [
      30,
      3.5,
      [
        [2, 1],
        [1, 3],
      ],
    ],
    [1, 30, upTo(20).map((i) => upTo(20).map((j) => 1 + Math.min(i, j)))],
  ],
};

/** For each export, a function that returns numbers and strings in nested arrays. */
export function cppRCalls(library, cpp, r) {
  const onBoth = (use) => () =>
    [library.mt19937, library.mt19937_64].map((engine) => {
      const rng = library.createRandom({ seed: 42, engine });
      return [use(rng), rng.rand(library.uint32)];
    });
  const plain = (value) => (typeof value === 'number' ? value : String(value));
  const draws = (name, rng) =>
    DISTRIBUTIONS[name].map((args) => {
      const d = cpp[name](...args);
      return upTo(300).map(() => plain(d(rng)));
    });
  const inR = (name, calls, sample_kind) => () => {
    const rng = new r.RNG(42, { sample_kind });
    return [calls.map((args) => rng[name](...args)), rng.runif(1)];
  };
  return Object.fromEntries([
    ...Object.entries(SEPARATE).map(([name, calls]) => [`r.${name}`, inR(name, calls)]),
    ...['sample', 'sample_int'].map((name) => [
      `r.${name} by rounding`,
      inR(name, METHODS[name], 'Rounding'),
    ]),
    ...Object.keys(DISTRIBUTIONS).map((name) => [`cpp.${name}`, onBoth((rng) => draws(name, rng))]),
    ['cpp.shuffle', onBoth((rng) => [30, 31, 65536].map((n) => cpp.shuffle(upTo(n), rng).slice(0, 40)))],
    [
      'r.RNG',
      () => {
        const rng = new r.RNG(42);
        const values = Object.entries(METHODS).map(([name, calls]) =>
          calls.map((args) => rng[name](...args)),
        );
        const saved = rng.Random_seed;
        rng.set_seed(-7);
        return [values, saved, rng.runif(3)];
      },
    ],
  ]);
}
