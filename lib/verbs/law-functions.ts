// The functions of a law, over a number or over every number of a container.
import type { ElementwiseResult } from '../data/elementwise/types.js';
import { functionsOfFamily, scalarLaw } from '../distributions/law/functions-of.js';
import { plainAnswer } from '../distributions/law/plain.js';
import type { Question } from '../distributions/law/question.js';
import { checkBoolean, checkCount, checkOptions } from '../random/base/check.js';
import { specOf, type Tag } from '../random/tag/tag.js';
import type { AnyMatrix, TypedNumbers } from './law-arguments.js';
import { answerCells } from './law-cells.js';
import { answerValues, type Known } from './law-values.js';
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

/** An `elementwise` tag with its arguments bound. */
type PerCell<L> = L & ('~arguments' extends keyof L ? unknown : never);
type ForCells<L, X> = L extends { readonly '~arguments'?: infer Given extends unknown[] }
  ? ElementwiseResult<[X, ...Given], number>
  : never;

type Tails = { upper?: boolean; log?: boolean };

type OfValues = {
  <L, X extends Values>(law: PerCell<L>, x: X, options?: Tails): ForCells<L, X>;
  <X extends Values>(law: Tag<[], number>, x: X, options?: Tails): Mapped<X>;
};

type Density = {
  <L, X extends Values>(law: PerCell<L>, x: X): ForCells<L, X>;
  <X extends Values>(law: Tag<[], number>, x: X): Mapped<X>;
} & VectorDensity;

// A tag is immutable, so a loop that asks about one value at a time need not set its law up again. A law of a few
// parameters is often made for one call, and is cheaper to set up than to put in a map.
const KEPT = new WeakMap<object, Known>();
let last: readonly [tag: unknown, known: Known] | undefined;

function answer(who: string, tag: unknown, question: Question, x: unknown): unknown {
  if (last && tag === last[0]) return answerValues(who, last[1], question, x);
  const spec = specOf<number>(who, tag, 'the law');
  const law = spec.describe?.([]).known;
  if (law?.form === 'cells') return answerCells(who, law, question, x);
  if (law) {
    const quick = typeof x === 'number' ? plainAnswer(law.family, law.parameters, question, x) : NaN;
    if (!Number.isNaN(quick)) return quick;
    last = [tag, { law, functions: functionsOfFamily(who, spec, law) }];
    return answerValues(who, last[1], question, x);
  }
  let known = KEPT.get(tag as object);
  if (!known) {
    const sampler = spec.prepare([]);
    if (sampler.law?.form === 'rows' && (question === DENSITY || question === LOG_DENSITY))
      return vectorDensities(who, sampler.law, x, question === LOG_DENSITY);
    KEPT.set(tag as object, (known = { functions: scalarLaw(who, tag, 'the law', sampler).functions }));
  }
  return answerValues(who, known, question, x);
}

const DENSITY: Question = { name: 'density', upper: false };
const LOG_DENSITY: Question = { name: 'logDensity', upper: false };

function questionOf(
  who: string,
  options: unknown,
  name: Question['name'],
  inLogs: Question['name'],
): Question {
  if (options === undefined) return { name, upper: false };
  checkOptions(who, options, ['upper', 'log']);
  const { upper = false, log = false } = options as Tails;
  checkBoolean(who, 'upper', upper);
  checkBoolean(who, 'log', log);
  return { name: log ? inLogs : name, upper };
}

/**
 * The density of `law` at `x`, or its mass if the law is discrete; 0 outside the support. `x` is a number, an array, a
 * typed array or a dense matrix, and the result is of that kind. A law of vectors takes a vector or a matrix of rows.
 * @throws TypeError for a tag that has no formula, such as a `map`. RangeError for NaN.
 * @example density(normal(100, 15), [85, 100, 115])
 */
export const density = function density(law: unknown, x: unknown) {
  checkCount('density', '(law, x)', arguments.length, 2);
  return answer('density', law, DENSITY, x);
} as Density;

/**
 * The log of {@link density}, which stays finite where that underflows; −Infinity outside the support.
 * @throws as {@link density} does.
 * @example logDensity(gamma(2), 1000)
 * @example logDensity(elementwise(normal).with([1, 2, 3], 0.5), [1.2, 1.9, 3.4]) // a mean for each point
 */
export const logDensity = function logDensity(law: unknown, x: unknown) {
  checkCount('logDensity', '(law, x)', arguments.length, 2);
  return answer('logDensity', law, LOG_DENSITY, x);
} as Density;

/**
 * P(X ≤ x), or with `{ upper: true }` P(X > x), which keeps its digits however small it is. `x` is a number, an array,
 * a typed array or a dense matrix, and the result is of that kind. `{ log: true }` gives the log, which stays finite
 * where the tail underflows.
 * @throws TypeError for a tag that has no formula, such as a `map`. RangeError for NaN.
 * @example cdf(chiSquared(3), 7.81, { upper: true })
 */
export const cdf = function cdf(law: unknown, x: unknown, options?: unknown) {
  checkCount('cdf', '(law, x, options?)', arguments.length, 2, 3);
  return answer('cdf', law, questionOf('cdf', options, 'tail', 'logTail'), x);
} as OfValues;

/**
 * The inverse of {@link cdf}: the least x with P(X ≤ x) ≥ p, or with `{ upper: true }` the least with P(X > x) ≤ p.
 * 0 and 1 give the ends of the support, which may be infinite. With `{ log: true }`, `p` is the log of the probability.
 * @throws TypeError for a tag that has no formula, such as a `map`. RangeError unless each `p` is in [0, 1], or each log at most 0.
 * @example quantile(beta(8, 4), [0.025, 0.975])
 */
export const quantile = function quantile(law: unknown, p: unknown, options?: unknown) {
  checkCount('quantile', '(law, p, options?)', arguments.length, 2, 3);
  return answer('quantile', law, questionOf('quantile', options, 'quantile', 'quantileOfLog'), p);
} as OfValues;
