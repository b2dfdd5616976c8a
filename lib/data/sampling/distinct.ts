// The first k steps of a Fisher–Yates shuffle of the indices: step i swaps place i with a place at or after it.
import { MAX_WORD } from '../../random/base/constants.js';
import type { Source } from '../../random/generator/source.js';
import { nextIndex } from '../../random/numbers/offset.js';
import { drawPlaces } from '../../random/numbers/permute.js';
import { allocate } from '../../random/numbers/typed-array.js';

export type Indices = Uint32Array | Float64Array;

/** Room for k indices below `length`. */
export const newIndexList = (length: number, k: number): Indices =>
  allocate('sample', length <= MAX_WORD ? Uint32Array : Float64Array, k);

// Each of the next three turns the places that were drawn into the indices that stood there at the time.

/** For a few steps: follows each place back through the earlier swaps. */
function traceBack(places: Indices): void {
  for (let i = places.length - 1; i > 0; i--)
    for (let step = i - 1; step >= 0; step--) if (places[step] === places[i]) places[i] = step;
}

/** For much of the range: makes the swaps. */
function swapAll(places: Indices, length: number): void {
  const all = allocate('sample', Uint32Array, length);
  for (let j = 0; j < length; j++) all[j] = j;
  for (let i = 0; i < places.length; i++) {
    const j = places[i];
    places[i] = all[j];
    all[j] = all[i];
  }
}

/**
 * For little of the range. A place beyond the first k that is drawn only once still has its own index, and nobody
 * asks for it again. Bits that fit the cache find those, and only the rest need a table.
 */
function swapSome(places: Indices, length: number): void {
  const k = places.length;
  const bitMask = (2 << (31 - Math.clz32(Math.min(length, 8 * k)))) - 1;
  const [once, twice] = [0, 1].map(() => new Int32Array((bitMask >>> 5) + 1));
  let repeats = 1;
  for (let i = 0; i < k; i++) {
    const bit = places[i] & bitMask;
    const seen = once[bit >>> 5] & (1 << bit);
    once[bit >>> 5] |= 1 << bit;
    if (seen === 0) continue;
    twice[bit >>> 5] |= seen;
    repeats += 2;
  }
  const front = newIndexList(length, k);
  for (let j = 0; j < k; j++) front[j] = j;
  // Pairs of a place and its index, since a Map stops at 2²⁴ entries. The places are uniform, and so are their hashes.
  const mask = (4 << (31 - Math.clz32(1.5 * repeats))) - 1;
  const moved = newIndexList(length, mask + 1);
  for (let i = 0; i < k; i++) {
    const j = places[i];
    if (j < k) {
      places[i] = front[j];
      front[j] = front[i];
    } else if (twice[(j & bitMask) >>> 5] & (1 << j)) {
      let slot = (j << 1) & mask;
      while (moved[slot] !== 0 && moved[slot] !== j) slot = (slot + 2) & mask;
      if (moved[slot] === j) places[i] = moved[slot + 1];
      moved[slot] = j;
      moved[slot + 1] = front[i];
    }
  }
}

export function distinctIndices(source: Source, length: number, k: number): Indices {
  const places = newIndexList(length, k);
  if (places instanceof Uint32Array) drawPlaces(source, places, length, k);
  else for (let i = 0; i < k; i++) places[i] = nextIndex(source, length - i);
  for (let i = 0; i < k; i++) places[i] += i;
  if (k <= 24) traceBack(places);
  else if (length <= 4 * k) swapAll(places, length);
  else swapSome(places, length);
  return places;
}
