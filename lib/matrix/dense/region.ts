// The cells that a view names, apart from how its matrix is stored.
import { cellCount } from './shape.js';
import type { Cells, Grid } from './target-cells.js';

export interface Range {
  readonly start: number;
  readonly length: number;
}

/** Some of the indices along one dimension. */
export type Axis = Range | number[];

/** Where some rows cross some columns. A vector is one row. */
export type Region = { readonly shape: readonly number[] } & (
  | { readonly rows: Axis; readonly columns: Axis; readonly diagonal?: false }
  /** Each row crosses only the column that has the same place in its range. */
  | { readonly rows: Range; readonly columns: Range; readonly diagonal: true }
);

export function cellsIn({ lines, writable }: Grid, { shape, rows, columns, diagonal }: Region): Cells {
  const crossed = Array.isArray(rows)
    ? rows.map((i) => lines[i])
    : lines.slice(rows.start, rows.start + rows.length);
  const [count, left] = [cellCount(shape), Array.isArray(columns) ? columns[0] : columns.start];
  return {
    shape,
    surveyed: writable && count > 0 ? { count, first: crossed[0].at(left) } : undefined,
    forEachRun: (visit) =>
      crossed.forEach((line, i) => {
        if (diagonal) visit(line, columns.start + i, columns.start + i + 1);
        else if (Array.isArray(columns)) for (const j of columns) visit(line, j, j + 1);
        else visit(line, columns.start, columns.start + columns.length);
      }),
  };
}
