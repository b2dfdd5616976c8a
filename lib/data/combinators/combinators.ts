// Tags built from other tags. Each part is drawn with no arguments, so bind those first with `with`.
import {
  checkCount,
  checkFunction,
  checkNumber,
  checkOptions,
  isForeignTag,
  isPlainObject,
  mustBe,
} from '../../random/base/check.js';
import { checkWeights, type RealList } from '../../random/base/lists.js';
import type { Source } from '../../random/generator/source.js';
import { grow, returned, setAside } from '../../random/limits/budget.js';
import { holds } from '../../random/limits/holds.js';
import type { Uniform } from '../../random/tag/known-law.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { fixedTag, isTag, specOf, type Tag } from '../../random/tag/tag.js';
import { callText, quoteShared } from '../../random/tag/write.js';
import { indexDraw } from '../sampling/indices.js';

/** A tag for each member of T. */
type TagsOf<T> = { readonly [K in keyof T]: Tag<[], T[K]> };

function samplerOf(who: string, name: string, tag: unknown): Sampler<unknown> {
  return specOf(who, tag, name).prepare([]);
}

function samplersOf(who: string, tags: readonly unknown[]): Sampler<unknown>[] {
  return tags.map((tag, i) => samplerOf(who, `tag ${i + 1}`, tag));
}

/** Not a tag of any copy of the package, though a tag is a plain object too. */
function isFields(value: unknown): boolean {
  return isPlainObject(value) && !isTag(value) && !isForeignTag(value);
}

const pointAt = (x: number): Uniform => ({ form: 'uniform', min: x, max: x, discrete: Number.isInteger(x) });

function drawEach(parts: Sampler<unknown>[], source: Source): unknown[] {
  return parts.map((part) => part.next(source));
}

/**
 * An array with one value from each tag, in order.
 * @throws TypeError for a part that is not a tag, or that still needs arguments.
 * @example tuple(int.with(1, 6), bool)
 */
export function tuple<T extends unknown[]>(...tags: TagsOf<T>): Tag<[], T> {
  const parts = samplersOf('tuple', tags);
  return fixedTag({
    name: 'tuple',
    text: callText('tuple', tags),
    gives: 'list',
    sampler: {
      footprint: holds('tuple', { tuple: parts }),
      next: (source) => drawEach(parts, source) as T,
    },
  });
}

/**
 * An object with one value from each tag, drawn in the order of `Object.keys`.
 * @throws as {@link tuple} does.
 * @example record({ age: int.with(0, 99), name: string.with(8) })
 */
export function record<T extends object>(fields: TagsOf<T>): Tag<[], T> {
  checkCount('record', '({ key: tag })', arguments.length, 1);
  if (!isFields(fields)) throw new TypeError(mustBe('record', 'fields', 'an object of tags', fields));
  const keys = Object.keys(fields);
  const parts = Object.entries(fields).map(([key, tag]) => samplerOf('record', key, tag));
  return fixedTag({
    name: 'record',
    text: callText('record', arguments),
    sampler: {
      footprint: holds('record', { record: parts }),
      next: (source) => Object.fromEntries(drawEach(parts, source).map((value, i) => [keys[i], value])) as T,
    },
  });
}

/**
 * What `fn` returns for one value from each tag.
 * @throws as {@link tuple} does.
 * @example apply((x, y) => new Point(x, y), float, float)
 */
export function apply<Values extends unknown[], T>(
  fn: (...values: NoInfer<Values>) => T,
  ...tags: TagsOf<Values>
): Tag<[], T> {
  checkFunction('apply', 'fn', fn);
  const parts = samplersOf('apply', tags);
  holds('apply', { tuple: parts });
  return fixedTag({
    name: 'apply',
    text: callText('apply', arguments),
    sampler: {
      next: (source) => returned('apply', setAside(), fn(...(drawEach(parts, source) as Values))),
    },
  });
}

/** One or more; the first member makes TypeScript infer a tuple. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- It steers inference.
type Some = [unknown, ...unknown[]] | unknown[];

type Weighted = { weights?: RealList };

type OneOf = {
  <T extends Some>(tags: TagsOf<T>, options?: Weighted): Tag<[], T[number]>;
  <T extends Some>(...args: [...tags: TagsOf<T>, options: Weighted]): Tag<[], T[number]>;
  <T extends Some>(...tags: TagsOf<T>): Tag<[], T[number]>;
};

/**
 * A value from one of the tags: each equally likely, or as the weights say. Give very many tags as one array.
 * @throws TypeError if there is none, RangeError if the weights do not fit them; otherwise as {@link tuple} does.
 * @example oneOf(normal(0, 1), normal(5, 2), { weights: [0.7, 0.3] })
 */
export const oneOf = ((...args: unknown[]) => {
  const given = [...args];
  const listed = Array.isArray(args[0]) && args.length <= 2;
  const options = (listed ? args[1] : isFields(args.at(-1)) ? args.pop() : undefined) ?? {};
  const tags = listed ? Array.from(args[0] as unknown[]) : args;
  checkCount('oneOf', 'at least one tag', tags.length, 1, Infinity);
  const parts = samplersOf('oneOf', tags);
  checkOptions('oneOf', options, ['weights']);
  const { weights } = options as Weighted;
  const nextPart = indexDraw('oneOf', parts.length, { weights });
  const odds = weights ? checkWeights('oneOf', weights) : new Float64Array(parts.length).fill(1);
  return fixedTag({
    name: 'oneOf',
    text: callText('oneOf', given),
    sampler: {
      choose: (source) => parts[nextPart(source)],
      law: { form: 'mixture', parts, weights: odds },
      // So that an empty typed array is refused as too short for a matrix.
      dense: parts.some((part) => part.dense) ? {} : undefined,
      footprint: holds('oneOf', { oneOf: parts, odds }),
      next: (source) => parts[nextPart(source)].next(source),
    },
  });
}) as OneOf;

/**
 * A value from `tag` with probability `p`, and otherwise undefined.
 * @throws RangeError unless `p` is in [0, 1].
 */
export function optional<T>(tag: Tag<[], T>, p: number = 0.5): Tag<[], T | undefined> {
  checkCount('optional', '(tag, p?)', arguments.length, 1, 2);
  const sampler = samplerOf('optional', 'the tag', tag) as Sampler<T>;
  const { next } = sampler;
  checkNumber('optional', 'p', p, 0, 1);
  return fixedTag({
    name: 'optional',
    text: callText('optional', arguments),
    sampler: {
      footprint: holds('optional', { maybe: sampler, p }),
      next: (source) => (source.nextDouble() < p ? next(source) : undefined),
    },
  });
}

/** Always `value` itself, not a copy. It draws nothing. */
export function constant<const T>(value: T): Tag<[], T> {
  checkCount('constant', '(value)', arguments.length, 1);
  return fixedTag({
    name: 'constant',
    text: callText('constant', arguments, quoteShared),
    sampler: {
      next: () => value,
      law: Number.isFinite(value) ? pointAt(value as number) : undefined,
    },
  });
}

/** Well within every runtime's stack, so that the same seeds succeed on all of them. */
const MOST_DEPTH = 500;
let depth = 0;

/**
 * The tag that `make` returns at the first draw, which lets a tag contain itself.
 * @throws RangeError if a draw nests more than 500 deep.
 * @example const list: Tag<[], List> = record({ head: int, tail: optional(lazy(() => list)) });
 */
export function lazy<T>(make: () => Tag<[], T>): Tag<[], T> {
  checkCount('lazy', '(() => tag)', arguments.length, 1);
  checkFunction('lazy', 'make', make);
  let made: Sampler<T> | undefined;
  const choose = (): Sampler<T> =>
    (made ??= samplerOf('lazy', 'what the function returns', make()) as Sampler<T>);
  return fixedTag({
    name: 'lazy',
    text: callText('lazy', arguments),
    sampler: {
      choose,
      next(source) {
        if (depth === MOST_DEPTH)
          throw new RangeError(`lazy: nested more than ${MOST_DEPTH} deep; make the recursion less likely`);
        depth++;
        try {
          const part = choose();
          grow('lazy', part, true);
          return part.next(source);
        } finally {
          depth--;
        }
      },
    },
  });
}
