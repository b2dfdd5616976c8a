import { N, ours, spread } from './common.js';

/** Our name and parameters, and SciPy's law. */
const LAWS = [
  ['normal', [0, 1], 'norm'],
  ['gamma', [0.3], 'gamma(0.3)'],
  ['gamma', [2.5], 'gamma(2.5)'],
  ['gamma', [100], 'gamma(100)'],
  ['beta', [0.5, 0.5], 'beta(0.5, 0.5)'],
  ['beta', [2, 5], 'beta(2, 5)'],
  ['beta', [30, 70], 'beta(30, 70)'],
];

const quantiles = ([name, parameters, scipyLaw]) => ({
  title: `\`quantile\` of \`${name}(${parameters.join(', ')})\``,
  count: N,
  async ours() {
    const library = await ours();
    const levels = spread(0, 1, N);
    return () => library.quantile(library[name](...parameters), levels);
  },
  peers: { SciPy: { python: `scipy.stats.${scipyLaw}.ppf(golden)` } },
});

export default LAWS.map(quantiles);
