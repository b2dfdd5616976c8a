import { checkAtMost, mustBe } from '../random/base/check.js';
import { INSPECT } from '../random/base/constants.js';
import { deriveSeed, type StreamKey } from '../random/generator/derived-seed.js';
import { getStateOf, type State } from '../random/generator/saved-state.js';
import { getSeedOf } from '../random/generator/seeding.js';
import { seeded } from '../random/generator/snapshot.js';
import { Source } from '../random/generator/source.js';
import { quoteShared } from '../random/tag/write.js';
import { globalSource } from './global-source.js';
import { methodsOn, type VerbMethods } from './top-level.js';

/**
 * An independent generator. Each top-level verb is a method, and every method is bound. `JSON.stringify` gives its
 * state, which `createRandom({ state })` takes.
 */
export interface Random extends VerbMethods {
  /** As `rand(float)`, in [0, 1): a stand-in for `Math.random`. */
  readonly uniform: () => number;
  /** A generator in the same state, which then goes its own way. */
  readonly clone: () => Random;
  /** Whether both have the same engine and state, and so will draw the same values. */
  readonly equals: (other: Random) => boolean;
  /**
   * An independent generator that depends on this one's seed and the key alone, not on what has been drawn.
   * @throws RangeError for a fractional or empty key.
   * @example rng.stream('trial').stream(7)
   */
  readonly stream: (key: StreamKey) => Random;
}

const SOURCE = Symbol('source');

/** Undefined for anything but a generator of this copy of the package. */
export function sourceOf(generator: unknown): Source | undefined {
  return (generator as { [SOURCE]?: Source } | null | undefined)?.[SOURCE];
}

export function isRandom(value: unknown): value is Random {
  return typeof (value as Partial<Random> | null | undefined)?.getState === 'function';
}

function future({ engine, words, spare }: State): string {
  return JSON.stringify([engine, words, spare]);
}

function line(this: Random): string {
  const { engine, origin } = sourceOf(this) as Source;
  const fields = Object.entries({ engine: engine.name, seed: origin.seed, stream: origin.stream });
  return `Random ${quoteShared([Object.fromEntries(fields.filter(([, value]) => value !== undefined))])(8)}`;
}

/** How a generator shows and saves itself. */
const PRINTED = Object.freeze({
  toString: line,
  [INSPECT]: line,
  toJSON(this: Random): State {
    return this.getState();
  },
});

export function instanceOn(source: Source): Random {
  const { engine } = source;
  const own: Omit<Random, keyof VerbMethods> = {
    uniform: () => source.nextDouble(),
    clone: () => instanceOn(new Source(engine, source.snapshot())),
    equals(other) {
      if (!isRandom(other))
        throw new TypeError(mustBe('equals', 'other', 'a generator from createRandom', other));
      return future(other.getState()) === future(getStateOf(source));
    },
    stream(key) {
      checkAtMost('stream', arguments.length, 1);
      const seed = deriveSeed(getSeedOf(source, 'stream'), source.origin.stream, key);
      return instanceOn(new Source(engine, seeded(engine, seed)));
    },
  };
  return Object.assign(Object.create(PRINTED) as object, methodsOn(source), own, { [SOURCE]: source });
}

/**
 * The generator behind the top-level functions, for code that takes any generator.
 * @example function simulate(rng: Random = globalRandom) { return rng.rand(normal); }
 */
export const globalRandom: Random = Object.freeze(instanceOn(globalSource));
