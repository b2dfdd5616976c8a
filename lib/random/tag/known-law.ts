// The ways in which a sampler can say which law it has. `Part` is the sampler's own type.
import type { Family } from './family.js';
import type { Formulas, Support, Whole } from './formulas.js';
import type { OfRows } from './vector-law.js';

export type KnownLaw<Part> = OfFamily | Given<Part> | Uniform | Mixture<Part> | OfRows;

/** One of a family, by its four parameters. */
export interface OfFamily {
  readonly form: 'family';
  readonly family: Family;
  readonly parameters: readonly number[];
}

/** A law of numbers with formulas of its own, such as a table or a truncated law. */
export interface Given<Part> {
  readonly form: 'given';
  /** Not read if the formulas are `Whole`. */
  readonly support: Support;
  /** A function is never called for a point mass. */
  readonly formulas: (() => Formulas) | Whole;
  /**
   * Restricts it more exactly than its tails allow, for min < max within its support, or min ≤ max for integers.
   * A law with `points` takes any min ≤ max. Undefined if there is no mass.
   */
  readonly within?: (min: number, max: number) => Restriction<Part> | undefined;
}

/** A law conditioned on an interval, and the log of the mass that it had there. */
export interface Restriction<Part> {
  readonly sampler: Part;
  readonly logMass: number;
}

export interface Uniform {
  readonly form: 'uniform';
  readonly min: number;
  readonly max: number;
  readonly discrete: boolean;
}

export interface Mixture<Part> {
  readonly form: 'mixture';
  readonly parts: readonly Part[];
  readonly weights: Float64Array;
}
