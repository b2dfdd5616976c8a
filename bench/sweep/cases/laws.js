import { callText, lawsWith } from '../../../spec/support/laws/index.js';

/** Each has our law, SciPy's, and NumPy's call where it has one. */
const LAWS = [
  { law: 'float.with(2, 5)', scipy: 'uniform(2, 3)', numpy: 'uniform(2, 5)' },
  { law: 'int.with(1, 6)', scipy: 'randint(1, 7)', numpy: 'integers(1, 7)', discrete: true },
  {
    law: 'categorical(shares)',
    scipy: 'rv_discrete(values=(ten, shares))',
    numpy: 'choice(10, p=shares)',
    discrete: true,
  },
  ...lawsWith('parameters').flatMap((record) =>
    (record.swept ?? record.timed.map(({ parameters }) => parameters)).map((set) => ({
      ...record,
      law: callText(record.name, set),
      scipy: record.scipy(...set),
      numpy: record.numpy?.(...set),
    })),
  ),
];
const WITH_FORMULAS = LAWS.filter(({ hasFormulas = true }) => hasFormulas);

const size = (method, { slowInScipy }, usual) => (slowInScipy?.includes(method) ? 'few' : usual);

function fill(row) {
  const { law, scipy, numpy } = row;
  const count = size('rvs', row, 'N');
  return [
    `rand(typedArray(${law}), ${count})`,
    numpy
      ? `rng.${numpy.replace(/\)$/, `, size=${count})`).replace('(, ', '(')}`
      : `law = stats.${scipy}; law.rvs(size=${count}, random_state=rng)`,
  ];
}

/** The parameters go to `rand`, as they do where they change from draw to draw. */
const single = ({ law, scipy, numpy }) => [
  `rand(${law.replace(/(\.with)?\(/, ', ')}`,
  numpy ? `rng.${numpy}` : `law = stats.${scipy}; law.rvs(random_state=rng)`,
];

const formula = (name, continuous, discrete = continuous) =>
  WITH_FORMULAS.map((row) => {
    const { law, scipy } = row;
    const method = row.discrete ? discrete : continuous;
    const p = `spread(0.001, 0.999, ${size(method, row, 'n')})`;
    if (name === 'quantile')
      return [`p = ${p}; quantile(${law}, p)`, `law = stats.${scipy}; p = ${p}; law.ppf(p)`];
    const count = size(method, row, 'n');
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
    ['cdf(normal, means, { log: true })', 'special.log_ndtr(means)'],
    [
      'logs = doubles.map((p) => -50 * p); quantile(normal, logs, { log: true })',
      'logs = -50 * doubles; special.ndtri_exp(logs)',
    ],
    ['logDensity(elementwise(normal).with(means, 2), doubles)', 'stats.norm.logpdf(doubles, means, 2)'],
    ['logDensity(elementwise(poisson).with(rates), 3)', 'stats.poisson.logpmf(3, rates)'],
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
