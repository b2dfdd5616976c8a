// The one form in which every picture takes its values.
import type { NumberArray } from '../random/base/arrays.js';
import { counted, interval, rounded } from './format.js';

export interface Numbers {
  /** The size and kind, such as "3×4 matrix", and then any remarks. */
  readonly caption: readonly string[];
  readonly form: 'vector' | 'matrix' | 'sparse' | 'sketch';
  /** A vector is one row. */
  readonly rows: number;
  readonly columns: number;
  /** Every cell in row-major order, or with `places` the nonzeros. */
  readonly re: NumberArray;
  readonly im?: Float64Array;
  readonly places?: { readonly rows: Float64Array; readonly columns: Float64Array };
}

/** Of the finite values, or of their magnitudes if they are complex. With none, `min` is above `max`. */
export interface Summary {
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly integers: boolean;
  readonly nans: number;
  readonly infinities: number;
}

function magnitude(re: number, im: number): number {
  const large = Math.max(Math.abs(re), Math.abs(im));
  const small = Math.min(Math.abs(re), Math.abs(im));
  if (small === 0 || !Number.isFinite(large)) return large;
  return Math.min(large * Math.sqrt(1 + (small / large) * (small / large)), Number.MAX_VALUE);
}

/** The real values, or the magnitudes of complex ones. */
function realsOf({ re, im }: Numbers): NumberArray {
  if (!im) return re;
  const sizes = new Float64Array(re.length);
  for (let k = 0; k < sizes.length; k++) sizes[k] = magnitude(re[k], im[k]);
  return sizes;
}

export function summarize(values: NumberArray): Summary {
  let [min, max, integers, nans, infinities] = [Infinity, -Infinity, true, 0, 0];
  for (let k = 0; k < values.length; k++) {
    const x = values[k];
    if (Number.isFinite(x)) {
      if (x < min) min = x;
      if (x > max) max = x;
      integers &&= Number.isInteger(x);
    } else if (Number.isNaN(x)) nans++;
    else infinities++;
  }
  return { count: values.length - nans - infinities, min, max, integers, nans, infinities };
}

/** Numbers with what every picture needs to know of them. */
export interface Data extends Numbers, Summary {
  readonly reals: NumberArray;
}

/** The caption gains the range of the values, and the count of those that are not finite. */
export function withSummary(numbers: Numbers): Data {
  const reals = realsOf(numbers);
  const summary = summarize(reals);
  const { count, min, max, nans, infinities } = summary;
  const caption = [
    ...numbers.caption,
    numbers.places && counted(reals.length, 'nonzero'),
    count === 1 && `${numbers.im ? 'magnitude' : 'value'} ${rounded(min, 6)}`,
    count > 1 && `${numbers.im ? 'magnitudes ' : ''}${interval(min, max)}`,
    nans > 0 && counted(nans, 'NaN'),
    infinities > 0 && counted(infinities, 'infinite value'),
  ].filter((part): part is string => Boolean(part));
  return { ...numbers, ...summary, reals, caption };
}

/** Visits each stored value by its row, its column and its place in `re`. */
export function forEachEntry(
  { re, rows, columns, places }: Numbers,
  visit: (i: number, j: number, k: number) => void,
): void {
  if (places) for (let k = 0; k < re.length; k++) visit(places.rows[k], places.columns[k], k);
  else for (let i = 0, k = 0; i < rows; i++) for (let j = 0; j < columns; j++) visit(i, j, k++);
}
