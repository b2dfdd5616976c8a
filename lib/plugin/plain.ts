// From the values of an expression to those that tags take.
import { bignumber, isBigNumber, isFraction, isObject, type BigNumber, type Fraction } from 'mathjs';
import { MOST_DIGITS, powerOfTen } from '../exact/ratio.js';
import { dataOf, isDense } from '../matrix/mathjs/fields.js';
import { SPEC } from '../random/base/constants.js';
import { isTag, specOf, type Tag } from '../random/tag/tag.js';

/** Well within every runtime's stack. */
const MOST_DEPTH = 500;

function checkDepth(who: string, depth: number): void {
  if (depth > MOST_DEPTH)
    throw new RangeError(`${who}: an argument contains itself, or nests more than ${MOST_DEPTH} deep`);
}

/** Also true of a tag from another copy of the package, which `specOf` then refuses as such. */
export function isAnyTag(value: unknown): value is Tag<unknown[], unknown> {
  // An expression can put a tag's `with` into an object of its own, though not the tag's insides.
  if (isTag(value)) return SPEC in value;
  const hasMethod = (key: string): boolean =>
    typeof Object.getOwnPropertyDescriptor(value, key)?.value === 'function';
  return Object(value) === value && Object.isFrozen(value) && hasMethod('with') && hasMethod('map');
}

/**
 * The double that is written with the same digits, so that 0.1 means what it does in any other instance; or a
 * bigint; or undefined if digits would be lost.
 */
function fromDecimal(decimal: BigNumber, exact: boolean): number | bigint | undefined {
  const number = decimal.toNumber();
  const inRange = exact ? decimal.e <= MOST_DIGITS : Number.isFinite(number);
  if (decimal.isInteger() && inRange && !Number.isSafeInteger(number)) return BigInt(decimal.toFixed());
  return decimal.equals(number) || decimal.isNaN() ? number : undefined;
}

function fromFraction({ s, n, d }: Fraction, exact: boolean): number | bigint | undefined {
  // If the decimal ends at all, it does so within as many places as the denominator has bits.
  const places = d.toString(2).length;
  const scaled = s * n * powerOfTen(places).n;
  return scaled % d === 0n ? fromDecimal(bignumber(`${scaled / d}e-${places}`), exact) : undefined;
}

class Inexact extends RangeError {}

function fromExact(who: string, value: BigNumber | Fraction, exact: boolean): unknown {
  const converted = isFraction(value) ? fromFraction(value, exact) : fromDecimal(value, exact);
  if (converted !== undefined || exact) return converted ?? value;
  const text = isFraction(value) ? value.toFraction() : value.toString();
  throw new Inexact(`${who}: ${text} would be rounded to a double; write number(…) to allow that`);
}

/**
 * Runs a call whose arguments lose no digits. If one would, it runs again with `exact`, which leaves it to the tag:
 * that rounds a weight or a law's parameter, and refuses a bound or a count.
 */
export function orExactly<T>(call: (exact: boolean) => T): T {
  try {
    return call(false);
  } catch (inexact) {
    if (!(inexact instanceof Inexact)) throw inexact;
    try {
      return call(true);
    } catch (error) {
      throw error instanceof TypeError ? inexact : error;
    }
  }
}

/**
 * At any depth, a dense matrix becomes an array, and a BigNumber, Fraction or bigint a number. An integer that is
 * not safe becomes a bigint. With `exact`, a value that would lose digits stays as it is.
 * @throws RangeError for a value that would lose digits, or that contains itself.
 */
export function plainList(who: string, values: readonly unknown[], exact = false): unknown[] {
  // Each part is copied once: forty steps of `a = {x: a, y: a}` would otherwise unfold into 2⁴⁰.
  let copies: Map<unknown, unknown> | undefined;
  const convert = (value: unknown, depth: number): unknown => {
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    if (typeof value !== 'object' && typeof value !== 'function') return value;
    if (isTag(value)) return value;
    if (isBigNumber(value) || isFraction(value)) return fromExact(who, value, exact);
    if (isAnyTag(value)) specOf(who, value, 'a tag among the arguments');
    const whole: unknown = isDense(value) ? dataOf(value) : value;
    if (!Array.isArray(whole) && !isObject(whole)) return value;
    checkDepth(who, depth);
    copies ??= new Map();
    const copy =
      copies.get(whole) ??
      (Array.isArray(whole)
        ? whole.map((item) => convert(item, depth + 1))
        : Object.fromEntries(
            Object.entries(whole as object).map(([key, item]) => [key, convert(item, depth + 1)]),
          ));
    // A Map holds 2²⁴ entries, and a matrix may have more rows.
    if (copies.size < 1e6) copies.set(whole, copy);
    return copy;
  };
  return values.map((value) => convert(value, 1));
}

export function plain(who: string, value: unknown): unknown {
  return plainList(who, [value])[0];
}

/** A bigint is a seed already, and `getSeed` gives it back as one. */
export function plainSeed(who: string, seed: unknown): unknown {
  return typeof seed === 'bigint' ? seed : plain(who, seed);
}

/** As `list.flat(Infinity)`, which overflows the stack on a list that contains itself. */
export function flattened(who: string, list: readonly unknown[], into: unknown[] = [], depth = 1): unknown[] {
  checkDepth(who, depth);
  list.forEach((item) => (Array.isArray(item) ? flattened(who, item, into, depth + 1) : into.push(item)));
  return into;
}
