// What a sampler may say of its own law. Everything else is derived in lib/distributions/law/functions.ts.

/** The least closed interval that holds every value. An end may be infinite, and equal ends make a point mass. */
export type Support = readonly [min: number, max: number];

/**
 * A law's formulas for fixed parameters. They are never asked about a point mass, NaN or an infinite x, and a law of
 * integers only about integers. A tail is P(X ≤ x), or P(X > x) if `upper`.
 */
export interface Formulas extends Outline {
  /** For x in the support, ends included. For a law of integers, the log of the mass. */
  readonly logDensity: (x: number) => number;
  /** For min < x < max, and for a law of integers at min too. It stays finite where the tail underflows. */
  readonly logTail: (x: number, upper: boolean) => number;
  /** Only where it is more exact than e^logDensity. */
  readonly density?: (x: number) => number;
  /** Only where it is more exact than e^logTail. */
  readonly tail?: (x: number, upper: boolean) => number;
  /** A closed form, for a continuous law. */
  readonly quantile?: Inverse;
  /** Otherwise, where the search for a quantile starts. Any number will do, and a close one saves steps. */
  readonly guess?: Inverse;
}

/** What a law may say of itself as a whole. */
export interface Outline {
  /** The derivative of `logDensity`, which makes the search for a quantile converge cubically. */
  readonly slope?: (x: number) => number;
  /** Closed forms. Without them, they are summed or integrated. */
  readonly moments?: () => Moments;
  /** In nats. */
  readonly entropy?: () => number;
  /** For a law with many peaks or jumps: points between which it has none. */
  readonly knots?: () => ArrayLike<number>;
  /** For a continuous law: both ends of each stretch inside its support that has no mass, in ascending order. */
  readonly gaps?: () => ArrayLike<number>;
  /** For a law of integers: its formulas given that it lies in [min, max], if they are more exact than its tails. */
  readonly given?: (min: number, max: number) => Formulas;
}

/** They take any x but NaN. A tail is P(X ≤ x), or P(X > x) if `upper`. */
export interface LawFunctions extends Outline {
  /** Whether the values are integers, and the density is a mass. */
  readonly discrete: boolean;
  /** Whether single points have mass though the law is not discrete, as in a mixture of both kinds. */
  readonly atoms?: boolean;
  readonly min: number;
  readonly max: number;
  /** Where all the mass is at points that are not simply the integers of the support. */
  readonly points?: Points;
  density(x: number): number;
  logDensity(x: number): number;
  tail(x: number, upper: boolean): number;
  logTail(x: number, upper: boolean): number;
  /** The least x whose lower tail is at least p, or whose upper tail is at most p, for p in [0, 1]. */
  quantile(p: number, upper: boolean): number;
  /** The same, from the log of p. */
  quantileOfLog(logP: number, upper: boolean): number;
}

/** The values of a law as a function of the integers of another, which never falls. */
export interface Points {
  readonly index: LawFunctions;
  readonly at: (k: number) => number;
  /** An index whose value is near x. */
  readonly near: (x: number) => number;
  /** How far x may be from a value that rounding has moved, and still mean it. */
  readonly blur: (x: number) => number;
}

/** Stands in for the formulas of a law that they cannot describe, such as one with masses between the integers. */
export interface Whole {
  readonly functions: () => LawFunctions;
}

/** The kurtosis is the excess over a normal law's. One that diverges is infinite, and one with no value is NaN. */
export type Moments = { mean: number; variance: number; skewness: number; kurtosis: number };

/**
 * The formulas of a law that is an increasing function of a standard normal. Its tails and quantile follow, and a
 * program that only draws from it loads neither.
 */
export interface Scores extends Pick<Formulas, 'logDensity' | 'moments' | 'entropy'> {
  readonly score: (x: number) => number;
  readonly ofScore: (z: number) => number;
}

/** The x whose tail is p, for 0 < p ≤ ½. `p` may have underflowed to 0, but its log is finite. */
export type Inverse = (p: number, logP: number, upper: boolean) => number;
