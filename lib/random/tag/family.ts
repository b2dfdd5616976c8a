// A family of laws, which up to four numbers pick from.
import type { NumberArray } from '../base/arrays.js';
import { Source } from '../generator/source.js';
import type { Formulas, Scores, Support } from './formulas.js';

type Seven = [a: number, b: number, c: number, d: number, e: number, f: number, g: number];

/**
 * The formulas that are asked about many values, or with new parameters for each. They mean what those of `Formulas`
 * and `Scores` do, and after their own arguments they take the law's parameters and then its constants.
 */
export interface Plain {
  /** What is costly and the same for every x. Each declares only as many parameters as it needs. */
  readonly constants?: readonly ((a: number, b: number, c: number, d: number) => number)[];
  readonly logDensity: (x: number, ...rest: Seven) => number;
  readonly score?: (x: number, ...rest: Seven) => number;
  readonly ofScore?: (z: number, ...rest: Seven) => number;
  readonly tail?: (x: number, upper: boolean, ...rest: Seven) => number;
  readonly logTail?: (x: number, upper: boolean, ...rest: Seven) => number;
  readonly quantile?: (p: number, logP: number, upper: boolean, ...rest: Seven) => number;
  /** For a continuous law, a new name from formulas.generated.js has the build compile them; see docs/kernels.md. */
  readonly kernel?: number;
}

/**
 * Called once for all the values asked about, and never for a point mass. A law that has no formulas gives the cause,
 * as a clause.
 */
type SetUp<T> = (a: number, b: number, c: number, d: number) => T | string;

/** A law's formulas as functions of its parameters, of which there are at most four. */
export type Family = {
  readonly parameters: readonly Parameter[];
  readonly support: (a: number, b: number, c: number, d: number) => Support;
  /** Only for a law of integers: every draw is in this range. */
  readonly range?: (a: number, b: number, c: number, d: number) => [min: number, max: number];
} & (
  | { readonly plain?: undefined; readonly formulas: SetUp<Formulas | Scores> }
  | {
      readonly plain: Plain;
      /** Those that are not plain, in a new object. It may have a quicker way to the same `logDensity`. */
      readonly formulas: SetUp<Partial<Formulas & Scores>>;
    }
);

/** What a family allows of one of its parameters. */
export interface Parameter {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  /** Narrower limits for draws, which could overflow where the formulas do not. */
  readonly drawn?: readonly [min: number, max: number];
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
  readonly family: Family;
  readonly fill: FillLaw;
}
