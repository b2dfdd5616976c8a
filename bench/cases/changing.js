// Single draws, and parameters that change from draw to draw or from cell to cell.
import { filling, MEANS, N, RATES, SHAPES, spread } from './common.js';
import { afterEveryLaw } from './distributions.js';
import { pureFloats, pureInts } from './uniform.js';

const single = (name) => () => import('./single.js').then(({ WORK }) => WORK[name]());

const d3 = (name, use) => ({
  run: () => import('d3-random').then((peer) => filling(use(peer[name].source(peer.randomLcg(0.5))))),
});
const stdlib = (name, use) => ({
  run: () =>
    import(`@stdlib/random-base-${name}`).then((peer) => filling(use(peer.default.factory({ seed: 1 })))),
});

const NORMAL_PEERS = {
  'd3-random': d3('randomNormal', (make) => (i) => make(MEANS[i & 1023], SHAPES[i & 1023])()),
  stdlib: stdlib('normal', (next) => (i) => next(MEANS[i & 1023], SHAPES[i & 1023])),
};

const perCell = (name, python, ...ranges) => ({
  title: `\`elementwise(${name})\` into a Float64Array`,
  async ours() {
    const library = await afterEveryLaw();
    const [target, columns] = [new Float64Array(N), ranges.map((range) => spread(...range, N))];
    return () => library.randomize(target, library.elementwise(library[name]), ...columns);
  },
  peers: { NumPy: { python } },
});

export default [
  {
    title: '`rand(float)`',
    ours: single('floats'),
    peers: { 'pure-rand mersenne': { run: pureFloats('mersenne') } },
  },
  { title: '`rand(int, 1, 100)`', ours: single('ints'), peers: { 'pure-rand mersenne': { run: pureInts } } },
  { title: '`rand(normal, m, s)`', ours: single('normals'), peers: NORMAL_PEERS },
  { title: '`rand(normal(m, s))`', ours: single('boundNormals'), peers: NORMAL_PEERS },
  {
    title: '`rand(gamma, shape, scale)`',
    ours: single('gammas'),
    peers: {
      'd3-random': d3('randomGamma', (make) => (i) => make(SHAPES[i & 1023], RATES[i & 1023])()),
      stdlib: stdlib('gamma', (next) => (i) => next(SHAPES[i & 1023], RATES[i & 1023])),
    },
  },
  {
    title: '`rand(poisson, rate)`',
    ours: single('counts'),
    peers: {
      'd3-random': d3('randomPoisson', (make) => (i) => make(RATES[i & 1023])()),
      stdlib: stdlib('poisson', (next) => (i) => next(RATES[i & 1023])),
    },
  },
  {
    title: '`sampler(normal)`',
    ours: single('normalSampler'),
    peers: { 'd3-random': d3('randomNormal', (make) => make()) },
  },
  {
    title: '`sampler(float)`',
    ours: single('floatSampler'),
    peers: { '`Math.random`': { run: async () => filling(() => Math.random()) } },
  },
  {
    title: '`sampler(int, 1, 100)`',
    ours: single('intSampler'),
    peers: { 'pure-rand mersenne': { run: pureInts } },
  },
  perCell('normal', 'rng.normal(means, shapes)', [-5, 5], [0.5, 5]),
  perCell('gamma', 'rng.gamma(shapes, rates)', [0.5, 5], [0.5, 50]),
  perCell('poisson', 'rng.poisson(rates)', [0.5, 50]),
];
