// What one value puts on the JavaScript heap, and the limits on that. Running out of heap ends a process and cannot
// be caught.
import { BOX, COMPLEX, packedBytes, SLOT } from './bytes.js';

export const MOST_NUMBERS = 1e8;
export const MOST_OBJECTS = 2e7;
/** What a heap of 2 GiB holds before its collector gives up. */
export const MOST_BYTES = 2e9;

export interface Footprint {
  numbers: number;
  objects: number;
  /** All of it but its slot in a container. */
  bytes: number;
}

/** What is known of a value before it is made. Every sampler is one of these. */
export interface Item {
  readonly kind?: string;
  /** For bigints, BigNumbers and Fractions: how many bytes hold the digits. */
  readonly digitBytes?: number;
  /** From `holds`. Without it the value is what its kind says, or takes only its slot. */
  readonly footprint?: Footprint;
}

export const objectOf = (bytes: number): Footprint => ({ numbers: 0, objects: 1, bytes });

/** Also that of a Complex whose parts a user's function decides, and whose sampler has no kind. */
export const COMPLEX_FOOTPRINT = objectOf(COMPLEX - SLOT);

export function footprintOf({ footprint, kind, digitBytes = 8 }: Item): Footprint {
  if (footprint) return footprint;
  if (kind === 'complex') return COMPLEX_FOOTPRINT;
  if (kind === 'bigint') return objectOf(packedBytes(digitBytes));
  if (kind === 'fraction') return objectOf(112 + digitBytes);
  // decimal.js starts with room for some 100 digits, at seven in eight bytes, and grows it by halves.
  if (kind === 'bignumber') return objectOf(320 + 4.2 * Math.max(0, digitBytes - 32));
  return { numbers: 1, objects: 0, bytes: 0 };
}

export function largerOf(one: Item, other: Item): Footprint {
  const [a, b] = [footprintOf(one), footprintOf(other)];
  return a.bytes > b.bytes ? a : b;
}

/** What a double takes beyond its slot in an object, a Set, a Map or an array of mixed values. */
export const boxOf = ({ kind }: Item): number => (kind?.startsWith('float') ? BOX : 0);

function tooMany(who: string, count: number, what: string, limit: number, hint = ''): RangeError {
  return new RangeError(
    `${who}: the result would hold ${Math.ceil(count)} ${what}, and the limit on the JavaScript heap is ${limit}${hint}`,
  );
}

export function checkFootprint(who: string, footprint: Footprint, hint?: string): Footprint {
  const { numbers, objects, bytes } = footprint;
  if (!(numbers <= MOST_NUMBERS)) throw tooMany(who, numbers, 'numbers', MOST_NUMBERS, hint);
  // The outermost object is not one of those that it holds.
  if (!(objects - 1 <= MOST_OBJECTS)) throw tooMany(who, objects - 1, 'objects', MOST_OBJECTS);
  if (!(bytes <= MOST_BYTES)) throw tooMany(who, bytes, 'bytes or more', MOST_BYTES);
  return footprint;
}
