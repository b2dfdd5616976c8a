// All that the library knows of how mathjs stores a matrix. It imports nothing from mathjs, so it serves a matrix
// from any copy of it, and `blaze-rand/core` too.

/** A mathjs Matrix. */
export interface MatrixLike {
  size(): number[];
  storage(): string;
}

/** Compressed columns: column j holds entries [starts[j], starts[j + 1]), with `rows` ascending. */
export interface Columns {
  /** Absent in a matrix that is only a pattern. */
  readonly values: unknown[] | undefined;
  readonly rows: number[];
  readonly starts: number[];
}

interface Fields {
  isDenseMatrix?: boolean;
  isSparseMatrix?: boolean;
  isImmutableDenseMatrix?: boolean;
  _size: number[];
  _datatype: string | undefined;
  _data: unknown[];
  _values: unknown[] | undefined;
  _index: number[];
  _ptr: number[];
  /** From mathjs 15.3, a sparse matrix keeps its datatype's zero and test for zero, and the test for any type. */
  zero?: unknown;
  isZero?: unknown;
  isZero_Full?: unknown;
}

const fields = (matrix: unknown): Fields => matrix as Fields;

export function isDense(value: unknown): value is MatrixLike {
  return typeof value === 'object' && value !== null && fields(value).isDenseMatrix === true;
}

export function isSparse(value: unknown): value is MatrixLike {
  return typeof value === 'object' && value !== null && fields(value).isSparseMatrix === true;
}

export function isImmutable(value: unknown): boolean {
  return isDense(value) && fields(value).isImmutableDenseMatrix === true;
}

export function isMatrix(value: unknown): value is MatrixLike {
  return isDense(value) || isSparse(value);
}

/** The nested arrays of a dense matrix; not a copy. */
export function dataOf(matrix: MatrixLike): unknown[] {
  return fields(matrix)._data;
}

/** Hands nested arrays to a dense matrix. Every public way in, `fromJSON` included, visits each element. */
export function adoptData(matrix: MatrixLike, data: unknown[], size: readonly number[]): void {
  fields(matrix)._data = data;
  fields(matrix)._size = [...size];
}

/** The arrays of a sparse matrix; not a copy. */
export function columnsOf(matrix: MatrixLike): Columns {
  const { _values: values, _index: rows, _ptr: starts } = fields(matrix);
  return { values, rows, starts };
}

export function adoptColumns(
  matrix: MatrixLike,
  { values, rows, starts }: Columns,
  size: readonly number[],
): void {
  Object.assign(matrix, { _values: values, _index: rows, _ptr: starts, _size: [...size] });
}

/** Unsets a declared datatype unless it is `datatype`, since mathjs would compute with the wrong one. */
export function keepDatatypeOnlyIf(matrix: MatrixLike, datatype: string | undefined): void {
  if (fields(matrix)._datatype !== datatype) fields(matrix)._datatype = undefined;
}

/** Gives a sparse matrix new entries, and forgets what it knew of the type of the old ones. */
export function replaceColumns(matrix: MatrixLike, columns: Columns): void {
  adoptColumns(matrix, columns, matrix.size());
  const own = fields(matrix);
  own._datatype = undefined;
  if (!('zero' in own)) return;
  const typeOf = (value: unknown): unknown => (value as { type?: string }).type ?? typeof value;
  own.isZero = own.isZero_Full;
  if (own.zero !== 0 && columns.values?.some((value) => typeOf(value) !== typeOf(own.zero))) own.zero = 0;
}

/** The value at (i, j) of a sparse matrix, zeros included. */
export function sparseCell(matrix: MatrixLike, i: number, j: number): unknown {
  return (matrix as MatrixLike & { get(index: number[]): unknown }).get([i, j]);
}

/** A new dense matrix around `data`, from the same copy of mathjs as `model`. */
export function denseLike(model: MatrixLike, data: unknown[], size: readonly number[]): MatrixLike {
  const result = (model as MatrixLike & { create(): MatrixLike }).create();
  adoptData(result, data, size);
  return result;
}
