// The functions of a law, over a number or over every number of a container.
import { scalarLaw } from '../distributions/law/functions-of.js';
import type { LawFunctions } from '../distributions/law/functions.js';
import { dataOf, denseLike, isDense } from '../matrix/mathjs/fields.js';
import { firstOf, isList, isTypedArray, newArray, newNumbers } from '../random/base/arrays.js';
import { checkBoolean, checkCount, checkOptions, mustBe } from '../random/base/check.js';
import { holds } from '../random/limits/holds.js';
import type { Sampler } from '../random/tag/sampler.js';
import { specOf, type Tag } from '../random/tag/tag.js';
import { refusal, type AnyMatrix, type TypedNumbers } from './law-arguments.js';
import { vectorDensities, type VectorDensity } from './vector-densities.js';

type Nested = readonly number[] | readonly Nested[];
type Values = number | Nested | TypedNumbers | AnyMatrix;

/** A container of the same kind and shape. A typed array of any type gives a Float64Array. */
type Mapped<X> = X extends number
  ? number
  : X extends ArrayBufferView
    ? Float64Array
    : X extends readonly (infer Item)[]
      ? Mapped<Item>[]
      : X;

type OfValues = <X extends Values>(law: Tag<[], number>, x: X, options?: { upper?: boolean }) => Mapped<X>;

type Density = {
  <X extends Values>(law: Tag<[], number>, x: X): Mapped<X>;
} & VectorDensity;

/** What an argument is called, and the interval that its numbers must be in. */
type Domain = readonly [name: string, min: number, max: number, allowed: string];

const X: Domain = ['x', -Infinity, Infinity, 'a number other than NaN'];
const P: Domain = ['p', 0, 1, 'a number in [0, 1]'];

/** Deeper than any matrix, so that an array which holds itself is refused. */
const MOST_DEPTH = 32;

function mapList(
  who: string,
  domain: Domain,
  list: ArrayLike<unknown>,
  f: (x: number) => number,
  path: string,
  depth: number,
): unknown {
  const [, min, max, allowed] = domain;
  const { length } = list;
  if (isList(firstOf(list)) && depth < MOST_DEPTH) {
    const rows = newArray<unknown>(length);
    for (let i = 0; i < length; i++) {
      const row = list[i];
      if (!isList(row)) throw new TypeError(mustBe(who, `${path}[${i}]`, `an array, as ${path}[0] is`, row));
      rows[i] = mapList(who, domain, row, f, `${path}[${i}]`, depth + 1);
    }
    return rows;
  }
  const results = isTypedArray(list) ? new Float64Array(length) : newNumbers(length);
  for (let i = 0; i < length; i++) {
    const x = list[i];
    if (typeof x === 'number' && x >= min && x <= max) results[i] = f(x);
    else throw refusal(who, `${path}[${i}]`, allowed, x);
  }
  return results;
}

/** Rows may be one array many times over, and so a result far larger than its argument. */
function checkSize(who: string, data: unknown): void {
  const shape: number[] = [];
  for (let list = data; isList(list) && shape.length <= MOST_DEPTH; list = firstOf(list))
    shape.push(list.length);
  if (!isTypedArray(data)) holds(who, { dense: shape });
}

const SLOTS = 256;

/** Counts repeat, so for a long list of them each answer is kept in the slot of its low bits. */
function remembered({ discrete }: LawFunctions, given: unknown, f: (x: number) => number): typeof f {
  if (!discrete || typeof given === 'number' || (isList(given) && given.length < SLOTS)) return f;
  const [asked, answers] = [new Float64Array(SLOTS).fill(NaN), new Float64Array(SLOTS)];
  return (x) => {
    const slot = x & (SLOTS - 1);
    if (asked[slot] !== x) answers[slot] = f((asked[slot] = x));
    return answers[slot];
  };
}

function mapValues(who: string, domain: Domain, given: unknown, f: (x: number) => number): unknown {
  const [name, min, max, allowed] = domain;
  if (typeof given === 'number') {
    if (given >= min && given <= max) return f(given);
    throw refusal(who, name, allowed, given);
  }
  const data = isDense(given) ? dataOf(given) : given;
  if (!isList(data))
    throw new TypeError(mustBe(who, name, 'a number, an array, a typed array or a dense matrix', given));
  checkSize(who, data);
  const results = mapList(who, domain, data, f, name, 0);
  return isDense(given) ? denseLike(given, results as unknown[], given.size()) : results;
}

// A tag is immutable, so a loop that asks about one value at a time need not set its law up again. A law of a few
// parameters is often made for one call, and is cheaper to set up than to put in a map.
const KEPT = new WeakMap<object, LawFunctions>();
let last: readonly [tag: unknown, functions: LawFunctions] | undefined;

const kept = (law: unknown): LawFunctions | undefined =>
  last && law === last[0] ? last[1] : KEPT.get(law as object);

function setUp(who: string, law: unknown, prepared?: Sampler<number>): LawFunctions {
  const { sampler, functions } = scalarLaw(who, law, 'the law', prepared);
  if (sampler.law?.form === 'family') last = [law, functions];
  else KEPT.set(law as object, functions);
  return functions;
}

function densities(who: string, count: number, law: unknown, x: unknown, inLogs: boolean): unknown {
  checkCount(who, '(law, x)', count, 2);
  const known = kept(law);
  const sampler = known ? undefined : specOf<number>(who, law, 'the law').prepare([]);
  if (sampler?.law?.form === 'rows') return vectorDensities(who, sampler.law, x, inLogs);
  const functions = known ?? setUp(who, law, sampler);
  const f = inLogs ? (at: number) => functions.logDensity(at) : (at: number) => functions.density(at);
  return mapValues(who, X, x, remembered(functions, x, f));
}

function isUpper(who: string, options: unknown): boolean {
  if (options === undefined) return false;
  checkOptions(who, options, ['upper']);
  const { upper = false } = options as { upper?: boolean };
  checkBoolean(who, 'upper', upper);
  return upper;
}

/**
 * The density of `law` at `x`, or its mass if the law is discrete; 0 outside the support. `x` is a number, an array, a
 * typed array or a dense matrix, and the result is of that kind. A law of vectors takes a vector or a matrix of rows.
 * @throws TypeError for a tag that has no formula, such as a `map`. RangeError for NaN.
 * @example density(normal(100, 15), [85, 100, 115])
 */
export const density = function density(law: unknown, x: unknown) {
  return densities('density', arguments.length, law, x, false);
} as Density;

/**
 * The log of {@link density}, which stays finite where that underflows; −Infinity outside the support.
 * @throws as {@link density} does.
 * @example logDensity(gamma(2), 1000)
 */
export const logDensity = function logDensity(law: unknown, x: unknown) {
  return densities('logDensity', arguments.length, law, x, true);
} as Density;

/**
 * P(X ≤ x), or with `{ upper: true }` P(X > x), which keeps its digits however small it is. `x` is a number, an array,
 * a typed array or a dense matrix, and the result is of that kind.
 * @throws TypeError for a tag that has no formula, such as a `map`. RangeError for NaN.
 * @example cdf(chiSquared(3), 7.81, { upper: true })
 */
export const cdf = function cdf(law: unknown, x: unknown, options?: unknown) {
  checkCount('cdf', '(law, x, options?)', arguments.length, 2, 3);
  const functions = kept(law) ?? setUp('cdf', law);
  const upper = isUpper('cdf', options);
  return mapValues(
    'cdf',
    X,
    x,
    remembered(functions, x, (at) => functions.tail(at, upper)),
  );
} as OfValues;

/**
 * The inverse of {@link cdf}: the least x with P(X ≤ x) ≥ p, or with `{ upper: true }` the least with P(X > x) ≤ p.
 * 0 and 1 give the ends of the support, which may be infinite.
 * @throws TypeError for a tag that has no formula, such as a `map`. RangeError unless each `p` is in [0, 1].
 * @example quantile(beta(8, 4), [0.025, 0.975])
 */
export const quantile = function quantile(law: unknown, p: unknown, options?: unknown) {
  checkCount('quantile', '(law, p, options?)', arguments.length, 2, 3);
  const functions = kept(law) ?? setUp('quantile', law);
  const upper = isUpper('quantile', options);
  return mapValues('quantile', P, p, (at) => functions.quantile(at, upper));
} as OfValues;
