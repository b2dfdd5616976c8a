// Forward substitution, under the rule of products.ts: each sum starts at 0 and runs in ascending order.
import { BLOCK, SOLVE_KERNEL } from '../../random/kernels/kernels.generated.js';
import { kernel } from '../../random/kernels/loader.js';
import { kernelLeft } from '../../random/kernels/product.js';
import { kernelWork } from './panel.js';
import { dot } from './vectors.js';

type Solve = (m: number, n: number, first: number, end: number) => void;

const solveKernel = kernel<Solve>(SOLVE_KERNEL);

/** With fewer rows, copying the triangle in costs more than SIMD saves. */
const FEWEST = 8;

/** The kernel holds as many of the triangle's rows as fit, and all the right sides pass by them. */
function inStrips(run: Solve, lower: Float64Array, n: number, rows: Float64Array): void {
  const [triangle, held] = [kernelWork(), kernelLeft()];
  const block = n * (Math.floor((BLOCK * BLOCK) / n) & ~7);
  for (let first = 0, end = 0; first < n; first = end) {
    for (let at = 0; end < n && at + end < triangle.length; at += ++end)
      triangle.set(lower.subarray(end * n, end * n + end + 1), at);
    for (let at = 0; at < rows.length; at += block) {
      const some = rows.subarray(at, at + block);
      held.set(some);
      run(some.length / n, n, first, end);
      some.set(held.subarray(0, some.length));
    }
  }
}

/** Solves the four rows from `r0` on together, which shares loads and hides latency. */
function solveFour(lower: Float64Array, n: number, rows: Float64Array, r0: number): void {
  // prettier-ignore
  const r1 = r0 + n, r2 = r1 + n, r3 = r2 + n;
  for (let i = 0, at = 0; i < n; i++, at += n) {
    // prettier-ignore
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (let k = 0; k < i; k++) {
      const y = lower[at + k];
      s0 += rows[r0 + k] * y;
      s1 += rows[r1 + k] * y;
      s2 += rows[r2 + k] * y;
      s3 += rows[r3 + k] * y;
    }
    const pivot = lower[at + i];
    rows[r0 + i] = (rows[r0 + i] - s0) / pivot;
    rows[r1 + i] = (rows[r1 + i] - s1) / pivot;
    rows[r2 + i] = (rows[r2 + i] - s2) / pivot;
    rows[r3 + i] = (rows[r3 + i] - s3) / pivot;
  }
}

/** Replaces each row b of `rows` with the x for which L·x = b. Nothing above the diagonal of L is read. */
export function solveLower(lower: Float64Array, n: number, rows: Float64Array): Float64Array {
  const run = n > 0 && rows.length >= FEWEST * n ? solveKernel() : null;
  if (run) {
    inStrips(run, lower, n, rows);
    return rows;
  }
  let at = 0;
  for (; at + 3 * n < rows.length; at += 4 * n) solveFour(lower, n, rows, at);
  for (; at < rows.length; at += n) {
    for (let i = 0; i < n; i++)
      rows[at + i] = (rows[at + i] - dot(lower, i * n, rows, at, i)) / lower[i * n + i];
  }
  return rows;
}
