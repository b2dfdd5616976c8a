import type { Matrix } from 'mathjs';
import { isComplexSampler, type ComplexLike } from '../../complex/parts.js';
import type { Source } from '../../random/generator/source.js';
import { drawList } from '../../random/tag/feed.js';
import type { DrawFlat, Sampler } from '../../random/tag/sampler.js';
import { gram, mirrorLower, timesTransposed } from '../algebra/products.js';
import { timesI } from '../algebra/vectors.js';
import { checkWork, COMPLEX_COST } from '../algebra/work-limit.js';
import { fillRun, partsOf } from '../dense/flat-cells.js';
import { denseSampler, flatSampler } from '../dense/samplers.js';
import { asTerm, isExact, like, type Exact, type Numeric } from '../mathjs/cell-values.js';
import { denseMatrix, matrixOfFlat, realMatrix } from '../mathjs/constructors.js';
import { squareTag, type StructureTag } from './structures.js';

const NAME = 'positiveDefinite';

/** What a multiply-add of each kind counts as, against one of doubles. Many digits make it slower still. */
const COSTS: Partial<Record<string, number>> = {
  complex: COMPLEX_COST,
  bigint: 512,
  bignumber: 4096,
  fraction: 4096,
};

function checkCost(n: number, kind = ''): void {
  checkWork(NAME, n * n * n * (COSTS[kind] ?? 1));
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
function shiftedComplexGram(pairs: Float64Array, n: number): Float64Array {
  const im = mirrorLower(timesTransposed(pairs, timesI(pairs), n, n, 2 * n, true), n, -1);
  for (let i = 0; i < n; i++) im[i * n + i] = 0;
  const [re, cells] = [shiftedGram(pairs, n, 2 * n), new Float64Array(2 * n * n)];
  for (let k = 0; k < re.length; k++) {
    cells[2 * k] = re[k];
    cells[2 * k + 1] = im[k];
  }
  return cells;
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
  // A user's tag shows its cost only now.
  checkCost(n, 'bignumber');
  return fromValues(
    values.map((value) => asTerm(NAME, model, value)),
    n,
    (value) => like(model, value) as Exact,
    (sum, x, y) => sum.add(x.mul(y)),
  );
}

/** For cells that cannot be drawn into a flat array. */
function drawObjects(source: Source, n: number, cells: Sampler<Numeric>): Matrix<unknown> {
  const values = drawList(cells, source, n * n);
  if (values.every((value) => typeof value === 'number')) {
    return realMatrix(shiftedGram(Float64Array.from(values), n, n), n, n);
  }
  const model = values.find(isExact);
  if (values.every((value) => typeof value === 'bigint'))
    return fromValues(values, n, BigInt, (sum, x, y) => sum + x * y);
  if (model) return fromExact(values, n, model);
  const pairs = new Float64Array(2 * n * n);
  (values as (number | bigint | ComplexLike)[]).forEach((value, k) => {
    if (typeof value === 'bigint') throw new TypeError(`${NAME}: the elements must be all bigints or none`);
    pairs[2 * k] = typeof value === 'number' ? value : value.re;
    pairs[2 * k + 1] = typeof value === 'number' ? 0 : value.im;
  });
  return matrixOfFlat(shiftedComplexGram(pairs, n), [n, n], true);
}

/**
 * A·Aᴴ + n·I for a drawn n×n A, exactly symmetric or Hermitian: Blaze's `makePositiveDefinite`.
 * @throws RangeError above n = 4096 (2580 for complex elements, 512 for bigints, 256 for BigNumbers and
 * Fractions), or if the product overflows.
 * @example rand(positiveDefinite, 4)
 */
export const positiveDefinite: StructureTag = squareTag(NAME, (n, cells) => {
  checkCost(n, isComplexSampler(cells) ? 'complex' : cells.kind);
  const [shape, parts] = [[n, n], partsOf(cells)];
  if (parts === 0)
    return denseSampler({ name: NAME, shape, like: cells, next: (source) => drawObjects(source, n, cells) });
  const draw: DrawFlat = (source) => {
    const a = fillRun(cells, source, new Float64Array(parts * n * n));
    return parts === 1 ? shiftedGram(a, n, n) : shiftedComplexGram(a, n);
  };
  return flatSampler({ name: NAME, shape, complex: parts === 2, draw });
});
