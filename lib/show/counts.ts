// A grid of counts as shades of blue, in which a count of 1 is plain to see.
import type { Box } from './axes.js';
import { crowding, DOTS } from './colors.js';
import { BLANK, drawKey, raster, roomFor } from './raster.js';
import { linear } from './scale.js';
import { dots } from './svg.js';

const STEPS = 24;
/** So few cells would be easy to miss. */
const MOST_DOTS = 100;

/** The counts depend on the room that is left for them, so this allows for the widest labels. */
export const roomForCounts = (): number => roomFor({ scale: linear(0, 9999), name: 'count' });

/** Each cell that is not blank as a dot, which is larger than the cell. */
function asDots(box: Box, columns: number, shades: Int32Array, colorOf: (shade: number) => string): string {
  const [wide, high] = [box.width / columns, (box.height * columns) / shades.length];
  const middle = (k: number): number[] => [
    box.left + ((k % columns) + 0.5) * wide,
    box.top + (Math.floor(k / columns) + 0.5) * high,
  ];
  return Array.from(shades, (shade, k) => (shade === BLANK ? '' : dots([middle(k)], colorOf(shade), 5))).join(
    '',
  );
}

/** There is a key unless every count is 0 or 1. */
export function drawCounts(box: Box, columns: number, counts: Uint32Array, name: string): string {
  const most = counts.reduce((largest, count) => Math.max(largest, count), 1);
  const steps = Math.min(most - 1, STEPS);
  const colorOf = (shade: number): string => (most > 1 ? crowding(shade / steps) : DOTS);
  const shades = Int32Array.from(counts, (count) =>
    count > 1 ? Math.round((steps * (count - 1)) / (most - 1)) : count ? 0 : BLANK,
  );
  const isFew = counts.filter(Boolean).length <= Math.min(MOST_DOTS, counts.length / 50);
  const bar = Array.from({ length: steps + 1 }, (_, i) => steps - i);
  const key = { scale: linear(0.5, most + 0.5, true), name, shades: bar };
  return (
    (isFew ? asDots : raster)(box, columns, shades, colorOf) + (most > 1 ? drawKey(box, key, colorOf) : '')
  );
}
