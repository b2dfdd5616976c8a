// Containers whose cost is JavaScript's own, each against a bare loop that does the least that it must.
import { looping, N, ours } from './common.js';

/** `make` gets the library, and returns the work. */
const using = (make) => () => ours('index').then(make);
const rowsOf = (count, width) => Array.from({ length: count }, () => new Array(width).fill(0.5));

const copyingInto = (count, width) => ({
  'a flat fill and a copying loop': {
    run: using(({ randomize }) => {
      const [flat, rows] = [new Float64Array(count * width), rowsOf(count, width)];
      return () => {
        randomize(flat);
        for (let i = 0, at = 0; i < count; i++)
          for (let j = 0, row = rows[i]; j < width; j++) row[j] = flat[at++];
        return rows;
      };
    }),
  },
});

/** A new matrix that is dropped at once would be spared the collector, so the last is kept. */
const bareRows = (n, cell) => ({
  'a bare loop that makes the same objects': {
    async run() {
      const make = cell(await import('mathjs'));
      return looping(1, () =>
        Array.from({ length: n }, () => {
          const row = new Array(n);
          for (let j = 0; j < n; j++) row[j] = make(j);
          return row;
        }),
      );
    },
  },
});

const tiny = (call, make) => ({
  title: `\`${call}\` in a loop`,
  count: 1e4,
  ours: using((library) => looping(1e4, make(library))),
});

const HUGE = [N, N];

export default [
  {
    title: '`randomize` of nested arrays, 333,333×3',
    ours: using(
      ({ randomize }, rows = rowsOf(333333, 3)) =>
        () =>
          randomize(rows),
    ),
    peers: copyingInto(333333, 3),
  },
  {
    title: '`randomize` of a 10⁵×10 matrix',
    ours: using(
      ({ rand, randomize, matrix }, A = rand(matrix, 1e5, 10)) =>
        () =>
          randomize(A),
    ),
    peers: copyingInto(1e5, 10),
  },
  {
    title: 'a new 1000×1000 matrix',
    ours: using(({ rand, matrix }) => looping(1, () => rand(matrix, 1000, 1000))),
    peers: { ...bareRows(1000, () => (j) => j + 0.5), NumPy: { python: 'rng.random((1000, 1000))' } },
  },
  {
    title: 'a new 1000×1000 complex matrix',
    ours: using(({ rand, matrix, complexNormal }) =>
      looping(1, () => rand(matrix(complexNormal), 1000, 1000)),
    ),
    peers: {
      ...bareRows(
        1000,
        ({ Complex }) =>
          (j) =>
            new Complex(j + 0.5, 0.5),
      ),
      NumPy: { python: 'rng.standard_normal((1000, 2000)).view(complex)' },
    },
  },
  {
    title: '`complexNormal` into a Float64Array',
    ours: using(
      ({ randomize, complexNormal }, z = new Float64Array(2 * N)) =>
        () =>
          randomize(z, complexNormal),
    ),
    peers: { NumPy: { python: 'rng.standard_normal(out=doubles), rng.standard_normal(out=doubles)' } },
  },
  {
    title: '`sparse` with a `probability`, 10⁶ nonzeros in 10⁶×10⁶',
    ours: using(
      ({ rand, sparse, float }) =>
        () =>
          rand(sparse(float, { probability: 1e-6 }), ...HUGE),
    ),
    peers: {
      'a fixed count': {
        run: using(
          ({ rand, sparse }) =>
            () =>
              rand(sparse, ...HUGE, N),
        ),
      },
    },
  },
  {
    title: '`rand(array(bool), 1e6)`',
    ours: using(
      ({ rand, array, bool }) =>
        () =>
          rand(array(bool), N),
    ),
    peers: {
      '`array(int)`': {
        run: using(
          ({ rand, array, int }) =>
            () =>
              rand(array(int), N),
        ),
      },
    },
  },
  tiny(
    'randomize([[0, 0], [0, 0]])',
    ({ randomize }, rows = rowsOf(2, 2)) =>
      () =>
        randomize(rows),
  ),
  tiny(
    'sample([1, 2, 3, 4], 2)',
    ({ sample }, items = [1, 2, 3, 4]) =>
      () =>
        sample(items, 2),
  ),
  tiny(
    'rand(array(normal), 3)',
    ({ rand, array, normal }) =>
      () =>
        rand(array(normal), 3),
  ),
  tiny(
    'rand(int.with(1, 6))',
    ({ rand, int }) =>
      () =>
        rand(int.with(1, 6)),
  ),
];
