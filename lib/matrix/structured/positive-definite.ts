import type { Matrix } from 'mathjs';
import { isComplexSampler, type ComplexLike } from '../../complex/parts.js';
import type { Source } from '../../random/generator/source.js';
import { digitBytes } from '../../random/numbers/bigint.js';
import { drawList } from '../../random/tag/feed.js';
import { fillNumbers, givesNumbers, type Sampler } from '../../random/tag/sampler.js';
import { gram, mirrorLower, timesTransposed } from '../algebra/products.js';
import { timesI } from '../algebra/vectors.js';
import { checkWork, COMPLEX_COST } from '../algebra/work-limit.js';
import { denseSampler } from '../dense/samplers.js';
import { asTerm, isExact, like, type Exact, type Numeric } from '../mathjs/cell-values.js';
import { complexMatrix, denseMatrix, realMatrix } from '../mathjs/constructors.js';
import { squareTag, type StructureTag } from './structures.js';

const NAME = 'positiveDefinite';

/** What a multiply-add costs against one of doubles, for values with this many bytes of digits. */
const COSTS: Partial<Record<string, (bytes: number) => number>> = {
  bigint: (bytes) => Math.max(512, (bytes * Math.sqrt(bytes)) / 3),
  bignumber: (bytes) => Math.max(4096, 1.25 * bytes * bytes),
  // Euclid's algorithm reduces each result.
  fraction: (bytes) => Math.max(4096, bytes * (100 + 4 * bytes)),
};

function checkCost(n: number, kind = '', bytes = 0): void {
  checkWork(NAME, n * n * n * (kind === 'complex' ? COMPLEX_COST : (COSTS[kind]?.(bytes) ?? 1)));
}

function checkDrawn(n: number, value: unknown): void {
  const { isBigNumber, isFraction, d } = Object(value) as {
    isBigNumber?: true;
    isFraction?: true;
    d: unknown;
  };
  // A BigNumber's `d` is its digits, seven to an element, which is nearly three bytes.
  if (isBigNumber) checkCost(n, 'bignumber', 3 * ((d as number[] | null)?.length ?? 0));
  else if (isFraction) checkCost(n, 'fraction', 2 * digitBytes(d as bigint));
  else if (typeof value === 'bigint') checkCost(n, 'bigint', digitBytes(value));
}

/** Refuses the result of a product that overflowed. The caller's draws are undone. */
function checkFinite(values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i]))
      throw new RangeError(`${NAME}: the result overflows a double; use smaller values`);
  }
  return values;
}

function shiftedGram(a: Float64Array, n: number, inner: number): Float64Array {
  const product = gram(a, n, inner);
  for (let i = 0; i < n; i++) product[i * n + i] += n;
  return checkFinite(product);
}

/** Read as rows of 2n reals, the pairs give Re(A·Aᴴ) = A·Aᵀ and Im(A·Aᴴ) = A·(iA)ᵀ. */
function fromPairs(pairs: Float64Array, n: number): Matrix<unknown> {
  const im = mirrorLower(timesTransposed(pairs, timesI(pairs), n, n, 2 * n, true), n, -1);
  for (let i = 0; i < n; i++) im[i * n + i] = 0;
  return complexMatrix(shiftedGram(pairs, n, 2 * n), im, n, n);
}

/** In the values' own arithmetic: `whole` makes one of them, and `addProduct` gives sum + x·y. */
function fromValues<T>(
  a: T[],
  n: number,
  whole: (value: number) => T,
  addProduct: (sum: T, x: T, y: T) => T,
): Matrix<unknown> {
  const rows = Array.from({ length: n }, (_, i) => a.slice(i * n, (i + 1) * n));
  const product = rows.map(() => new Array<T>(n));
  rows.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const cell = row.reduce((sum, x, k) => addProduct(sum, x, rows[j][k]), whole(i === j ? n : 0));
      product[i][j] = product[j][i] = cell;
    }
  });
  return denseMatrix(product, [n, n]);
}

function fromExact(values: Numeric[], n: number, model: Exact): Matrix<unknown> {
  return fromValues(
    values.map((value) => asTerm(NAME, model, value)),
    n,
    (value) => like(model, value) as Exact,
    (sum, x, y) => sum.add(x.mul(y)),
  );
}

function draw(source: Source, n: number, cells: Sampler<Numeric>): Matrix<unknown> {
  if (givesNumbers(cells)) {
    const a = new Float64Array(n * n);
    fillNumbers(cells, source, a, a.length);
    return realMatrix(shiftedGram(a, n, n), n, n);
  }
  const values = drawList(cells, source, n * n);
  if (values.every((value) => typeof value === 'number')) {
    return realMatrix(shiftedGram(Float64Array.from(values), n, n), n, n);
  }
  const model = values.find(isExact);
  // A user's tag shows its cost only now.
  if (!cells.kind) checkDrawn(n, model ?? values[0]);
  if (values.every((value) => typeof value === 'bigint'))
    return fromValues(values, n, BigInt, (sum, x, y) => sum + x * y);
  if (model) return fromExact(values, n, model);
  const pairs = new Float64Array(2 * n * n);
  (values as (number | bigint | ComplexLike)[]).forEach((value, k) => {
    if (typeof value === 'bigint') throw new TypeError(`${NAME}: the elements must be all bigints or none`);
    pairs[2 * k] = typeof value === 'number' ? value : value.re;
    pairs[2 * k + 1] = typeof value === 'number' ? 0 : value.im;
  });
  return fromPairs(pairs, n);
}

/**
 * A·Aᴴ + n·I for a drawn n×n A, exactly symmetric or Hermitian: Blaze's `makePositiveDefinite`.
 * @throws RangeError above n = 4096 (2580 for complex elements, 512 for bigints, 256 for BigNumbers and
 * Fractions, and less if they have many digits), or if the product overflows.
 * @example rand(positiveDefinite, 4)
 */
export const positiveDefinite: StructureTag = squareTag(NAME, (n, cells) => {
  checkCost(n, isComplexSampler(cells) ? 'complex' : cells.kind, cells.digitBytes);
  return denseSampler({ name: NAME, shape: [n, n], like: cells, next: (source) => draw(source, n, cells) });
});
