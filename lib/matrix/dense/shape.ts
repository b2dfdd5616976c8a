import { newArray } from '../../random/base/arrays.js';
import type { Feed } from '../../random/tag/sampler.js';

/** How many arrays there are at each depth of the shape, and last how many cells. */
export function levelCounts(shape: readonly number[]): number[] {
  const counts = [1];
  for (const length of shape) counts.push(length === 0 ? 0 : counts[counts.length - 1] * length);
  return counts;
}

export const cellCount = (shape: readonly number[]): number => levelCounts(shape)[shape.length];

export const showShape = (shape: readonly number[]): string => `[${shape.join(', ')}]`;

/** The place of the cell that is number `flat` in row-major order. */
export function indexOf(flat: number, shape: readonly number[]): number[] {
  const index = [...shape];
  for (let axis = shape.length - 1; axis >= 0; flat = Math.floor(flat / shape[axis--]))
    index[axis] = flat % shape[axis];
  return index;
}

/** New nested arrays of a shape of rank 1 or more, with the feed's values in row-major order. */
export function nested<T>(feed: Pick<Feed<T>, 'row'>, shape: readonly number[]): unknown[] {
  const counts = levelCounts(shape);
  const last = shape.length - 1;
  // Not by `push`, whose spare room would outweigh a small matrix.
  let level = newArray<unknown[]>(counts[last]);
  for (let i = 0; i < level.length; i++) level[i] = feed.row(shape[last]);
  for (let depth = last - 1; depth > 0; depth--) {
    const [inner, length] = [level, shape[depth]];
    level = Array.from({ length: counts[depth] }, (_, i) => inner.slice(i * length, (i + 1) * length));
  }
  return last === 0 ? level[0] : level;
}
