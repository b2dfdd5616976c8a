// The singular value decomposition by Demmel and Kahan's QR iteration ("Accurate singular values of bidiagonal
// matrices", 1990). Any signs and any order of equal values would be valid. NumPy's follow from the choices that
// LAPACK makes on the way, so the same choices are made here.
import { bidiagonalize, hypot, type Bidiagonal } from './bidiagonal.js';

/** A = Σ values[i]·left[i]·right[i]ᵀ, with the values in descending order. */
export interface Svd {
  readonly values: Float64Array;
  readonly left: readonly Float64Array[];
  readonly right: readonly Float64Array[];
}

/** The unit roundoff ε = 2⁻⁵³, and the relative accuracy that is aimed at, ε to the power 7/8. */
const ROUNDOFF = 1.1102230246251565e-16;
const ACCURACY = 98.70149282610821 * ROUNDOFF;
const LEAST_NORMAL = 2.2250738585072014e-308;

type Rotation = readonly [cos: number, sin: number];

/** The rotation that takes (f, g) to (length, 0). Its cosine is never negative. */
function givens(f: number, g: number): [...Rotation, length: number] {
  if (g === 0) return [1, 0, f];
  const length = (f < 0 ? -1 : 1) * hypot(f, g);
  return [f / length, g / length, length];
}

function rotate(vectors: readonly Float64Array[], i: number, cos: number, sin: number): void {
  const x = vectors[i];
  const y = vectors[i + 1];
  for (let k = 0; k < x.length; k++) {
    const turned = cos * x[k] + sin * y[k];
    y[k] = cos * y[k] - sin * x[k];
    x[k] = turned;
  }
}

/** The signed singular values of [[f, g], [0, h]] for g ≠ 0, and the rotations that lead to them. */
function twoByTwo(f: number, g: number, h: number): [large: number, small: number, Rotation, Rotation] {
  if (Math.abs(h) > Math.abs(f)) {
    const [large, small, left, right] = twoByTwo(h, g, f);
    return [large, small, [right[1], right[0]], [left[1], left[0]]];
  }
  if (Math.abs(f / g) < ROUNDOFF) return [g, (f / g) * h, [1, h / g], [f / g, 1]];
  const gap = (Math.abs(f) - Math.abs(h)) / Math.abs(f);
  const slope = g / f;
  // The sum and the difference of the two values, over |f|.
  const [sum, difference] = [hypot(2 - gap, slope), hypot(gap, slope)];
  const growth = (sum + difference) / 2;
  // With no gap this is ±1, also where the slope has underflowed.
  const lean = gap === 0 ? Math.sign(f) * Math.sign(g) : slope / (difference + gap);
  const tangent = ((slope / (sum + (2 - gap)) + lean) * (1 + growth)) / 2;
  const [cos, sin] = givens(1, tangent);
  return [f * growth, h / growth, [(cos + sin * slope) / growth, ((h / f) * sin) / growth], [cos, sin]];
}

/** Rows `first` to `last`, as a view. */
function blockOf({ diagonal, above, left, right }: Bidiagonal, first: number, last: number): Bidiagonal {
  return {
    diagonal: diagonal.subarray(first, last + 1),
    above: above.subarray(first, last),
    left: left.slice(first, last + 1),
    right: right.slice(first, last + 1),
  };
}

/** Transposes a block about its other diagonal, in place, so that a sweep down the result goes up the block. */
function mirrored({ diagonal, above, left, right }: Bidiagonal): Bidiagonal {
  return {
    diagonal: diagonal.reverse(),
    above: above.reverse(),
    left: right.reverse(),
    right: left.reverse(),
  };
}

/** The paper's recurrence, whose least term is within a factor √n of the least singular value. */
function lowerBounds({ diagonal, above }: Bidiagonal): Float64Array {
  const bounds = diagonal.map(Math.abs);
  for (let i = 1; i < bounds.length; i++)
    bounds[i] *= bounds[i - 1] && bounds[i - 1] / (bounds[i - 1] + Math.abs(above[i - 1]));
  return bounds;
}

/** Subtracts nothing, and so keeps the digits of tiny singular values. */
function sweepWithoutShift({ diagonal, above, left, right }: Bidiagonal): void {
  const last = above.length;
  let [rightCos, leftCos, leftSin] = [1, 1, 0];
  for (let i = 0; i < last; i++) {
    const [cos, sin, length] = givens(diagonal[i] * rightCos, above[i]);
    if (i > 0) above[i - 1] = leftSin * length;
    [leftCos, leftSin, diagonal[i]] = givens(leftCos * length, diagonal[i + 1] * sin);
    rotate(right, i, (rightCos = cos), sin);
    rotate(left, i, leftCos, leftSin);
  }
  above[last - 1] = diagonal[last] * rightCos * leftSin;
  diagonal[last] = diagonal[last] * rightCos * leftCos;
}

/** Golub and Kahan's step: a rotation of two columns makes a bulge, which is chased off the end. */
function sweep({ diagonal, above, left, right }: Bidiagonal, shift: number): void {
  let lead = (Math.abs(diagonal[0]) - shift) * (Math.sign(diagonal[0]) + shift / diagonal[0]);
  let bulge = above[0];
  for (let i = 0; i < above.length; i++) {
    const [cos, sin, length] = givens(lead, bulge);
    if (i > 0) above[i - 1] = length;
    const [corner, next] = [cos * above[i] - sin * diagonal[i], cos * diagonal[i + 1]];
    const [leftCos, leftSin, pivot] = givens(cos * diagonal[i] + sin * above[i], sin * diagonal[i + 1]);
    diagonal[i] = pivot;
    diagonal[i + 1] = leftCos * next - leftSin * corner;
    lead = above[i] = leftCos * corner + leftSin * next;
    if (i + 1 < above.length) {
      bulge = leftSin * above[i + 1];
      above[i + 1] *= leftCos;
    }
    rotate(right, i, cos, sin);
    rotate(left, i, leftCos, leftSin);
  }
}

/** Splits a block of three rows or more where it has converged, or else sweeps down it and answers true. */
function improve(block: Bidiagonal, order: number): boolean {
  const { diagonal, above } = block;
  const last = above.length;
  const bounds = lowerBounds(block);
  const split =
    Math.abs(above[last - 1]) <= ACCURACY * Math.abs(diagonal[last])
      ? last - 1
      : above.findIndex((cell, i) => Math.abs(cell) <= ACCURACY * bounds[i]);
  if (split >= 0) {
    above[split] = 0;
    return false;
  }
  const largest = Math.max(largestOf(diagonal), largestOf(above));
  const shift = Math.abs(twoByTwo(diagonal[last - 1], above[last - 1], diagonal[last])[1]);
  const graded = order * ACCURACY * (Math.min(...bounds) / largest) <= ROUNDOFF;
  if (graded || (shift / diagonal[0]) * (shift / diagonal[0]) < ROUNDOFF) sweepWithoutShift(block);
  else sweep(block, shift);
  return true;
}

function largestOf(cells: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < cells.length; i++) largest = Math.max(largest, Math.abs(cells[i]));
  return largest;
}

/** Works on the last block that is not yet diagonal, from its larger end towards its smaller. */
function diagonalize(whole: Bidiagonal): void {
  const { diagonal, above, left, right } = whole;
  const n = diagonal.length;
  const negligible = Math.max(
    (ACCURACY * Math.min(...lowerBounds(whole))) / Math.sqrt(n),
    6 * n * n * LEAST_NORMAL,
  );
  let [sweptFirst, sweptLast, upward] = [-1, -1, false];
  for (let last = n - 1; last > 0;) {
    let first = last;
    while (first > 0 && Math.abs(above[first - 1]) > negligible) first--;
    if (last - first === 1) {
      const [large, small, ofRows, ofColumns] = twoByTwo(diagonal[first], above[first], diagonal[last]);
      diagonal.set([large, small], first);
      rotate(left, first, ...ofRows);
      rotate(right, first, ...ofColumns);
    }
    if (last - first <= 1) {
      last = first - 1;
      continue;
    }
    // What is left of a block keeps its direction.
    if (first > sweptLast || last < sweptFirst) upward = Math.abs(diagonal[first]) < Math.abs(diagonal[last]);
    const block = blockOf(whole, first, last);
    if (improve(upward ? mirrored(block) : block, n)) [sweptFirst, sweptLast] = [first, last];
    if (upward) mirrored(block);
  }
}

/** Three selection sorts in turn: down, up and down again. None is stable, so each has a say in the order of ties. */
function sort(values: Float64Array, left: Float64Array[], right: Float64Array[]): void {
  const swap = (i: number, j: number): void => {
    for (const list of [values, left, right]) [list[i], list[j]] = [list[j], list[i]];
  };
  for (let i = values.length - 1; i > 0; i--)
    swap(i, values.lastIndexOf(Math.min(...values.subarray(0, i + 1)), i));
  for (const pick of [Math.min, Math.max])
    for (let i = 0; i < values.length; i++) swap(i, values.indexOf(pick(...values.subarray(i)), i));
}

/** Of a finite n×n matrix in row-major order. */
export function svd(cells: Float64Array, n: number): Svd {
  const largest = largestOf(cells);
  const unit = largest > 1e138 || (largest > 0 && largest < 1e-138) ? largest : 1;
  const parts = bidiagonalize(
    cells.map((cell) => cell / unit),
    n,
  );
  diagonalize(parts);
  const { diagonal, left, right } = parts;
  const signed = n === 1 ? left : right;
  diagonal.forEach((value, i) => value < 0 && (signed[i] = signed[i].map((cell) => -cell)));
  const values = diagonal.map((value) => Math.abs(value) * unit);
  sort(values, left, right);
  return { values, left, right };
}
