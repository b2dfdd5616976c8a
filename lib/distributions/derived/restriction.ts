import type { LawFormulas } from '../../random/tag/formulas.js';
import type { Sampler } from '../../random/tag/sampler.js';

/** A law conditioned on an interval, and the log of the mass that it had there. */
export interface Restriction {
  readonly sampler: Sampler<number>;
  readonly logMass: number;
}

/** A law that can restrict itself more exactly than its tails allow. */
export interface Restrictable extends LawFormulas {
  /** For min < max within its support, or min ≤ max for integers. Undefined if there is no mass. */
  readonly within?: (min: number, max: number) => Restriction | undefined;
}
