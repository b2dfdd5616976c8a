// The symmetric square root, by Hestenes's one-sided Jacobi method (1958). It only turns the columns of a factor, so
// every row keeps its relative accuracy however much the variances differ.
import { timesTransposed, transpose } from './products.js';
import { dot } from './vectors.js';
import { checkWork } from './work-limit.js';

/** It takes about 10. The limit only guards against entries so small that they have lost digits. */
const MOST_SWEEPS = 40;

/** Four sums at once hide latency. */
function along(x: Float64Array, y: Float64Array): number {
  // prettier-ignore
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0, k = 0;
  for (; k + 3 < x.length; k += 4) {
    s0 += x[k] * y[k];
    s1 += x[k + 1] * y[k + 1];
    s2 += x[k + 2] * y[k + 2];
    s3 += x[k + 3] * y[k + 3];
  }
  return s0 + s1 + (s2 + s3) + dot(x, k, y, k, x.length - k);
}

function turn(x: Float64Array, y: Float64Array, tangent: number): void {
  const c = 1 / Math.sqrt(1 + tangent * tangent);
  const s = c * tangent;
  for (let k = 0; k < x.length; k++) {
    // prettier-ignore
    const u = x[k], v = y[k];
    x[k] = c * u - s * v;
    y[k] = s * u + c * v;
  }
}

/** Makes each pair of columns orthogonal in turn, the longest first. Says whether any pair was not so already. */
function sweep(unsorted: readonly Float64Array[]): boolean {
  const columns = unsorted.map((x) => ({ x, square: along(x, x) })).sort((a, b) => b.square - a.square);
  let turned = false;
  columns.forEach((a, i) => {
    const rounding = 4 * Math.sqrt(a.x.length) * Number.EPSILON;
    for (let j = i + 1; j < columns.length; j++) {
      const b = columns[j];
      const cross = along(a.x, b.x);
      if (Math.abs(cross) <= rounding * Math.sqrt(a.square) * Math.sqrt(b.square)) continue;
      const cotangent = (b.square - a.square) / (2 * cross);
      const size = Math.abs(cotangent);
      const tangent = (cotangent < 0 ? -1 : 1) / (size + (size > 1e8 ? size : Math.sqrt(1 + size * size)));
      turn(a.x, b.x, tangent);
      a.square = Math.abs(a.square - tangent * cross);
      b.square = Math.abs(b.square + tangent * cross);
      turned = true;
    }
  });
  return turned;
}

/** The symmetric semidefinite S with S·S = F·Fᵀ. It is U·Σ·Uᵀ, where turning the columns of F gives U·Σ. */
export function symmetricRoot(who: string, factor: Float64Array, n: number): Float64Array {
  const all = transpose(factor, n, n);
  const columns = Array.from({ length: n }, (_, j) => all.subarray(j * n, (j + 1) * n)).filter((x) =>
    x.some((entry) => entry !== 0),
  );
  const rank = columns.length;
  checkWork(`${who} by the symmetric method`, 8 * n * rank * rank);
  // Midway between the largest row and the smallest, so that no square overflows or underflows.
  const sizes = Array.from({ length: n }, (_, i) =>
    columns.reduce((most, x) => Math.max(most, Math.abs(x[i])), 0),
  ).filter((size) => size > 0);
  const most = Math.max(...sizes);
  const unit = Math.max(Math.sqrt(most) * Math.sqrt(Math.min(...sizes)), 1e-150 * most);
  for (const x of columns) for (let i = 0; i < n; i++) x[i] /= unit;
  for (let sweeps = 0; sweeps < MOST_SWEEPS && sweep(columns);) sweeps++;
  const [scaled, directions] = [new Float64Array(n * rank), new Float64Array(n * rank)];
  columns.forEach((x, j) => {
    const length = Math.sqrt(along(x, x)) || 1;
    for (let i = 0; i < n; i++) {
      scaled[i * rank + j] = x[i] * unit;
      directions[i * rank + j] = x[i] / length;
    }
  });
  return timesTransposed(scaled, directions, n, n, rank);
}
