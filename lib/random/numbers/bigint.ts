import { isLittleEndian, type BigIntegerArray, type TypedArrayType } from '../base/arrays.js';
import { checkCount, checkOrder, mustBe } from '../base/check.js';
import { MAX_WORD } from '../base/constants.js';
import type { Source } from '../generator/source.js';
import type { Sampler } from '../tag/sampler.js';
import { createTag, type TypedTag } from '../tag/tag.js';
import { bigOffset, nextOffset, wideOffset } from './offset.js';

/** The bytes in the digits of the largest of them. */
export function digitBytes(...integers: bigint[]): number {
  return Math.max(...integers.map((integer) => integer.toString(16).length)) / 2;
}

/** Writes each value as two words, and so makes no bigint. For bounds that the target holds. */
function fillWords(source: Source, target: BigIntegerArray, min: bigint, span: bigint): void {
  const words = new Uint32Array(target.buffer, target.byteOffset, 2 * target.length);
  const [minLow, minHigh] = [min, min >> 32n].map((part) => Number(BigInt.asUintN(32, part)));
  const [first, narrow] = [isLittleEndian() ? 0 : 1, Number(span)];
  let at = 0;
  const put = (high: number, low: number): void => {
    words[at + first] = minLow + low;
    words[at + 1 - first] = minHigh + high + Number(minLow + low > MAX_WORD);
  };
  if (narrow <= MAX_WORD) for (; at < words.length; at += 2) put(0, nextOffset(source, narrow));
  else for (const next = wideOffset(span, put); at < words.length; at += 2) next(source);
}

/** Uniform on [min, max]. */
export function bigintSampler(min: bigint, max: bigint, arrayType: TypedArrayType): Sampler<bigint> {
  const offset = bigOffset(max - min);
  return {
    next: (source) => min + offset(source),
    fillBigints: (source, target) => fillWords(source, target, min, max - min),
    kind: 'bigint',
    range: [min, max],
    arrayType,
    digitBytes: digitBytes(min, max),
  };
}

function checkBound(name: string, value: unknown): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value as bigint | number);
  const refusal = mustBe('bigint', name, 'a bigint or safe integer', value);
  throw new (typeof value === 'number' ? RangeError : TypeError)(refusal);
}

/**
 * A uniform bigint in [min, max], both ends included, of any size. `typedArray` makes a BigInt64Array of it.
 * @throws RangeError unless the bounds are bigints or safe integers with min ≤ max.
 * @example rand(bigint, 0n, 10n ** 40n)
 */
export const bigint: TypedTag<[min: bigint | number, max: bigint | number], bigint, BigInt64Array> =
  createTag({
    name: 'bigint',
    exact: true,
    prepare(args) {
      checkCount('bigint', '(min, max)', args.length, 2);
      const [min, max] = [checkBound('min', args[0]), checkBound('max', args[1])];
      checkOrder('bigint', min, max);
      return bigintSampler(min, max, BigInt64Array);
    },
  });
