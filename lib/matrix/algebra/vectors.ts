export function dot(a: Float64Array, aAt: number, b: Float64Array, bAt: number, length: number): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[aAt + k] * b[bAt + k];
  return sum;
}

/**
 * The products of `x` with the rows of `a`, which start `stride` apart, at every `step`-th place of `sums`. Each is the
 * sum that `dot` gives. Four go at once, since one alone waits for each of its additions.
 */
export function dotRows(
  sums: Float64Array,
  step: number,
  x: Float64Array,
  a: Float64Array,
  stride: number,
): void {
  let [k, r0] = [0, 0];
  for (; k + 3 * step < sums.length; k += 4 * step, r0 += 4 * stride) {
    // prettier-ignore
    const r1 = r0 + stride, r2 = r1 + stride, r3 = r2 + stride;
    // prettier-ignore
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (let i = 0; i < x.length; i++) {
      const factor = x[i];
      s0 += factor * a[r0 + i];
      s1 += factor * a[r1 + i];
      s2 += factor * a[r2 + i];
      s3 += factor * a[r3 + i];
    }
    sums[k] = s0;
    sums[k + step] = s1;
    sums[k + 2 * step] = s2;
    sums[k + 3 * step] = s3;
  }
  for (; k < sums.length; k += step, r0 += stride) sums[k] = dot(x, 0, a, r0, x.length);
}

/** i times each value of an array of (re, im) pairs. */
export function timesI(
  pairs: Float64Array,
  turned: Float64Array = new Float64Array(pairs.length),
): Float64Array {
  for (let k = 0; k < pairs.length; k += 2) {
    turned[k] = -pairs[k + 1];
    turned[k + 1] = pairs[k];
  }
  return turned;
}

/** Scales the non-negative values [start, end), in place, to sum to 1. */
export function normalizeSum(values: Float64Array, start = 0, end = values.length): void {
  let total = 0;
  for (let i = start; i < end; i++) total += values[i];
  for (let i = start; i < end; i++) values[i] /= total;
}

/** Scales a nonzero vector, in place, to length 1. */
export function scaleToUnit(values: Float64Array): Float64Array {
  const norm = Math.sqrt(dot(values, 0, values, 0, values.length));
  for (let i = 0; i < values.length; i++) values[i] /= norm;
  return values;
}

/** Beside values near 1 this is far below rounding, and its square is far above underflow. */
export const NEGLIGIBLE = 1e-100;

/** NaN if any value is. */
export function largestMagnitude(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}
