// The NumPy port's methods that pick, reorder or draw vectors, and its other bit generators.
import { N } from './common.js';

const port = () => import('../../dist/numpy.js');
const TENTHS = Array(10).fill(0.1);

/** `call` is given a `default_rng` and an array of n doubles, and `python` runs on `pcg` and `golden`. */
function method(title, call, python) {
  return {
    title: `\`default_rng().${title}\``,
    async ours() {
      const rng = (await port()).default_rng(1);
      const items = rng.random(N);
      return () => call(rng, items);
    },
    peers: { NumPy: { python: `pcg.${python}` } },
  };
}

function bits(name) {
  return {
    title: `\`Generator(${name}).random({ out })\``,
    async ours() {
      const np = await port();
      const [rng, out] = [new np.Generator(new np[name](1)), new Float64Array(N)];
      return () => rng.random({ out });
    },
    peers: { NumPy: { python: `np.random.Generator(np.random.${name}(1)).random(out=doubles)` } },
  };
}

export default [
  method('choice(items, n)', (rng, items) => rng.choice(items, N), 'choice(golden, N)'),
  method('choice(10, n, { p })', (rng) => rng.choice(10, N, { p: TENTHS }), 'choice(10, N, p=[0.1] * 10)'),
  method('choice(1e9, n, false)', (rng) => rng.choice(1e9, N, false), 'choice(10**9, N, False)'),
  method('permutation(items)', (rng, items) => rng.permutation(items), 'permutation(golden)'),
  method('shuffle(items)', (rng, items) => rng.shuffle(items), 'shuffle(golden)'),
  method(
    'dirichlet(tenShapes, n / 10)',
    (rng) => rng.dirichlet(Array(10).fill(2), N / 10),
    'dirichlet([2] * 10, N // 10)',
  ),
  method(
    'multinomial(100, tenths, n / 10)',
    (rng) => rng.multinomial(100, TENTHS, N / 10),
    'multinomial(100, [0.1] * 10, N // 10)',
  ),
  method(
    'multivariate_normal(twoMeans, cov, n / 2)',
    (rng) =>
      rng.multivariate_normal(
        [0, 0],
        [
          [2, 1],
          [1, 3],
        ],
        N / 2,
      ),
    'multivariate_normal([0, 0], [[2, 1], [1, 3]], N // 2)',
  ),
  ...['PCG64DXSM', 'Philox', 'SFC64'].map(bits),
];
