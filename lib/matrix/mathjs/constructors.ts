import { matrix, sparse, type Complex, type Matrix } from 'mathjs';
import { MathjsComplex } from '../../complex/complex.js';
import type { ComplexLike } from '../../complex/parts.js';
import { newArray, toNumbers } from '../../random/base/arrays.js';
import { adoptColumns, adoptData, type Columns } from './fields.js';

// The classes themselves, to skip the type dispatch of `math.matrix` on every small result.
const DenseMatrix = matrix().constructor as new () => Matrix<never>;
const SparseMatrix = sparse().constructor as new () => Matrix<never>;

/** A mathjs DenseMatrix around `data`. Its datatype stays unset: mathjs fails on some sums and products otherwise. */
export function denseMatrix<T>(data: unknown[], size: readonly number[]): Matrix<T> {
  const result = new DenseMatrix();
  adoptData(result, data, size);
  return result;
}

export function sparseMatrix<T>(columns: Columns, size: readonly number[]): Matrix<T> {
  const result = new SparseMatrix();
  adoptColumns(result, columns, size);
  return result;
}

function toComplexes(parts: Float64Array, start: number, end: number): ComplexLike[] {
  const row = newArray<ComplexLike>((end - start) / 2);
  for (let j = 0, k = start; k < end; j++, k += 2) row[j] = new MathjsComplex(parts[k], parts[k + 1]);
  return row;
}

function rowsOfFlat(values: Float64Array, m: number, width: number, complex: boolean): unknown[] {
  const rows = newArray<unknown>(m);
  for (let i = 0, at = 0; i < m; i++, at += width)
    rows[i] = complex ? toComplexes(values, at, at + width) : toNumbers(values, at, at + width);
  return rows;
}

/** From cells in row-major order, a complex one as its two parts in turn. */
export function matrixOfFlat<T>(values: Float64Array, shape: readonly number[], complex = false): Matrix<T> {
  const last = shape.length - 1;
  const width = complex ? 2 * shape[last] : shape[last];
  // Apart, since a small matrix would spend much of its time on the closure below.
  if (last === 1) return denseMatrix(rowsOfFlat(values, shape[0], width, complex), shape);
  let at = 0;
  const nest = (depth: number): unknown[] => {
    if (depth === last) return (complex ? toComplexes : toNumbers)(values, at, (at += width));
    const list = newArray<unknown>(shape[depth]);
    for (let i = 0; i < list.length; i++) list[i] = nest(depth + 1);
    return list;
  };
  return denseMatrix(nest(0), shape);
}

export const realMatrix = (values: Float64Array, m: number, n: number): Matrix<number> =>
  matrixOfFlat(values, [m, n]);

export function complexMatrix(re: Float64Array, im: Float64Array, m: number, n: number): Matrix<Complex> {
  const rows = Array.from({ length: m }, (_, i) =>
    Array.from({ length: n }, (_, j) => new MathjsComplex(re[i * n + j], im[i * n + j])),
  );
  return denseMatrix(rows, [m, n]);
}
