import type { TypedArrayType } from '../base/arrays.js';
import { checkCount, checkOrder, mustBe } from '../base/check.js';
import { createTag } from '../tag/create.js';
import type { Sampler } from '../tag/sampler.js';
import type { TypedTag } from '../tag/tag.js';
import { bigOffset } from './offset.js';

/** The bytes in the digits of the largest of them. */
export function digitBytes(...integers: bigint[]): number {
  return Math.max(...integers.map((integer) => integer.toString(16).length)) / 2;
}

/** Uniform on [min, max]. */
export function bigintSampler(min: bigint, max: bigint, arrayType: TypedArrayType): Sampler<bigint> {
  const offset = bigOffset(max - min);
  return {
    next: (source) => min + offset(source),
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
    prepare(args) {
      checkCount('bigint', '(min, max)', args.length, 2);
      const [min, max] = [checkBound('min', args[0]), checkBound('max', args[1])];
      checkOrder('bigint', min, max);
      return bigintSampler(min, max, BigInt64Array);
    },
  });
