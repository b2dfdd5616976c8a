// Operators that are never stored: a sketch of 500 rows, of a matrix of 50,000×50.
import { ours } from './common.js';

const [ROWS, COLUMNS, WIDTH] = [500, 50_000, 50];
const FAR = 987_654_321_012;

/** `setUp` gets the library with the sketches, and returns the work to time. */
const withSketches = (setUp) => async () =>
  setUp({ ...(await ours('index')), ...(await import('../../dist/sketch.js')) });

const sketching = (tagOf) =>
  withSketches((L) => {
    const A = L.rand(L.matrix(L.normal), COLUMNS, WIDTH);
    return () => L.rand(tagOf(L), ROWS, COLUMNS).times(A);
  });

const slicing = (row, rows, columns) =>
  withSketches((L) => {
    const S = L.rand(L.implicit, 1e12, 1e12);
    return () => S.slice(row, FAR, rows, columns).toMatrix();
  });

const stored = (rows, columns) => ({
  '`matrix(normal)`': { run: withSketches((L) => () => L.rand(L.matrix(L.normal), rows, columns)) },
});

// The statement makes A in its first run, which is a warm-up.
const A = `(tall if 'tall' in globals() else (tall := sfc.standard_normal((${COLUMNS}, ${WIDTH}))))`;

export default [
  {
    title: '`implicit`, 500×50,000 times 50,000×50',
    whole: 'ms',
    ours: sketching((L) => L.implicit),
    peers: { NumPy: { python: `rng.standard_normal((${ROWS}, ${COLUMNS})) @ ${A}` } },
  },
  {
    title: 'the same by `sparseSign(1)`',
    whole: 'ms',
    ours: sketching((L) => L.sparseSign(1)),
    peers: { SciPy: { python: `scipy.linalg.clarkson_woodruff_transform(${A}, ${ROWS}, rng)` } },
  },
  {
    title: 'the same by `hadamardSketch`',
    whole: 'ms',
    ours: sketching((L) => L.hadamardSketch),
    peers: { '`implicit`': { run: sketching((L) => L.implicit) } },
  },
  {
    title: 'a far 1000×1000 slice of `implicit`',
    whole: 'ms',
    ours: slicing(FAR, 1000, 1000),
    peers: stored(1000, 1000),
  },
  {
    // The last row of a tile costs the most.
    title: 'one far row of 200',
    whole: 'µs',
    ours: slicing(FAR - (FAR % 16) + 15, 1, 200),
    peers: stored(1, 200),
  },
];
