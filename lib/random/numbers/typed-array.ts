import type { TypedArray, TypedArrayType } from '../base/arrays.js';
import { checkCount, mustBe } from '../base/check.js';
import { SPEC } from '../base/constants.js';
import { holds } from '../limits/holds.js';
import { callableTag } from '../tag/container.js';
import { asNumbers } from '../tag/sampler.js';
import { withSizes, type Size } from '../tag/size.js';
import { specOf, type Bounds, type Definition, type Spec, type Tag, type TypedTag } from '../tag/tag.js';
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

function typedArrayOf(name: string, element: Spec<unknown>, chosen?: TypedArrayType): Definition<TypedArray> {
  return {
    name,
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
export const typedArray: TypedArrayTag = callableTag(typedArrayOf(NAME, float[SPEC]), (...args) => {
  checkCount(NAME, `${NAME}(elementTag, arrayType?), or its size in rand(${NAME}, …)`, args.length, 1, 2);
  const element = specOf(NAME, args[0], 'the element');
  const chosen = args[1] === undefined ? undefined : checkArrayType(NAME, args[1]);
  return typedArrayOf(`${NAME}(${element.name})`, element, chosen);
});
