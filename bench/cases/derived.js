import { ours } from './common.js';

const N = 1e6;
const PINV = "__import__('scipy.stats.sampling').stats.sampling.NumericalInversePolynomial";

/** Densities on the whole line, in JavaScript and in Python. */
const DENSITIES = {
  normal: [(x) => Math.exp(-0.5 * x * x), '2.718281828459045 ** (-0.5 * x * x)'],
  Cauchy: [(x) => 1 / (1 + x * x), '1 / (1 + x * x)'],
};

const inverted = (pdf) => `${PINV}(type('Law', (), {'pdf': lambda self, x: ${pdf}})(), random_state=1)`;

const filling = (title, make, peers) => ({
  title: `${title}, 10⁶ into a Float64Array`,
  count: N,
  async ours() {
    const library = await ours();
    const [values, tag] = [new Float64Array(N), make(library)];
    return () => library.randomize(values, tag);
  },
  peers,
});

/** A statement that makes its law at the first call only. */
const once = (law) => `(globals().get('law') or globals().setdefault('law', ${law}))`;

export default [
  filling(
    '`truncated(gamma(2), 1.67, Infinity)`, half the mass',
    (L) => L.truncated(L.gamma(2), 1.67, Infinity),
    {
      SciPy: { python: 'scipy.stats.gamma.isf(0.5 * rng.random(N), 2)' },
    },
  ),
  filling('`truncated(normal, 0, Infinity)`', (L) => L.truncated(L.normal, 0, Infinity), {
    SciPy: { python: 'scipy.stats.truncnorm.rvs(0, np.inf, size=N, random_state=rng)' },
  }),
  filling('`scaled(gamma(2.5), -2, 10)`', (L) => L.scaled(L.gamma(2.5), -2, 10), {
    NumPy: { python: '10 - rng.gamma(2.5, 2, N)' },
  }),
  {
    title: 'Making `truncated(gamma(2), a, a + 1)` and drawing once',
    count: 1000,
    async ours() {
      const { gamma, rand, truncated } = await ours();
      return () => {
        let sum = 0;
        for (let i = 0; i < 1000; i++) sum += rand(truncated(gamma(2), i / 100, i / 100 + 1));
        return sum;
      };
    },
    peers: {},
  },
  ...Object.entries(DENSITIES).flatMap(([name, [f, pdf]]) => [
    {
      title: `\`fromDensity\` of a ${name} density, set-up`,
      whole: 'ms',
      async ours() {
        const { fromDensity } = await ours();
        return () => fromDensity(f, -Infinity, Infinity);
      },
      peers: { SciPy: { python: inverted(pdf) } },
    },
    filling(`\`fromDensity\` of a ${name} density`, (L) => L.fromDensity(f, -Infinity, Infinity), {
      SciPy: { python: `${once(inverted(pdf))}.rvs(N)` },
    }),
  ]),
];
