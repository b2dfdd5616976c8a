// A complex matrix in its real form, where each entry a + bi is the block [[a, −b], [b, a]]. That form acts on a
// vector's parts in turn as the matrix does on the vector, and is symmetric and semidefinite just when the matrix is
// Hermitian and semidefinite. So the real code judges, repairs, factors and solves for complex laws too.

export type Rows = readonly Float64Array[];

/** How many numbers an entry takes, and so how many rows of the real form. */
export const partsIn = (complex: boolean): number => (complex ? 2 : 1);

/** Views of the rows of an n×n matrix. */
export const rowsOf = (values: Float64Array, n: number): Rows =>
  Array.from({ length: n }, (_, i) => values.subarray(i * n, (i + 1) * n));

/** The real form of an n×n matrix that is given as parts in turn. */
export function realForm(parts: Float64Array, n: number): Float64Array {
  const form = new Float64Array(4 * n * n);
  for (let i = 0, from = 0; i < n; i++) {
    for (let j = 0, at = 4 * i * n; j < n; j++, at += 2, from += 2) {
      form[at] = form[at + 2 * n + 1] = parts[from];
      form[at + 2 * n] = parts[from + 1];
      form[at + 1] = 0 - parts[from + 1];
    }
  }
  return form;
}

/** The n×n matrix, as parts in turn, that the even columns of a real form hold. */
export function complexForm(form: Float64Array, n: number): Float64Array {
  const parts = new Float64Array(2 * n * n);
  for (let i = 0, to = 0; i < n; i++) {
    for (let j = 0, at = 4 * i * n; j < n; j++, at += 2, to += 2) {
      parts[to] = form[at];
      parts[to + 1] = form[at + 2 * n];
    }
  }
  return parts;
}

/** With no overflow or underflow on the way, and the same bits on every runtime. */
export function modulus(re: number, im: number): number {
  const most = Math.max(Math.abs(re), Math.abs(im));
  const least = Math.min(Math.abs(re), Math.abs(im));
  return least === 0 || most === Infinity ? most : most * Math.sqrt(1 + (least / most) * (least / most));
}

/** From a real form: a row for each complex variable, with its variance and the moduli of its covariances. */
export function moduliOf(rows: Rows): Rows {
  const n = rows.length / 2;
  return Array.from({ length: n }, (_, i) => {
    const row = rows[2 * i];
    return new Float64Array(n).map((_, j) => (i === j ? row[2 * j] : modulus(row[2 * j], row[2 * j + 1])));
  });
}
