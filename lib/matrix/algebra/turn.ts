/**
 * Copies an m×n block to its transpose. Each array has the block's start, and its own distance from row to row. Eight
 * rows go at once, so that a line of the cache is written whole.
 */
export function copyTurned(
  from: Float64Array,
  start: number,
  stride: number,
  to: Float64Array,
  toStart: number,
  toStride: number,
  m: number,
  n: number,
): void {
  let i = 0;
  for (; i + 8 <= m; i += 8) {
    for (let at = start + i * stride, end = at + n, k = toStart + i; at < end; at++, k += toStride) {
      to[k] = from[at];
      to[k + 1] = from[at + stride];
      to[k + 2] = from[at + 2 * stride];
      to[k + 3] = from[at + 3 * stride];
      to[k + 4] = from[at + 4 * stride];
      to[k + 5] = from[at + 5 * stride];
      to[k + 6] = from[at + 6 * stride];
      to[k + 7] = from[at + 7 * stride];
    }
  }
  for (; i < m; i++)
    for (let j = 0; j < n; j++) to[toStart + j * toStride + i] = from[start + i * stride + j];
}
