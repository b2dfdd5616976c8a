// The values for a pattern that is already known.
import { Source } from '../../random/generator/source.js';
import { drawList } from '../../random/tag/feed.js';
import { givesNumbers, type Sampler } from '../../random/tag/sampler.js';
import { fillRun } from '../dense/flat-cells.js';
import type { Numeric } from '../mathjs/cell-values.js';
import { hermitianDraws } from '../structured/rules.js';
import type { Values } from './compress.js';

/** `count` draws. In a Hermitian matrix, those that `onDiagonal` marks are real. */
export function drawValues(
  source: Source,
  cells: Sampler<Numeric>,
  count: number,
  onDiagonal?: Uint8Array,
): Values {
  if (givesNumbers(cells)) return fillRun(cells, source, new Float64Array(count));
  if (!onDiagonal) return drawList(cells, source, count);
  const draw = hermitianDraws(
    cells,
    source,
    count,
    onDiagonal.reduce((sum, mark) => sum + mark, 0),
  );
  return Array.from(onDiagonal, (mark) => draw(mark === 1));
}
