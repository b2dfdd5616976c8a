import type { TypedArray, TypedArrayType } from '../base/arrays.js';
import { checkCount, mustBe } from '../base/check.js';
import { holds } from '../limits/holds.js';
import { containerTag } from '../tag/container.js';
import type { Definition, Spec } from '../tag/definition.js';
import { asNumbers } from '../tag/guarded.js';
import { withSizes, type Size } from '../tag/size.js';
import type { Bounds, Tag, TypedTag } from '../tag/tag.js';
import { float } from './float.js';
import { checkArrayType, checkHolds, fillTypedArray } from './typed-fill.js';

const NAME = 'typedArray';

/** A typed array that the runtime may refuse to make. */
export function allocate<A extends TypedArrayType>(who: string, Type: A, length: number): InstanceType<A> {
  try {
    return new Type(length) as InstanceType<A>;
  } catch (cause) {
    throw new RangeError(
      mustBe(who, 'n', `a length that this runtime can allocate as ${Type.name}`, length),
      { cause },
    );
  }
}

function define(element: Spec<unknown>, type?: unknown): Pick<Definition<TypedArray>, 'prepare'> {
  const chosen = type === undefined ? undefined : checkArrayType(NAME, type);
  return {
    prepare(args) {
      checkCount(NAME, '(n, ...element arguments)', args.length, 1, Infinity);
      const drawn = element.prepare(args.slice(1));
      const values = chosen || drawn.kind === 'bigint' ? drawn : asNumbers(NAME, drawn);
      const Type = chosen ?? values.arrayType ?? Float64Array;
      checkHolds(NAME, Type.name, values);
      return withSizes(NAME, ['n'], args, ([n]) => ({
        footprint: holds(NAME, { typed: n * Type.BYTES_PER_ELEMENT }),
        next(source) {
          const array = allocate(NAME, Type, n);
          fillTypedArray(NAME, source, array, values);
          return array;
        },
      }));
    },
  };
}

type ClassOf<A> = { readonly prototype: A; new (length: number): unknown };

type TypedArrayTag = Tag<[n: Size, ...bounds: Bounds], Float64Array> & {
  <Args extends unknown[], A extends ArrayLike<number> & ArrayBufferView>(
    element: Tag<Args, number>,
    type: ClassOf<A>,
  ): Tag<[n: Size, ...element: Args], A>;
  <Args extends unknown[], A extends BigInt64Array | BigUint64Array>(
    element: Tag<Args, bigint>,
    type: ClassOf<A>,
  ): Tag<[n: Size, ...element: Args], A>;
  <Args extends unknown[], A>(
    element: TypedTag<Args, number | bigint, A>,
  ): Tag<[n: Size, ...element: Args], A>;
  <Args extends unknown[]>(element: Tag<Args, number>): Tag<[n: Size, ...element: Args], Float64Array>;
};

/**
 * `n` values in a typed array of the given type, or else of the element's: Float64Array for `int`, distributions and
 * your own tags. A Float32Array rounds reals. Only the runtime limits the size.
 *
 * A tag declared as a plain `Tag<[], number>` may still be `float32` or `uint8`, so name the type for such a one.
 * @throws TypeError or RangeError if the array cannot hold the element's values.
 * @example rand(typedArray(uint8), 1024, 0, 9)
 * @example rand(typedArray(normal(0, 0.02), Float32Array), 1024)
 */
export const typedArray: TypedArrayTag = containerTag({
  name: NAME,
  element: float,
  second: 'arrayType',
  define,
});
