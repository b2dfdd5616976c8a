// The nonzeros of a sparse matrix, or of a part of one, as numbers.
import type { Axis, Region } from '../matrix/dense/region.js';
import { columnsOf, type MatrixLike } from '../matrix/mathjs/fields.js';
import { show as named } from '../random/base/check.js';
import { Cells, noPicture } from './cells.js';
import { grouped } from './format.js';
import type { Numbers } from './numbers.js';

type Visit = (i: number, j: number, k: number) => void;

/** Visits an entry of a row at each place that this row has among the chosen ones. */
function inRows(chosen: Axis, visit: Visit): Visit {
  if (!Array.isArray(chosen)) {
    const { start, length } = chosen;
    return (row, j, k) => {
      if (row >= start && row < start + length) visit(row - start, j, k);
    };
  }
  const places = new Map<number, number[]>(chosen.map((row) => [row, []]));
  chosen.forEach((row, i) => places.get(row)?.push(i));
  return (row, j, k) => places.get(row)?.forEach((i) => visit(i, j, k));
}

function forEachStored(matrix: MatrixLike, { rows, columns, diagonal }: Region, visit: Visit): void {
  const stored = columnsOf(matrix);
  const visitRow = inRows(rows, diagonal ? (i, j, k) => i === j && visit(0, j, k) : visit);
  for (let j = 0; j < columns.length; j++) {
    const column = Array.isArray(columns) ? columns[j] : columns.start + j;
    for (let k = stored.starts[column]; k < stored.starts[column + 1]; k++) visitRow(stored.rows[k], j, k);
  }
}

function whole(shape: readonly number[]): Region {
  return { shape, rows: { start: 0, length: shape[0] }, columns: { start: 0, length: shape[1] } };
}

/** A stored zero is left out, and each entry of a matrix that is only a pattern is 1. */
export function readSparse(matrix: MatrixLike, region = whole(matrix.size())): Numbers {
  const { values } = columnsOf(matrix);
  let count = 0;
  forEachStored(matrix, region, () => count++);
  const stored = new Cells(values?.length ?? 0, (cell) => noPicture(matrix, `it holds ${named(cell)}`));
  if (values) stored.setAll(0, values);
  const [re, inRow, inColumn] = [0, 1, 2].map(() => new Float64Array(count));
  const im = stored.im && new Float64Array(count);
  let kept = 0;
  forEachStored(matrix, region, (i, j, k) => {
    re[kept] = values ? stored.re[k] : 1;
    if (im && stored.im) im[kept] = stored.im[k];
    inRow[kept] = i;
    inColumn[kept] = j;
    if (re[kept] !== 0 || (im && im[kept] !== 0)) kept++;
  });
  const [rows, columns] = [region.diagonal ? 1 : region.rows.length, region.columns.length];
  return {
    caption: [`${grouped(rows)}×${grouped(columns)} sparse ${im ? 'complex ' : ''}matrix`],
    form: 'sparse',
    rows,
    columns,
    re: re.subarray(0, kept),
    im: im?.subarray(0, kept),
    places: { rows: inRow.subarray(0, kept), columns: inColumn.subarray(0, kept) },
  };
}
