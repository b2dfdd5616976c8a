// Correlated normals: the mean plus a factor of the covariance times independent ones.
import { timesTransposed } from '../../../matrix/algebra/products.js';
import { showShape } from '../../../matrix/dense/shape.js';
import { checkNumber, checkOneOf } from '../../../random/base/check.js';
import { cholesky } from '../../common/cholesky.js';
import { asNumber } from '../../common/integers.js';
import { joinNumbers } from '../../common/picks.js';
import { svd, type Svd } from '../algebra/svd.js';
import { checkedCount, reshape, shapeOf } from '../arguments/arrays.js';
import { ANY, FINITE, parameterOf, vectorOf } from '../arguments/parameters.js';
import { fillNormal } from '../variates/kernel-fills.js';
import type { Draws } from '../variates/standard-variates.js';

/** Above this order LAPACK divides and conquers, which leads to other signs. */
const MOST_ORDER = 25;
const USE_CHOLESKY = "pass method='cholesky' in Python and { method: 'cholesky' } here";

/** From this order, the product's kernel is worth the copies that it needs. */
const LEAST_BLOCKED = 16;

/** A matrix in row-major order, or a multiple of the identity. */
type Factor = Float64Array | number;

/** NumPy's test of a covariance: its values and its right vectors alone must give it back. */
function isRestored(cov: Float64Array, { values, right }: Svd, tol: number): boolean {
  const n = values.length;
  return cov.every((cell, at) => {
    const [i, j] = [Math.floor(at / n), at % n];
    let sum = 0;
    for (let k = 0; k < n; k++) sum += right[k][i] * values[k] * right[k][j];
    return sum === cell || Math.abs(sum - cell) <= tol + tol * Math.abs(cell);
  });
}

/** Those that have been warned, since a call in a loop would flood the console. */
const warned = new WeakSet<Draws>();

function complain(d: Draws, who: string, check: string, tol: number): void {
  const message = `${who}: cov is not symmetric positive-semidefinite within tol (${tol})`;
  if (check === 'raise') throw new RangeError(message);
  if (!warned.has(d)) (globalThis as { console?: Console }).console?.warn(message);
  warned.add(d);
}

function bySvd(d: Draws, who: string, cov: Float64Array, n: number, check: string, tol: number): Factor {
  if (n > MOST_ORDER) {
    const variance = cov[0];
    if (variance >= 0 && cov.every((cell, at) => cell === (at % (n + 1) === 0 ? variance : 0)))
      return Math.sqrt(variance);
    throw new RangeError(
      `${who}: above ${MOST_ORDER} variables, NumPy's numbers are matched only where cov is a multiple of the identity, got ${n} variables; ` +
        `${d.legacy ? 'use default_rng on both sides, and ' : ''}${USE_CHOLESKY}`,
    );
  }
  const parts = svd(cov, n);
  if (check !== 'ignore' && !isRestored(cov, parts, tol)) complain(d, who, check, tol);
  const vectors = d.legacy ? parts.right : parts.left;
  return cov.map((_, at) => vectors[at % n][Math.floor(at / n)] * Math.sqrt(parts.values[at % n]));
}

/** The factor times each vector of n. It may overwrite them. */
function correlated(vectors: Float64Array, factor: Factor, n: number): Float64Array {
  if (typeof factor === 'number') {
    for (let at = 0; at < vectors.length; at++) vectors[at] *= factor;
    return vectors;
  }
  if (n >= LEAST_BLOCKED) return timesTransposed(vectors, factor, vectors.length / n, n, n);
  const vector = new Float64Array(n);
  for (let at = 0; at < vectors.length; at += n) {
    for (let j = 0; j < n; j++) vector[j] = vectors[at + j];
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += factor[i * n + j] * vector[j];
      vectors[at + i] = sum;
    }
  }
  return vectors;
}

export function multivariateNormal(
  d: Draws,
  who: string,
  [given, cov, size, checkValid, tol, method = 'svd']: unknown[],
): unknown {
  if (checkOneOf(who, 'method', method, ['svd', 'eigh', 'cholesky']) === 'eigh')
    throw new RangeError(
      `${who}: NumPy's numbers for method 'eigh' are not matched; leave method out, or ${USE_CHOLESKY}`,
    );
  const check = checkOneOf(who, 'check_valid', checkValid, ['warn', 'raise', 'ignore']);
  const tolerance = tol === Infinity ? tol : checkNumber(who, 'tol', asNumber(tol));
  const mean = vectorOf(who, 'mean', given, ANY);
  const n = mean.length;
  const matrix = parameterOf(who, 'cov', cov, FINITE);
  if (showShape(matrix.shape) !== showShape([n, n]))
    throw new RangeError(`${who}: cov must have shape ${showShape([n, n])}, got ${showShape(matrix.shape)}`);
  const shape = [...shapeOf(who, size), n];
  const count = checkedCount(who, shape);
  const cells = joinNumbers(matrix.lines);
  const factor =
    method === 'svd' ? bySvd(d, who, cells, n, check, tolerance) : cholesky(who, 'cov', cells, n);
  const normals = new Float64Array(count);
  fillNormal(d, normals);
  const values = correlated(normals, factor, n);
  for (let at = 0; at < count; at += n) for (let i = 0; i < n; i++) values[at + i] += mean[i];
  return reshape(values, shape);
}
