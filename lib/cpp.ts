export type { Distribution, DistributionWith } from './compat/cpp/distribution.js';
export { shuffle } from './compat/cpp/integers.js';
export {
  bernoulli_distribution,
  discrete_distribution,
  exponential_distribution,
  gamma_distribution,
  lognormal_distribution,
  normal_distribution,
  poisson_distribution,
  uniform_int_distribution,
  uniform_real_distribution,
  type DiscreteDistribution,
} from './compat/cpp/laws.js';
