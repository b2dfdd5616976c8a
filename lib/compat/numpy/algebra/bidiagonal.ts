// Golub and Kahan's reduction (1965) of a square matrix to a bidiagonal one, by Householder reflections.

/** A = Σ left[i]·(diagonal[i]·right[i] + above[i]·right[i + 1])ᵀ, with orthonormal `left` and `right`. */
export interface Bidiagonal {
  readonly diagonal: Float64Array;
  readonly above: Float64Array;
  readonly left: Float64Array[];
  readonly right: Float64Array[];
}

export function hypot(a: number, b: number): number {
  const larger = Math.max(Math.abs(a), Math.abs(b));
  if (larger === 0 || (larger > 1e-150 && larger < 1e150)) return Math.sqrt(a * a + b * b);
  return larger * hypot(a / larger, b / larger);
}

/** I − weight·normal·normalᵀ, which acts on the last coordinates and takes a line to (image, 0, …, 0). */
interface Reflection {
  readonly normal: Float64Array;
  readonly weight: number;
  readonly image: number;
}

/** The image has the opposite sign to the line's head, but a line that is already in place is left alone. */
function reflectionOf(line: Float64Array): Reflection {
  const head = line[0];
  let rest = 0;
  for (let i = 1; i < line.length; i++) rest = hypot(rest, line[i]);
  if (rest === 0) return { normal: line, weight: 0, image: head };
  // Scaled as LAPACK scales it, so that perfectly correlated variables cancel as exactly as they do there.
  const larger = Math.max(Math.abs(head), rest);
  const image = (head < 0 || Object.is(head, -0) ? larger : -larger) * hypot(head / larger, rest / larger);
  // A line so short that the reciprocal overflows is below the rounding of the matrix.
  const scale = 1 / (head - image);
  if (!Number.isFinite(scale)) return { normal: line, weight: 0, image: head };
  for (let i = 1; i < line.length; i++) line[i] *= scale;
  line[0] = 1;
  return { normal: line, weight: (image - head) / image, image };
}

/** Reflects the vector whose cells are `stride` apart and end at `last`. */
function reflect({ normal, weight }: Reflection, cells: Float64Array, last: number, stride: number): void {
  if (weight === 0) return;
  const first = last - (normal.length - 1) * stride;
  let along = 0;
  for (let i = 0; i < normal.length; i++) along += normal[i] * cells[first + i * stride];
  for (let i = 0; i < normal.length; i++) cells[first + i * stride] -= normal[i] * (weight * along);
}

/** The columns of the reflections' product. */
function basisOf(reflections: readonly Reflection[], n: number): Float64Array[] {
  return Array.from({ length: n }, (_, j) => {
    const column = new Float64Array(n);
    column[j] = 1;
    for (let k = Math.min(j, reflections.length - 1); k >= 0; k--) reflect(reflections[k], column, n - 1, 1);
    return column;
  });
}

/** Overwrites `cells`, an n×n matrix in row-major order. */
export function bidiagonalize(cells: Float64Array, n: number): Bidiagonal {
  const [diagonal, above] = [new Float64Array(n), new Float64Array(n)];
  const [ofColumns, ofRows]: Reflection[][] = [[], []];
  for (let k = 0; k < n; k++) {
    ofColumns[k] = reflectionOf(new Float64Array(n - k).map((_, i) => cells[(k + i) * n + k]));
    diagonal[k] = ofColumns[k].image;
    if (k === n - 1) break;
    for (let j = k + 1; j < n; j++) reflect(ofColumns[k], cells, (n - 1) * n + j, n);
    ofRows[k] = reflectionOf(cells.slice(k * n + k + 1, (k + 1) * n));
    above[k] = ofRows[k].image;
    for (let i = k + 1; i < n; i++) reflect(ofRows[k], cells, (i + 1) * n - 1, 1);
  }
  return { diagonal, above, left: basisOf(ofColumns, n), right: basisOf(ofRows, n) };
}
