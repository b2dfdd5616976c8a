// What an operator is made of: one kind of entries, and the part of them that it shows.
import type { Columns } from '../mathjs/fields.js';
import type { Operand } from './operand.js';

/** Rows [row, row + rows) and columns [column, column + columns) of a matrix. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A block of the entries, or of their transpose. Its coordinates are those after transposing. */
export interface Part extends Block {
  readonly transposed: boolean;
}

export function flipped({ row, column, rows, columns, transposed }: Part): Part {
  return { row: column, column: row, rows: columns, columns: rows, transposed: !transposed };
}

/** The same cells, in the coordinates of the entries as they were drawn. */
export const upright = (part: Part): Block => (part.transposed ? flipped(part) : part);

/**
 * Visits [start, start + length) in pieces of at most `most`, cut at multiples of `unit`. That is a power of two
 * which divides `most`, since `%` is slow beyond 32 bits.
 */
export function inPieces(
  start: number,
  length: number,
  unit: number,
  most: number,
  visit: (start: number, length: number) => void,
): void {
  for (let at = start, left = length; left > 0;) {
    const piece = Math.min(left, most - (at & (unit - 1)));
    visit(at, piece);
    at += piece;
    left -= piece;
  }
}

/** How many cells of a grid of this `unit` the range [start, start + length) touches. */
export const unitsTouched = (start: number, length: number, unit: number): number =>
  length && Math.ceil(((start % unit) + length) / unit);

/** Making an entry takes about as long as this many multiply-adds. */
export const ENTRY_WORK = 32;

interface Multiplies {
  /** The multiply-adds, roughly, that `times` would take. */
  work(part: Part, operand: Operand): number;
  /** Adds part·operand to `product`, which is row-major, all zeros and not empty. */
  times(part: Part, operand: Operand, product: Float64Array): void;
}

export interface DenseEntries extends Multiplies {
  /** Writes a part in row-major order. */
  write(part: Part, into: Float64Array): void;
}

export interface SparseEntries extends Multiplies {
  /** The work of `compress`, and how many nonzeros to expect of it. */
  foresee(part: Part): { work: number; nonzeros: number };
  compress(part: Part): Columns;
  /** Whether a column of the part may be empty, so that `times` never reads its line of the operand. */
  skipsLines(part: Part): boolean;
}

export type Entries = DenseEntries | SparseEntries;
