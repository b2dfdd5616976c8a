// Free cells that are nonzero independently. The gaps between them are geometric, so the cost is that of the nonzeros
// (Batagelj and Brandes, 2005).
import { standardExponential } from '../../distributions/methods/ziggurat.js';
import { log1p } from '../../distributions/special/elementary.js';
import { newIndices } from '../../random/base/arrays.js';
import { Source } from '../../random/generator/source.js';
import type { Columns } from '../mathjs/fields.js';
import type { Sampler } from '../../random/tag/sampler.js';
import type { Numeric } from '../mathjs/cell-values.js';
import { freeStart, freeWidth, transposed, type Rule } from '../structured/rules.js';
import { drawValues } from './cell-draws.js';
import { toColumns, type Pattern } from './compress.js';

/** Walks down each column in turn. `rule` is that of the transpose. */
function drawPattern(
  source: Source,
  rule: Rule,
  m: number,
  n: number,
  p: number,
  mean: number,
): Omit<Pattern, 'order'> {
  const rate = p < 1 ? -log1p(-p) : Infinity;
  const nextGap = (): number => (p === 0 ? Infinity : Math.floor(standardExponential(source) / rate));
  const starts = new Int32Array(n + 1);
  // Room for all but one draw in 10¹⁵, and that one lengthens the array.
  const rows = newIndices(Math.ceil(mean + 8 * Math.sqrt(mean)));
  let count = 0;
  for (let j = 0, place = nextGap(); j < n; starts[++j] = count) {
    const [start, width] = [freeStart(rule, j, m), freeWidth(rule, j, m)];
    for (; place < width; place += 1 + nextGap()) {
      const i = (start + place) | 0;
      rows[count++] = rule.skipsDiagonal && i >= j ? i + 1 : i;
    }
    place -= width;
  }
  rows.length = count;
  return { starts, rows };
}

/** The whole pattern, and then its values, both column by column. About `mean` cells get one. */
export function drawIndependently(
  source: Source,
  rule: Rule,
  [m, n]: readonly number[],
  { p, mean }: { p: number; mean: number },
  cells: Sampler<Numeric>,
): Columns {
  const { starts, rows } = drawPattern(source, transposed(rule), m, n, p, mean);
  const onDiagonal = rule.mirror === 'conjugate' ? new Uint8Array(rows.length) : undefined;
  if (onDiagonal)
    for (let j = 0; j < n; j++)
      if (starts[j] < starts[j + 1] && rows[starts[j]] === j) onDiagonal[starts[j]] = 1;
  const order = new Int32Array(rows.length);
  for (let k = 0; k < order.length; k++) order[k] = k;
  return toColumns({ starts, rows, order }, drawValues(source, cells, rows.length, onDiagonal), rule.mirror);
}
