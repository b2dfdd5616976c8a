// Tags whose time goes to dense products, against one thread of OpenBLAS.
import { ours } from './common.js';
import { atPeak } from './ensembles.js';

/** ½ to the power of the distance from the diagonal, as in measure.py. */
const covariance = (n) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => 0.5 ** Math.abs(i - j)));

function product(title, call, python, peers) {
  return {
    title,
    whole: 'ms',
    async ours() {
      const library = await ours('index');
      return () => library.rand(...call(library));
    },
    peers: { ...peers, [python.includes('scipy') ? 'SciPy' : 'NumPy']: { python } },
  };
}

const mlMatrix = (use) => ({
  'ml-matrix': {
    async run() {
      const [peer, { rand, array, normal }] = [await import('ml-matrix'), await ours()];
      const gaussian = new peer.Matrix(rand(array(array(normal)), 500, 500));
      return () => use(gaussian, peer);
    },
  },
});

const [SMALL, LARGE] = [covariance(100), covariance(500)];

export default [
  product(
    '`multivariateNormal`, 10⁴ rows of 100',
    (L) => [L.multivariateNormal(Array(100).fill(0), SMALL), 1e4],
    'rng.multivariate_normal(np.zeros(100), covariance[:100, :100], 10**4, method="cholesky")',
  ),
  product(
    '`positiveDefinite`, 500×500',
    (L) => [L.positiveDefinite, 500],
    '(a := rng.random((500, 500))) @ a.T + 500 * np.eye(500)',
    mlMatrix((A) => A.mmul(A.transpose())),
  ),
  product(
    '`orthogonal`, 500×500',
    (L) => [L.orthogonal, 500],
    'scipy.stats.ortho_group.rvs(500, random_state=rng)',
    mlMatrix((A, { QrDecomposition }) => new QrDecomposition(A).orthogonalMatrix),
  ),
  product(
    '`wishart`, 500×500',
    (L) => [L.wishart(600, LARGE)],
    'scipy.stats.wishart.rvs(600, covariance, random_state=rng)',
    atPeak(500 ** 3 / 2),
  ),
  product(
    '`inverseWishart`, 500×500',
    (L) => [L.inverseWishart(600, LARGE)],
    'scipy.stats.invwishart.rvs(600, covariance, random_state=rng)',
    atPeak((7 / 6) * 500 ** 3),
  ),
  product(
    '`lowRank(100)`, 500×500',
    (L) => [L.lowRank(100), 500, 500],
    'rng.standard_normal((500, 100)) @ rng.standard_normal((100, 500))',
  ),
];
