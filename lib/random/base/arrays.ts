/** A typed array of numbers. */
export type Floats = Float64Array | Float32Array;

export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Int16Array
  | Int8Array
  | Uint32Array
  | Uint16Array
  | Uint8Array
  | Uint8ClampedArray;

export type BigIntegerArray = BigInt64Array | BigUint64Array;

export type TypedArray = NumberArray | BigIntegerArray;

export type TypedArrayType = { readonly BYTES_PER_ELEMENT: number; new (length: number): TypedArray };

/** Also true of an array from another realm, such as a notebook cell. */
export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && 'length' in value;
}

/** Whether the low part of a typed array's element comes first. */
export const isLittleEndian = (): boolean => new Uint8Array(Uint32Array.of(1).buffer)[0] === 1;

export function isList(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || isTypedArray(value);
}

/** The first item of a list that may hold numbers or lists. Where an index has read both, V8 boxes the numbers for good. */
export const firstOf = (list: ArrayLike<unknown> | undefined): unknown =>
  Array.isArray(list) ? list.at(0) : list?.[0];

// V8 makes `new Array(n)` a hash table beyond this length, and `concat` does not.
const LONGEST_FLAT = 1 << 25;
// It also starts a long one as integers, to copy it at the first double, and may take to putting every one straight
// into fresh pages of the old heap. Lengthening a copy of a short array does neither.
const LONGEST_NEW = 256;
const ONE_DOUBLE = [0.5];

function joined<T>(length: number, newPart: (length: number) => T[]): T[] {
  const part = newPart(LONGEST_FLAT / 16);
  const parts = Array.from({ length: Math.floor(length / part.length) }, () => part);
  return newPart(length % part.length).concat(...parts);
}

/** An array to be filled with any values. */
export function newArray<T>(length: number): T[] {
  return length <= LONGEST_FLAT ? new Array<T>(length) : joined(length, newArray<T>);
}

/** An array to be filled with numbers. V8 keeps them unboxed only if the `new Array` has made no other kind. */
export function newNumbers(length: number): number[] {
  if (length <= LONGEST_NEW) return new Array<number>(length);
  if (length > LONGEST_FLAT) return joined(length, newNumbers);
  const numbers = ONE_DOUBLE.slice();
  numbers.length = length;
  return numbers;
}

/** As `newNumbers`, with a `new Array` of its own so that V8 stores integers and not doubles. */
export function newIndices(length: number): number[] {
  return length <= LONGEST_FLAT ? new Array<number>(length) : joined(length, newIndices);
}

/** Elements [start, end) as a plain array. `Array.from` goes through an iterator and takes twenty times as long. */
export function toNumbers(values: Float64Array, start = 0, end = values.length): number[] {
  const array = newNumbers(end - start);
  for (let i = start; i < end; i++) array[i - start] = values[i];
  return array;
}

export function toIndices(values: Int32Array | Uint32Array): number[] {
  const array = newIndices(values.length);
  for (let i = 0; i < values.length; i++) array[i] = values[i];
  return array;
}

/** Node's Buffer has a `slice` of its own, which shares its memory. */
export const copyOfTyped = (array: TypedArray): TypedArray => Uint8Array.prototype.slice.call(array);
