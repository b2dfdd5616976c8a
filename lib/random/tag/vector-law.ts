// What a sampler of vectors says of its law.
import type { TagText } from './definition.js';

/** A law of vectors. `density` throws if its parameters leave it none. */
export interface OfRows {
  readonly form: 'rows';
  readonly density: (who: string) => RowDensity;
  /** The tag of this law in a box, whose bounds are as the user gave them. */
  readonly truncate?: (min: unknown, max: unknown, text: TagText) => unknown;
}

/** The density of a law of vectors. */
export interface RowDensity {
  readonly width: number;
  /** The row holds no NaN but may hold infinities. It is scratch, and may be overwritten. */
  readonly logDensity: (row: Float64Array) => number;
}
