// A family of laws, which up to four numbers pick from.
import type { NumberArray } from '../base/arrays.js';
import { Source } from '../generator/source.js';
import type { Formulas, Scores, Support } from './formulas.js';

/** A law's formulas as functions of its parameters, of which there are at most four. */
export interface Family {
  readonly support: (a: number, b: number, c: number, d: number) => Support;
  /**
   * Called once for all the values asked about, and never for a point mass, so constants are worked out here. A law
   * that has none gives the cause, as a clause.
   */
  readonly formulas: (a: number, b: number, c: number, d: number) => Formulas | Scores | string;
}

/** What a family allows of one of its parameters. */
export interface Parameter {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  /** Stands in for undefined. Without one, the parameter is required. */
  readonly fallback?: number;
  /** While every parameter of a law of one or two is in this range, nothing can overflow and no more is checked. */
  readonly usual: readonly [min: number, max: number];
}

/** For each parameter, one value for all draws, or one for each. */
export type Columns = readonly (number | Float64Array)[];

export type FillLaw = (source: Source, target: NumberArray, count: number, columns: Columns) => void;

/** What the bare tag of a family says, so that others can name its parameters and draw with one for each value. */
export interface LawParts {
  readonly parameters: readonly Parameter[];
  readonly fill: FillLaw;
}
