const haar = (group) => `stats.${group}_group.rvs(side, random_state=rng)`;
const [Q, U] = [haar('ortho'), haar('unitary')];
const SPACED = 'np.geomspace(1, 1e-6, side)';
const circular = (rows, columns) => `rng.standard_normal((${rows}, 2 * ${columns})).view(complex)`;
const symmetric = (values) => `(lambda q: q * ${values} @ q.T)(${Q})`;

export default {
  'Complex, hard and small test matrices': [
    ['rand(withCondition(1e6, { complex: true }), side)', `${U} * ${SPACED} @ ${U}`],
    ['rand(withCondition(1e6, { structure: positiveDefinite }), side)', symmetric(SPACED)],
    ['rand(withCondition(1e6, { band: [0, Infinity] }), side)', `np.linalg.qr(${Q} * ${SPACED} @ ${Q}, 'r')`],
    ['rand(withSingularValues(spectrum, { band: [2, 3] }), side)'],
    ['rand(withEigenvalues(spectrum, { band: 1 }))', `linalg.hessenberg(${symmetric('spectrum')})`],
    [
      'rand(withEigenvalues(spectrum, { eigenvectorCondition: 1e6 }))',
      `(lambda x: x * spectrum @ np.linalg.inv(x))(${Q} * ${SPACED} @ ${Q})`,
    ],
    [
      'mean = spectrum.reduce((sum, x) => sum + x) / side; values = spectrum.map((x) => x / mean); rand(withEigenvalues(values, { structure: correlation }))',
      'values = spectrum / spectrum.mean(); stats.random_correlation.rvs(values, rng, 1e-9)',
    ],
    ['rand(lowRank(10, { complex: true }), side)', `${circular('side', 10)} @ ${circular(10, 'side')}`],
    ['flat = new Float64Array(2 * side * side); randomize(flat, unitary, side)', U],
    ['rand(array(orthogonal), n, 3)', 'stats.ortho_group.rvs(3, n, rng)'],
    ['rand(array(unitary), n, 2)', 'stats.unitary_group.rvs(2, n, rng)'],
    [
      'rand(withCondition(1e6), 4)',
      'stats.ortho_group.rvs(4, 1, rng) * [1, 1e-2, 1e-4, 1e-6] @ stats.ortho_group.rvs(4, 1, rng)',
    ],
    ['rand(correlation, 3)', 'stats.random_correlation.rvs([0.5, 1, 1.5], rng)'],
  ],
};
