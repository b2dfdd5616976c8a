// A case compares `ours` with its `peers`. Each is an async function that sets up and returns the work to time, or
// { python } or { cpp } for a native row. In Python, `rng` is whichever of SFC64 and PCG64 is faster at the statement.
export const N = 1e6;

export async function ours(entry = 'core') {
  const library = await import(`../../dist/${entry}.js`);
  library.setSeed(1);
  return library;
}

export async function seededMathjs() {
  const { create, all } = await import('mathjs');
  return create(all, { randomSeed: 'bench' });
}

export async function pureRand(generator = 'mersenne') {
  const { uniformFloat64 } = await import('pure-rand/distribution/uniformFloat64');
  const { uniformInt } = await import('pure-rand/distribution/uniformInt');
  return {
    rng: (await import(`pure-rand/generator/${generator}`))[generator](1),
    uniformFloat64,
    uniformInt,
  };
}

export async function numpyTs() {
  const { random } = await import('numpy-ts');
  random.seed(1);
  return random;
}

/** Fills a typed array that already exists, so that allocation is not timed. */
export function filling(next, Type = Float64Array, count = N) {
  const target = new Type(count);
  return () => {
    for (let i = 0; i < count; i++) target[i] = next(i);
    return target;
  };
}

/** Calls `next` in a loop and keeps the last few results alive, so that none is optimised away. */
export function looping(count, next) {
  const kept = new Array(8).fill(null);
  return () => {
    for (let i = 0; i < count; i++) kept[i & 7] = next();
    return kept;
  };
}

/** Spread over [min, max) by the golden ratio, as in measure.py. */
export const spread = (min, max, length = 1024) =>
  Float64Array.from({ length }, (_, i) => min + (max - min) * ((i * 0.6180339887498949) % 1));

export const [MEANS, SHAPES, RATES] = [spread(-5, 5), spread(0.5, 5), spread(0.5, 50)];
