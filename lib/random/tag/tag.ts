import { checkFunction, checkNoArguments, isForeignTag, mustBe } from '../base/check.js';
import { INSPECT, SPEC } from '../base/constants.js';
import type { Source } from '../generator/source.js';
import { asOneResult, explained, returned, setAside } from '../limits/budget.js';
import type { Sampler } from './sampler.js';

/** Says what to draw: `rand(tag, ...args)` takes `Args` and gives a `T`. Immutable, and holds no random state. */
export interface Tag<Args extends unknown[], T> {
  /**
   * This tag with all its arguments bound. They are checked here, and throw as they would in `rand`.
   * @example int.with(0, 255)
   */
  with(...args: Args): Tag<[], T>;
  /**
   * This tag with `transform` applied to each value. If the function would draw, use {@link Tag.chain}: a `rand`
   * inside it draws from the global generator, whichever one is running this tag.
   * @example float.map(Math.sqrt)
   */
  map<U>(transform: (value: T) => U): Tag<Args, U>;
  /**
   * Draws a value from this tag, and then one from the tag that `next` gives for it, on the same generator.
   * @throws TypeError in a draw, if `next` returns anything but a tag that needs no arguments.
   * @example gamma(2, 1).chain((rate) => poisson(rate))
   */
  chain<U>(next: (value: T) => Tag<[], U>): Tag<Args, U>;
  /** The code that makes this tag, which `parseTag` reads. A function in it is written as `…`. */
  toString(): string;
  /** The same text, so that `JSON.stringify` saves it. */
  toJSON(): string;
  /** @internal */
  readonly [SPEC]: Spec<T>;
}

/** A tag for which `typedArray` makes an `A`. */
export interface TypedTag<Args extends unknown[], T, A> extends Tag<Args, T> {
  with(...args: Args): TypedTag<[], T, A>;
  /** Exists in the type only. */
  readonly [arrayType]: A;
}
declare const arrayType: unique symbol;

/** No arguments, or both bounds. */
export type Bounds<T = number> = [] | [min: T, max: T];

/** Makes code when it is asked for, with at most this many items of each list. */
export type TagText = (most: number) => string;

/** What a tag is made from. */
export interface Definition<T> {
  readonly name: string;
  /** Checks the arguments and draws nothing. */
  readonly prepare: (args: readonly unknown[]) => Sampler<T>;
  /** A single draw that spares building a sampler, for tags that are called in tight loops. */
  readonly draw?: (source: Source, ...args: unknown[]) => T;
  /** The code that makes the tag. Its name, if absent. */
  readonly text?: TagText;
  /** Notes arguments that have passed `prepare`, for the text of `with`. */
  readonly quote?: (args: readonly unknown[]) => TagText;
  /** For a tag that `with` made: the one whose arguments it binds. */
  readonly unbound?: Definition<T>;
  /** For a tag whose value fits in no cell: one list, or `rows` of which `rand(tag, count)` gives many. */
  readonly gives?: 'list' | 'rows';
  /** For a law, or a tag that passes its arguments to one: how many it takes, with and without the optional ones. */
  readonly takes?: readonly number[];
  /** For a tag that gives a whole container: how `randomize` uses it on an existing one. */
  readonly fills?: {
    readonly storage: string;
    readonly sizeFor: (shape: readonly number[]) => unknown[];
    /** For a tag of rows: fills a flat array with them, or throws before it draws. */
    readonly flat?: (source: Source, target: Float64Array | Float32Array) => void;
  };
  /** For a tag whose draws differ from cell to cell: a sampler that gives those of this target, once and in order. */
  readonly cells?: (args: readonly unknown[], shape: readonly number[], target: unknown) => Sampler<unknown>;
}

export type Spec<T> = Definition<T> & Required<Pick<Definition<T>, 'draw' | 'text' | 'quote'>>;

type AnyTag<T> = Tag<unknown[], T>;

/** One value. Only a sampler of unknown kind can fail half way, and need undoing. */
export function drawOnce<T>(sampler: Sampler<T>, source: Source): T {
  return sampler.kind ? sampler.next(source) : asOneResult(source, () => sampler.next(source));
}

function bind<T>(this: AnyTag<T>, ...args: unknown[]): Tag<[], T> {
  const spec = this[SPEC];
  const sampler = spec.prepare(args);
  const quoted = spec.quote(args);
  const text: TagText = (most) => `${spec.text(most)}.with(${quoted(most)})`;
  return fixedTag(`${spec.name}.with(…)`, sampler, { text, unbound: spec.unbound ?? spec });
}

/** For a tag around another, of which there may be a chain too long for the stack. */
export function explaining<T>(prepare: Definition<T>['prepare']): Definition<T>['prepare'] {
  return (args) => {
    try {
      return prepare(args);
    } catch (error) {
      throw explained(error);
    }
  };
}

/** The tag that a method makes of this one, with a function of the user's. */
function following<T, U>(
  tag: AnyTag<T>,
  method: string,
  given: unknown,
  around: (name: string, next: Sampler<T>['next']) => Sampler<U>,
): AnyTag<U> {
  const spec = tag[SPEC];
  const name = `${spec.name}.${method}(…)`;
  checkFunction(`${spec.name}.${method}`, method === 'map' ? 'transform' : 'next', given);
  return simpleTag({
    name,
    text: (most) => `${spec.text(most)}.${method}(…)`,
    quote: spec.quote,
    takes: spec.takes,
    prepare: explaining((args) => around(name, spec.prepare(args).next)),
  });
}

function map<T, U>(this: AnyTag<T>, transform: (value: T) => U): AnyTag<U> {
  return following(this, 'map', transform, (name, next) => ({
    next: (source) => returned(name, setAside(), transform(next(source))),
  }));
}

function chain<T, U>(this: AnyTag<T>, tagFor: (value: T) => Tag<[], U>): AnyTag<U> {
  return following(this, 'chain', tagFor, (name, next) => {
    const specFor = (source: Source): Spec<U> =>
      specOf(name, tagFor(next(source)), 'what the function returns');
    return {
      choose: (source) => specFor(source).prepare([]),
      next: (source) => returned(name, setAside(), specFor(source).draw(source)),
    };
  });
}

/** For text that names no list, and so is never cut short. `${-0}` would lose its sign. */
export function quoteNumbers(args: readonly unknown[]): TagText {
  return () => args.map((arg) => (Object.is(arg, -0) ? '-0' : String(arg))).join(', ');
}

/** What every tag inherits. */
export const INHERITED = {
  chain,
  toString: fullText,
  toJSON: fullText,
  [INSPECT](this: AnyTag<unknown>): string {
    // A console shows eight items of each list.
    return this[SPEC].text(8);
  },
};

function fullText(this: AnyTag<unknown>): string {
  return this[SPEC].text(Infinity);
}

/** Leaves a class no `constructor`, since mathjs reaches only into plain objects. */
function plain<C extends { prototype: object }>(Class: C): C {
  delete (Class.prototype as { constructor?: unknown }).constructor;
  Object.freeze(Object.assign(Class.prototype, INHERITED));
  return Class;
}

// V8 defines a class's fields faster than it assigns those of an `Object.create`.
const Made = plain(
  class {
    readonly [SPEC]: Spec<unknown>;
    readonly with = bind;
    readonly map = map;

    constructor(spec: Spec<unknown>) {
      this[SPEC] = spec;
    }
  },
);

/** The caller's declared type gives the tag its argument list, which `prepare` enforces at run time. */
export function tagOf<Declared>(spec: Spec<unknown>): Declared {
  return Object.freeze(new Made(spec)) as Declared;
}

/**
 * A tag whose arguments, if it has any, are numbers. It leaves out of a bundle all that `createTag` needs. The later
 * parameters replace those parts of the definition.
 */
export function simpleTag<Declared>(
  definition: Definition<unknown>,
  text = definition.text ?? (() => definition.name),
  quote = definition.quote ?? quoteNumbers,
  prepare = definition.prepare,
  draw = definition.draw ?? ((source, ...args) => drawOnce(prepare(args), source)),
): Declared {
  // Field by field, since loops make tags, and V8 takes microseconds to add to a spread.
  const spec: Spec<unknown> & Record<keyof Spec<unknown>, unknown> = {
    name: definition.name,
    prepare,
    draw,
    text,
    quote,
    unbound: definition.unbound,
    gives: definition.gives,
    takes: definition.takes,
    fills: definition.fills,
    cells: definition.cells,
  };
  return tagOf(Object.freeze(spec));
}

/** A tag that takes no arguments. */
export function fixedTag<T>(
  name: string,
  sampler: Sampler<T>,
  more?: Pick<Definition<T>, 'fills' | 'text' | 'gives' | 'unbound'>,
): Tag<[], T> {
  return simpleTag({
    name,
    prepare(args) {
      checkNoArguments(name, args.length);
      return sampler;
    },
    draw(source, ...args) {
      checkNoArguments(name, args.length);
      return drawOnce(sampler, source);
    },
    ...more,
  });
}

export function isTag(value: unknown): value is AnyTag<unknown> {
  return (value as { with?: unknown } | null | undefined)?.with === bind;
}

export function specOf<T>(who: string, tag: unknown, name = 'the tag'): Spec<T> {
  const spec = isTag(tag) && tag[SPEC];
  if (spec) return spec as Spec<T>;
  throw notATag(who, name, tag);
}

function notATag(who: string, name: string, value: unknown): TypeError {
  const refusal = mustBe(who, name, 'a tag', value);
  const howToImport = (word: string): string =>
    `import { ${/^\w+$/.test(word) ? word : 'int'} } from 'blaze-rand'`;
  const hint = who.endsWith('.chain(…)')
    ? 'for a plain value, use map'
    : typeof value !== 'function'
      ? `tags are values: ${howToImport(typeof value === 'string' ? value : 'float')}`
      : 'signatures' in value
        ? `that is mathjs's ${value.name}: ${howToImport(value.name)}`
        : 'call a function that makes a tag, as in pick(items), or wrap your own in defineTag';
  return new TypeError(isForeignTag(value) ? refusal : `${refusal}; ${hint}`);
}
