// Argument checks. A wrong kind or count is a TypeError, a wrong value a RangeError.
import { SPEC } from './constants.js';

/** A tag of another copy of the package. Every release gives its tags these two methods, but keeps the rest its own way. */
export function isForeignTag(value: unknown): boolean {
  const tag = Object(value) as { [SPEC]?: unknown; with?: unknown };
  return !tag[SPEC] && typeof tag.with === 'function' && Object.hasOwn(tag, 'map') && !(SPEC in tag.with);
}

export const TWO_COPIES = 'from another of two copies of blaze-rand; load only one';

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return String(value);
  const {
    [SPEC]: spec,
    constructor,
    isBigNumber,
  } = value as {
    isBigNumber?: true;
    [SPEC]?: { name: string };
    constructor?: { name?: string };
  };
  if (spec) return `the tag ${spec.name}`;
  if (isBigNumber) return 'a BigNumber';
  if (isForeignTag(value)) return `a tag ${TWO_COPIES}`;
  const kind = typeof value === 'function' ? 'function' : constructor?.name || 'Object';
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** The sentence that every refusal of an argument uses. */
export function mustBe(who: string, name: string, allowed: string, value: unknown): string {
  return `${who}: ${name} must be ${allowed}, got ${show(value)}`;
}

/** Refuses an argument count outside [least, most]. `usage` lists the accepted forms. */
export function checkCount(who: string, usage: string, count: number, least: number, most = least): void {
  if (count < least || count > most) throw wrongCount(who, usage, count);
}

/** Refuses arguments that would be ignored, such as the seed in `reseed(42)`. */
export function checkAtMost(who: string, count: number, most: number): void {
  if (count > most) throw wrongCount(who, most === 0 ? 'no arguments' : `at most ${most}`, count);
}

/** For one argument too many, which is likely to be a count. */
export const FOR_MANY = '; for many values, use rand(array(tag), count)';

/** For a tag that takes none. One argument is most likely meant as the number of values. */
export function checkNoArguments(who: string, count: number): void {
  if (count > 0) throw wrongCount(who, 'no arguments', count, count > 1 ? '' : FOR_MANY);
}

export function wrongCount(who: string, usage: string, count: number, hint = ''): TypeError {
  return new TypeError(`${who}: expected ${usage}, got ${count} argument${count === 1 ? '' : 's'}${hint}`);
}

function interval(min: number, max: number, widest: number): string {
  if (max < widest) return ` in [${min}, ${max}]`;
  return min > -widest ? ` of at least ${min}` : '';
}

/** A number in [min, max]; by default any finite one. */
export function checkNumber(
  who: string,
  name: string,
  value: unknown,
  min = -Number.MAX_VALUE,
  max = Number.MAX_VALUE,
): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  const allowed = `a ${max === Number.MAX_VALUE ? 'finite ' : ''}number${interval(min, max, Number.MAX_VALUE)}`;
  throw new (typeof value === 'number' ? RangeError : TypeError)(mustBe(who, name, allowed, value));
}

/** A finite number above zero. */
export function checkPositive(who: string, name: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw new (typeof value === 'number' ? RangeError : TypeError)(
    mustBe(who, name, 'a finite number above 0', value),
  );
}

/** A safe integer in [min, max]; by default a size. */
export function checkInteger(
  who: string,
  name: string,
  value: unknown,
  min = 0,
  max = Number.MAX_SAFE_INTEGER,
): number {
  // Adding zero turns -0 into 0.
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value + 0;
  const kind = max === Number.MAX_SAFE_INTEGER ? 'a safe integer' : 'an integer';
  const allowed = kind + interval(min, max, Number.MAX_SAFE_INTEGER);
  throw new (typeof value === 'number' ? RangeError : TypeError)(mustBe(who, name, allowed, value));
}

/** A bigint or safe integer in [min, max], as a bigint. */
export function checkBigInteger(
  who: string,
  name: string,
  value: unknown,
  min: bigint,
  max?: bigint,
): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) {
    const integer = BigInt(value as bigint | number);
    if (integer >= min && (max === undefined || integer <= max)) return integer;
  }
  const allowed = `a bigint or safe integer ${max === undefined ? `of at least ${min}` : `in [${min}, ${max}]`}`;
  const numeric = typeof value === 'bigint' || typeof value === 'number';
  throw new (numeric ? RangeError : TypeError)(mustBe(who, name, allowed, value));
}

export function checkOrder<T extends number | bigint>(who: string, min: T, max: T): void {
  if (min > max) throw new RangeError(mustBe(who, 'min', `at most max (${show(max)})`, min));
}

export function checkBoolean(who: string, name: string, value: unknown): void {
  if (typeof value !== 'boolean') throw new TypeError(mustBe(who, name, 'true or false', value));
}

export function checkOneOf<Name extends string>(
  who: string,
  name: string,
  value: unknown,
  names: readonly Name[],
): Name {
  if (names.includes(value as Name)) return value as Name;
  const allowed = names.map((option) => `"${option}"`).join(' or ');
  throw new (typeof value === 'string' ? RangeError : TypeError)(mustBe(who, name, allowed, value));
}

export function checkFunction(who: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(mustBe(who, name, 'a function', value));
}

/** Not an array, a Map or the like; it may come from another realm. */
export function isPlainObject(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** An options object with no key but those listed, so that a misspelt option is not ignored. */
export function checkOptions(who: string, options: unknown, keys: readonly string[]): void {
  const allowed = (): string => `{ ${keys.join(', ')} }`;
  if (!isPlainObject(options)) {
    throw new TypeError(mustBe(who, 'options', `an object ${allowed()}`, options));
  }
  for (const key of Object.keys(options as object)) {
    if (!keys.includes(key))
      throw new TypeError(`${who}: unknown option ${show(key)}, expected ${allowed()}`);
  }
}

/** Non-empty text that UTF-8 can hold: half a surrogate pair would silently become U+FFFD. */
export function checkText(who: string, name: string, text: unknown): string {
  if (typeof text === 'string' && text !== '' && !/\p{Surrogate}/u.test(text)) return text;
  const allowed = 'a non-empty string of whole Unicode characters';
  throw new (typeof text === 'string' ? RangeError : TypeError)(mustBe(who, name, allowed, text));
}
