// The calls that `randomize` takes.
import type { ComplexLike } from '../complex/parts.js';
import type { Elementwise, ElementwiseArguments } from '../data/elementwise/types.js';
import type { FillsTypedArrays } from '../matrix/dense/fills-typed.js';
import type { View } from '../matrix/dense/view.js';
import type { MatrixLike } from '../matrix/mathjs/fields.js';
import type { NumberArray, TypedArray } from '../random/base/arrays.js';
import type { Size } from '../random/tag/size.js';
import type { Bounds, Tag } from '../random/tag/tag.js';

type PartBounds = Bounds | [reMin: number, reMax: number, imMin: number, imMax: number];
type Container = MatrixLike | View | unknown[];

/** What a flat array of floats can hold, one after another. */
type Flat = number | ComplexLike | MatrixLike | readonly Flat[];

/** What is left of a whole-matrix tag's arguments once the target has given the size. */
type AfterSize<Args> = Args extends [unknown, ...infer Rest]
  ? Rest | (Rest extends [unknown, ...infer More] ? More : never)
  : never;

/** The forms of `randomize`. */
export interface Randomize {
  <A extends NumberArray>(target: A, ...bounds: Bounds): A;
  <A extends BigInt64Array | BigUint64Array>(target: A, ...bounds: Bounds<bigint | number>): A;
  <Z extends ComplexLike | Container>(target: Z, ...bounds: PartBounds): Z;
  <M extends MatrixLike | View>(
    target: M,
    ...bounds: PartBounds | [nonzeros: number, ...bounds: PartBounds]
  ): M;
  <A extends NumberArray, Args extends unknown[]>(
    target: A,
    tag: Tag<Args, number>,
    ...args: NoInfer<Args>
  ): A;
  <A extends BigInt64Array | BigUint64Array, Args extends unknown[]>(
    target: A,
    tag: Tag<Args, bigint>,
    ...args: NoInfer<Args>
  ): A;
  <A extends Float64Array | Float32Array>(target: A, tag: Tag<[] | [count: Size], MatrixLike>): A;
  <A extends Float64Array | Float32Array, Args extends unknown[]>(
    target: A,
    tag: Tag<Args, MatrixLike | ComplexLike | readonly Flat[]>,
    ...args: NoInfer<Args>
  ): A;
  <A extends NumberArray, Args extends unknown[]>(
    target: A,
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- A union would hide `Args` from inference.
    tag: Tag<Args, MatrixLike> & FillsTypedArrays,
    ...args: NoInfer<Args>
  ): A;
  <A extends TypedArray, Args extends unknown[]>(
    target: A,
    tag: Elementwise<Args, A extends NumberArray ? number : bigint>,
    ...args: NoInfer<ElementwiseArguments<Args>>
  ): A;
  <Z extends ComplexLike, Args extends unknown[]>(
    target: Z,
    tag: Tag<Args, ComplexLike>,
    ...args: NoInfer<Args>
  ): Z;
  <C extends Container, Args extends unknown[]>(
    target: C,
    tag: Tag<Args, MatrixLike>,
    ...args: AfterSize<Args>
  ): C;
  <C extends Container, Args extends unknown[]>(
    target: C,
    tag: Tag<Args, unknown>,
    ...args: NoInfer<Args>
  ): C;
  <M extends MatrixLike | View, Args extends unknown[]>(
    target: M,
    tag: Tag<Args, number | bigint | ComplexLike | { abs(): unknown }>,
    nonzeros: number,
    ...args: NoInfer<Args>
  ): M;
}
