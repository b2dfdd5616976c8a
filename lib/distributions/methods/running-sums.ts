// Inversion for a law on a few indices, whose running sums of weights a method has put at the start of TERMS.
import type { Source } from '../../random/generator/source.js';
import { TERMS } from './memo.js';
import { nextOpen } from './open-uniform.js';

/** An index below `count`, by a bisection whose branches do not depend on the draw. */
export function nextByRunningSums(source: Source, count: number): number {
  const point = nextOpen(source) * TERMS[count - 1];
  let index = 0;
  for (let left = count; left > 1;) {
    const half = Math.floor(0.5 * left);
    index = TERMS[index + half - 1] < point ? index + half : index;
    left -= half;
  }
  return index;
}
