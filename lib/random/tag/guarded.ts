// Checks on each value of a sampler whose kind is not known beforehand.
import { mustBe } from '../base/check.js';
import { ValueFeed } from './feed.js';
import { givesNumbers, type Feed, type Sampler } from './sampler.js';

/** For a sampler of unknown kind: the same values, each refused unless it `fits`. */
export function guarded<T>(
  who: string,
  sampler: Sampler<unknown>,
  allowed: string,
  fits: (value: unknown) => boolean,
): Sampler<T> {
  const checked = (value: unknown): T => {
    if (fits(value)) return value as T;
    const many = Array.isArray(value) || (value as { isMatrix?: true } | undefined)?.isMatrix;
    const hint = many ? '; for many lists or matrices, use rand(array(tag), count)' : '';
    throw new TypeError(mustBe(who, 'each element', allowed, value) + hint);
  };
  const { batch, among } = sampler;
  return {
    footprint: sampler.footprint,
    // Only a Float32Array asks for the parts, and it checks each value itself.
    choose: sampler.choose as Sampler<T>['choose'],
    next: (source) => checked(sampler.next(source)),
    batch:
      batch &&
      ((source, count) => {
        const feed = batch(source, count);
        if (among && among.length <= count && among.every(fits)) return feed as Feed<T>;
        return new ValueFeed(() => checked(feed.take()));
      }),
  };
}

/** The sampler, for a container that takes real numbers only. */
export function asNumbers(who: string, sampler: Sampler<unknown>): Sampler<number> {
  if (givesNumbers(sampler)) return sampler;
  if (sampler.kind)
    throw new TypeError(`${who}: the element tag must give numbers, not ${sampler.kind} values`);
  return guarded(who, sampler, 'a number', (value) => typeof value === 'number');
}
