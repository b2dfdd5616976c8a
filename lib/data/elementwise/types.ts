// The types of `elementwise`: what it takes for a number, and what it gives for those arguments.
import type { Tag } from '../../random/tag/tag.js';

// These restate types of other files, which a user's declarations could not name.
type MatrixLike = { size(): number[]; storage(): string };
type NumberArray = ArrayBufferView & ArrayLike<number>;
type TypedArray = ArrayBufferView & ArrayLike<number | bigint>;
type Exact = { toNumber(): number } | { readonly s: bigint; readonly n: bigint; readonly d: bigint };

type Nested<T> = readonly (T | Nested<T>)[];
type Grown<T> = T[] | Grown<T>[];

/** What may stand where the tag takes a `P`. */
type Many<P> = number extends P ? P | Exact | TypedArray | Nested<P | Exact | NumberArray> | MatrixLike : P;

/** The arguments of `elementwise(tag)`, for a tag that takes `Args`. */
export type ElementwiseArguments<Args extends unknown[]> = { [K in keyof Args]: Many<Args[K]> };

type Deeper<A, B> = A extends [unknown, ...infer RestA]
  ? B extends [unknown, ...infer RestB]
    ? [0, ...Deeper<RestA, RestB>]
    : A
  : B extends unknown[]
    ? B
    : [];

/** A tuple as long as the rank, or an array if that is not known. */
type Rank<A, Depth extends unknown[] = []> = Depth['length'] extends 8
  ? unknown[]
  : A extends MatrixLike
    ? unknown[]
    : A extends TypedArray
      ? [0, ...Depth]
      : A extends readonly (infer Item)[]
        ? Rank<Item, [0, ...Depth]>
        : Depth;

type GreatestRank<Given> = Given extends readonly [infer First, ...infer Rest]
  ? Greater<Rank<First>, GreatestRank<Rest>>
  : Given extends readonly []
    ? []
    : unknown[];
type Greater<A extends unknown[], B extends unknown[]> = number extends A['length'] | B['length']
  ? unknown[]
  : Deeper<A, B>;
type Arrays<T, Depth> = Depth extends [unknown, ...infer Rest]
  ? Arrays<T, Rest>[]
  : Depth extends []
    ? T
    : Grown<T>;

type OfKind<First, T, Given, Rest> = First extends TypedArray
  ? T extends number
    ? Float64Array
    : never
  : First extends MatrixLike
    ? [First, T] extends [{ toArray(): Grown<number> }, number]
      ? First
      : [First, T] extends [{ map(...args: never): infer AnyMatrix }, object | bigint]
        ? AnyMatrix
        : MatrixLike & { toArray(): Grown<T> }
    : First extends readonly unknown[]
      ? Arrays<T, GreatestRank<Given>>
      : ElementwiseResult<Given, T, Rest>;

/** Of the kind of the first of the arguments that is not a number. */
export type ElementwiseResult<Given, T, Left = Given> = Left extends readonly [infer First, ...infer Rest]
  ? OfKind<First, T, Given, Rest>
  : Left extends readonly []
    ? T
    : AnyResult<T>;

type AnyResult<T> = T | Grown<T> | Float64Array | MatrixLike;

declare const cell: unique symbol;

/** What `elementwise` makes of a tag that takes `Args` and gives a `T`. */
export interface Elementwise<Args extends unknown[], T> extends Tag<
  ElementwiseArguments<Args>,
  AnyResult<T>
> {
  with<Given extends ElementwiseArguments<Args>>(
    ...args: Given
  ): Tag<[], ElementwiseResult<Given, T>> & {
    /** Exists in the type only. */
    readonly '~arguments'?: Given;
  };
  /** Exists in the type only. */
  readonly [cell]: [Args, T];
}
