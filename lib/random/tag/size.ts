import { checkInteger } from '../base/check.js';
import { SPEC } from '../base/constants.js';
import type { Source } from '../generator/source.js';
import { grow } from '../limits/budget.js';
import type { Sampler } from './sampler.js';
import { isTag, type Tag } from './tag.js';

/** A length: a non-negative integer, or a tag that draws one. */
export type Size = number | Tag<[], number>;

/**
 * The sampler that `build` makes for the first `names.length` arguments, once they are checked as sizes. Sizes
 * that are tags are drawn anew for each value, in order and before its contents.
 */
export function withSizes<T>(
  who: string,
  names: readonly string[],
  args: readonly unknown[],
  build: (sizes: number[]) => Sampler<T>,
): Sampler<T> {
  const check = (size: unknown, i: number): number => checkInteger(who, names[i], size);
  const given = names.map((_, i) => args[i]);
  if (!given.some(isTag)) return build(given.map(check));
  const sizes = given.map((size, i) => (isTag(size) ? size[SPEC].prepare([]) : check(size, i)));
  const choose = (source: Source): Sampler<T> => {
    const built = build(
      sizes.map((size, i) => (typeof size === 'number' ? size : check(size.next(source), i))),
    );
    grow(who, built);
    return built;
  };
  return { choose, next: (source) => choose(source).next(source) };
}

/** The arguments of a tag that takes rows, columns and then others. One size with nothing after it serves for both. */
export interface Rectangle<Args extends unknown[]> {
  // A field, since a generic alias keeps its name even if it is `Unnamed`.
  args: [rows: Size, columns: Size, ...element: Args] | ([] extends Args ? [n: Size] : never);
}

/** As `withSizes`, for the two sizes of a {@link Rectangle}. */
export function withRectangle<T>(
  who: string,
  names: readonly [string, string],
  args: readonly unknown[],
  build: (m: number, n: number) => Sampler<T>,
): Sampler<T> {
  return withSizes(who, args.length === 1 ? ['n'] : names, args, ([m, n = m]) => build(m, n));
}
