// Values as the code that makes them. lib/text reads it back, and users save it, so its forms are permanent.
import { copyOfTyped, firstOf, isTypedArray } from '../base/arrays.js';
import { SPEC } from '../base/constants.js';
import type { Spec, TagText } from './definition.js';

/** Stands for what no text can make, such as a function. */
export const UNWRITTEN = '…';
/** A sparse matrix is written with its zeros. */
const MOST_CELLS = 1e7;

/** A console or an error shows this many items of each list. */
export const SHOWN_ITEMS = 8;

/** The text of a tag, and undefined for any other value. */
const textOf = (value: unknown): TagText | undefined => {
  const spec = (value as { [SPEC]?: Spec<unknown> })[SPEC];
  return spec && ((most) => spec.text(most));
};

/** What is read of mathjs's objects, from any copy of it. */
interface Known {
  readonly type?: string;
  readonly re: number;
  readonly im: number;
  readonly isMatrix?: true;
  size(): number[];
  toFraction(): string;
  clone?: () => unknown;
}

export function isLiteral(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The longest string that V8 can make. */
const MOST_CHARACTERS = 536_870_888;
/** A console shows no more than this of one value, however its lists nest. */
const MOST_SHOWN = 10_000;
/** A shorter text costs less to write again than to keep. */
const WORTH_KEEPING = 256;

/** The long texts of the tag that is being written. A tag may hold one part many times over, at every level. */
let kept: { readonly most: number; readonly texts: Map<unknown, string> } | undefined;

function keeping(most: number, action: () => string): string {
  const last = kept;
  if (last?.most !== most) kept = { most, texts: new Map() };
  try {
    return action();
  } finally {
    kept = last;
  }
}

/** `outer` holds the objects that this one is inside. */
function write(value: unknown, most: number, outer: readonly unknown[]): string {
  if (Object(value) !== value) return writeAnew(value, most, outer);
  const text = kept?.texts.get(value) ?? writeAnew(value, most, outer);
  if (text.length > WORTH_KEEPING) kept?.texts.set(value, text);
  return most < Infinity && text.length > MOST_SHOWN ? UNWRITTEN : text;
}

function writeAnew(value: unknown, most: number, outer: readonly unknown[]): string {
  if (typeof value === 'string')
    return value.length > 12 * most
      ? `${JSON.stringify(value.slice(0, 12 * most))}${UNWRITTEN}`
      : JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol' || outer.includes(value)) return UNWRITTEN;
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
  const text = textOf(value);
  if (text) return text(most);
  if (typeof value === 'function') return 'BYTES_PER_ELEMENT' in value ? value.name : UNWRITTEN;

  const within = [...outer, value];
  const inner = (item: unknown): string => write(item, most, within);
  const list = (items: ArrayLike<unknown>): string => `[${listed(items, most, inner)}]`;
  if (Array.isArray(value)) return list(value);
  if (isTypedArray(value)) return `new ${value[Symbol.toStringTag]}(${list(value)})`;
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Set' || kind === 'Map') return `new ${kind}(${list([...(value as Iterable<unknown>)])})`;
  if (kind === 'Date') return `new Date(${Number(value)})`;
  const known = value as Known;
  if (isLiteral(known)) {
    const field = ([key, item]: [string, unknown]): string =>
      `${/^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key)}: ${inner(item)}`;
    const fields = listed(Object.entries(known), most, field);
    return fields ? `{ ${fields} }` : '{}';
  }
  if (known.type === 'Complex') return `math.complex(${inner(known.re)}, ${inner(known.im)})`;
  if (known.type === 'Fraction') return `math.fraction("${known.toFraction()}")`;
  if (known.type === 'BigNumber') return `math.bignumber("${known.valueOf() as string}")`;
  if (!known.isMatrix) return UNWRITTEN;
  if (known.type !== 'SparseMatrix') return `math.matrix(${inner(known.valueOf())})`;
  return known.size()[0] * known.size()[1] > MOST_CELLS
    ? UNWRITTEN
    : `math.sparse(${inner(known.valueOf())})`;
}

function listed<T>(items: ArrayLike<T>, most: number, one: (item: T) => string): string {
  // One more would take less room than the words for it.
  const length = items.length > most + 1 ? most : items.length;
  let total = -2;
  const texts = Array.from({ length }, (_, i) => {
    const text = one(items[i]);
    if ((total += text.length + 2) > MOST_CHARACTERS)
      throw new RangeError(`the text of this tag would pass the limit of ${MOST_CHARACTERS} characters`);
    return text;
  });
  if (length < items.length) texts.push(`${UNWRITTEN} ${items.length - length} more`);
  // `join` copies every character, and `+` copies none until the text is read.
  return total > WORTH_KEEPING * length ? texts.reduce((all, text) => `${all}, ${text}`) : texts.join(', ');
}

/** For values that a tag itself holds by reference: they are written as they are by then. */
export function quoteShared(args: readonly unknown[]): TagText {
  return (most) => keeping(most, () => listed(args, most, (arg) => write(arg, most, [])));
}

/** A value as code in an error's hint. */
export const briefly = (value: unknown): string => quoteShared([value])(SHOWN_ITEMS);

/** The library's own arguments nest less deeply than this. Anything deeper is kept by reference, and not copied. */
const DEEPEST = 4;

/** A copy that later writes do not reach. */
function copyOf(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null || depth > DEEPEST || SPEC in value) return value;
  const inner = (item: unknown): unknown => copyOf(item, depth + 1);
  if (Array.isArray(value)) return typeof firstOf(value) === 'number' ? value.slice() : value.map(inner);
  if (isTypedArray(value)) return copyOfTyped(value);
  if (isLiteral(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
  const known = value as Known;
  return known.isMatrix || known.type === 'Complex' ? known.clone?.() : value;
}

/** For values that a tag has read once: they are written as they are now. */
export function quoteValues(args: readonly unknown[]): TagText {
  const copies = args.slice();
  for (let i = 0; i < copies.length; i++) if (typeof copies[i] === 'object') copies[i] = copyOf(copies[i], 0);
  return quoteShared(copies);
}

/** The text of a call whose arguments have passed their checks. */
export function callText(callee: string, args: ArrayLike<unknown>, quote = quoteValues): TagText {
  const list = new Array<unknown>(args.length);
  for (let i = 0; i < list.length; i++) list[i] = args[i];
  const quoted = quote(list);
  return (most) => `${callee}(${quoted(most)})`;
}
