// A dense matrix, a view of one or nested arrays, as the target of `randomize`.
import { feedForCells, ValueFeed, type Feed } from '../../random/tag/feed.js';
import { givesNumbers, type Sampler } from '../../random/tag/sampler.js';
import { asCells } from '../mathjs/cell-values.js';
import { isDense, isImmutable, keepDatatypeOnlyIf } from '../mathjs/fields.js';
import { drawWhole, elementFor, WHO, type FillCall } from './fill-call.js';
import { gridOf, overwrite, survey, type Cells } from './target-cells.js';
import { View } from './view.js';

function replaying(lines: readonly unknown[][]): Feed<unknown> {
  let [i, j] = [0, 0];
  return new ValueFeed(() => {
    if (j === lines[i].length) [i, j] = [i + 1, 0];
    return lines[i][j++];
  });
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
    overwrite(cells, replaying(lines));
  } else {
    const drawn = tag?.cells?.(args, cells.shape, target) ?? elementFor(call, first).prepare(args);
    datatype = datatypeOf(drawn);
    overwrite(cells, feedForCells(WHO, asCells(WHO, drawn), source, count));
  }
  if (isDense(owner)) keepDatatypeOnlyIf(owner, datatype);
}
