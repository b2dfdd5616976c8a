import { N, ours, spread } from './common.js';

const sampling = (title, count, call, python) => ({
  title,
  count,
  async ours() {
    const [{ sample }, weights] = [await ours(), spread(0, 1, N)];
    return () => call(sample, weights);
  },
  peers: { NumPy: { python } },
});

export default [
  sampling('`sample(1e7, 1e6)`', N, (sample) => sample(1e7, N), 'rng.choice(10**7, N, replace=False)'),
  sampling(
    '`sample(1e6, 1e5, { weights })`',
    1e5,
    (sample, weights) => sample(N, 1e5, { weights }),
    'rng.choice(N, 10**5, replace=False, p=golden / golden.sum())',
  ),
  sampling(
    '`sample(1e6, 1e6, { weights, replace })`',
    N,
    (sample, weights) => sample(N, N, { weights, replace: true }),
    'rng.choice(N, N, p=golden / golden.sum())',
  ),
  sampling(
    "the same with `method: 'systematic'`",
    N,
    (sample, weights) => sample(N, N, { weights, replace: true, method: 'systematic' }),
    'np.searchsorted(np.cumsum(golden / golden.sum()), (np.arange(N) + rng.random()) / N)',
  ),
];
