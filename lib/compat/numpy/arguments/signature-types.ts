// The types of NumPy's methods: the result follows `size`, or else the parameters.
import type { MatrixLike } from '../../../matrix/mathjs/fields.js';
import type { Arguments, Bound, Given, Spelt } from '../../common/keywords.js';
import type { Range } from '../../common/range.js';
import type { DTYPES } from '../laws/integers.js';

/** A value or nested arrays of them, where the types do not tell how deep. */
export type NDArray<T> = T | NDArray<T>[];

/** Nested arrays of values, where the types do not tell how deep. */
export type NestedArray<T> = T[] | NestedArray<T>[];

type List = readonly unknown[] | (ArrayBufferView & ArrayLike<unknown>);
type Numbers =
  | number
  | bigint
  | boolean
  | MatrixLike
  | (ArrayBufferView & ArrayLike<number | bigint>)
  | readonly Numbers[];
type Items = List | MatrixLike;
type Population = Items | Range<number | bigint> | number | bigint | boolean;

interface Kinds<Text>
  extends Record<'replace' | 'shuffle', boolean | 0 | 1>, Record<'axis' | 'length' | 'tol', number> {
  endpoint: boolean;
  size: number | readonly number[];
  dtype: Text extends `${string}"int64"${string}` ? (typeof DTYPES)[number] : 'float64' | 'float32';
  method: Text extends `${string}"zig"${string}`
    ? 'zig' | 'inv'
    : Text extends `${string}"svd"${string}`
      ? 'svd' | 'cholesky'
      : 'marginals' | 'count';
  check_valid: 'warn' | 'raise' | 'ignore';
  out: Items;
  a: Text extends `choice${string}` ? Population : Numbers;
  x: Text extends `permutation${string}`
    ? Population
    : Text extends `permuted${string}`
      ? Items | Range<number | bigint>
      : Items;
}

/** T, in as many arrays as the shape has lengths. A shape of unknown length is taken not to be empty. */
type Shaped<T, Size> = Size extends number
  ? T[]
  : Size extends readonly [unknown, ...infer Rest]
    ? Shaped<T, Rest>[]
    : Size extends readonly [] | null | undefined
      ? T
      : NestedArray<T>;

type ItemOf<V> = V extends ArrayLike<infer Item> ? Item : never;
/** A matrix, or a type that may or may not be an array, has no known depth. */
type Unsure<V> = [Extract<V, List>] extends [never] ? V : [V] extends [List] ? V : MatrixLike;
type Inner<V> = V extends List ? Unsure<ItemOf<V>> : never;

/** T, in as many arrays as the deepest of V. */
type Deepest<T, V> = [Extract<V, MatrixLike>] extends [never]
  ? [Extract<V, List>] extends [never]
    ? T
    : Deepest<T, Inner<V>>[]
  : NDArray<T>;

type Parameter<B> = { [Name in Exclude<keyof B, 'size' | 'out'>]: Unsure<B[Name]> }[Exclude<
  keyof B,
  'size' | 'out'
>];
type Sized<T, Size, Otherwise> = Size extends null | undefined ? Otherwise : Shaped<T, Size>;
type Cells<T, B, V = Parameter<B>> = Sized<T, Given<B, 'size'>, Deepest<T, V>>;
type OrOut<B, Otherwise> = Given<B, 'out'> extends null | undefined ? Otherwise : Given<B, 'out'>;

type MayBeBig<V> = V extends bigint
  ? bigint
  : V extends NDArrayOf<number> | MatrixLike
    ? never
    : V extends List
      ? bigint
      : never;
type NDArrayOf<T> = T | boolean | (ArrayBufferView & ArrayLike<T>) | readonly NDArrayOf<T>[];
type Integer<B, Type = Given<B, 'dtype'>> = Type extends 'bool'
  ? boolean
  : | number
    | (Type extends 'int64' | 'uint64' | 'int' | undefined
        ? MayBeBig<Given<B, 'low'> | Given<B, 'high'>>
        : never);

/** The new plain arrays that an array's items are copied into. */
type Copy<V> = [Extract<V, List>] extends [never]
  ? V extends MatrixLike
    ? NDArray<number>[]
    : Widened<V>
  : Copy<ItemOf<Extract<V, List>>>[] | Copy<Exclude<V, List>>;
/** A whole item keeps the type of a tuple. But `[1, 2]`, written in the call, stands for any array of numbers. */
type Whole<V> = [Leaves<V>] extends [number] ? (number extends Leaves<V> ? Members<V> : Copy<V>) : Members<V>;
type Tuple = readonly [unknown, ...unknown[]];
type Members<V> = V extends Tuple ? { -readonly [I in keyof V]: Whole<V[I]> } : Copy<V>;
type Leaves<V> = V extends Tuple ? Leaves<V[number]> : V;
type Counted<V> = V extends Range<infer Item> ? Item : number;
type Leaf<V> = V extends MatrixLike ? number : V extends List ? Leaf<ItemOf<V>> : Widened<V>;
type Widened<V> = V extends number ? number : V;
type Chosen<A, B> = A extends Items
  ? Given<B, 'axis'> extends 0 | undefined
    ? Shaped<A extends MatrixLike ? NDArray<number> : Whole<ItemOf<A>>, Given<B, 'size'>>
    : NDArray<Leaf<A>>
  : Shaped<Counted<A>, Given<B, 'size'>>;

type Rows<X, B> = X extends List
  ? Given<B, 'axis'> extends 0 | undefined
    ? Whole<ItemOf<X>>[]
    : Copy<X>
  : X extends MatrixLike
    ? Copy<X>
    : Counted<X>[];

interface Results<B> {
  numbers: OrOut<B, Cells<number, B>>;
  integers: Cells<Integer<B>, B>;
  bigints: Cells<bigint, B>;
  vectors: Shaped<number[], Given<B, 'size'>>;
  tallies: Cells<number[], B, Unsure<Given<B, 'n'>> | Inner<Given<B, 'pvals'>>>;
  bytes: Uint8Array;
  chosen: Chosen<Given<B, 'a'>, B>;
  reordered: OrOut<B, Given<B, 'x'> extends Items ? Copy<Given<B, 'x'>> : Counted<Given<B, 'x'>>[]>;
  rows: Rows<Given<B, 'x'>, B>;
  nothing: undefined;
  refused: never;
}

export type Result = keyof Results<unknown>;

/**
 * A method with this NumPy signature. Keyword arguments go in a last object, and `?` marks a default of None.
 * It throws TypeError or RangeError where NumPy raises, and then draws nothing.
 */
export type Method<Signature extends string, Kind extends Result = 'numbers'> = <
  const Args extends Arguments<Signature, Kinds<Signature>, Numbers>,
>(
  this: Spelt<Signature, Args>,
  ...args: Args
) => Results<Bound<Signature, Args>>[Kind];

/** TypeScript leaves this open for a type parameter, and so passes over the signature that has it. */
type IfKnown<Args extends unknown[]> = [ItemOf<Args[0]>, unknown] extends [unknown, infer Any] ? Any : never;
type AfterArray<Args> = Args extends [unknown, ...infer Rest] ? Rest : never;

/** A {@link Method} that gives back items of its first argument, whose type may be a type parameter. */
export interface ItemMethod<Signature extends string, Kind extends 'chosen' | 'rows'> {
  <const Args extends Arguments<Signature, Kinds<Signature>, Numbers>>(
    this: Spelt<Signature, Args> & IfKnown<Args>,
    ...args: Args
  ): Results<Bound<Signature, Args>>[Kind];
  <T, const Rest extends AfterArray<Arguments<Signature, Kinds<Signature>, Numbers>>>(
    this: Spelt<Signature, [0, ...Rest]>,
    items: readonly T[],
    ...rest: Rest
  ): Kind extends 'rows' ? T[] : Shaped<T, Given<Bound<Signature, [0, ...Rest]>, 'size'>>;
}

/**
 * The part of a `Generator`'s signature that `RandomState` has too. TypeScript can call a method of a union of the two
 * only by a signature that both have.
 */
export type Shared<Signature> = Signature extends `${infer Head}, dtype${string}`
  ? `${Head})`
  : Signature extends `${infer Head}, axis${string}`
    ? `${Head})`
    : Signature extends `${infer Head}, *${string}`
      ? `${Head})`
      : never;

/** `rand` and `randn`, which take the lengths one by one. */
export type Dimensions = <const Lengths extends number[]>(...lengths: Lengths) => Shaped<number, Lengths>;
