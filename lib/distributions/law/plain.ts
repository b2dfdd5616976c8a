// A family's plain formulas, for given parameters.
import type { Family, Plain } from '../../random/tag/family.js';
import type { Formulas, Scores } from '../../random/tag/formulas.js';
import { exp } from '../special/elementary.js';
import type { Question } from './question.js';

/** How many numbers may follow x. */
export const MOST_ARGUMENTS = 7;

/** What follows x in a call of a plain formula: the law's parameters, and then its constants. */
export class PlainArguments {
  readonly values = new Float64Array(MOST_ARGUMENTS).fill(NaN);
  readonly #count: number;
  readonly #constants: NonNullable<Plain['constants']>;

  constructor({ parameters, plain }: Family) {
    this.#count = parameters.length;
    this.#constants = plain?.constants ?? [];
  }

  /** A constant is worked out anew only if a parameter that it takes has changed. */
  set(parameters: ArrayLike<number>): Float64Array {
    const { values } = this;
    const count = this.#count;
    let same = count;
    for (let j = count - 1; j >= 0; j--) {
      if (values[j] !== parameters[j]) same = j;
      values[j] = parameters[j];
    }
    for (let j = 0; j < this.#constants.length; j++) {
      const constant = this.#constants[j];
      if (constant.length > same) values[count + j] = constant(values[0], values[1], values[2], values[3]);
    }
    return values;
  }
}

/**
 * A density or its log with no set-up, for a law that is asked about one x. NaN stands for any other question, for a law
 * that has no plain formula, and for an x that is not inside the support.
 */
export function plainAnswer(
  family: Family,
  parameters: readonly number[],
  { name }: Question,
  x: number,
  args?: PlainArguments,
): number {
  const { plain } = family;
  // A law with no kernel may have a `density` that is more exact than e^logDensity.
  if (!plain || (name !== 'logDensity' && (name !== 'density' || plain.kernel === undefined))) return NaN;
  const support = family.support(parameters[0], parameters[1], parameters[2], parameters[3]);
  const min = support[0];
  const max = support[1];
  if (!(family.range ? x >= min && x <= max && min < max && Number.isInteger(x) : x > min && x < max))
    return NaN;
  let logged: number;
  if (plain.constants) {
    const k = (args ?? lastArguments(family)).set(parameters);
    logged = plain.logDensity(x + 0, k[0], k[1], k[2], k[3], k[4], k[5], k[6]);
  } else
    logged = plain.logDensity(x + 0, parameters[0], parameters[1], parameters[2], parameters[3], 0, 0, 0);
  if (family.range) logged = Math.min(logged, 0);
  return name === 'density' ? exp(logged) : logged + 0;
}

const LAST = new Map<Family, PlainArguments>();

/** A loop that changes a location keeps the constants of its shape. */
function lastArguments(family: Family): PlainArguments {
  let args = LAST.get(family);
  if (!args) LAST.set(family, (args = new PlainArguments(family)));
  return args;
}

/** All of a family's formulas as functions of x alone, or the cause for having none. */
export function formulasOf(family: Family, parameters: readonly number[]): Formulas | Scores | string {
  const rest = family.formulas(parameters[0], parameters[1], parameters[2], parameters[3]);
  if (!family.plain || typeof rest === 'string') return rest as Formulas | Scores | string;
  const { logDensity, score, ofScore, tail, logTail, quantile } = family.plain;
  const k = new PlainArguments(family).set(parameters);
  const all: { -readonly [Name in keyof (Formulas & Scores)]?: (Formulas & Scores)[Name] } = rest;
  all.logDensity ??= (x) => logDensity(x, k[0], k[1], k[2], k[3], k[4], k[5], k[6]);
  if (score) all.score = (x) => score(x, k[0], k[1], k[2], k[3], k[4], k[5], k[6]);
  if (ofScore) all.ofScore = (z) => ofScore(z, k[0], k[1], k[2], k[3], k[4], k[5], k[6]);
  if (tail) all.tail = (x, upper) => tail(x, upper, k[0], k[1], k[2], k[3], k[4], k[5], k[6]);
  if (logTail) all.logTail = (x, upper) => logTail(x, upper, k[0], k[1], k[2], k[3], k[4], k[5], k[6]);
  if (quantile)
    all.quantile = (p, logP, upper) => quantile(p, logP, upper, k[0], k[1], k[2], k[3], k[4], k[5], k[6]);
  return all as Formulas | Scores;
}
