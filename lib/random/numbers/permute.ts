import { PLACES_KERNEL } from '../kernels/kernels.generated.js';
import { kernel } from '../kernels/loader.js';
import type { Source } from '../generator/source.js';
import { fillInBulk, uint32Values, type Conversion } from '../tag/kernel-fill.js';
import { nextOffset } from './offset.js';

// Drawing a block of places first leaves a loop so short that the processor overlaps its cache misses.
const BLOCK = 16384;
// V8 folds the address and length of a constant array into the loop, which saves a fifth of its time.
const PLACES = new Uint32Array(BLOCK);
let running = 0;

const toPlaces = kernel<Conversion<[range: number]>>(PLACES_KERNEL);

/** Place k is uniform on [0, range − k). */
export function drawPlaces(source: Source, places: Uint32Array, range: number, count: number): void {
  fillInBulk(source, places, count, {
    next: () => nextOffset(source, --range),
    kernel: toPlaces,
    values: uint32Values,
    convert(run, at, end, made, wanted) {
      const reached = run(at, end, made, wanted, range);
      range -= reached - made;
      return reached;
    },
  });
}

function swapDown(items: unknown[], start: number, last: number, count: number): void {
  for (let k = 0; k < count; k++) {
    const j = start + PLACES[k];
    const item = items[last - k];
    items[last - k] = items[j];
    items[j] = item;
  }
}

function swapInBlocks(source: Source, items: unknown[], start: number, end: number): void {
  for (let last = end - 1; last > start; last -= BLOCK) {
    const count = Math.min(last - start, BLOCK);
    drawPlaces(source, PLACES, last - start + 1, count);
    swapDown(items, start, last, count);
  }
}

/** Fisher and Yates's shuffle of [start, end), as Durstenfeld gives it: each place from the last draws its item. */
export function permute(source: Source, items: unknown[], start: number, end: number): void {
  // A user's engine or setter may shuffle in the middle of a shuffle, which must find its places as it left them.
  const outer = running > 0 ? PLACES.slice(0, Math.min(end - start, BLOCK)) : undefined;
  running++;
  try {
    swapInBlocks(source, items, start, end);
  } finally {
    running--;
    if (outer) PLACES.set(outer);
  }
}

/** 0 to n − 1 in the order that `permute` leaves them. */
export function drawPermutation(source: Source, n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  permute(source, order as unknown as number[], 0, n);
  return order;
}
