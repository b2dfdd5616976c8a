// A spectrum as the diagonal factor of a matrix.
import type { Scalars } from '../algebra/scalars.js';
import { largestMagnitude } from '../algebra/vectors.js';

/** No entry exceeds the largest value but by rounding, for which this leaves room. */
export const LARGEST = 1e308;

/** In a real matrix, each value that is not real is followed by its conjugate, and the two make a 2×2 block. */
export interface Spectrum {
  readonly re: Float64Array;
  /** Absent if all the values are real. */
  readonly im?: Float64Array;
}

/** A·Λ, in place. */
export function timesDiagonal({ parts }: Scalars, a: Float64Array, { re, im }: Spectrum): Float64Array {
  for (let at = 0; at < a.length;) {
    for (let j = 0; j < re.length; j++) {
      if (im && im[j] !== 0) {
        // A block acts on two real columns as its value does on the parts of a complex one.
        const x = a[at];
        a[at] = x * re[j] - a[at + 1] * im[j];
        a[at + 1] = a[at + 1] * re[j] + x * im[j];
        at += 2;
        if (parts === 1) j++;
      } else for (let part = 0; part < parts; part++) a[at++] *= re[j];
    }
  }
  return a;
}

/** The spectrum over a power of two that brings it near 1, so that no square overflows or vanishes; and that power. */
export function nearOne({ re, im }: Spectrum): [Spectrum, number] {
  const largest = Math.max(largestMagnitude(re), im ? largestMagnitude(im) : 0) || 1;
  let unit = 1;
  while (2 * unit <= largest) unit *= 2;
  while (unit > largest) unit /= 2;
  return [{ re: re.map((x) => x / unit), im: im?.map((x) => x / unit) }, unit];
}
