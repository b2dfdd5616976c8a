import type { BigIntegerArray, Floats, NumberArray, TypedArrayType } from '../base/arrays.js';
import type { Source } from '../generator/source.js';
import type { Item } from '../limits/footprint.js';
import type { KnownLaw } from './known-law.js';

export type NumberKind = 'float64' | 'float32' | 'integer';

/**
 * A tag whose arguments have passed their checks: how to draw, what the values are, and their law. Containers loop
 * over it with no further checks.
 */
export interface Sampler<T> extends Drawing<T>, Values<T> {
  /** Absent if no formula for its probabilities is known. */
  readonly law?: KnownLaw<Sampler<T>>;
}

/** `next` defines the stream. The others are further ways to the same values. */
interface Drawing<T> {
  readonly next: (source: Source) => T;
  /** Writes what `count` calls of `next` would give, faster. */
  readonly fill?: (source: Source, target: NumberArray, count: number) => void;
  /** The same for bigints, into all of a target that holds their range. */
  readonly fillBigints?: (source: Source, target: BigIntegerArray) => void;
  /** A faster way to `count` values that are not known to be numbers. */
  readonly batch?: (source: Source, count: number) => Feed<T>;
  /** Where values have rules of their own, as in a mixture: draws the part from which `next` would then draw. */
  readonly choose?: (source: Source) => Sampler<T>;
}

/** Hands out a set number of draws. All must be taken, with no other draw in between. */
export interface Feed<T> {
  take(): T;
  /** A new array whose cells [start, end) are drawn and whose others are `blank`. */
  row(length: number, start?: number, end?: number, blank?: T): T[];
  /** Draws cells [start, end) of an existing array. */
  overwrite(row: T[], start: number, end: number): void;
  /** The same for whole rows of one width above 0, with less work for each. */
  overwriteRows?(rows: readonly T[][], width: number): void;
}

/** What is known of the values before any is drawn. An `Item` says what they cost on the heap. */
interface Values<T> extends Item {
  /** The type of every value, and a promise that `next` never throws. Absent if a user's function decides it. */
  readonly kind?: NumberKind | 'bigint' | 'complex' | 'bignumber' | 'fraction';
  /** Every value is one of these. */
  readonly among?: readonly T[];
  /** For integers and bigints: the least and greatest value. */
  readonly range?: readonly [min: number | bigint, max: number | bigint];
  /** For reals: no value is larger in magnitude. */
  readonly reach?: number;
  /** For reals: the interval that they must keep to when they are rounded. */
  readonly bounds?: readonly [min: number, max: number, excludesMax?: boolean];
  /** What `typedArray` makes of it; Float64Array if absent. */
  readonly arrayType?: TypedArrayType;
  /** For BigNumbers and Fractions: a whole number of the same class, for a structure's zeros and ones. */
  readonly whole?: (value: number) => T;
  /** For dense matrices. */
  readonly dense?: Dense;
  /** For arrays of independent values: what draws those, how many there are, and their rule if they are rows. */
  readonly items?: { readonly of: Sampler<unknown>; readonly count: number; readonly rows?: FlatRows };
}

/** How a tag of rows fills a flat array, in which each takes `width` numbers. `fill` throws before it draws, if at all. */
export interface FlatRows {
  readonly width: number;
  readonly fill: (source: Source, target: Floats) => void;
}

/** What a sampler of dense matrices says of their cells. */
export interface Dense {
  /** Absent if only a draw decides it, as in a mixture of matrices. */
  readonly shape?: readonly number[];
  /** Each cell is one of its values, or a fixed 0 or 1. */
  readonly element?: Sampler<unknown>;
  /** Whether the cells are just the element's draws, in row-major order. */
  readonly plain?: boolean;
  readonly complex?: boolean;
  /** Whether the cells above the diagonal are instead the conjugates of those below it. */
  readonly hermitian?: boolean;
  /** The cells of the matrix that `next` would give, with no mathjs object. */
  readonly draw?: DrawFlat;
}

/**
 * Draws a matrix's cells in row-major order, a complex one as its two parts in turn. If it cannot throw, it may write
 * them to `room`, which has their length and any contents, and return that.
 */
export type DrawFlat = (source: Source, room?: Float64Array) => Float64Array;

export function givesNumbers(sampler: Sampler<unknown>): sampler is Sampler<number> {
  return sampler.kind === 'float64' || sampler.kind === 'float32' || sampler.kind === 'integer';
}

/** Draws `count` numbers into the start of `target`, which must be able to hold them. */
export function fillNumbers(
  sampler: Sampler<number>,
  source: Source,
  target: NumberArray,
  count: number,
): void {
  if (sampler.fill) return sampler.fill(source, target, count);
  const { next } = sampler;
  for (let i = 0; i < count; i++) target[i] = next(source);
}
