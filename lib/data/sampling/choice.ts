import { lawOfValues } from '../../distributions/derived/values.js';
import type { MatrixLike } from '../../matrix/mathjs/fields.js';
import { toIndices, toNumbers, type NumberArray } from '../../random/base/arrays.js';
import {
  checkAtMost,
  checkBoolean,
  checkCount,
  checkInteger,
  checkOneOf,
  checkOptions,
} from '../../random/base/check.js';
import { checkNumbers } from '../../random/base/lists.js';
import type { Source } from '../../random/generator/source.js';
import { holds } from '../../random/limits/holds.js';
import { nextIndex } from '../../random/numbers/offset.js';
import { batchFrom, drawnList } from '../../random/tag/feed.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { fixedTag, type Tag } from '../../random/tag/tag.js';
import { callText, quoteShared } from '../../random/tag/write.js';
import type { Indices } from './distinct.js';
import { indexDraw, indexSampler, sampleIndices } from './indices.js';
import { populationOf, streamOf, type Items } from './population.js';
import { reservoir } from './reservoir.js';
import { slicesOf } from './slices.js';
import { weightsOf, type Weighting } from './weights.js';

export interface ChoiceOptions extends Weighting {
  /**
   * `'systematic'` spreads the sample evenly: each item comes within 1 of k·w/Σw times, in the items' own order.
   * `'reservoir'` reads an iterable of any length once, and keeps only the sample; it takes no other option.
   */
  method?: 'systematic' | 'reservoir';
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

const WEIGHTING = ['weights', 'logWeights'];
const CHOICE = [...WEIGHTING, 'axis', 'method'];
const SAMPLE = ['replace', ...CHOICE];

type AnyOptions = SampleOptions & Partial<Axis>;

/** Checks the options, and tells whether they ask for a reservoir. */
function isStreamed(who: string, options: AnyOptions, keys: readonly string[]): boolean {
  checkOptions(who, options, keys);
  const { method, replace } = options;
  if (replace !== undefined) checkBoolean(who, 'replace', replace);
  if (method === undefined || checkOneOf(who, 'method', method, ['systematic', 'reservoir']) !== 'reservoir')
    return false;
  const [other] =
    Object.entries(options).find(
      ([key, value]) => key !== 'method' && value !== undefined && value !== false,
    ) ?? [];
  if (other)
    throw new TypeError(`${who}: the method "reservoir" cannot have ${other}; leave one of them out`);
  return true;
}

export function choiceWith(source: Source, items: unknown, options?: ChoiceOptions & Partial<Axis>): unknown {
  checkAtMost('choice', arguments.length - 1, 2);
  // The common call, with nothing allocated.
  if (options === undefined && Array.isArray(items) && items.length > 0)
    return items[nextIndex(source, items.length)];
  return chooseBy(source, items, options === undefined ? {} : options);
}

function chooseBy(source: Source, items: unknown, options: AnyOptions): unknown {
  const who = 'choice';
  if (isStreamed(who, options, CHOICE)) return reservoir(who, source, streamOf(who, items), 1)[0];
  const indexOf = (length: number): number =>
    options.method
      ? sampleIndices(who, source, length, 1, { ...options, replace: true })[0]
      : indexDraw(who, length, options)(source);
  if (options.axis === undefined) {
    const { length, at } = populationOf(who, items);
    return at(indexOf(length));
  }
  const { length, one } = slicesOf(who, items, options.axis);
  return source.atomically(() => one(indexOf(length)));
}

/**
 * `choice` as a tag. The items are copied and the weights prepared once, so each draw takes constant time. If the
 * items are finite numbers it is a law, which `cdf`, `truncated` and `joint` take.
 * @throws RangeError if there are no items, or the weights do not fit them.
 * @example rand(array(pick(['red', 'green'], { weights: [3, 1] })), 10)
 */
export function pick<const T>(items: Items<T>, options: Weighting = {}): Tag<[], T> {
  checkCount('pick', '(items, options?)', arguments.length, 1, 2);
  checkOptions('pick', options, WEIGHTING);
  const { length, at } = populationOf('pick', items);
  holds('pick', { list: length, from: [items] });
  const indices = indexSampler('pick', length, options);
  let i = 0;
  const copy = drawnList(length, () => at(i++) as T);
  const given = Object.entries(options).filter(([, list]) => list !== undefined);
  const kept = given.map(([key, list]) => [key, toNumbers(checkNumbers('pick', key, list, -Infinity))]);
  const weighting = Object.fromEntries(kept) as Weighting;
  const text = callText('pick', kept.length > 0 ? [copy, weighting] : [copy], quoteShared);
  const law = lawOfValues(copy, () => weightsOf('pick', weighting, length)) as Sampler<T>['law'];
  const batch = batchFrom(copy, indices);
  return fixedTag({
    name: 'pick',
    text,
    sampler: { next: (source) => copy[indices.next(source)], batch, among: copy, law },
  });
}

export function sampleWith(source: Source, items: unknown, k: number, options: AnyOptions = {}): unknown {
  const who = 'sample';
  checkAtMost(who, arguments.length - 1, 3);
  const streamed = isStreamed(who, options, SAMPLE);
  const count = checkInteger(who, 'k', k);
  holds(who, { list: count, from: [items] });
  if (streamed) return reservoir(who, source, streamOf(who, items), count);
  const draw = (length: number): Indices => sampleIndices(who, source, length, count, options);
  if (options.axis !== undefined) {
    const { length, many } = slicesOf(who, items, options.axis);
    // How many entries the rows of a sparse matrix have is known only once they are drawn.
    return source.atomically(() => many(count, () => draw(length)));
  }
  if (typeof items === 'number') {
    const indices = draw(checkInteger(who, 'n', items));
    return indices instanceof Uint32Array ? toIndices(indices) : toNumbers(indices);
  }
  const { length, at } = populationOf(who, items);
  const indices = draw(length);
  let i = 0;
  return drawnList(count, () => at(indices[i++]));
}
