// Rows of doubles on their way into a Float32Array.
import { singlesWithin } from '../../random/numbers/float32.js';

/** Adjusts a block of whole rows, in place, before each value goes to the nearest single. It may throw. */
export type ToSingles = (values: Float64Array, width: number) => void;

/**
 * For all the points of a set. Of as many equal slices of [0, 1) as there are points, each coordinate stays in its
 * own, so that strata survive and none reaches 1.
 */
export function keepInSlices(points: Float64Array, width: number): void {
  const count = points.length / width;
  for (let i = 0; i < points.length; i++) {
    const [x, single] = [points[i], Math.fround(points[i])];
    if (Math.floor(single * count) === Math.floor(x * count)) continue;
    const [least, most] = singlesWithin('points', { bounds: single < x ? [x, 1] : [0, x, true] });
    points[i] = single < x ? least : most;
  }
}

/** Keeps column `j` within what `singlesWithin` gives. A value that overflows is left to be refused. */
export function keepColumnWithin(
  rows: Float64Array,
  j: number,
  width: number,
  [least, most]: readonly number[],
): void {
  for (let at = j; at < rows.length; at += width)
    if (Number.isFinite(Math.fround(rows[at]))) rows[at] = Math.max(least, Math.min(rows[at], most));
}
