import { filling, N, numpyTs, ours } from './common.js';

/** The npm peers take long enough on this many. */
const FEW = N / 10;

/** Our name and parameters; NumPy's call; and the parameters of d3-random and stdlib, where they have the law. */
const LAWS = [
  ['normal', [0, 1], 'standard_normal(out=doubles)', { d3: [], stdlib: [0, 1] }],
  ['exponential', [1], 'standard_exponential(out=doubles)', { d3: [1], stdlib: [1] }],
  ['logNormal', [0, 1], 'lognormal(0, 1, N)', { d3: [] }],
  ['gamma', [0.3], 'standard_gamma(0.3, out=doubles)', { d3: [0.3], stdlib: [0.3, 1] }],
  ['gamma', [2], 'standard_gamma(2, out=doubles)', { d3: [2], stdlib: [2, 1] }],
  ['chiSquared', [5], 'chisquare(5, N)'],
  ['beta', [2, 5], 'beta(2, 5, N)', { d3: [2, 5], stdlib: [2, 5] }],
  ['beta', [0.5, 0.5], 'beta(0.5, 0.5, N)', { d3: [0.5, 0.5], stdlib: [0.5, 0.5] }],
  ['studentT', [5], 'standard_t(5, N)'],
  ['fisherF', [5, 7], 'f(5, 7, N)'],
  ['gumbel', [0, 1], 'gumbel(0, 1, N)'],
  ['laplace', [0, 1], 'laplace(0, 1, N)'],
  ['logistic', [0, 1], 'logistic(0, 1, N)', { d3: [] }],
  ['weibull', [1.5], 'weibull(1.5, N)', { d3: [1.5] }],
  ['pareto', [2.5], 'pareto(2.5, N)', { d3: [2.5] }],
  ['rayleigh', [1], 'rayleigh(1, N)'],
  ['cauchy', [0, 1], 'standard_cauchy(N)', { d3: [] }],
  ['triangular', [0, 1, 3], 'triangular(0, 1, 3, N)'],
  ['vonMises', [0, 2], 'vonmises(0, 2, N)'],
  ['studentT', [5, 10, 2], 'standard_t(5, N) * 2 + 10'],
  ['inverseGaussian', [1, 3], 'wald(1, 3, N)'],
  ['bernoulli', [0.3], 'random(N) < 0.3', { d3: [0.3] }],
  ['poisson', [4], 'poisson(4, N)', { d3: [4], stdlib: [4] }],
  ['poisson', [100], 'poisson(100, N)', { d3: [100], stdlib: [100] }],
  ['binomial', [10, 0.3], 'binomial(10, 0.3, N)', { d3: [10, 0.3], stdlib: [10, 0.3] }],
  ['binomial', [100, 0.4], 'binomial(100, 0.4, N)', { d3: [100, 0.4], stdlib: [100, 0.4] }],
  ['geometric', [0.1], 'geometric(0.1, N)', { d3: [0.1] }],
  ['negativeBinomial', [3, 0.3], 'negative_binomial(3, 0.3, N)'],
  ['hypergeometric', [30, 70, 20], 'hypergeometric(30, 70, 20, N)'],
  ['zipf', [2], 'zipf(2, N)'],
  ['categorical', [[1, 2, 3, 4]], 'choice(4, N, p=[0.1, 0.2, 0.3, 0.4])'],
];

/** Laws that NumPy lacks: our name and parameters, SciPy's law, and what a NumPy user would write by hand. */
const SCIPY_LAWS = [
  ['logUniform', [0.001, 10], 'loguniform(0.001, 10)', 'np.exp(rng.uniform(np.log(0.001), np.log(10), N))'],
  ['inverseGamma', [3, 2], 'invgamma(3, 0, 2)', '2 / rng.standard_gamma(3, out=doubles)'],
  ['skewNormal', [4], 'skewnorm(4)'],
  ['generalizedExtremeValue', [0.2], 'genextreme(-0.2)'],
  ['generalizedPareto', [0.2], 'genpareto(0.2)'],
  ['stable', [1.5, 0.5], 'levy_stable(1.5, 0.5)'],
  ['betaBinomial', [20, 2, 5], 'betabinom(20, 2, 5)'],
  ['betaBinomial', [1000, 2, 5], 'betabinom(1000, 2, 5)'],
  ['zipfian', [1.1, 1000], 'zipfian(1.1, 1000)'],
];

/** The library, once every law has run, so that V8 cannot specialise the shared code for one of them. */
export async function afterEveryLaw(entry) {
  const library = await ours(entry);
  const warm = new Float64Array(20_000);
  for (const [name, parameters] of [...LAWS, ...SCIPY_LAWS]) {
    const next = library.sampler(library[name], ...parameters);
    const bound = library[name](...parameters);
    library.randomize(warm, bound);
    for (let i = 0; i < 2000; i++)
      warm[i] = next() + library.rand(bound) + library.rand(library[name], ...parameters);
  }
  return library;
}

/** The same call on numpy-ts's Generator if that has the method, and otherwise on its RandomState. */
function onNumpyTs(call) {
  const [, method, list] = call.match(/^(\w+)\((.*?),? ?(?:out=doubles|N)\)$/) ?? [];
  if (!method) return undefined;
  return {
    count: FEW,
    async run() {
      const random = await numpyTs();
      const generator = random.default_rng(1);
      const [from, parameters] = [method in generator ? generator : random, JSON.parse(`[${list}]`)];
      return () => from[method](...parameters, FEW).dispose?.();
    },
  };
}

function npmPeers(name, call, { d3, stdlib } = {}) {
  const d3Name = `random${name[0].toUpperCase()}${name.slice(1)}`;
  const few = (next) => filling(next, Float64Array, FEW);
  const peers = {
    'numpy-ts': onNumpyTs(call),
    'd3-random': d3 && {
      count: FEW,
      run: () => import('d3-random').then((peer) => few(peer[d3Name].source(peer.randomLcg(0.5))(...d3))),
    },
    stdlib: stdlib && {
      count: FEW,
      run: () =>
        import(`@stdlib/random-base-${name}`).then((peer) =>
          few(peer.default.factory(...stdlib, { seed: 1 })),
        ),
    },
  };
  return Object.fromEntries(Object.entries(peers).filter(([, peer]) => peer));
}

const title = (name, parameters) =>
  `\`${name}(${JSON.stringify(parameters).slice(1, -1).replaceAll(',', ', ')})\``;

const intoDoubles = ([name, parameters, call, others]) => ({
  title: title(name, parameters),
  chart: name === 'normal' ? 'normals' : undefined,
  async ours() {
    const library = await afterEveryLaw();
    const target = new Float64Array(N);
    return () => library.randomize(target, library[name], ...parameters);
  },
  peers: { ...npmPeers(name, call, others), NumPy: { python: `rng.${call}` } },
});

const againstSciPy = ([name, parameters, law, byHand]) => ({
  ...intoDoubles([name, parameters, '']),
  peers: {
    SciPy: {
      count: FEW,
      python: `scipy.stats.${law.replace('(', '.rvs(').slice(0, -1)}, size=${FEW}, random_state=rng)`,
    },
    ...(byHand && { NumPy: { python: byHand } }),
  },
});

const elsewhere = ([name, parameters, call]) => [
  {
    title: `${title(name, parameters)} into a Float32Array`,
    async ours() {
      const library = await afterEveryLaw();
      const target = new Float32Array(N);
      return () => library.randomize(target, library[name], ...parameters);
    },
    peers: {
      NumPy: {
        python: `rng.${call.replace('out=doubles', 'out=singles, dtype=np.float32')}${call.includes('out=') ? '' : '.astype(np.float32)'}`,
      },
    },
  },
  {
    title: `${title(name, parameters)} into a new matrix`,
    async ours() {
      const library = await afterEveryLaw('index');
      return () => library.rand(library.matrix(library[name]), 1000, 1000, ...parameters);
    },
    peers: { NumPy: { python: `rng.${call.replace('out=doubles', 'N')}` } },
  },
];

export default [
  ...LAWS.map(intoDoubles),
  ...SCIPY_LAWS.map(againstSciPy),
  ...LAWS.filter(([, , call]) => /^standard_(normal|t).*\)$/.test(call)).flatMap(elsewhere),
];
