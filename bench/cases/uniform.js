import { filling, N, numpyTs, ours, pureRand } from './common.js';

const floatFill = (engine) => async () => {
  const library = await ours();
  const { randomize } = engine ? library.createRandom({ seed: 1, engine: library[engine] }) : library;
  const target = new Float64Array(N);
  return () => randomize(target);
};

const pureFloats = (generator) => async () => {
  const { rng, uniformFloat64 } = await pureRand(generator);
  return filling(() => uniformFloat64(rng));
};

async function pureInts() {
  const { rng, uniformInt } = await pureRand();
  return filling(() => uniformInt(rng, 1, 100), Int32Array);
}

const ENGINES = ['mt19937_64', 'pcg32', 'xorshift128', 'philox4x32'];

export default [
  {
    title: '`randomize(Float64Array)`',
    chart: 'uniform doubles',
    ours: floatFill(),
    peers: {
      'pure-rand mersenne': { run: pureFloats('mersenne'), faster: 6 },
      'pure-rand xoroshiro128+': { run: pureFloats('xoroshiro128plus'), faster: 1 },
      stdlib: {
        run: async () =>
          filling((await import('@stdlib/random-base-mt19937')).default.factory({ seed: 1 }).normalized),
      },
      'numpy-ts': { run: () => numpyTs().then((random) => () => random.random(N).dispose?.()) },
      'NumPy MT19937': { python: 'mt.random(out=doubles)', faster: 2 },
      'NumPy SFC64': { python: 'sfc.random(out=doubles)', faster: 1 },
      'C++ `<random>`': { cpp: 'native.cpp', faster: 1 },
    },
  },
  ...ENGINES.map((engine) => ({
    title: `the same on ${engine}`,
    ours: floatFill(engine),
    peers: { 'pure-rand xoroshiro128+': { run: pureFloats('xoroshiro128plus'), faster: 1 } },
  })),
  {
    title: 'the same without WebAssembly',
    flags: ['--no-expose-wasm'],
    ours: floatFill(),
    peers: { 'pure-rand mersenne': { run: pureFloats('mersenne') } },
  },
  {
    title: '`randomize(Int32Array, 1, 100)`',
    chart: 'integers from 1 to 100',
    async ours() {
      const { randomize } = await ours();
      const target = new Int32Array(N);
      return () => randomize(target, 1, 100);
    },
    peers: {
      'pure-rand mersenne': { run: pureInts, faster: 3 },
      'NumPy MT19937': { python: 'mt.integers(1, 101, N, dtype=np.int32)', faster: 1.5 },
    },
  },
  {
    title: '`rand(float)`, after many other tags',
    ours: () => import('./single.js').then(({ floats }) => floats),
    peers: { 'pure-rand mersenne': { run: pureFloats('mersenne'), faster: 1.5 } },
  },
  {
    title: '`rand(int, 1, 100)`, likewise',
    ours: () => import('./single.js').then(({ ints }) => ints),
    peers: { 'pure-rand mersenne': { run: pureInts, faster: 1 } },
  },
];
