import type { MatrixLike } from '../../matrix/mathjs/fields.js';
import { toNumbers, type NumberArray } from '../../random/base/arrays.js';
import {
  checkAtMost,
  checkBoolean,
  checkCount,
  checkInteger,
  checkOptions,
} from '../../random/base/check.js';
import { checkWeights, type RealList } from '../../random/base/lists.js';
import type { Source } from '../../random/generator/source.js';
import { holds } from '../../random/limits/holds.js';
import { nextIndex } from '../../random/numbers/offset.js';
import { callText } from '../../random/tag/create.js';
import { drawnList } from '../../random/tag/feed.js';
import { fixedTag, type Tag } from '../../random/tag/tag.js';
import { quoteShared } from '../../random/tag/write.js';
import { indexDraw, sampleIndices } from './indices.js';
import { populationOf, type Items, type Population } from './population.js';
import { slicesOf } from './slices.js';

export interface ChoiceOptions {
  /** One for each item: finite, non-negative and not all zero. They need not sum to 1. */
  weights?: RealList;
}

export interface SampleOptions extends ChoiceOptions {
  /** Whether an item may be drawn again; false if absent. */
  replace?: boolean;
}

export interface Axis {
  /** Makes the items the rows (0) or the columns (1). */
  axis: number;
}

/** A matrix or a nested array. */
export type Sliceable = MatrixLike | readonly unknown[] | NumberArray;

/** What is copied out of an `X`: a matrix as it is, and any other list as a plain array. */
export type Copied<X> = X extends readonly (infer T)[] ? Copied<T>[] : X extends NumberArray ? number[] : X;

/** One row or column of an `X`. */
export type Slice<X> = X extends readonly (infer T)[] ? Copied<T> : X extends NumberArray ? number : X;

export function choiceWith(source: Source, items: unknown, options?: ChoiceOptions & Partial<Axis>): unknown {
  checkAtMost('choice', arguments.length - 1, 2);
  // The common call, with nothing allocated.
  if (options === undefined && Array.isArray(items) && items.length > 0)
    return items[nextIndex(source, items.length)];
  if (options !== undefined) checkOptions('choice', options, ['weights', 'axis']);
  if (options?.axis !== undefined) return chooseSlice(source, items, options);
  const { length, at } = populationOf('choice', items);
  return at(indexDraw('choice', length, options?.weights)(source));
}

function chooseSlice(
  source: Source,
  items: unknown,
  { axis, weights }: ChoiceOptions & Partial<Axis>,
): unknown {
  const { length, one } = slicesOf('choice', items, axis);
  const next = indexDraw('choice', length, weights);
  return source.atomically(() => one(next(source)));
}

/**
 * `choice` as a tag. The items are copied and the weights prepared once, so each draw takes constant time.
 * @throws RangeError if there are no items, or the weights do not fit them.
 * @example rand(array(pick(['red', 'green'], { weights: [3, 1] })), 10)
 */
export function pick<const T>(items: Items<T>, options: ChoiceOptions = {}): Tag<[], T> {
  checkCount('pick', '(items, options?)', arguments.length, 1, 2);
  checkOptions('pick', options, ['weights']);
  const { length, at } = populationOf('pick', items);
  holds('pick', { list: length, from: [items] });
  const nextItem = indexDraw('pick', length, options.weights);
  let i = 0;
  const copy = drawnList(length, () => at(i++) as T);
  const weights = options.weights && toNumbers(checkWeights('pick', options.weights));
  const text = callText('pick', weights ? [copy, { weights }] : [copy], quoteShared);
  return fixedTag('pick', { next: (source) => copy[nextItem(source)] }, { text });
}

function integersBelow(n: number): Population {
  return { length: checkInteger('sample', 'n', n), at: (index) => index };
}

export function sampleWith(
  source: Source,
  items: unknown,
  k: number,
  options: SampleOptions & Partial<Axis> = {},
): unknown {
  checkAtMost('sample', arguments.length - 1, 3);
  checkOptions('sample', options, ['replace', 'weights', 'axis']);
  const { replace, weights, axis } = options;
  if (replace !== undefined) checkBoolean('sample', 'replace', replace);
  const count = checkInteger('sample', 'k', k);
  holds('sample', { list: count, from: [items] });
  if (axis !== undefined) {
    const { length, many } = slicesOf('sample', items, axis);
    // How many entries the rows of a sparse matrix have is known only once they are drawn.
    return source.atomically(() => many(count, () => sampleIndices(source, length, count, replace, weights)));
  }
  const { length, at } = typeof items === 'number' ? integersBelow(items) : populationOf('sample', items);
  const next = sampleIndices(source, length, count, replace, weights);
  return drawnList(count, () => at(next()));
}
