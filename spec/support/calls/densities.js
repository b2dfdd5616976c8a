// Calls of the functions of a law, for the hash that every runtime must agree on.
const LEVELS = [0, 1e-300, 1e-40, 1e-9, 0.003, 0.06, 0.2, 0.37, 0.5, 0.71, 0.9, 0.9999, 1];
const LOGS = [-2000, -30, -1, -1e-3, -1e-30];
const IN_LOGS = [false, true].map((upper) => ({ upper, log: true }));

/** For each of the four functions, a thunk that gives its values for many laws, as arrays of numbers. */
export function densityCalls(L) {
  const laws = () => [
    ...[
      L.normal(3, 2),
      L.logNormal(1, 0.1),
      L.cauchy(1, 2),
      L.laplace(1, 2),
      L.logistic(1, 2),
      L.gumbel(1, 2),
    ],
    ...[L.exponential(3), L.rayleigh(3), L.weibull(1.5, 2), L.pareto(2.5, 2), L.triangular(0, 1, 3)],
    ...[L.gamma(0.2), L.gamma(2.5, 3), L.gamma(400, 0.1), L.gamma(1e15), L.chiSquared(5)],
    ...[L.beta(0.5, 0.3), L.beta(2, 5), L.beta(300, 70), L.beta(3, 1e12), L.fisherF(5, 7)],
    ...[
      L.truncatedNormal(0, 1, -1, 2),
      L.truncatedNormal(0, 1, 50, Infinity),
      L.vonMises(2, 3),
      L.vonMises(0, 1e6),
    ],
    ...[L.bernoulli(0.3), L.rademacher, L.categorical([1, 0, 2, 4]), L.geometric(0.1), L.zipf(2)],
    ...[
      L.poisson(4),
      L.poisson(1e9),
      L.binomial(20, 0.3),
      L.binomial(1e6, 0.4),
      L.negativeBinomial(2.5, 0.3),
    ],
    ...[L.hypergeometric(10, 20, 12), L.hypergeometric(300, 700, 200), L.hypergeometric(1e9, 2e9, 1e9)],
    ...[L.float.with(-1, 3), L.int.with(1, 6), L.oneOf(L.normal, L.normal(5, 2), { weights: [7, 3] })],
    ...[L.oneOf(L.constant(0), L.poisson(3)), L.oneOf(L.constant(0), L.gamma(2))],
  ];
  const quantiles = (law) => [...L.quantile(law, LEVELS), ...L.quantile(law, LEVELS, { upper: true })];
  return {
    density: () => laws().map((law) => L.density(law, quantiles(law))),
    logDensity: () => laws().map((law) => L.logDensity(law, quantiles(law))),
    cdf: () => laws().flatMap((law) => [false, true].map((upper) => L.cdf(law, quantiles(law), { upper }))),
    quantile: () => laws().map(quantiles),
  };
}

/** The same for the logs of tails, and for a parameter at each point. */
export function furtherDensityCalls(L) {
  const laws = () => [L.normal(3, 2), L.exponential(3), L.gamma(2.5), L.studentT(0.1), L.poisson(4)];
  const xs = Array.from({ length: 20 }, (_, i) => (i * i * i) / 64);
  const inLogs = (verb, values) =>
    laws().flatMap((law) => IN_LOGS.map((options) => verb(law, values, options)));
  return {
    cdf: () => inLogs(L.cdf, xs),
    quantile: () => inLogs(L.quantile, LOGS),
    logDensity: () =>
      [L.normal, L.gamma, L.poisson].map((law) => L.logDensity(L.elementwise(law).with(xs), 2)),
  };
}
