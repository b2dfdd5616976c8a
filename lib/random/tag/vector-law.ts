// What a sampler of vectors, or of square matrices, says of its law.

/** A law of vectors or of square matrices. `density` throws if its parameters leave it none. */
export interface OfRows {
  readonly form: 'rows';
  readonly density: (who: string) => RowDensity;
  /** The tag of this law in a box, whose bounds are as the user gave them. */
  readonly truncate?: (min: unknown, max: unknown, text: (most: number) => string) => unknown;
}

/** The density of such a law. */
export interface RowDensity {
  /** How many coordinates a vector has, or how many rows a matrix. */
  readonly width: number;
  /** Whether a value is a matrix. Its `row` is then all its cells, in row-major order. */
  readonly square?: boolean;
  /** Whether each cell is two numbers: its real part, and then its imaginary. */
  readonly complex?: boolean;
  /** The row holds no NaN but may hold infinities. It is scratch, and may be overwritten. */
  readonly logDensity: (row: Float64Array) => number;
  /** The same numbers for a block of such rows, one for each cell of `results`, where that is faster. */
  readonly ofBlock?: (rows: Float64Array, results: Float64Array) => void;
}
