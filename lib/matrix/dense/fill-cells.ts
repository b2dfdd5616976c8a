// A dense matrix, a view of one or nested arrays, as the target of `randomize`.
import { feedForCells } from '../../random/tag/feed.js';
import { givesNumbers, type Sampler } from '../../random/tag/sampler.js';
import { asCells } from '../mathjs/cell-values.js';
import { isDense, isImmutable, keepDatatypeOnlyIf } from '../mathjs/fields.js';
import { drawWhole, elementFor, WHO, type FillCall } from './fill-call.js';
import { gridOf, overwrite, survey, type Cells, type Visit } from './target-cells.js';
import { View } from './view.js';

/** Copies the values of `lines`, in their order. */
function copying(lines: readonly unknown[][]): Visit {
  let [i, j] = [0, 0];
  return (target, start, end) => {
    while (start < end) {
      const line = lines[i];
      const stop = Math.min(line.length, j + end - start);
      for (let from = j; from < stop; from++) target[start++] = line[from];
      j = stop;
      if (j === line.length) [i, j] = [i + 1, 0];
    }
  };
}

function datatypeOf(sampler: Sampler<unknown>): string | undefined {
  return givesNumbers(sampler) ? 'number' : sampler.kind === 'bigint' ? 'bigint' : undefined;
}

/**
 * Fills all of `cells`, which belong to `target`, or throws and changes nothing. `drawLines` gives the values of a
 * structure that only the caller knows, in row-major order.
 */
export function fillCells(
  call: FillCall,
  cells: Cells,
  target: unknown,
  drawLines?: () => readonly unknown[][],
): void {
  const owner = target instanceof View ? target.matrix : target;
  const { source, tag, args } = call;
  if (isImmutable(owner))
    throw new TypeError(
      `${WHO}: the target is an ImmutableDenseMatrix; fill a copy, from math.matrix(A.toArray())`,
    );
  const { count, first } = survey(WHO, cells);
  const whole = drawLines ? undefined : drawWhole(call, cells.shape, 'dense');
  const lines = whole ? gridOf(WHO, whole).lines : drawLines?.();
  let datatype: string | undefined;
  if (lines) {
    cells.forEachRun(copying(lines));
  } else {
    const drawn = tag?.cells?.(args, cells.shape, target) ?? elementFor(call, first).prepare(args);
    datatype = datatypeOf(drawn);
    overwrite(cells, feedForCells(WHO, asCells(WHO, drawn), source, count));
  }
  if (isDense(owner)) keepDatatypeOnlyIf(owner, datatype);
}
