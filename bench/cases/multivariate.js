// Laws of vectors. A time is for one number of a row.
import { N, ours } from './common.js';

const TEN = Array.from({ length: 10 }, (_, i) => i + 1);
// prettier-ignore
const PAIR = [[1, 0.5], [0.5, 1]];
const SHARES = Array.from({ length: N / 100 }, () => TEN.map((k) => k / 55));

const peer = (python) => ({ [python.includes('scipy') ? 'SciPy' : 'NumPy']: { python } });

function filling(title, tagOf, python) {
  return {
    title: `${title}, into a Float64Array`,
    async ours() {
      const library = await ours('index');
      const [target, tag] = [new Float64Array(N), tagOf(library)];
      return () => library.randomize(target, tag);
    },
    peers: peer(python),
  };
}

function drawing(title, count, call, python) {
  return {
    title,
    count,
    async ours() {
      const library = await ours('index');
      return () => library.rand(...call(library));
    },
    peers: peer(python),
  };
}

export default [
  filling('`dirichlet` of 10', (L) => L.dirichlet(TEN), 'rng.dirichlet(np.arange(1, 11), N // 10)'),
  filling(
    '`dirichlet` of 10 halves',
    (L) => L.dirichlet(TEN.map(() => 0.5)),
    'rng.dirichlet([0.5] * 10, N // 10)',
  ),
  filling(
    '`multinomial(100, …)` of 10',
    (L) =>
      L.multinomial(
        100,
        TEN.map(() => 0.1),
      ),
    'rng.multinomial(100, [0.1] * 10, N // 10)',
  ),
  filling(
    '`multivariateNormal` of 2',
    (L) => L.multivariateNormal([0, 0], PAIR),
    'rng.multivariate_normal([0, 0], covariance[:2, :2], N // 2)',
  ),
  filling(
    '`multivariateT` of 2',
    (L) => L.multivariateT(5, [0, 0], PAIR),
    'scipy.stats.multivariate_t.rvs([0, 0], covariance[:2, :2], 5, N // 2, rng)',
  ),
  filling(
    '`vonMisesFisher` of 10',
    (L) => L.vonMisesFisher(TEN, 20),
    'scipy.stats.vonmises_fisher.rvs(np.arange(1, 11) / 385**0.5, 20, N // 10, rng)',
  ),
  drawing(
    '`rowwise(multinomial)`, 10⁴ rows of 10',
    N / 10,
    (L) => [L.rowwise(L.multinomial), 100, SHARES],
    'rng.multinomial(100, np.tile(np.arange(1, 11) / 55, (N // 100, 1)))',
  ),
  drawing(
    '`rand(matrix(complexNormal), 100, 100)`',
    1e4,
    (L) => [L.matrix(L.complexNormal), 100, 100],
    '(rng.standard_normal((100, 200)) * 0.5**0.5).view(complex)',
  ),
];
