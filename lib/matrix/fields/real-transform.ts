// The Fourier transform whose result is real, from the half of its input that decides the rest.
import { cellCount } from '../dense/shape.js';
import { transformColumns } from './fourier.js';
import { cosTurn, sinTurn } from './passes.js';

/** Writes complex numbers of the input as (re, im) pairs, from the one numbered `first` in row-major order. */
export type Input = (pairs: Float64Array, first: number) => void;

/** About as many complex numbers as are asked for at a time. They stay in the cache until they are transformed. */
const CHUNK = 4096;

/** The shape of the input: the first axis stops half way round, and the other half is implied as its conjugate. */
export const halfOf = ([first, ...others]: readonly number[]): number[] => [first / 2 + 1, ...others];

/** Rearranges rows 0 to `half`, so that a transform of length `half` gives the even rows plus i times the odd ones. */
function fold(rows: Float64Array, half: number, row: number): void {
  for (let j = 1; j < row; j += 2) rows[j] = rows[half * row + j] = 0;
  for (let k = 0; 2 * k <= half; k++) {
    const cos = cosTurn(k, 2 * half), sin = sinTurn(k, 2 * half); // prettier-ignore
    for (let a = k * row, b = (half - k) * row, stop = a + row; a < stop; a += 2, b += 2) {
      const sumRe = rows[a] + rows[b], sumIm = rows[a + 1] - rows[b + 1]; // prettier-ignore
      const gapRe = rows[a] - rows[b], gapIm = rows[a + 1] + rows[b + 1]; // prettier-ignore
      const oddRe = gapRe * cos - gapIm * sin, oddIm = gapIm * cos + gapRe * sin; // prettier-ignore
      rows[a] = sumRe - oddIm;
      rows[a + 1] = sumIm + oddRe;
      rows[b] = sumRe + oddIm;
      rows[b + 1] = oddRe - sumIm;
    }
  }
}

/** The real parts of a row of `pairs` are an even row of the result, and the imaginary parts the odd one after it. */
function unpack(pairs: Float64Array, width: number, shift: number, result: Float64Array): Float64Array {
  for (let i = 0, at = 0; at < result.length; i++) {
    for (let from = (i - (i & 1)) * width + (i & 1), stop = at + width; at < stop; from += 2)
      result[at++] = pairs[from] + shift;
  }
  return result;
}

/**
 * Overwrites `result` with `shift` plus the corner of shape `kept` of the transform over a torus of these `lengths`.
 * The input is asked for once, in order, and each part is cut down as it comes, so it is never held whole. `result` is
 * not touched until all of it has come.
 */
export function realTransform(
  lengths: readonly number[],
  kept: readonly number[],
  input: Input,
  result: Float64Array,
  shift = 0,
): Float64Array {
  const half = lengths[0] / 2;
  const [slab, width] = [cellCount(lengths.slice(1)), cellCount(kept.slice(1))];
  const rows = new Float64Array(2 * (half + 1) * width);
  const step = Math.min(half + 1, Math.ceil(CHUNK / slab));
  const chunk = new Float64Array(2 * step * slab);
  for (let k = 0; k <= half; k += step) {
    let part: Float64Array = chunk.subarray(0, 2 * (half + 1 - k) * slab);
    input(part, k * slab);
    for (let axis = lengths.length - 1, inner = 1; axis > 0; inner *= kept[axis--])
      part = transformColumns(part, lengths[axis], inner, kept[axis]);
    rows.set(part, 2 * k * width);
  }
  fold(rows, half | 0, (2 * width) | 0);
  const pairs = transformColumns(rows.subarray(0, 2 * half * width), half, width, Math.ceil(kept[0] / 2));
  return unpack(pairs, width | 0, shift, result);
}
