import { filling, N, numpyTs, ours } from './common.js';

/** `d3` and `stdlib` are the parameters as those libraries take them, where they differ from ours. */
function law(name, parameters, { d3 = parameters, stdlib = parameters, faster = 1, numpy, chart } = {}) {
  const d3Name = `random${name[0].toUpperCase()}${name.slice(1)}`;
  return {
    title: `\`${name}(${parameters.join(', ')})\` into a Float64Array`,
    chart,
    async ours() {
      const library = await ours();
      const [target, tag] = [new Float64Array(N), library[name](...parameters)];
      return () => library.randomize(target, tag);
    },
    peers: {
      'd3-random': {
        faster,
        run: () =>
          import('d3-random').then((peer) => filling(peer[d3Name].source(peer.randomLcg(0.5))(...d3))),
      },
      stdlib: {
        faster,
        run: () =>
          import(`@stdlib/random-base-${name}`).then((peer) =>
            filling(peer.default.factory(...stdlib, { seed: 1 })),
          ),
      },
      'numpy-ts': {
        faster,
        async run() {
          // Its Generator where that has the law, which is the faster; otherwise the RandomState functions.
          const random = await numpyTs();
          const generator = random.default_rng(1);
          const from = name in generator ? generator : random;
          return () => from[name](...parameters, N).dispose?.();
        },
      },
      ...(numpy && { 'NumPy MT19937': numpy }),
    },
  };
}

export default [
  law('normal', [0, 1], {
    faster: 4,
    chart: 'normals',
    numpy: { python: 'mt.standard_normal(out=doubles)', faster: 2.5 },
  }),
  law('exponential', [1]),
  law('gamma', [2, 3], { stdlib: [2, 1 / 3] }),
  law('gamma', [0.5, 1]),
  law('gamma', [0.3, 1]),
  law('beta', [2, 5]),
  law('beta', [0.5, 0.5]),
  law('poisson', [4]),
  law('poisson', [100]),
  law('binomial', [10, 0.3]),
  law('binomial', [100, 0.3]),
];
