// Where a matrix is not zero.
import { blocksOf } from './blocks.js';
import { DOTS } from './colors.js';
import { cornerLines } from './corners.js';
import { drawCounts, roomForCounts } from './counts.js';
import { counted } from './format.js';
import type { Data } from './numbers.js';
import { BLANK, raster } from './raster.js';
import type { Drawing } from './svg.js';

/** In pixels. Cells this large are drawn apart, so that they can be counted. */
const LARGE_CELL = 5;

export function pattern(data: Data, width: number): Drawing {
  const { reals, places, caption } = data;
  const bare = blocksOf(data, width);
  const { box, columns, count, size, forEach } = bare.size ? blocksOf(data, width, roomForCounts()) : bare;
  const counts = new Uint32Array(count);
  forEach((block, k) => (counts[block] += Number(reals[k] !== 0)));
  const nonzeros = counts.reduce((sum, more) => sum + more, 0);
  const apart = Math.min(box.width / data.columns, box.height / data.rows) >= LARGE_CELL;
  const marks = (): Int32Array => Int32Array.from(counts, (any) => any || BLANK);
  const cells = size
    ? drawCounts(box, columns, counts, 'nonzeros')
    : raster(box, columns, marks(), () => DOTS, apart);
  return {
    width,
    height: box.bottom,
    body: cells + box.axes,
    caption: places ? caption : [...caption, counted(nonzeros, 'nonzero')],
    legend: [size && `counted in blocks of ${size}`],
    lines: cornerLines(data),
  };
}
