const COMPLEX = '{ complex: true }';
const noise = (rows, columns) => `rng.standard_normal((${rows}, 2 * ${columns})).view(complex)`;
const SUMS = `(lambda x: x @ x.conj().T)(np.linalg.cholesky(cov + 0j) @ ${noise('side', '(side + 5)')})`;
const COV3 = '[[2, 1, 0], [1, 2, 1], [0, 1, 2]]';

export default {
  'Laws with a covariance': [
    [
      `flat = new Float64Array(3 * n); randomize(flat, multivariateNormal([0, 0, 0], ${COV3}))`,
      `rng.multivariate_normal([0, 0, 0], ${COV3}, n)`,
    ],
    [
      'law = multivariateNormal([0, 0], cov2); x = rand(law, n); logDensity(law, x)',
      'x = rng.multivariate_normal([0, 0], cov2, n); stats.multivariate_normal([0, 0], cov2).logpdf(x)',
    ],
    [
      `flat = new Float64Array(20 * n); randomize(flat, multivariateNormal(ten, cov10, ${COMPLEX}))`,
      `ten + ${noise('n', 10)} @ np.linalg.cholesky(cov10 / 2 + 0j).T`,
    ],
    [`flat = new Float64Array(2 * side * side); randomize(flat, wishart(side + 5, cov, ${COMPLEX}))`, SUMS],
    [
      `flat = new Float64Array(2 * side * side); randomize(flat, inverseWishart(side + 5, cov, ${COMPLEX}))`,
      `np.linalg.inv(${SUMS})`,
    ],
    ['logDensity(wishart(side + 5, cov), cov)', 'stats.wishart.logpdf(cov, side + 5, cov)'],
    ['logDensity(inverseWishart(side + 5, cov), cov)', 'stats.invwishart.logpdf(cov, side + 5, cov)'],
    [
      'Z = rand(matrix(complex), n, 10); rand(implicit, few, n).times(Z)',
      `Z = ${noise('n', 10)}; rng.standard_normal((few, n)) @ Z`,
    ],
  ],
};
