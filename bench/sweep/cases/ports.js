export const BIT_GENERATORS = ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'];

/** A call that reads the same in both languages, but for the keyword arguments of its last object. */
const inPython = (call) =>
  call
    .replace(/\{ (.*) \}/, (_, keywords) => keywords.replaceAll(': ', '='))
    .replaceAll('true', 'True')
    .replaceAll('false', 'False');

/** Each of `calls` is one such call, or ours and Python's. */
const methods = (object, calls) =>
  calls.map((call) =>
    (Array.isArray(call) ? call : [call, inPython(call)]).map((text) => `${object}.${text}`),
  );

/** What both of NumPy's classes have. */
const COMMON = [
  ...[
    'beta(2.5, 4.5, N)',
    'binomial(10, 0.3, N)',
    'binomial(1000, 0.3, N)',
    'chisquare(5, N)',
    'exponential(2, N)',
  ],
  ...['f(5, 10, N)', 'gamma(2.5, 2, N)', 'gamma(0.5, 1, N)', 'geometric(0.2, N)', 'gumbel(0, 1, N)'],
  ...[
    'hypergeometric(60, 40, 20, N)',
    'laplace(0, 1, N)',
    'logistic(0, 1, N)',
    'lognormal(0, 1, N)',
    'logseries(0.6, N)',
  ],
  ...[
    'negative_binomial(5, 0.4, N)',
    'noncentral_chisquare(5, 2, N)',
    'noncentral_f(5, 10, 2, N)',
    'normal(0, 1, N)',
  ],
  ...['pareto(3, N)', 'poisson(4, N)', 'poisson(100, N)', 'power(3, N)', 'random(N)', 'rayleigh(1, N)'],
  ...[
    'standard_cauchy(N)',
    'standard_exponential(N)',
    'standard_gamma(2.5, N)',
    'standard_normal(N)',
    'standard_t(5, N)',
  ],
  ...[
    'triangular(0, 1, 4, N)',
    'uniform(2, 5, N)',
    'vonmises(0, 4, N)',
    'wald(1, 3, N)',
    'weibull(1.5, N)',
    'zipf(2.5, N)',
  ],
  ...[
    'dirichlet(shares, n)',
    'multinomial(100, shares, n)',
    'multivariate_normal(ten, cov10, n)',
    'bytes(N)',
  ],
  ...['normal(0, 1, [side, side])', 'normal(0, 1, [n, 10])', 'normal(0, 1, 3)'],
  ...[
    'normal(means, weights)',
    'uniform(0, weights)',
    'gamma(weights)',
    'poisson(rates)',
    'binomial(10, chances)',
  ],
  ...[
    'random()',
    'normal(1, 2)',
    'uniform(2, 5)',
    'exponential(2)',
    'gamma(2.5)',
    'poisson(4)',
    'binomial(10, 0.3)',
  ],
  ...['multivariate_normal(ten, cov10)', 'choice(ten)', 'choice(10, { p: shares })', 'choice(doubles, N)'],
  ...[
    'choice(10, N, { p: shares })',
    'choice(N, n, { replace: false })',
    'permutation(N)',
    'permutation(tall)',
  ],
  ...['shuffle(doubles)', 'shuffle(items)', 'shuffle(tall)'],
];

const bitGenerator = (name) => [
  [`new np.${name}(1)`, `np.random.${name}(1)`],
  ...methods(name, ['random_raw(N)', 'spawn(10)', 'state', 'seed_seq']),
  ...methods(name, name === 'SFC64' ? [] : ['jumped()']),
  ...methods(name, ['SFC64', 'MT19937'].includes(name) ? [] : ['advance(1000000000)']),
  [`${name}.state_json`, `json.dumps(${name}.state, default=np.ndarray.tolist)`],
  Array(2).fill(`state = ${name}.state; ${name}.state = state`),
  [
    `g = new np.Generator(${name}); g.random({ out: doubles })`,
    `g = np.random.Generator(${name}); g.random(out=doubles)`,
  ],
  [
    `g = new np.Generator(${name}); g.standard_normal(N)`,
    `g = np.random.Generator(${name}); g.standard_normal(N)`,
  ],
];

/** C++ and R are set against NumPy's like call. */
const CPP = {
  'uniform_int_distribution(1, 6)': 'randint(1, 7, N)',
  'uniform_real_distribution(2, 5)': 'uniform(2, 5, N)',
  'bernoulli_distribution(0.3)': 'binomial(1, 0.3, N)',
  'normal_distribution(1, 2)': 'normal(1, 2, N)',
  'lognormal_distribution(0, 1)': 'lognormal(0, 1, N)',
  'exponential_distribution(2)': 'exponential(0.5, N)',
  'gamma_distribution(2.5, 2)': 'gamma(2.5, 2, N)',
  'poisson_distribution(4)': 'poisson(4, N)',
  'poisson_distribution(100)': 'poisson(100, N)',
  'discrete_distribution(shares)': 'choice(10, N, p=shares)',
  'binomial_distribution(10, 0.3)': 'binomial(10, 0.3, N)',
  'binomial_distribution(1000, 0.3)': 'binomial(1000, 0.3, N)',
  'geometric_distribution(0.1)': 'geometric(0.1, N)',
  'negative_binomial_distribution(5, 0.3)': 'negative_binomial(5, 0.3, N)',
  'weibull_distribution(1.5)': 'weibull(1.5, N)',
  'extreme_value_distribution(1, 2)': 'gumbel(1, 2, N)',
  'cauchy_distribution()': 'standard_cauchy(N)',
  'chi_squared_distribution(5)': 'chisquare(5, N)',
  'fisher_f_distribution(5, 10)': 'f(5, 10, N)',
  'student_t_distribution(5)': 'standard_t(5, N)',
  'piecewise_constant_distribution([0, 1, 4], [1, 2])': 'triangular(0, 1, 4, N)',
  'piecewise_linear_distribution([0, 1, 4], [0, 1, 0])': 'triangular(0, 1, 4, N)',
};

const R = {
  'set_seed(1)': 'seed(1)',
  Random_seed: 'get_state()',
  'runif(N)': 'random(N)',
  'runif(1)': 'random(1)',
  'rnorm(N)': 'normal(0, 1, N)',
  'rnorm(1)': 'normal(0, 1, 1)',
  'rnorm(N, means, weights)': 'normal(means, weights)',
  'rlnorm(N)': 'lognormal(0, 1, N)',
  'rexp(N)': 'exponential(1, N)',
  'rgamma(N, 2.5)': 'gamma(2.5, 1, N)',
  'rgamma(N, weights)': 'gamma(weights)',
  'rchisq(N, 5)': 'chisquare(5, N)',
  'rt(N, 5)': 'standard_t(5, N)',
  'rbinom(N, 10, 0.3)': 'binomial(10, 0.3, N)',
  'rbinom(N, 1000, 0.3)': 'binomial(1000, 0.3, N)',
  'rpois(N, 4)': 'poisson(4, N)',
  'rpois(N, 100)': 'poisson(100, N)',
  'rpois(N, rates)': 'poisson(rates)',
  'rbeta(N, 2.5, 4.5)': 'beta(2.5, 4.5, N)',
  'rbeta(N, 0.5, 0.5)': 'beta(0.5, 0.5, N)',
  'rcauchy(N)': 'standard_cauchy(N)',
  'rf(N, 5, 10)': 'f(5, 10, N)',
  'rgeom(N, 0.1)': 'geometric(0.1, N)',
  'rhyper(N, 10, 7, 8)': 'hypergeometric(10, 7, 8, N)',
  'rhyper(N, 600, 400, 300)': 'hypergeometric(600, 400, 300, N)',
  'rlogis(N)': 'logistic(0, 1, N)',
  'rnbinom(N, 5, 0.3)': 'negative_binomial(5, 0.3, N)',
  'rweibull(N, 1.5)': 'weibull(1.5, N)',
  // NumPy has no rank statistics and no Wishart law, so these three meet as many plain draws.
  'rsignrank(n, 10)': 'random((n, 10))',
  'rwilcox(n, 10, 10)': 'randint(0, 20, (n, 10))',
  'rWishart(n, 5, [[2, 1], [1, 2]])': 'chisquare(5, (n, 3))',
  'rmultinom(n, 100, shares)': 'multinomial(100, shares, n)',
  'sample(items)': 'permutation(indices)',
  'sample(ten, 1)': 'choice(ten, 1)',
  'sample(ten, N, true, shares)': 'choice(ten, N, True, shares)',
  'sample_int(N, n)': 'choice(N, n, False)',
  'sample_int(N, N, true)': 'choice(N, N)',
};

export default {
  "NumPy's Generator": [
    ['np.default_rng(1)', 'np.random.default_rng(1)'],
    ...methods('Generator', [
      ...COMMON,
      ...[
        'integers(0, 100, N)',
        'integers(0, 100)',
        "integers(0, 100, N, { dtype: 'uint8' })",
        'integers(0, 2 ** 40, N)',
      ],
      ...[
        'random({ out: doubles })',
        'standard_normal({ out: doubles })',
        "standard_normal(N, { dtype: 'float32' })",
      ],
      ...['permuted(A, { axis: 1 })', 'multivariate_hypergeometric([60, 40, 30], 20, n)', 'spawn(10)'],
      "multivariate_normal(spectrum, cov, side, { method: 'cholesky' })",
    ]),
  ],
  "NumPy's RandomState": [
    ['new np.RandomState(1)', 'np.random.RandomState(1)'],
    Array(2).fill('state = RandomState.get_state(); RandomState.set_state(state)'),
    ...methods('RandomState', [
      ...COMMON,
      ...[
        'seed(1)',
        'get_state()',
        'rand(N)',
        'rand()',
        'randn(N)',
        'randn()',
        'random_sample(N)',
        'tomaxint(N)',
      ],
      ...['randint(0, 100, N)', 'randint(0, 100)'],
      ['random_integers(1, 6, N)', 'randint(1, 7, N)'],
      ['ranf(N)', 'random_sample(N)'],
      ['sample(N)', 'random_sample(N)'],
    ]),
  ],
  "NumPy's bit generators": [
    ...BIT_GENERATORS.flatMap(bitGenerator),
    ['new np.SeedSequence(1)', 'np.random.SeedSequence(1)'],
    ...methods('SeedSequence', ['generate_state(624)', 'spawn(10)', 'state']),
  ],
  "Python's Random": [
    ['new py.Random(1)', 'random.Random(1)'],
    ['Random.sample(py.range(1e9), n)', 'Random.sample(range(10**9), n)'],
    Array(2).fill('state = Random.getstate(); Random.setstate(state)'),
    ['Random.choices(ten, shares)', 'w = shares.tolist(); Random.choices(ten, w)'],
    ['Random.choices(ten, shares, { k: n })', 'w = shares.tolist(); Random.choices(ten, w, k=n)'],
    // Python has this method only from 3.12.
    ['Random.binomialvariate(100, 0.3)', 'RandomState.binomial(100, 0.3)'],
    ...methods('Random', [
      ...[
        'seed(1)',
        "seed('hello')",
        'getstate()',
        'random()',
        'getrandbits(32)',
        'getrandbits(256)',
        'randbytes(N)',
      ],
      ...[
        'randrange(100)',
        'randrange(0, 100, 5)',
        'randint(1, 6)',
        'choice(ten)',
        'choices(items, { k: n })',
      ],
      ...[
        'sample(ten, 3)',
        'sample(items, n)',
        'shuffle(items)',
        'uniform(2, 5)',
        'triangular(0, 4, 1)',
        'gauss(1, 2)',
      ],
      ...[
        'normalvariate(1, 2)',
        'lognormvariate(0, 1)',
        'expovariate(2)',
        'vonmisesvariate(0, 4)',
        'gammavariate(2.5, 2)',
      ],
      ...['betavariate(2.5, 4.5)', 'paretovariate(3)', 'weibullvariate(1, 1.5)'],
    ]),
  ],
  'C++ and R': [
    ...Object.entries(CPP).map(([law, peer]) => [
      `d = cpp.${law}; fill(doubles, () => d(rng))`,
      `RandomState.${peer}`,
    ]),
    ['cpp.normal_distribution(1, 2)(rng)', 'RandomState.normal(1, 2)'],
    ['d = cpp.normal_distribution(); d(rng, [1, 2])', 'RandomState.normal(1, 2)'],
    ['cpp.shuffle(doubles, rng)', 'RandomState.shuffle(doubles)'],
    ['new r.RNG(1)', 'np.random.RandomState(1)'],
    ...Object.entries(R).map(([call, peer]) => [`RNG.${call}`, `RandomState.${peer}`]),
  ],
};
