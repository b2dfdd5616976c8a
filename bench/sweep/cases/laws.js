/** Our law, SciPy's, and NumPy's call where it has one. */
const CONTINUOUS = [
  ['float.with(2, 5)', 'uniform(2, 3)', 'uniform(2, 5)'],
  ['normal(1, 2)', 'norm(1, 2)', 'normal(1, 2)'],
  ['skewNormal(4)', 'skewnorm(4)'],
  ['studentT(5)', 't(5)', 'standard_t(5)'],
  ['cauchy(0, 1)', 'cauchy()', 'standard_cauchy()'],
  ['stable(1.5, 0.5)', 'levy_stable(1.5, 0.5)'],
  ['laplace(0, 1)', 'laplace()', 'laplace(0, 1)'],
  ['logistic(0, 1)', 'logistic()', 'logistic(0, 1)'],
  ['gumbel(0, 1)', 'gumbel_r()', 'gumbel(0, 1)'],
  ['generalizedExtremeValue(0.2)', 'genextreme(-0.2)'],
  ['generalizedPareto(0.2)', 'genpareto(0.2)'],
  ['exponential(2)', 'expon(0, 2)', 'exponential(2)'],
  ['gamma(2.5, 2)', 'gamma(2.5, 0, 2)', 'gamma(2.5, 2)'],
  ['gamma(0.5)', 'gamma(0.5)', 'gamma(0.5)'],
  ['chiSquared(5)', 'chi2(5)', 'chisquare(5)'],
  ['fisherF(5, 10)', 'f(5, 10)', 'f(5, 10)'],
  ['inverseGamma(3)', 'invgamma(3)'],
  ['inverseGaussian(1, 3)', 'invgauss(1 / 3, 0, 3)', 'wald(1, 3)'],
  ['logNormal(0, 1)', 'lognorm(1)', 'lognormal(0, 1)'],
  ['weibull(1.5)', 'weibull_min(1.5)', 'weibull(1.5)'],
  ['rayleigh(1)', 'rayleigh()', 'rayleigh(1)'],
  ['pareto(3)', 'pareto(3)', 'pareto(3)'],
  ['beta(2.5, 4.5)', 'beta(2.5, 4.5)', 'beta(2.5, 4.5)'],
  ['triangular(0, 1, 4)', 'triang(0.25, 0, 4)', 'triangular(0, 1, 4)'],
  ['logUniform(0.001, 10)', 'loguniform(0.001, 10)'],
  ['truncatedNormal(0, 1, -1, 2)', 'truncnorm(-1, 2)'],
  ['vonMises(0, 4)', 'vonmises(4)', 'vonmises(0, 4)'],
];

const DISCRETE = [
  ['int.with(1, 6)', 'randint(1, 7)', 'integers(1, 7)'],
  ['bernoulli(0.3)', 'bernoulli(0.3)', 'binomial(1, 0.3)'],
  ['categorical(shares)', 'rv_discrete(values=(ten, shares))', 'choice(10, p=shares)'],
  ['binomial(10, 0.3)', 'binom(10, 0.3)', 'binomial(10, 0.3)'],
  ['binomial(1000, 0.3)', 'binom(1000, 0.3)', 'binomial(1000, 0.3)'],
  ['betaBinomial(20, 2, 5)', 'betabinom(20, 2, 5)'],
  ['hypergeometric(60, 40, 20)', 'hypergeom(100, 60, 20)', 'hypergeometric(60, 40, 20)'],
  ['poisson(4)', 'poisson(4)', 'poisson(4)'],
  ['poisson(100)', 'poisson(100)', 'poisson(100)'],
  ['geometric(0.2)', 'geom(0.2)', 'geometric(0.2)'],
  ['negativeBinomial(5, 0.4)', 'nbinom(5, 0.4)', 'negative_binomial(5, 0.4)'],
  ['zipf(2.5)', 'zipf(2.5)', 'zipf(2.5)'],
  ['zipfian(1.2, 100)', 'zipfian(1.2, 100)'],
];

const LAWS = [...CONTINUOUS, ...DISCRETE];
const WITH_FORMULAS = LAWS.filter(([law]) => !law.startsWith('stable'));

/** SciPy sums, integrates or searches for each value of these in Python, so they get fewer values. */
const SLOW = {
  rvs: /^zipfian/,
  cdf: /^(betaBinomial|zipf|truncatedNormal|hypergeometric|skewNormal)/,
  ppf: /^(betaBinomial|zipf|truncatedNormal|hypergeometric|vonMises)/,
};
const size = (method, law, usual) => (SLOW[method]?.test(law) ? 'few' : usual);

function fill([law, scipy, numpy]) {
  const count = size('rvs', law, 'N');
  return [
    `rand(typedArray(${law}), ${count})`,
    numpy
      ? `rng.${numpy.replace(/\)$/, `, size=${count})`).replace('(, ', '(')}`
      : `law = stats.${scipy}; law.rvs(size=${count}, random_state=rng)`,
  ];
}

/** The parameters go to `rand`, as they do where they change from draw to draw. */
const single = ([law, scipy, numpy]) => [
  `rand(${law.replace(/(\.with)?\(/, ', ')}`,
  numpy ? `rng.${numpy}` : `law = stats.${scipy}; law.rvs(random_state=rng)`,
];

const formula = (name, continuous, discrete = continuous) =>
  WITH_FORMULAS.map((row) => {
    const [law, scipy] = row;
    const method = DISCRETE.includes(row) ? discrete : continuous;
    const p = `spread(0.001, 0.999, ${size(method, law, 'n')})`;
    if (name === 'quantile')
      return [`p = ${p}; quantile(${law}, p)`, `law = stats.${scipy}; p = ${p}; law.ppf(p)`];
    const count = size(method, law, 'n');
    return [
      `x = rand(typedArray(${law}), ${count}); ${name}(${law}, x)`,
      `law = stats.${scipy}; x = np.resize(law.rvs(size=min(${count}, 500), random_state=rng), ${count}); law.${method}(x)`,
    ];
  });

const BELL = "bell = type('Bell', (), {'pdf': lambda self, x: 2.718281828459045 ** (-x * x / 2)})()";
const FROM_BELL = 'fromDensity((x) => Math.exp((-x * x) / 2), -Infinity, Infinity)';
const HISTOGRAM = 'law = stats.rv_histogram((shares, np.arange(11)))';
const MARGINS = '[gamma(2), normal(0, 1)]';
const margins = (u) => `(lambda u: (stats.gamma.ppf(u[:, 0], 2), special.ndtri(u[:, 1])))(${u})`;

export default {
  Laws: [
    ...LAWS.map(fill),
    ['rand(typedArray(rademacher), N)', '2 * rng.integers(0, 2, N) - 1'],
    ['rand(elementwise(normal), means, weights)', 'rng.normal(means, weights)'],
    ['rand(elementwise(gamma), weights)', 'rng.gamma(weights)'],
    ['rand(elementwise(beta), weights, rates)', 'rng.beta(weights, rates)'],
    ['rand(elementwise(binomial), items, 0.3)', 'rng.binomial(indices, 0.3)'],
    ['rand(elementwise(int), 0, items)', 'rng.integers(0, indices, endpoint=True)'],
    ['rand(elementwise(poisson), A)', 'rng.poisson(A)'],
    ['randomize(doubles, elementwise(poisson), rates)', 'rng.poisson(rates)'],
  ],
  'Single draws': [
    ...LAWS.map(single),
    ['rand(float)', 'Random.random()'],
    ['rand(normal(i, 2))', 'rng.normal(1, 2)'],
    ['next = sampler(normal, 1, 2); next()', 'Random.gauss(1, 2)'],
    ['next = rng.sampler(gamma, 2.5); next()', 'rng.gamma(2.5)'],
  ],
  Densities: [...formula('density', 'pdf', 'pmf'), ...formula('logDensity', 'logpdf', 'logpmf')],
  'Tails and quantiles': [
    ...formula('cdf', 'cdf'),
    ...formula('quantile', 'ppf'),
    ['cdf(normal, means, { upper: true })', 'stats.norm.sf(means)'],
    ['quantile(normal, doubles, { upper: true })', 'stats.norm.isf(doubles)'],
    ['cdf(normal, A)', 'stats.norm.cdf(A)'],
    ['logDensity(normal(i, 2), 0.3)', 'stats.norm.logpdf(0.3, 1, 2)'],
    ['cdf(gamma(2.5), 0.3)', 'special.gammainc(2.5, 0.3)'],
    ['quantile(beta(2.5, 4.5), 0.3)', 'special.betaincinv(2.5, 4.5, 0.3)'],
    ['doubles.map(normalQuantile)', 'special.ndtri(doubles)'],
  ],
  'Derived laws': [
    [
      'randomize(doubles, truncated(normal, 0, Infinity))',
      'stats.truncnorm.rvs(0, np.inf, size=N, random_state=rng)',
    ],
    [
      'rand(typedArray(truncated(gamma(2), 8, 10)), n)',
      'special.gammainccinv(2, rng.uniform(0.0005, 0.003, n))',
    ],
    [
      'rand(typedArray(truncated(poisson(0.1), 1, Infinity)), n)',
      'stats.poisson.isf(0.095 * rng.random(n), 0.1)',
    ],
    [
      'rand(truncated(gamma(2), 3, 4))',
      'special.gammainccinv(2, rng.uniform(*special.gammaincc(2, [4, 3])))',
    ],
    [FROM_BELL, `${BELL}; sampling.NumericalInversePolynomial(bell)`],
    [
      `law = ${FROM_BELL}; randomize(doubles, law)`,
      `${BELL}; law = sampling.NumericalInversePolynomial(bell, random_state=rng); law.rvs(N)`,
    ],
    [
      `law = ${FROM_BELL}; cdf(law, means)`,
      `${BELL}; law = sampling.NumericalInversePolynomial(bell); law.cdf(means)`,
    ],
    [
      'randomize(doubles, histogram(shares, [...ten, 10]))',
      `${HISTOGRAM}; law.rvs(size=N, random_state=rng)`,
    ],
    ['cdf(histogram(shares, [...ten, 10]), weights)', `${HISTOGRAM}; law.cdf(weights)`],
    [`rand(joint(${MARGINS}), n)`, margins('rng.random((n, 2))')],
    [
      `rand(joint(${MARGINS}, { correlation: cov2 }), n)`,
      margins('special.ndtr(rng.multivariate_normal([0, 0], cov2, n))'),
    ],
    [
      'density(oneOf(normal(0, 1), normal(3, 2)), means)',
      '(stats.norm.pdf(means) + stats.norm.pdf(means, 3, 2)) / 2',
    ],
    [
      'p = spread(0.001, 0.999, n); quantile(oneOf(normal(0, 1), normal(3, 2)), p)',
      'p = spread(0.001, 0.999, n); stats.Mixture([stats.Normal(), stats.Normal(mu=3, sigma=2)]).icdf(p)',
    ],
  ],
};
