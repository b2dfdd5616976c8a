// Test matrices, against the product kernel's own peak, and the hard ones against their plainer twins.
import { ours } from './common.js';

/** The side of a block that fills the kernel's memory. */
const SIDE = 240;

/** Multiplies blocks that are already in place, so nothing is copied. */
async function kernelAlone() {
  const [{ lowRank, rand }, { productKernel }] = [
    await ours('index'),
    await import('../../dist/internal.js'),
  ];
  rand(lowRank(SIDE), SIDE);
  const run = productKernel();
  return () => run(SIDE, SIDE, SIDE, SIDE, false, -SIDE, SIDE, SIDE, 0);
}

/** The peer that takes as long as the kernel would for so many multiply-adds. */
export const atPeak = (multiplyAdds) => ({
  "the kernel's peak": { run: kernelAlone, count: SIDE ** 3 / multiplyAdds },
});

/** `call` gives the arguments of `rand`, or those of `randomize` after a flat array of this length. */
const drawing = (call, length) => async () => {
  const library = await ours('index');
  const [args, flat] = [call(library), length && new Float64Array(length)];
  return flat ? () => library.randomize(flat, ...args) : () => library.rand(...args);
};

const row = (title, work, peers) => ({ title, whole: 'ms', ours: work, peers });

const N = 500;
const HAAR = `scipy.stats.ortho_group.rvs(${N}, random_state=rng)`;
const ROTATIONS = { SciPy: { python: 'scipy.stats.ortho_group.rvs(3, 10**5, rng)' } };
const VALUES = Array.from({ length: N }, (_, i) => (2 * i + 1) / N);

const conditioned = (options) => (complex) => (L) => [L.withCondition(1e6, { ...options(L), complex }), N];
const eigen = (options) => (complex) => (L) => [L.withEigenvalues(VALUES, { ...options(L), complex })];
const plain = conditioned(() => ({}));

/** A band of 25 is the narrowest that is reduced and not grown, and so the slowest. */
const HARD = {
  'positive definite': conditioned((L) => ({ structure: L.positiveDefinite })),
  tridiagonal: conditioned(() => ({ band: 1 })),
  'a band of 25': conditioned(() => ({ band: 25 })),
  triangular: conditioned(() => ({ band: [0, Infinity] })),
  'symmetric in a band of 25': eigen(() => ({ band: 25 })),
  'a correlation matrix': eigen((L) => ({ structure: L.correlation })),
  'not normal': eigen(() => ({ eigenvectorCondition: 1e3 })),
  'not normal and Hessenberg': eigen(() => ({ eigenvectorCondition: 1e3, band: [1, Infinity] })),
};

const complexRow = (title, call) =>
  row(`Order ${N}, complex, ${title}`, drawing(call(true)), {
    'the real one': { run: drawing(call(false)) },
  });

export default [
  {
    ...row('The product kernel at its peak, 10⁹ flops (GFLOP/s is 1000 over the time)', kernelAlone, {
      NumPy: { python: 'covariance @ covariance', count: (2 * 500 ** 3) / 1e9 },
    }),
    count: (2 * SIDE ** 3) / 1e9,
  },
  row(
    '`lowRank(50)`, 1000×1000, into a Float64Array',
    drawing((L) => [L.lowRank(50), 1000, 1000], 1e6),
    {
      ...atPeak(50e6),
      NumPy: {
        python:
          'np.matmul(rng.standard_normal((1000, 50)), rng.standard_normal((50, 1000)), out=doubles.reshape(1000, 1000))',
      },
    },
  ),
  row(
    '`unitary`, 300×300',
    drawing((L) => [L.unitary, 300]),
    {
      ...atPeak((8 / 3) * 300 ** 3),
      SciPy: { python: 'scipy.stats.unitary_group.rvs(300, random_state=rng)' },
    },
  ),
  row(
    '`rand(array(orthogonal), 1e5, 3)`',
    drawing((L) => [L.array(L.orthogonal), 1e5, 3]),
    {
      ...ROTATIONS,
      'as many uniform matrices': { run: drawing((L) => [L.array(L.matrix), 1e5, 3, 3]) },
    },
  ),
  row(
    '`array(orthogonal)`, 10⁵ of 3×3, into a Float64Array',
    drawing((L) => [L.array(L.orthogonal), 1e5, 3], 9e5),
    ROTATIONS,
  ),
  row(`Order ${N}, \`withCondition\``, drawing(plain(false)), {
    ...atPeak((7 / 3) * N ** 3),
    SciPy: { python: `${HAAR} * np.geomspace(1, 1e-6, ${N}) @ ${HAAR}` },
  }),
  complexRow('`withCondition`', plain),
  ...Object.entries(HARD).flatMap(([title, call]) => [
    row(`Order ${N}, ${title}`, drawing(call(false)), { '`withCondition`': { run: drawing(plain(false)) } }),
    complexRow(title, call),
  ]),
];
