// `view.nonzeros` as the target of `randomize`. Sparse or dense, the cells are drawn in row-major order.
import { isComplex } from '../../complex/parts.js';
import { asOneResult } from '../../random/limits/budget.js';
import { holds } from '../../random/limits/holds.js';
import { elementFor, WHO, type FillCall } from '../dense/fill-call.js';
import { fillCells } from '../dense/fill-cells.js';
import { gridOf, type Cells, type Grid } from '../dense/target-cells.js';
import { View } from '../dense/view.js';
import { asNumeric, conjugate, isExact, isZero, type Numeric } from '../mathjs/cell-values.js';
import { columnsOf, isSparse, replaceColumns, type Columns } from '../mathjs/fields.js';
import { RULES, type Rule } from '../structured/rules.js';
import { drawValues } from './cell-draws.js';
import { accumulate, gather } from './compress.js';

type Places = Pick<Columns, 'rows' | 'starts'>;

function isNonzero(cell: unknown): boolean {
  return isComplex(cell) || isExact(cell) ? !isZero(cell) : Boolean(cell) || Number.isNaN(cell);
}

/** How the tag reflects its lower triangle; undefined for a tag of single values. */
function mirrorOf({ tag }: FillCall, shape: readonly number[]): Rule['mirror'] {
  if (!tag?.fills) return undefined;
  const structure = tag.fills.pattern?.structure;
  if (structure !== 'symmetric' && structure !== 'hermitian') {
    throw new TypeError(
      `${WHO}: view.nonzeros keeps the pattern, so it takes a tag of single values, symmetric(E) or hermitian(E); got ${tag.name}`,
    );
  }
  tag.fills.sizeFor(shape);
  return RULES[structure].mirror;
}

const lopsided = (i: number, j: number): RangeError =>
  new RangeError(
    `${WHO}: the pattern must be symmetric, but cell [${i}, ${j}] is nonzero and [${j}, ${i}] is zero`,
  );

/**
 * For each entry, its place among the draws, as `gather` takes it. With a mirror only the lower triangle is drawn, and
 * `onDiagonal` marks the draws that are on the diagonal.
 */
function orderOf(
  { rows, starts }: Places,
  m: number,
  mirrored: boolean,
): { order: Int32Array; onDiagonal: Uint8Array } {
  const n = starts.length - 1;
  const firsts = new Int32Array(m + 1);
  for (let j = 0, k = 0; j < n; j++)
    for (; k < starts[j + 1]; k++) if (!mirrored || rows[k] >= j) firsts[rows[k] + 1]++;
  const count = accumulate(firsts)[m];
  const [next, order] = [firsts.slice(), new Int32Array(rows.length)];
  const [columnOf, onDiagonal] = [new Int32Array(count), new Uint8Array(count)];
  for (let j = 0, k = 0; j < n; j++) {
    for (; k < starts[j + 1]; k++) {
      if (mirrored && rows[k] < j) continue;
      columnOf[(order[k] = next[rows[k]]++)] = j;
      if (rows[k] === j) onDiagonal[order[k]] = 1;
    }
  }
  // Above the diagonal, column j must have just the cells that row j has before it. −1 marks one that has no twin.
  const twins = new Int32Array(mirrored ? n : 0).fill(-1);
  for (let j = 0; j < twins.length; j++) {
    for (let r = firsts[j]; r < firsts[j + 1]; r++) if (columnOf[r] < j) twins[columnOf[r]] = r;
    for (let k = starts[j]; k < starts[j + 1]; k++) {
      if (rows[k] >= j) continue;
      if (twins[rows[k]] < 0) throw lopsided(rows[k], j);
      order[k] = ~twins[rows[k]];
      twins[rows[k]] = -1;
    }
    for (let r = firsts[j]; r < firsts[j + 1]; r++)
      if (twins[columnOf[r]] >= 0) throw lopsided(j, columnOf[r]);
  }
  return { order, onDiagonal };
}

/** A new value for each of the places, in their order. `old` are the values that they have now. */
function redrawn(call: FillCall, places: Places, shape: readonly number[], old?: unknown[]): Numeric[] {
  const { source, tag, args } = call;
  const mirror = mirrorOf(call, shape);
  const { order, onDiagonal } = orderOf(places, shape[0], mirror !== undefined);
  const count = onDiagonal.length;
  const element = tag?.fills?.pattern?.element ?? elementFor(call, old?.[order.indexOf(0)]);
  const cells = asNumeric(WHO, tag?.cells?.(args, [count], []) ?? element.prepare(args));
  holds(WHO, { cells: order.length, of: cells });
  const diagonal = mirror === 'conjugate' ? onDiagonal : undefined;
  return gather(
    asOneResult(source, () => drawValues(source, cells, count, diagonal)),
    order,
    mirror,
  );
}

/** Runs are found as they are visited, and each is passed before it is written. */
function nonzerosIn({ lines }: Grid): Cells {
  const count = lines.reduce((sum, line) => sum + line.filter(isNonzero).length, 0);
  return {
    shape: [count],
    forEachRun: (visit) =>
      lines.forEach((line) => {
        for (let start = 0, end = 0; start < line.length; start = ++end) {
          while (end < line.length && isNonzero(line.at(end))) end++;
          if (end > start) visit(line, start, end);
        }
      }),
  };
}

/** The draws of a structure, in the row-major order of a dense matrix's nonzeros. */
function structuredCells(call: FillCall, { shape, lines }: Grid): Numeric[] {
  const [rows, starts]: number[][] = [[], [0]];
  for (let j = 0; j < lines.length; starts[++j] = rows.length)
    lines.forEach((line, i) => isNonzero(line.at(j)) && rows.push(i));
  const values = redrawn(call, { rows, starts }, shape);
  // The pattern is symmetric, so column after column is the row-major order of the transpose.
  return mirrorOf(call, shape) === 'conjugate' ? values.map(conjugate) : values;
}

export function fillNonzeros(call: FillCall, target: View): void {
  const { matrix } = target;
  if (isSparse(matrix)) {
    if (Object.isFrozen(matrix)) throw new TypeError(`${WHO}: the target is frozen`);
    const { values, rows, starts } = columnsOf(matrix);
    return replaceColumns(matrix, {
      rows,
      starts,
      values: redrawn(call, { rows, starts }, matrix.size(), values),
    });
  }
  const grid = gridOf(WHO, matrix);
  const whole = mirrorOf(call, grid.shape) && ((): Numeric[][] => [structuredCells(call, grid)]);
  fillCells(call, nonzerosIn(grid), target, whole);
}
