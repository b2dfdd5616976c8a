// Sums, taken in ascending order of index, and the search of running ones.

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** How many of the first `length` ascending values are at most x. */
export function bisect(ascending: ArrayLike<number>, x: number, length = ascending.length): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (x < ascending[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function runningTotals(values: Float64Array): Float64Array {
  let total = 0;
  return values.map((value) => (total += value));
}
