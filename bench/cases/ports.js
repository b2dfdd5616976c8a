import { looping, N, numpyTs } from './common.js';

function filled(method) {
  return {
    title: `\`default_rng().${method}({ out })\``,
    async ours() {
      const { default_rng } = await import('../../dist/numpy.js');
      const [rng, out] = [default_rng(1), new Float64Array(N)];
      return () => rng[method]({ out });
    },
    peers: {
      'numpy-ts': {
        async run() {
          const rng = (await numpyTs()).default_rng(1);
          return () => rng[method](N).dispose?.();
        },
      },
      'NumPy PCG64': { python: `pcg.${method}(out=doubles)` },
    },
  };
}

const MAKERS = {
  'default_rng()': { make: (np) => np.default_rng(1), python: 'pcg' },
  RandomState: { make: (np) => new np.RandomState(1), python: 'np.random' },
};

/** A call that returns a new array, as scripts write it. */
function made(maker, method, ...parameters) {
  const { make, python } = MAKERS[maker];
  return {
    title: `\`${maker}.${method}(${[...parameters, 'n'].join(', ')})\``,
    async ours() {
      const rng = make(await import('../../dist/numpy.js'));
      return () => rng[method](...parameters, N);
    },
    peers: { NumPy: { python: `${python}.${method}(${[...parameters, N].join(', ')})` } },
  };
}

function looped(method, ...parameters) {
  return {
    title: `\`default_rng().${method}(${parameters.join(', ')})\` in a loop of 10⁵`,
    async ours() {
      const draw = (await import('../../dist/numpy.js')).default_rng(1)[method];
      return looping(N / 10, draw.bind(undefined, ...parameters));
    },
    peers: { NumPy: { python: `[pcg.${method}(${parameters.join(', ')}) for _ in range(${N / 10})]` } },
  };
}

export default [
  filled('random'),
  filled('standard_normal'),
  made('default_rng()', 'normal', 0, 1),
  made('default_rng()', 'gamma', 2, 1),
  made('default_rng()', 'lognormal', 0, 1),
  made('default_rng()', 'poisson', 4),
  made('default_rng()', 'integers', 0, 100),
  made('RandomState', 'randn'),
  made('RandomState', 'rand'),
  made('RandomState', 'randint', 0, 100),
  looped('normal'),
  looped('integers', 0, 100),
];
