// Scaled laws, picks of numbers as laws, and the summaries that need a quadrature.

export default {
  'Scaled laws and data as a law': [
    ['randomize(doubles, scaled(studentT(5), 2, 10))', '2 * rng.standard_t(5, N) + 10'],
    ['randomize(doubles, scaled(poisson(4), -2, 1))', '1 - 2 * rng.poisson(4, N)'],
    ['cdf(scaled(gamma(2), -3, 1), means)', 'stats.gamma.sf((means - 1) / -3, 2)'],
    ['density(scaled(poisson(4), 0.5), items)', 'stats.poisson.pmf(2 * indices, 4)'],
    ['law = pick(weights); cdf(law, means)', 'law = stats.ecdf(weights).cdf; law.evaluate(means)'],
    ['law = pick(weights); quantile(law, chances)', "np.quantile(weights, chances, method='inverted_cdf')"],
    [
      'moments(truncated(gamma(2), 1, 3))',
      "stats.truncate(stats.make_distribution(stats.gamma)(a=2), 1, 3).moment(4, 'central')",
    ],
    [
      'entropy(oneOf(normal(0, 1), normal(3, 2)))',
      'stats.Mixture([stats.Normal(mu=0, sigma=1), stats.Normal(mu=3, sigma=2)]).entropy()',
    ],
    ['support(truncated(poisson(3), 0.5, Infinity))'],
  ],
};
