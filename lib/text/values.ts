// The values beyond numbers, text, lists and options that the text of a tag may name.
import { bignumber, complex, fraction, matrix, sparse } from 'mathjs';
import { mustBe } from '../random/base/check.js';

const TYPED = [
  ...[Float64Array, Float32Array, BigInt64Array, BigUint64Array, Uint8ClampedArray],
  ...[Int8Array, Int16Array, Int32Array, Uint8Array, Uint16Array, Uint32Array],
];
const BUILT = [...TYPED, Set, Map, Date] as unknown as (new (from: unknown) => unknown)[];

export const WORDS = new Map<string, unknown>([
  ...[true, false, null, undefined, NaN].map((value) => [String(value), value] as const),
  ...TYPED.map((Type) => [Type.name, Type] as const),
]);

export const CLASSES = BUILT.map(({ name }) => name);

/** Only from its contents, so that a short text cannot ask for much memory. */
export function instanceOf(name: string, [contents]: unknown[]): unknown {
  const isDate = name === 'Date';
  if (isDate ? contents !== undefined : Array.isArray(contents))
    return new BUILT[CLASSES.indexOf(name)](contents);
  throw new TypeError(mustBe(name, 'the contents', isDate ? 'a time' : 'a list', contents));
}

export const MATHJS_MAKERS = new Map(
  Object.entries({ bignumber, complex, fraction, matrix, sparse }) as [
    string,
    (...args: unknown[]) => unknown,
  ][],
);
