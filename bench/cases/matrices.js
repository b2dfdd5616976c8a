import { looping, N, ours, seededMathjs } from './common.js';

const drawing = (call) => async () => {
  const library = await ours('index');
  const [tag, ...args] = call(library);
  return () => library.rand(tag, ...args);
};

const small = (n) => ({
  title: `\`rand(matrix, ${n}, ${n})\` in a loop`,
  count: 1e4 * n * n,
  ours: () => ours('index').then(({ rand, matrix }) => looping(1e4, () => rand(matrix, n, n))),
  peers: {
    'seeded `math.random`': {
      async run() {
        const math = await seededMathjs();
        const size = math.matrix([n, n]);
        return looping(1e4, () => math.random(size));
      },
    },
  },
});

const scipySparse = {
  python: 'scipy.sparse.random_array((10**5, 10**5), density=1e-4, format="csc", rng=rng)',
};
const system = (name, perRow) => (library, n) => [
  library.sparse(library.float, { structure: library[name] }),
  n,
  n,
  perRow * n,
];

/** Calls for sparse systems of n rows, each with about three nonzeros a row. */
export const SYSTEMS = {
  tridiagonal: ({ sparse, float, banded }, n) => [sparse(float, { structure: banded(1, 1) }), n, n],
  positiveDefinite: system('positiveDefinite', 1),
  diagonallyDominant: system('diagonallyDominant', 2),
  uniLower: system('uniLower', 2),
};

const mathjsRandom = {
  'seeded `math.random`': { run: () => seededMathjs().then((math) => () => math.random([1000, 1000])) },
};

const sparseCase = (title, options, ...count) => ({
  title: `\`sparse\`, 10⁶ nonzeros in 10⁵×10⁵, ${title}`,
  ours: drawing(({ sparse, float }) => [sparse(float, options), 1e5, 1e5, ...count]),
  peers: { SciPy: scipySparse },
});

export default [
  {
    title: '`rand(matrix, 1000, 1000)`',
    ours: drawing(({ matrix }) => [matrix, 1000, 1000]),
    peers: { ...mathjsRandom, NumPy: { python: 'rng.random((1000, 1000))' } },
  },
  small(3),
  small(10),
  { title: '`rand(symmetric, 1000)`', ours: drawing(({ symmetric }) => [symmetric, 1000]) },
  { title: '`rand(lower, 1000)`', ours: drawing(({ lower }) => [lower, 1000]) },
  {
    title: '`rand(complex)` in a loop',
    ours: () => ours('index').then(({ rand, complex }) => looping(N, () => rand(complex))),
    peers: {
      'seeded mathjs': {
        run: () =>
          seededMathjs().then(({ complex, random }) => looping(N, () => complex(random(), random()))),
      },
    },
  },
  {
    title: '`rand(matrix(complex), 100, 100)`',
    count: 1e4,
    ours: drawing(({ matrix, complex }) => [matrix(complex), 100, 100]),
  },
  {
    title: '`rand(matrix(complex), 1000, 1000)`',
    ours: drawing(({ matrix, complex }) => [matrix(complex), 1000, 1000]),
  },
  sparseCase('by columns', { order: 'columnMajor' }, N),
  sparseCase('by columns and density', { order: 'columnMajor', density: 1e-4 }),
  sparseCase('by rows', {}, N),
  sparseCase('by rows and density', { density: 1e-4 }),
];
