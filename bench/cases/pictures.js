import { ours } from './common.js';

/** Each must take under a second. The value is drawn outside the time measured. */
const picture = (what, make) => ({
  title: `\`show\` of ${what}`,
  whole: 'ms',
  async ours() {
    const value = make(await ours('index'));
    const { show } = await import('../../dist/show.js');
    return () => show(value);
  },
  peers: {},
});

export default [
  picture('a 2000×2000 matrix', ({ rand, matrix, normal }) => rand(matrix(normal), 2000, 2000)),
  picture('a complex 2000×2000 matrix', ({ rand, matrix, complex }) => rand(matrix(complex), 2000, 2000)),
  picture('10⁷ normal numbers', ({ rand, typedArray, normal }) => rand(typedArray(normal), 1e7)),
  picture('10⁷ Cauchy numbers', ({ rand, typedArray, cauchy }) => rand(typedArray(cauchy), 1e7)),
  picture('10⁶ nonzeros in 10⁶×10⁶', ({ rand, sparse }) => rand(sparse, 1e6, 1e6, 1e6)),
];
