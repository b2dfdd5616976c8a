const SQUARE = 'rng.random((side, side))';
const COMPLEX = 'rng.random((side, 2 * side)).view(complex)';
const HAAR = 'stats.ortho_group.rvs(side, random_state=rng)';
const of = (x, expression) => `(lambda x: ${expression})(${x})`;
const scattered = (format) => `sparse.random_array((n, n), density=N / n**2, format='${format}', rng=rng)`;

/** By each tag that takes one size, how NumPy or SciPy makes the like. */
const SQUARES = {
  symmetric: of(SQUARE, 'x + x.T'),
  hermitian: of(COMPLEX, 'x + x.conj().T'),
  lower: `np.tril(${SQUARE})`,
  upper: `np.triu(${SQUARE})`,
  uniLower: `np.tril(${SQUARE}, -1) + np.eye(side)`,
  uniUpper: `np.triu(${SQUARE}, 1) + np.eye(side)`,
  strictlyLower: `np.tril(${SQUARE}, -1)`,
  strictlyUpper: `np.triu(${SQUARE}, 1)`,
  diagonal: 'np.diag(rng.random(side))',
  positiveDefinite: of(SQUARE, 'x @ x.T + side * np.eye(side)'),
  'positiveDefinite(complex)': of(COMPLEX, 'x @ x.conj().T + side * np.eye(side)'),
  diagonallyDominant: of(SQUARE, 'x + np.diag(abs(x).sum(1))'),
  orthogonal: HAAR,
  specialOrthogonal: 'stats.special_ortho_group.rvs(side, random_state=rng)',
  unitary: 'stats.unitary_group.rvs(side, random_state=rng)',
  goe: of('rng.standard_normal((side, side))', '(x + x.T) / 2**0.5'),
  gue: of('rng.standard_normal((side, 2 * side)).view(complex)', '(x + x.conj().T) / 2'),
  'correlation(1)':
    'eigenvalues = spectrum / spectrum.mean(); stats.random_correlation.rvs(eigenvalues, rng, 1e-9)',
  stochastic: 'rng.dirichlet(np.ones(side), side)',
};

/** Our law of vectors, its width, the peer's draw of `n`, and SciPy's law if we have the density. */
const VECTORS = [
  ['multivariateNormal([0, 0], cov2)', 2, 'rng.multivariate_normal([0, 0], cov2, n)'],
  [
    'multivariateNormal(ten, cov10)',
    10,
    'rng.multivariate_normal(ten, cov10, n)',
    'multivariate_normal(ten, cov10).logpdf(x)',
  ],
  [
    'multivariateNormal(ten, { precision: cov10 })',
    10,
    'rng.multivariate_normal(ten, np.linalg.inv(cov10), n)',
  ],
  [
    'multivariateT(5, ten, cov10)',
    10,
    'stats.multivariate_t.rvs(ten, cov10, 5, n, rng)',
    'multivariate_t(ten, cov10, 5).logpdf(x)',
  ],
  [
    'dirichlet(ten.map((k) => k + 1))',
    10,
    'rng.dirichlet(55 * shares, n)',
    'dirichlet(55 * shares).logpdf(x.T)',
  ],
  ['multinomial(100, shares)', 10, 'rng.multinomial(100, shares, n)', 'multinomial(100, shares).logpmf(x)'],
  ['vonMisesFisher([0, 0.6, 0.8], 5)', 3, 'stats.vonmises_fisher([0, 0.6, 0.8], 5).rvs(n, rng)'],
  ['sobol(10)', 10, 'qmc.Sobol(10, rng=rng).random(n)'],
  ['halton(10)', 10, 'qmc.Halton(10, rng=rng).random(n)'],
  ['latinHypercube(10)', 10, 'qmc.LatinHypercube(10, rng=rng).random(n)'],
];

/** Each operator, with SciPy's way to the like as a matrix of `few` rows and `n` columns. */
const SKETCHES = {
  implicit: 'rng.standard_normal((few, n))',
  'sparseSign(1)':
    'sparse.csc_array((rng.choice([-1.0, 1.0], n), rng.integers(0, few, n), np.arange(n + 1)), (few, n))',
  'sparseSign(8)':
    'sparse.csc_array((rng.choice([-1.0, 1.0], 8 * n), rng.integers(0, few, 8 * n), 8 * np.arange(n + 1)), (few, n))',
  hadamardSketch: undefined,
};

export default {
  'Dense matrices': [
    ['rand(vector, N)', 'rng.random(N)'],
    ['rand(matrix, side, side)', SQUARE],
    ['rand(matrix, n, 10)', 'rng.random((n, 10))'],
    ['rand(matrix, [few, few, 10])', 'rng.random((few, few, 10))'],
    ['rand(matrix, 3, 3)', 'rng.random((3, 3))'],
    ['rand(matrix(normal), side, side)', 'rng.standard_normal((side, side))'],
    ['rand(matrix(int), side, side, 1, 6)', 'rng.integers(1, 7, (side, side))'],
    ['rand(matrix(complex), few, few)', 'rng.random((few, 2 * few)).view(complex).tolist()'],
    ...Object.entries(SQUARES).map(([tag, peer]) => [`rand(${tag}, side)`, peer]),
    ['randomize(A, symmetric)', SQUARES.symmetric],
    ['flat = new Float64Array(side * side); randomize(flat, matrix, side, side)', 'rng.random(out=A)'],
    ['rand(specialOrthogonal, 3)', 'stats.special_ortho_group.rvs(3, random_state=rng)'],
    ['rand(orthogonal, n, 10)', 'np.linalg.qr(rng.standard_normal((n, 10)))'],
    ['rand(banded(1, 1), side, side)', 'sum(np.diag(rng.random(side - abs(k)), k) for k in (-1, 0, 1))'],
    ['rand(toeplitz, side, side)', 'linalg.toeplitz(rng.random(side), rng.random(side))'],
    ['rand(lowRank(10), side, side)', 'rng.standard_normal((side, 10)) @ rng.standard_normal((10, side))'],
    ['rand(withSingularValues(spectrum), side, side)', `${HAAR} * spectrum @ ${HAAR}`],
    ['rand(withCondition(1e6), side, side)', `${HAAR} * np.geomspace(1, 1e-6, side) @ ${HAAR}`],
    ['rand(withEigenvalues(spectrum))', of(HAAR, 'x * spectrum @ x.T')],
    ['rand(wishart(side + 5, cov))', 'stats.wishart.rvs(side + 5, cov, random_state=rng)'],
    ['rand(inverseWishart(side + 5, cov))', 'stats.invwishart.rvs(side + 5, cov, random_state=rng)'],
    ['rand(array(wishart(5, cov2)), n)', 'stats.wishart.rvs(5, cov2, n, rng)'],
  ],
  'Sparse matrices and sketches': [
    ['rand(sparse, n, n, N)', scattered('csr')],
    ['rand(sparse(float, { probability: N / n ** 2 }), n, n)', scattered('csr')],
    ["rand(sparse(float, { order: 'columnMajor' }), n, n, N)", scattered('csc')],
    [
      'rand(sparse(float, { density: 0.3 }), side, side)',
      "sparse.random_array((side, side), density=0.3, format='csc', rng=rng)",
    ],
    ['randomize(S, N)', scattered('csc')],
    ['rand(sparse(float, { structure: lower }), n, n, N)', `sparse.tril(${scattered('csc')}, format='csc')`],
    ['rand(sparse(float, { structure: symmetric }), n, n, N)', of(scattered('csc'), 'x + x.T')],
    [
      'rand(sparse(float, { structure: positiveDefinite }), n, n, N)',
      of(of(scattered('csc'), 'x + x.T'), 'x + sparse.diags_array(x.sum(1) + 1)'),
    ],
    [
      'rand(sparse(float, { structure: banded(1, 1) }), n, n)',
      'sparse.dia_array((rng.random((3, n)), [-1, 0, 1]), (n, n)).tocsc()',
    ],
    ['rand(sparseVector, N, n)', "sparse.random_array((N, 1), density=n / N, format='csc', rng=rng)"],
    ['rand(permutationMatrix, N)', 'sparse.csc_array((np.ones(N), rng.permutation(N), np.arange(N + 1)))'],
    ...Object.entries(SKETCHES).flatMap(([tag, peer]) => [
      [`rand(${tag}, few, n).times(tall)`, peer && `${peer} @ tall`],
      [`rand(${tag}, few, n).toMatrix()`, peer],
    ]),
    ['rand(sparseSign(1), few, n).times(S)', 'linalg.clarkson_woodruff_transform(S, few, rng).toarray()'],
    [
      'B = rand(matrix, 100, 100); operator.times(B)',
      'B = rng.random((100, 100)); rng.standard_normal((100, 100)) @ B',
    ],
    [
      'B = rand(matrix, 100, 100); operator.rightOf(B)',
      'B = rng.random((100, 100)); B @ rng.standard_normal((100, 100))',
    ],
    ['operator.toMatrix()', 'rng.standard_normal((100, 100))'],
    ...['size()', 'transpose()', 'slice(1, 1, 9, 9)'].map((call) => [`operator.${call}`]),
  ],
  'Vectors and points': [
    ...VECTORS.flatMap(([law, width, draw, logDensity]) => [
      [`rand(${law}, n)`, draw],
      [`flat = new Float64Array(${width} * n); randomize(flat, ${law})`, draw],
      ...(logDensity
        ? [[`law = ${law}; x = rand(law, n); logDensity(law, x)`, `x = ${draw}; stats.${logDensity}`]]
        : []),
    ]),
    ['rand(multivariateNormal(ten, cov10))', 'rng.multivariate_normal(ten, cov10)'],
    [
      'rand(multivariateNormal(spectrum, cov), side)',
      "rng.multivariate_normal(spectrum, cov, side, method='cholesky')",
    ],
    ['rand(dirichlet(shares))', 'rng.dirichlet(shares)'],
    ['rand(multinomial(100, shares))', 'rng.multinomial(100, shares)'],
    ['rand(rowwise(categorical), shareRows)', '(shareRows.cumsum(1) > rng.random((n, 1))).argmax(1)'],
    ['rand(rowwise(dirichlet), shareRows)', of('rng.gamma(shareRows)', 'x / x.sum(1, keepdims=True)')],
    ['rand(rowwise(multinomial), 100, shareRows)', 'rng.multinomial(100, shareRows)'],
  ],
};
