// Every verb: first as a function of the global generator, and at the end as a method of any other.
import { chanceWith } from '../data/values/bool.js';
import {
  choiceWith,
  sampleWith,
  type Axis,
  type ChoiceOptions,
  type Copied,
  type SampleOptions,
  type Slice,
  type Sliceable,
} from '../data/sampling/choice.js';
import type { Elementwise, ElementwiseArguments, ElementwiseResult } from '../data/elementwise/types.js';
import type { Items } from '../data/sampling/population.js';
import { shuffledWith, shuffleWith, type Shuffleable, type Shuffled } from '../data/sampling/shuffle.js';
import { discardFrom } from '../random/generator/discard.js';
import { getStateOf, setStateOf, type SavedState, type State } from '../random/generator/saved-state.js';
import type { Seed } from '../random/generator/seed.js';
import { getSeedOf, reseedOf, setSeedOf } from '../random/generator/seeding.js';
import type { Source } from '../random/generator/source.js';
import { drawFrom } from '../random/numbers/single-draw.js';
import type { Tag } from '../random/tag/tag.js';
import { globalSource } from './global-source.js';
import type { Randomize } from './randomize-types.js';
import { randomizeWith } from './randomize.js';
import { samplerWith } from './sampler.js';

/** Draws for each cell of the arguments, and gives a result of the kind of the first that is not a number. */
export function rand<Args extends unknown[], T, Given extends ElementwiseArguments<Args>>(
  tag: Elementwise<Args, T>,
  ...args: Given
): ElementwiseResult<Given, T>;
/**
 * Draws what `tag` describes: Blaze's `rand<T>(...args)`.
 * @throws TypeError for a wrong kind or count of arguments, RangeError for a wrong value. Nothing is drawn then.
 * @example rand(int, 1, 6)
 * @example rand(matrix(complex), 3, 3, -1, 1)
 */
export function rand<Args extends unknown[], T>(tag: Tag<Args, T>, ...args: NoInfer<Args>): T;
export function rand(tag: unknown, ...args: unknown[]): unknown {
  return drawFrom(globalSource, tag, ...args);
}

/** As for any tag, with a result of the kind of the first argument that is not a number. */
export function sampler<Args extends unknown[], T, Given extends ElementwiseArguments<Args>>(
  tag: Elementwise<Args, T>,
  ...args: Given
): () => ElementwiseResult<Given, T>;
/**
 * Checks the arguments once, and gives a function that draws as `rand(tag, ...args)` does. It draws nothing ahead, so
 * it can be mixed with any other call, and follows `setSeed` and `setState`.
 * @throws as `rand` does, at once.
 * @example const step = sampler(normal, 0, 0.1);
 */
export function sampler<Args extends unknown[], T>(tag: Tag<Args, T>, ...args: NoInfer<Args>): () => T;
export function sampler(tag: unknown, ...args: unknown[]): () => unknown {
  return samplerWith(globalSource, tag, args);
}

/**
 * Overwrites a matrix, view, nested array, typed array or Complex, and returns it. Without a tag, a typed array
 * uses its own type, a container that starts with a complex value uses `complex`, and the rest use `float`.
 * A SparseMatrix gets a new pattern.
 * @throws TypeError or RangeError for a ragged target or values that it cannot hold. Nothing changes then.
 * @example randomize(A, 2, 4)
 * @example randomize(A, symmetric, -1, 1)
 */
export const randomize = ((target: unknown, ...args: unknown[]) =>
  randomizeWith(globalSource, target, args)) as Randomize;

/**
 * True with probability `n`, or `n` in `d`. At or below 0 it is always false, at or above 1 always true.
 * @throws RangeError for NaN or d ≤ 0.
 * @example chance(1, 6)
 */
export function chance(...args: [n: number, d?: number]): boolean {
  return chanceWith(globalSource, ...args);
}

/**
 * A copy of one row (`axis: 0`) or column (`axis: 1`). That of a dense matrix is a vector, and that of a sparse one
 * is 1×n or m×1.
 * @throws RangeError if there are none, there is no such axis, or the weights do not fit.
 * @example choice(X, { axis: 0 })
 */
export function choice<X extends Sliceable>(items: X, options: ChoiceOptions & Axis): Slice<X>;
/**
 * One of the items. For many weighted draws, `pick` prepares the weights once.
 * @throws RangeError if there are none, or the weights do not fit them.
 */
export function choice<T>(items: Items<T>, options?: ChoiceOptions): T;
export function choice(...args: [items: unknown, options?: ChoiceOptions]): unknown {
  return choiceWith(globalSource, ...args);
}

/**
 * `k` of the integers 0 to n − 1, in the order drawn. With no weights, it takes time and memory in `k` alone.
 * @throws RangeError unless `n` is a safe integer, and at least `k` if `replace` is not set.
 * @example sample(1e12, 5)
 */
export function sample(n: number, k: number, options?: SampleOptions): number[];
/**
 * A new matrix or nested array of `k` rows (`axis: 0`) or columns (`axis: 1`), in the order drawn.
 * @throws RangeError if there is no such axis, or if `k` is above its length and `replace` is not set.
 * @example sample(X, 100, { axis: 0, replace: true })
 */
export function sample<X extends Sliceable>(items: X, k: number, options: SampleOptions & Axis): Copied<X>;
/**
 * `k` of the items, in the order drawn. From an array with no weights, it takes time in `k` alone.
 * The result is a plain array, whatever held the items.
 * @throws RangeError if `k` is above the number of items and `replace` is not set.
 * @example sample(particles, particles.length, { logWeights, replace: true, method: 'systematic' })
 */
export function sample<T>(items: Items<T>, k: number, options?: SampleOptions): T[];
export function sample(...args: [items: unknown, k: number, options?: SampleOptions]): unknown {
  return sampleWith(globalSource, ...args);
}

/**
 * Shuffles [start, end) in place and returns `items`; a matrix, along its first axis.
 * @throws RangeError unless 0 ≤ start ≤ end ≤ length.
 */
export function shuffle<C extends Shuffleable>(...args: [items: C, start?: number, end?: number]): C {
  return shuffleWith(globalSource, ...args);
}

/** As {@link shuffle}, on a copy. */
export function shuffled<C extends Shuffleable | readonly unknown[]>(...args: [items: C]): Shuffled<C> {
  return shuffledWith(globalSource, ...args);
}

/**
 * Restarts the stream from `seed`.
 * @throws RangeError for an empty, non-finite or unsafe seed; TypeError for anything that is not a {@link Seed}.
 */
export function setSeed(...args: [seed: Seed]): void {
  setSeedOf(globalSource, ...args);
}

/** The seed as it was given, or the one taken from the system. `setSeed(getSeed())` restarts the stream. */
export function getSeed(): Seed {
  return getSeedOf(globalSource);
}

/** Restarts the stream from a fresh seed, which `getSeed()` then gives. */
export function reseed(...args: []): void {
  reseedOf(globalSource, ...args);
}

/**
 * Skips 32-bit words, in time logarithmic in their number. A `float` takes two.
 * @throws RangeError unless `words` is a non-negative integer.
 */
export function discard(...args: [words: number | bigint]): void {
  discardFrom(globalSource, ...args);
}

/** The generator's state as plain JSON, for `setState` or `createRandom({ state })`. */
export function getState(): State {
  return getStateOf(globalSource);
}

/**
 * Resumes from a state or its JSON text.
 * @throws RangeError, with the cause, if it is truncated, altered, all zero, of another engine or of a newer version.
 */
export function setState(...args: [state: SavedState]): void {
  setStateOf(globalSource, ...args);
}

/** The verbs, as methods. */
export interface VerbMethods {
  /** As the top-level `rand`. */
  readonly rand: typeof rand;
  /** As the top-level `sampler`. */
  readonly sampler: typeof sampler;
  /** As the top-level `randomize`. */
  readonly randomize: Randomize;
  /** As the top-level `chance`. */
  readonly chance: typeof chance;
  /** As the top-level `choice`. */
  readonly choice: typeof choice;
  /** As the top-level `sample`. */
  readonly sample: typeof sample;
  /** As the top-level `shuffle`. */
  readonly shuffle: typeof shuffle;
  /** As the top-level `shuffled`. */
  readonly shuffled: typeof shuffled;
  /** As the top-level `setSeed`. */
  readonly setSeed: typeof setSeed;
  /** As the top-level `getSeed`. */
  readonly getSeed: typeof getSeed;
  /** As the top-level `reseed`. */
  readonly reseed: typeof reseed;
  /** As the top-level `discard`. */
  readonly discard: typeof discard;
  /** As the top-level `getState`. */
  readonly getState: typeof getState;
  /** As the top-level `setState`. */
  readonly setState: typeof setState;
}

export function methodsOn(source: Source): VerbMethods {
  return {
    rand: (tag: unknown, ...args: unknown[]) => drawFrom(source, tag, ...args) as never,
    sampler: (tag: unknown, ...args: unknown[]) => samplerWith(source, tag, args) as never,
    randomize: (target: unknown, ...args: unknown[]) => randomizeWith(source, target, args),
    chance: (...args) => chanceWith(source, ...args),
    choice: (...args: [unknown, ChoiceOptions?]) => choiceWith(source, ...args) as never,
    sample: (...args: [unknown, number, SampleOptions?]) => sampleWith(source, ...args) as never,
    shuffle: (...args) => shuffleWith(source, ...args),
    shuffled: (...args) => shuffledWith(source, ...args),
    setSeed: (...args) => setSeedOf(source, ...args),
    getSeed: () => getSeedOf(source),
    reseed: (...args) => reseedOf(source, ...args),
    discard: (...args) => discardFrom(source, ...args),
    getState: () => getStateOf(source),
    setState: (...args) => setStateOf(source, ...args),
  };
}
