// Calls of the basic form of each tag.

const COVARIANCE = [
  [4, 2, 0],
  [2, 3, -1],
  [0, -1, 2],
];

const STRUCTURES = [
  ...['symmetric', 'hermitian', 'lower', 'upper', 'uniLower', 'uniUpper', 'strictlyLower', 'strictlyUpper'],
  ...['diagonal', 'positiveDefinite', 'diagonallyDominant'],
];

/** The parameters of each law of vectors or matrices: a set for each method that it chooses between. */
const LAWS = {
  dirichlet: [[[1, 2, 3]], [[0.01, 0.5, 2]]],
  multinomial: [[50, [0.2, 0.3, 0.5]]],
  multivariateNormal: [[[1, 2, 3], COVARIANCE]],
  wishart: [[4.5, COVARIANCE]],
  withEigenvalues: [[[3, -1, 0.5, 2]]],
};

function scalarCalls(L) {
  return {
    int: [
      [L.int],
      [L.int, 1, 6],
      [L.int, 0, 3e9],
      [L.int, -1e15, 1e15],
      [L.int.with(1, 6).map((k) => k * k)],
    ],
    int8: [[L.int8], [L.int8, -128, 127]],
    int16: [[L.int16], [L.int16, -9, 9]],
    int32: [[L.int32], [L.int32, -0x80000000, 0x7fffffff]],
    uint8: [[L.uint8], [L.uint8, 1, 100]],
    uint16: [[L.uint16]],
    uint32: [[L.uint32], [L.uint32, 5, 3e9]],
    int64: [[L.int64], [L.int64, -5n, 5n]],
    uint64: [[L.uint64]],
    float: [[L.float], [L.float, -1, 1], [L.float, -1.7e308, 1.7e308]],
    float64: [[L.float64, 2, 3]],
    float32: [[L.float32], [L.float32, 0.1, 0.7], [L.float32, -3e38, 3e38]],
    complex: [[L.complex], [L.complex, 2, 3, 1, 5], [L.complex(L.normal())]],
    defineTag: [
      [L.defineTag((source, n) => source.draw(L.int, 1, n) + source.nextDouble() + source.nextUint32()), 6],
    ],
  };
}

function dataCalls(L) {
  const die = L.int.with(1, 6);
  const list = L.record({ head: die, tail: L.optional(L.lazy(() => list)) });
  return {
    bool: [[L.bool], [L.bool, 0.1]],
    stepped: [
      [L.stepped, 0, 1, 0.1],
      [L.stepped, 0, 1, 1 / 3],
      [L.stepped(L.int), 0, 100, 5],
    ],
    char: [[L.char], [L.char, '\ud7fe', '\ue001']],
    string: [
      [L.string, 40],
      [L.string('a😀é'), die],
    ],
    bytes: [
      [L.bytes, 7],
      [L.bytes, 200],
    ],
    permutation: [
      [L.permutation, 5],
      [L.permutation, 100],
    ],
    direction: [[L.direction], [L.direction, 40]],
    color: [[L.color]],
    typedArray: [
      [L.typedArray, 70],
      [L.typedArray(L.uint8), 70, 0, 9],
      [L.typedArray(L.int64), 3],
    ],
    array: [
      [L.array, 3],
      [L.array(L.int), 70, 1, 6],
      [L.array(L.bool), die],
    ],
    tuple: [[L.tuple(die, L.float)]],
    record: [[L.record({ name: L.string.with(4), age: die })]],
    setOf: [[L.setOf(L.int), 6, 1, 9]],
    mapOf: [[L.mapOf(die, L.float), 4]],
    oneOf: [[L.oneOf(die, L.float, L.char)]],
    optional: [[L.optional(L.float, 0.3)]],
    constant: [[L.tuple(L.constant('x'), die)]],
    pick: [[L.pick('abc')], [L.pick([1, 2, 3], { weights: [5, 0, 1] })]],
    apply: [[L.apply((x, y) => x + y, die, L.float)]],
    lazy: [[list]],
  };
}

function matrixCalls(L) {
  const byDensity = (element, structure, density = 0.3) => [L.sparse(element, { density, structure }), 9, 9];
  const spacings = ['geometric', 'arithmetic', 'oneLarge', 'oneSmall'];
  return {
    vector: [
      [L.vector, 40],
      [L.vector(L.poisson(4)), 5],
    ],
    matrix: [
      [L.matrix, 7, 9],
      [L.matrix(L.int), [2, 3, 4], -5, 5],
      [L.matrix(L.complex), 5, 4, -1, 1],
    ],
    sparse: [
      [L.sparse, 6, 7],
      [L.sparse(L.int), 9, 9, 60, -1, 1],
      byDensity(L.float),
      byDensity(L.float, undefined, 0.8),
      byDensity(L.normal(), L.symmetric),
      byDensity(L.complex, L.hermitian),
      byDensity(L.float, L.strictlyUpper),
    ],
    ...Object.fromEntries(
      STRUCTURES.map((name) => [
        name,
        [
          [L[name], 9],
          [L[name](L.complex), 4, -1, 1],
        ],
      ]),
    ),
    orthogonal: [
      [L.orthogonal, 9],
      [L.orthogonal, 7, 3],
    ],
    specialOrthogonal: [[L.specialOrthogonal, 5]],
    unitary: [[L.unitary, 5]],
    goe: [[L.goe, 5]],
    gue: [[L.gue, 5]],
    withSingularValues: [
      [L.withSingularValues([3, 2, 0.5]), 5, 3],
      [L.withSingularValues([3, 2, 0.5]), 3, 5],
    ],
    withCondition: spacings.map((spacing) => [L.withCondition(1e6, { spacing }), 5, 4]),
    lowRank: [[L.lowRank(2), 5, 4]],
    correlation: [
      [L.correlation(), 5],
      [L.correlation(0.3), 4],
    ],
    banded: [
      [L.banded(1, 2), 5, 6],
      [L.banded(0, 1, L.int), 4, 4, 1, 9],
    ],
    toeplitz: [[L.toeplitz, 4, 5]],
    stochastic: [[L.stochastic, 4]],
    permutationMatrix: [[L.permutationMatrix, 6]],
  };
}

export function firstCalls(library, np) {
  const laws = Object.entries(LAWS).map(([name, sets]) => [name, sets.map((set) => [library[name](...set)])]);
  return {
    ...scalarCalls(library),
    ...Object.fromEntries(laws),
    ...dataCalls(library),
    ...matrixCalls(library),
    'np.random': [[np.random]],
    'np.uniform': [[np.uniform(-2, 3)]],
    'np.randint': [[np.randint(0, 10)], [np.randint(0, 1e12)]],
    'np.normal': [[np.normal(1, 2)]],
    'np.exponential': [[np.exponential(2)]],
    'np.permutation': [[np.permutation(9)]],
  };
}
