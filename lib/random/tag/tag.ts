import { checkFunction, checkNoArguments, isForeignTag, mustBe } from '../base/check.js';
import { SPEC } from '../base/constants.js';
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
   * This tag with `transform` applied to each value.
   * @example float.map(Math.sqrt)
   */
  map<U>(transform: (value: T) => U): Tag<Args, U>;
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

/** What a tag is made from. */
export interface Definition<T> {
  readonly name: string;
  /** Checks the arguments and draws nothing. */
  readonly prepare: (args: readonly unknown[]) => Sampler<T>;
  /** A single draw that spares building a sampler, for tags that are called in tight loops. */
  readonly draw?: (source: Source, ...args: unknown[]) => T;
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

export type Spec<T> = Definition<T> & Required<Pick<Definition<T>, 'draw'>>;

type AnyTag<T> = Tag<unknown[], T>;

/** One value. Only a sampler of unknown kind can fail half way, and need undoing. */
export function drawOnce<T>(sampler: Sampler<T>, source: Source): T {
  return sampler.kind ? sampler.next(source) : asOneResult(source, () => sampler.next(source));
}

function bind<T>(this: AnyTag<T>, ...args: unknown[]): Tag<[], T> {
  return fixedTag(`${this[SPEC].name}.with(…)`, this[SPEC].prepare(args));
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

function map<T, U>(this: AnyTag<T>, transform: (value: T) => U): AnyTag<U> {
  const { name, prepare, takes } = this[SPEC];
  checkFunction(`${name}.map`, 'transform', transform);
  return createTag({
    name: `${name}.map(…)`,
    takes,
    prepare: explaining((args) => {
      const { next } = prepare(args);
      return { next: (source) => returned(name, setAside(), transform(next(source))) };
    }),
  });
}

/** A single draw that keeps its last sampler, since a loop repeats its arguments. Objects may change, and are not kept. */
function remembering<T>(prepare: Definition<T>['prepare']): Spec<T>['draw'] {
  let kept: readonly unknown[] | undefined;
  let sampler: Sampler<T>;
  let bare: Sampler<T> | undefined;
  const withArguments: Spec<T>['draw'] = (source, ...args) => {
    let same = kept?.length === args.length;
    for (let i = 0; same && i < args.length; i++) same = Object.is(args[i], kept?.[i]);
    if (!same) {
      if (args.some((arg) => typeof arg === 'object')) return drawOnce(prepare(args), source);
      sampler = prepare(args);
      kept = args;
    }
    return drawOnce(sampler, source);
  };
  return (source, ...args) =>
    args.length === 0 ? drawOnce((bare ??= prepare([])), source) : withArguments(source, ...args);
}

/** The caller's declared type gives the tag its argument list, which `prepare` enforces at run time. */
export function createTag<Declared>({
  name,
  prepare,
  draw,
  takes,
  fills,
  cells,
}: Definition<unknown>): Declared {
  draw ??= remembering(prepare);
  return tagOf(Object.freeze({ name, prepare, draw, takes, fills, cells })) as Declared;
}

export function tagOf<T>(spec: Spec<T>): Tag<[], T> {
  return Object.freeze({ [SPEC]: spec, with: bind, map });
}

/** A tag that takes no arguments. */
export function fixedTag<T>(name: string, sampler: Sampler<T>, fills?: Definition<T>['fills']): Tag<[], T> {
  return createTag({
    name,
    fills,
    prepare(args) {
      checkNoArguments(name, args.length);
      return sampler;
    },
    draw(source, ...args) {
      checkNoArguments(name, args.length);
      return drawOnce(sampler, source);
    },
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
  const hint =
    typeof value !== 'function'
      ? `tags are values: ${howToImport(typeof value === 'string' ? value : 'float')}`
      : 'signatures' in value
        ? `that is mathjs's ${value.name}: ${howToImport(value.name)}`
        : 'call a function that makes a tag, as in pick(items), or wrap your own in defineTag';
  return new TypeError(isForeignTag(value) ? refusal : `${refusal}; ${hint}`);
}
