export {
  binomial_distribution,
  geometric_distribution,
  negative_binomial_distribution,
  poisson_distribution,
} from './compat/cpp/counts.js';
export type { Distribution, DistributionWith } from './compat/cpp/distribution.js';
export { shuffle } from './compat/cpp/integers.js';
export {
  bernoulli_distribution,
  discrete_distribution,
  uniform_int_distribution,
  uniform_real_distribution,
  type DiscreteDistribution,
} from './compat/cpp/laws.js';
export { piecewise_constant_distribution, piecewise_linear_distribution } from './compat/cpp/piecewise.js';
export {
  cauchy_distribution,
  chi_squared_distribution,
  exponential_distribution,
  extreme_value_distribution,
  fisher_f_distribution,
  gamma_distribution,
  lognormal_distribution,
  normal_distribution,
  student_t_distribution,
  weibull_distribution,
} from './compat/cpp/reals.js';
