import type { TypedArrayType } from '../base/arrays.js';
import { checkBigInteger, checkOrder, wrongCount } from '../base/check.js';
import { createTag, type Bounds, type TypedTag } from '../tag/tag.js';
import { bigintSampler } from './bigint.js';

function bigintTag<Declared>(name: string, least: bigint, most: bigint, arrayType: TypedArrayType): Declared {
  const whole = bigintSampler(0n, most, arrayType);
  return createTag({
    name,
    prepare(args) {
      if (args.length === 0) return whole;
      if (args.length !== 2) throw wrongCount(name, 'no arguments or (min, max)', args.length);
      const min = checkBigInteger(name, 'min', args[0], least, most);
      const max = checkBigInteger(name, 'max', args[1], least, most);
      checkOrder(name, min, max);
      return bigintSampler(min, max, arrayType);
    },
  });
}

type BigIntegers<A> = TypedTag<Bounds<bigint | number>, bigint, A>;

/**
 * A uniform bigint in [min, max], both ends included; without bounds, in [0, 2⁶³ − 1].
 * @throws RangeError unless the bounds are bigints or safe integers in [−2⁶³, 2⁶³ − 1] with min ≤ max.
 */
export const int64: BigIntegers<BigInt64Array> = bigintTag(
  'int64',
  -(1n << 63n),
  (1n << 63n) - 1n,
  BigInt64Array,
);
/** As {@link int64}, with bounds in [0, 2⁶⁴ − 1], which are also the default. */
export const uint64: BigIntegers<BigUint64Array> = bigintTag('uint64', 0n, (1n << 64n) - 1n, BigUint64Array);
