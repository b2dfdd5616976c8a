import { filling, N, numpyTs, ours, pureRand } from './common.js';

const floatFill = (engine) => async () => {
  const library = await ours();
  const { randomize } = engine ? library.createRandom({ seed: 1, engine: library[engine] }) : library;
  const target = new Float64Array(N);
  return () => randomize(target);
};

export const pureFloats = (generator) => async () => {
  const { rng, uniformFloat64 } = await pureRand(generator);
  return filling(() => uniformFloat64(rng));
};

export async function pureInts(generator) {
  const { rng, uniformInt } = await pureRand(generator);
  return filling(() => uniformInt(rng, 1, 100), Int32Array);
}

const ENGINES = ['mt19937_64', 'pcg32', 'xorshift128', 'philox4x32'];

export default [
  {
    title: '`randomize(Float64Array)`',
    ours: floatFill(),
    peers: {
      'pure-rand mersenne': { run: pureFloats('mersenne') },
      'pure-rand xoroshiro128+': { run: pureFloats('xoroshiro128plus') },
      stdlib: {
        run: async () =>
          filling((await import('@stdlib/random-base-mt19937')).default.factory({ seed: 1 }).normalized),
      },
      'numpy-ts': {
        run: () =>
          numpyTs().then((random) => {
            const generator = random.default_rng(1);
            return () => generator.random(N).dispose?.();
          }),
      },
      'NumPy MT19937': { python: 'mt.random(out=doubles)' },
      NumPy: { python: 'rng.random(out=doubles)' },
      'C++ `<random>`': { cpp: 'native.cpp' },
    },
  },
  ...ENGINES.map((engine) => ({
    title: `the same on ${engine}`,
    ours: floatFill(engine),
    peers: { 'pure-rand xoroshiro128+': { run: pureFloats('xoroshiro128plus') } },
  })),
  {
    title: 'the same without WebAssembly',
    flags: ['--import', 'data:text/javascript,delete globalThis.WebAssembly'],
    ours: floatFill(),
    peers: { 'pure-rand mersenne': { run: pureFloats('mersenne') } },
  },
  {
    title: '`randomize(Int32Array, 1, 100)`',
    async ours() {
      const { randomize } = await ours();
      const target = new Int32Array(N);
      return () => randomize(target, 1, 100);
    },
    peers: {
      'pure-rand mersenne': { run: () => pureInts() },
      'pure-rand xoroshiro128+': { run: () => pureInts('xoroshiro128plus') },
      NumPy: { python: 'rng.integers(1, 101, N, dtype=np.int32)' },
    },
  },
];
