// What a sampler may say of its own law. Everything else is derived in lib/distributions/law/functions.ts.

/** The least closed interval that holds every value. An end may be infinite, and equal ends make a point mass. */
export type Support = readonly [min: number, max: number];

/**
 * A law's formulas for fixed parameters. They are never asked about a point mass, NaN or an infinite x, and a law of
 * integers only about integers. A tail is P(X ≤ x), or P(X > x) if `upper`.
 */
export interface Formulas {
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
  /** The derivative of `logDensity`, which makes that search converge cubically. */
  readonly slope?: (x: number) => number;
  /** Closed forms. Without them, they are summed or integrated. */
  readonly moments?: () => Moments;
  /** In nats. */
  readonly entropy?: () => number;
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
