import { nextOffset } from './offset.js';
import type { Source } from './source.js';

/** Fisher and Yates's shuffle of [start, end), as Durstenfeld gives it: each place from the last draws its item. */
export function permute(source: Source, items: unknown[], start: number, end: number): void {
  for (let i = end - 1; i > start; i--) {
    const j = start + nextOffset(source, i - start);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}

/** 0 to n − 1 in the order that `permute` leaves them. */
export function drawPermutation(source: Source, n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  permute(source, order as unknown as number[], 0, n);
  return order;
}
