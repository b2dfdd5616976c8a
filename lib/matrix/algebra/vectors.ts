import { sumOf } from '../../random/base/totals.js';

export function dot(a: Float64Array, aAt: number, b: Float64Array, bAt: number, length: number): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[aAt + k] * b[bAt + k];
  return sum;
}

/** i times each value of an array of (re, im) pairs. */
export function timesI(pairs: Float64Array): Float64Array {
  const turned = new Float64Array(pairs.length);
  for (let k = 0; k < pairs.length; k += 2) {
    turned[k] = -pairs[k + 1];
    turned[k + 1] = pairs[k];
  }
  return turned;
}

/** Scales non-negative values, in place, to sum to 1. */
export function normalizeSum(values: Float64Array): void {
  const total = sumOf(values);
  for (let i = 0; i < values.length; i++) values[i] /= total;
}

/** Scales a nonzero vector, in place, to length 1. */
export function scaleToUnit(values: Float64Array): Float64Array {
  const norm = Math.sqrt(dot(values, 0, values, 0, values.length));
  for (let i = 0; i < values.length; i++) values[i] /= norm;
  return values;
}

/** NaN if any value is. */
export function largestMagnitude(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}
