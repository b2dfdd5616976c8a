// A matrix on its axes, cut into as many blocks as can be seen.
import { frame, type Axis, type Frame } from './axes.js';
import { grouped } from './format.js';
import { forEachEntry, type Numbers } from './numbers.js';
import { LEAST_CELL, MOST_CELLS } from './raster.js';
import { clamp, linear } from './scale.js';

export interface Blocks {
  readonly box: Frame;
  /** How many blocks there are across, and in all. */
  readonly columns: number;
  readonly count: number;
  /** A block's size in entries, such as "4×4". Absent if each entry has a block of its own. */
  readonly size?: string;
  /** Visits each stored value by its block and its place in the values. */
  readonly forEach: (visit: (block: number, k: number) => void) => void;
}

/** `key` is the room for a key. Cells are square unless the matrix is so thin that it would be a line. */
export function blocksOf(numbers: Numbers, width: number, key?: number): Blocks {
  const { rows, columns } = numbers;
  const axis = (length: number, name: string): Axis => ({ scale: linear(-0.5, length - 0.5, true), name });
  const layout = { aspect: clamp(rows / columns, 1 / 5, 4), key, downwards: true };
  const box = frame(width, axis(columns, 'column'), axis(rows, 'row'), layout);
  let [high, wide, across, count] = [1, 1, columns, Infinity];
  for (let most = width; count > MOST_CELLS; most--) {
    high = Math.ceil(rows / Math.min(most, Math.floor(box.height / LEAST_CELL)));
    wide = Math.ceil(columns / Math.min(most, Math.floor(box.width / LEAST_CELL)));
    across = Math.ceil(columns / wide);
    count = across * Math.ceil(rows / high);
  }
  return {
    box,
    columns: across,
    count,
    size: high * wide > 1 ? `${grouped(high)}×${grouped(wide)}` : undefined,
    forEach: (visit) =>
      forEachEntry(numbers, (i, j, k) => visit(Math.floor(i / high) * across + Math.floor(j / wide), k)),
  };
}
