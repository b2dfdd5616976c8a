import { MEANS, N, ours, spread } from './common.js';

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

/** Our verb, law and parameters, and SciPy's call. */
const FORMULAS = [
  ['logDensity', 'normal', [1, 2], 'norm.logpdf(golden, 1, 2)'],
  ['logDensity', 'gamma', [2.5, 0.2], 'gamma.logpdf(golden, 2.5, scale=0.2)'],
  ['logDensity', 'gamma', [40, 0.01], 'gamma.logpdf(golden, 40, scale=0.01)'],
  ['logDensity', 'studentT', [5], 't.logpdf(golden, 5)'],
  ['density', 'normal', [1, 2], 'norm.pdf(golden, 1, 2)'],
  ['cdf', 'normal', [0.5, 0.2], 'norm.cdf(golden, 0.5, 0.2)'],
  ['cdf', 'exponential', [0.5], 'expon.cdf(golden, scale=0.5)'],
];

const formula = ([verb, name, parameters, call]) => ({
  title: `\`${verb}\` of \`${name}(${parameters.join(', ')})\``,
  count: N,
  async ours() {
    const library = await ours();
    const points = spread(0, 1, N);
    return () => library[verb](library[name](...parameters), points);
  },
  peers: { SciPy: { python: `scipy.stats.${call}` } },
});

const LIKELIHOODS = [
  {
    title: '`logDensity` of `elementwise(normal).with(means, 2)`, with the binding',
    count: N,
    async ours() {
      const { elementwise, logDensity, normal } = await ours();
      const [means, points] = [spread(0, 1, N).reverse(), spread(0, 1, N)];
      return () => logDensity(elementwise(normal).with(means, 2), points);
    },
    peers: { SciPy: { python: 'scipy.stats.norm.logpdf(golden, golden, 2)' } },
  },
  {
    title: '`logDensity(normal(m, 1), x)`, one call for each m',
    count: N,
    async ours() {
      const { logDensity, normal } = await ours();
      return () => {
        let sum = 0;
        for (let i = 0; i < N; i++) sum += logDensity(normal(MEANS[i & 1023], 1), 0.3);
        return sum;
      };
    },
    peers: {},
  },
];

export default [...FORMULAS.map(formula), ...LIKELIHOODS, ...LAWS.map(quantiles)];
