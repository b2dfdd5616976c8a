// Python's way to pass arguments: by position, then by keyword in a last object. One line of text, such as
// 'normal(loc=0, scale=1, size?)', gives a method its name, its defaults and the types of its arguments.
// A default is JSON, `?` marks a default of None, and what follows `*` can only be given by keyword.
import { show } from '../../random/base/check.js';

export interface Signature {
  /** The method's name, for messages. */
  readonly who: string;
  readonly names: readonly string[];
}

export interface Parsed extends Signature {
  readonly text: string;
  readonly positional: number;
  /** Undefined for a parameter that is required, and null for None. */
  readonly defaults: readonly unknown[];
}

const PARSED = new Map<string, Parsed>();

function parse(text: string): Parsed {
  const [who, list] = text.split(/[()]/);
  const items: string[] = list.match(/[^, ]+/g) ?? [];
  const parts = items.filter((item) => item !== '*').map((item) => item.replace('?', '=null').split('='));
  const parsed = {
    text,
    who,
    names: parts.map(([name]) => name),
    positional: items.concat('*').indexOf('*'),
    defaults: parts.map((part) => (part.length > 1 ? (JSON.parse(part[1]) as unknown) : undefined)),
  };
  PARSED.set(text, parsed);
  return parsed;
}

/** The parts of a signature's text. */
export const signatureOf = (text: string): Parsed => PARSED.get(text) ?? parse(text);

/** An object literal, of any realm, and not an instance such as a matrix. */
function isKeywords(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A value for each parameter, in order. None is null. */
export function bind(text: string, args: readonly unknown[]): unknown[] {
  return bindTo(signatureOf(text), args);
}

function bindTo({ text, who, names, positional, defaults }: Parsed, args: readonly unknown[]): unknown[] {
  const last = args[args.length - 1];
  const keywords = isKeywords(last) ? last : undefined;
  const count = args.length - (keywords ? 1 : 0);
  if (count > positional)
    throw new TypeError(
      `${who}: expected ${text}, got ${count} positional argument${count === 1 ? '' : 's'}`,
    );
  const values = defaults.slice();
  for (let i = 0; i < count; i++) if (args[i] !== undefined) values[i] = args[i];
  for (const name in keywords) {
    const i = names.indexOf(name);
    if (i < 0) throw new TypeError(`${who}: unknown keyword ${show(name)}, expected ${text}`);
    if (keywords[name] === undefined) continue;
    if (i < count && args[i] !== undefined)
      throw new TypeError(`${who}: ${name} is given both by position and by keyword`);
    values[i] = keywords[name];
  }
  const missing = values.indexOf(undefined);
  if (missing >= 0) throw new TypeError(`${who}: ${names[missing]} is missing, expected ${text}`);
  return values;
}

const withAbsent = (parsed: Parsed, absent: unknown): Parsed => ({
  ...parsed,
  defaults: parsed.defaults.map((value) => (value === null ? absent : value)),
});

/**
 * A function with that signature. It needs no `this`, so like Python's methods it can be passed around. `absent` stands
 * for a parameter with `?` that is left out, where null means something else.
 */
export function withKeywords<Method>(
  text: string,
  run: (values: unknown[], signature: Signature) => unknown,
  absent: unknown = null,
): Method {
  let parsed: Parsed | undefined;
  return ((...args: unknown[]) =>
    run(bindTo((parsed ??= withAbsent(signatureOf(text), absent)), args), parsed)) as Method;
}

type Split<List> = List extends `${infer First}, ${infer Rest}` ? [First, ...Split<Rest>] : [List];
type Items<Text> = Text extends `${string}(${infer List})` ? Split<List> : never;
type NameOf<Item> = Item extends `${infer Name}=${string}` | `${infer Name}?` ? Name : Item & string;
type Named<Text> = Exclude<Items<Text>[number], '*'>;
type KindOf<Item, Kinds, Usual> =
  | (NameOf<Item> extends keyof Kinds ? Kinds[NameOf<Item>] : Usual)
  | (Item extends `${string}?` ? null : never);

type Keywords<Item extends string, Kinds, Usual> = {
  readonly [I in Item as I extends NameOf<I> ? I : never]: KindOf<I, Kinds, Usual>;
} & { readonly [I in Item as I extends NameOf<I> ? never : NameOf<I>]?: KindOf<I, Kinds, Usual> | undefined };

type Forms<List, Left, Done extends unknown[]> =
  | (Partial<Left> extends Left ? Done : never)
  | ([keyof Left] extends [never] ? never : [...Done, Left & object & { readonly length?: never }])
  | (List extends [infer Item, ...infer Rest]
      ? NameOf<Item> extends keyof Left
        ? Forms<Rest, Omit<Left, NameOf<Item>>, [...Done, Left[NameOf<Item>]]>
        : never
      : never);

/** The argument lists of a signature. A parameter has the type of its name in `Kinds`, or else `Usual`. */
export type Arguments<Text, Kinds, Usual> = Forms<
  Items<Text>,
  Keywords<Named<Text> & string, Kinds, Usual>,
  []
>;

type Positional =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | ArrayLike<unknown>
  | Iterable<unknown>
  | { storage: unknown };

type Assign<Args, List> = Args extends readonly [infer First, ...infer Rest]
  ? [First] extends [Positional]
    ? List extends [infer Item, ...infer Later]
      ? Record<NameOf<Item>, First> & Assign<Rest, Later>
      : unknown
    : First
  : unknown;

/** The types of a call's arguments, by name. */
export type Bound<Text, Args> = Assign<Args, Items<Text>>;

/** The type of one of them; undefined if it was left out. */
export type Given<B, Name> = Name extends keyof B ? B[Name] : undefined;

/** As the type of `this`, it refuses a misspelt keyword, which TypeScript lets through in a generic call. */
export type Spelt<Text, Args> = [Exclude<keyof Bound<Text, Args>, NameOf<Named<Text>>>] extends [never]
  ? unknown
  : { 'unknown keyword': Exclude<keyof Bound<Text, Args>, NameOf<Named<Text>>> };
