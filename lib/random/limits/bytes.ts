// What things take on the heap of 64-bit V8. Nothing outside this folder knows these numbers.

/** A value's place in the array or object that holds it. */
export const SLOT = 8;
/** A double that is not among doubles alone. */
export const BOX = 16;
export const COMPLEX = 80;
/** A mathjs matrix and its list of lengths. */
export const MATRIX = 112;
/** What a sparse one has beyond that and its two lists of indices. */
export const SPARSE = 48;
export const EMPTY_LIST = 48;
const PAGE = 1 << 18;

const inWords = (bytes: number): number => SLOT * Math.ceil(bytes / SLOT);

/** An array without what its slots point to. One that shares a page leaves the end of it unused. */
export function listBytes(length: number): number {
  const bytes = length === 0 ? 32 : EMPTY_LIST + SLOT * length;
  return bytes < PAGE / 32 || bytes > PAGE / 2 ? bytes : PAGE / Math.floor((0.98 * PAGE) / bytes);
}

/** A typed array and its buffer. Only a short one keeps its elements on the heap. */
export const typedArrayBytes = (byteLength: number): number =>
  184 + (byteLength > 0 && byteLength <= 64 ? 16 + inWords(byteLength) : 0);

/** A Set (two words an entry) or a Map (three) without what it points to. Its table doubles as it fills. */
export const tableBytes = (size: number, words: number): number =>
  72 + SLOT * (words + 0.5) * (size <= 4 ? 4 : 2 << (31 - Math.clz32(size - 1)));

export const objectBytes = (fields: number): number => 24 + SLOT * fields;

/** A string or a bigint whose characters or digits take this many bytes. */
export const packedBytes = (bytes: number): number => 16 + inWords(bytes);
