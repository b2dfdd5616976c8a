// Tags, and the two ways to make one: `createTag`, and `fixedTag` if it takes no arguments. container.ts has the third.
import { checkFunction, checkNoArguments, isForeignTag, mustBe } from '../base/check.js';
import { INSPECT, SPEC } from '../base/constants.js';
import type { Source } from '../generator/source.js';
import { explained, returned, setAside } from '../limits/budget.js';
import type { Definition, Described, Spec } from './definition.js';
import type { Sampler } from './sampler.js';
import { drawOnce, remembering } from './single-draws.js';
import { quoteValues, SHOWN_ITEMS } from './write.js';

/** Says what to draw: `rand(tag, ...args)` takes `Args` and gives a `T`. Immutable, and holds no random state. */
export interface Tag<Args extends unknown[], T> {
  /**
   * This tag with all its arguments bound. They are checked here, and throw as they would in `rand`. A law's limits on
   * draws alone wait for the first draw.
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

type AnyTag<T> = Tag<unknown[], T>;

function bind<T>(this: AnyTag<T>, ...args: unknown[]): Tag<[], T> {
  const spec = this[SPEC];
  const sampler = (spec.describe?.(args) as Described<T> | undefined) ?? spec.prepare(args);
  const quoted = spec.quote(args);
  return fixedTag({
    name: `${spec.name}.with(…)`,
    text: (most) => `${spec.text(most)}.with(${quoted(most)})`,
    sampler,
    unbound: spec.unbound ?? spec,
    exact: spec.exact,
  });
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
  return createTag({
    name,
    text: (most) => `${spec.text(most)}.${method}(…)`,
    quote: spec.quote,
    takes: spec.takes,
    exact: spec.exact,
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
      specOf(name, tagFor(next(source)), 'what the function returns', 'for a plain value, use map');
    return {
      choose: (source) => specFor(source).prepare([]),
      next: (source) => returned(name, setAside(), specFor(source).draw(source)),
    };
  });
}

/** What every tag inherits. */
const INHERITED = {
  chain,
  toString: fullText,
  toJSON: fullText,
  [INSPECT](this: AnyTag<unknown>): string {
    return this[SPEC].text(SHOWN_ITEMS);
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

// One prototype gives all tags that are functions one shape, so that V8 finds their spec as quickly among many as for one.
const CALLABLE = Object.freeze(Object.assign(Object.create(Function.prototype) as object, INHERITED));

/** The tag around a finished spec. Only the two makers and the laws' fast paths have one. */
export function wrapSpec<Declared>(spec: Spec<unknown>): Declared {
  return Object.freeze(new Made(spec)) as Declared;
}

/** Both makers write every field, in one order: V8 then has one shape for all specs, and a spread takes microseconds. */
type FullSpec = Spec<unknown> & Record<keyof Spec<unknown>, unknown>;

interface TagOptions extends Definition<unknown> {
  /** Makes the tag a function too, as `normal` and `matrix` are. */
  readonly call?: (...args: unknown[]) => unknown;
}

/** The caller's declared type gives the tag its argument list, which `prepare` enforces at run time. */
export function createTag<Declared>(options: TagOptions): Declared {
  const { name, prepare, call } = options;
  const spec: FullSpec = {
    name,
    prepare,
    draw: options.draw ?? remembering(prepare),
    text: options.text ?? (() => name),
    bare: !options.text,
    quote: options.quote ?? quoteValues,
    unbound: options.unbound,
    gives: options.gives,
    takes: options.takes,
    exact: options.exact,
    law: options.law,
    describe: options.describe,
    structure: options.structure,
    fills: options.fills,
    cells: options.cells,
  };
  const tag = wrapSpec<Declared>(spec);
  if (!call) return tag;
  return Object.freeze(Object.assign(Object.setPrototypeOf(call, CALLABLE) as object, tag));
}

type FixedOptions<T> = Pick<Definition<T>, 'name' | 'text' | 'unbound' | 'gives' | 'exact' | 'fills'> & {
  /** A law that is only described is prepared at its first draw, which may be refused. */
  readonly sampler: Sampler<T> | Described<T>;
};

/** A tag that takes no arguments. */
export function fixedTag<T>(options: FixedOptions<T>): Tag<[], T> {
  const { name, sampler } = options;
  const described = 'next' in sampler ? undefined : sampler;
  let prepared = described ? undefined : (sampler as Sampler<T>);
  const ready = (count: number): Sampler<T> => {
    checkNoArguments(name, count);
    return (prepared ??= (sampler as Described<T>).prepare([]));
  };
  const spec: FullSpec = {
    name,
    prepare: (args) => ready(args.length),
    draw: (source, ...args) => drawOnce(ready(args.length), source),
    text: options.text ?? (() => name),
    bare: !options.text,
    quote: quoteValues,
    unbound: options.unbound,
    gives: options.gives,
    takes: undefined,
    exact: options.exact,
    law: undefined,
    describe:
      described &&
      ((args) => {
        checkNoArguments(name, args.length);
        return described;
      }),
    structure: undefined,
    fills: options.fills,
    cells: undefined,
  };
  return wrapSpec(spec);
}

export function isTag(value: unknown): value is AnyTag<unknown> {
  return (value as { with?: unknown } | null | undefined)?.with === bind;
}

/** `hint` is for a value that is no tag, where the caller knows the likely slip. */
export function specOf<T>(who: string, tag: unknown, name = 'the tag', hint?: string): Spec<T> {
  const spec = isTag(tag) && tag[SPEC];
  if (spec) return spec as Spec<T>;
  throw notATag(who, name, tag, hint);
}

function notATag(who: string, name: string, value: unknown, hint = likelySlip(value)): TypeError {
  const refusal = mustBe(who, name, 'a tag', value);
  return new TypeError(isForeignTag(value) ? refusal : `${refusal}; ${hint}`);
}

/** The tags that mathjs has a function named as, and those that people write in quotes. A hint must name a real one. */
const LIKELY_NAMES =
  /^(matrix|sparse|complex|bignumber|bigint|fraction|string|gamma|int|bool|normal|vector|array)$/;

function likelySlip(value: unknown): string {
  const howToImport = (word: unknown): string =>
    `import { ${LIKELY_NAMES.test(String(word)) ? String(word) : 'float'} } from 'blaze-rand'`;
  if (typeof value !== 'function')
    return `tags are values: ${howToImport(typeof value === 'string' && value)}`;
  return 'signatures' in value
    ? `that is mathjs's ${value.name}: ${howToImport(value.name)}`
    : 'call a function that makes a tag, as in pick(items), or wrap your own in defineTag';
}
