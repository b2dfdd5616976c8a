import { checkCount, checkInteger } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { tentatively } from '../../random/limits/budget.js';
import type { Footprint } from '../../random/limits/footprint.js';
import { holds } from '../../random/limits/holds.js';
import { startWeighing } from '../../random/limits/weigh.js';
import { float } from '../../random/numbers/float.js';
import { containerTag } from '../../random/tag/container.js';
import { drawList } from '../../random/tag/feed.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { createTag, specOf, type Bounds, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';

type ArrayTag = Tag<[length: Size, ...bounds: Bounds], number[]> & {
  <Args extends unknown[], T>(element: Tag<Args, T>): Tag<[length: Size, ...element: Args], T[]>;
};

/**
 * A plain array of `length` elements. The arguments after the length go to the element.
 * @throws RangeError for a negative or fractional length, or above 10⁸ numbers or 2×10⁷ objects.
 * @example rand(array(int), 10, 1, 6)
 */
export const array: ArrayTag = containerTag({
  name: 'array',
  element: float,
  nests: true,
  define: (element) => ({
    gives: 'list',
    prepare(args) {
      checkCount('array', '(length, ...element arguments)', args.length, 1, Infinity);
      const items = element.prepare(args.slice(1));
      return withSizes('array', ['length'], args, ([length]) => ({
        footprint: holds('array', { list: length, of: items, orTyped: true }),
        items: { of: items, count: length, rows: (element.unbound ?? element).fills?.rows },
        next: (source) => drawList(items, source, length),
      }));
    },
  }),
});

/** The most entries that V8 puts in a Set or Map. */
const MOST_KEYS = 1 << 24;

/** Refuses a Set or Map of too many entries, each a key and perhaps a value, and gives its footprint. */
function checkTable(who: string, size: number, ...entry: Sampler<unknown>[]): Footprint {
  checkInteger(who, 'size', size, 0, MOST_KEYS);
  const { range } = entry[0];
  const possible = range ? BigInt(range[1]) - BigInt(range[0]) + 1n : Infinity;
  if (size > possible)
    throw new RangeError(`${who}: ${size} distinct keys were asked for, and the tag has only ${possible}`);
  return holds(who, { table: size, entry });
}

/**
 * Tells whether a key is not yet in `taken`, where the caller then puts it. Taking most of a range draws many repeats,
 * and a bit for each integer finds them far sooner than a large Set does.
 */
function noveltyTest(
  { kind, range }: Sampler<unknown>,
  size: number,
  taken: Taken,
): (key: unknown) => boolean {
  const [min, max] = (kind === 'integer' && range ? range : [0, Infinity]) as [number, number];
  if (size < 1024 || max - min > 4 * size) return (key) => !taken.has(key);
  const bits = new Int32Array(((max - min) >> 5) + 1);
  return (key) => {
    const offset = (key as number) - min;
    const word = bits[offset >> 5];
    return word !== (bits[offset >> 5] = word | (1 << offset));
  };
}

type Taken = Set<unknown> | Map<unknown, unknown>;

/** Draws keys that `taken` lacks. If the tag is uniform and has one left, giving up has probability below e⁻⁵⁰. */
function newKeys(
  who: string,
  source: Source,
  keys: Sampler<unknown>,
  size: number,
  taken: Taken,
): () => unknown {
  const isNew = noveltyTest(keys, size, taken);
  return () => {
    const takeBack = tentatively();
    const patience = 100_000 + 50 * taken.size;
    for (let tries = 0; tries < patience; tries++) {
      const key = keys.next(source);
      if (isNew(key)) return key;
      // A repeat is not kept, and so takes no room.
      takeBack();
    }
    throw new RangeError(
      `${who}: the tag has too few distinct keys: after ${taken.size}, ${patience} draws gave no new one`,
    );
  };
}

type SetTag = Tag<[size: Size, ...bounds: Bounds], Set<number>> & {
  <Args extends unknown[], T>(element: Tag<Args, T>): Tag<[size: Size, ...element: Args], Set<T>>;
};

/**
 * A Set of exactly `size` elements; a repeat is drawn again.
 * @throws RangeError if the tag cannot give that many distinct values.
 * @example rand(setOf(int), 6, 1, 49)
 */
export const setOf: SetTag = containerTag({
  name: 'setOf',
  element: float,
  nests: true,
  define: (element) => ({
    prepare(args) {
      checkCount('setOf', '(size, ...element arguments)', args.length, 1, Infinity);
      const keys = element.prepare(args.slice(1));
      return withSizes('setOf', ['size'], args, ([size]) => {
        const footprint = checkTable('setOf', size, keys);
        return {
          footprint,
          next(source) {
            const set = new Set();
            startWeighing({ footprint });
            const newKey = newKeys('setOf', source, keys, size, set);
            while (set.size < size) set.add(newKey());
            return set;
          },
        };
      });
    },
  }),
});

/**
 * A Map of exactly `size` entries: each a new key, then its value.
 * @throws RangeError if the key tag cannot give that many distinct keys.
 * @example rand(mapOf(string.with(5), int.with(0, 99)), 4)
 */
export function mapOf<K, V>(keyTag: Tag<[], K>, valueTag: Tag<[], V>): Tag<[size: Size], Map<K, V>> {
  checkCount('mapOf', '(keyTag, valueTag)', arguments.length, 2);
  const keys = specOf('mapOf', keyTag, 'the key').prepare([]);
  const values = specOf('mapOf', valueTag, 'the value').prepare([]);
  return createTag({
    name: 'mapOf',
    text: callText('mapOf', arguments),
    prepare(args) {
      checkCount('mapOf', '(size)', args.length, 1);
      return withSizes('mapOf', ['size'], args, ([size]) => {
        const footprint = checkTable('mapOf', size, keys, values);
        return {
          footprint,
          next(source) {
            const map = new Map();
            startWeighing({ footprint });
            const newKey = newKeys('mapOf', source, keys, size, map);
            while (map.size < size) map.set(newKey(), values.next(source));
            return map;
          },
        };
      });
    },
  });
}
