// The statistics of Wilcoxon's two tests, drawn as their definitions say.
import { newIndices } from '../../random/base/arrays.js';
import { checkNumber } from '../../random/base/check.js';
import { holds } from '../../random/limits/holds.js';
import type { SampleKind } from './below.js';
import { uniform } from './continuous.js';
import { MAX_INT, nearest, type Fill } from './laws.js';
import { fromPool } from './sample.js';

/** Each rank counts if its coin says so. Beyond C's `int`, R tosses none. */
export const rsignrank: Fill = (source, out, from, to, n) => {
  const ranks = nearest(n);
  if (!(ranks >= 0 && ranks <= MAX_INT)) out.fill(ranks > 0 ? 0 : NaN, from, to);
  else
    for (let i = from; i < to; i++) {
      let sum = 0;
      for (let rank = 1; rank <= ranks; rank++) sum += rank * Math.floor(uniform(source) + 0.5);
      out[i] = sum;
    }
};

/** The sum of n of the m + n ranks, less the least that it can be. */
export const rwilcox =
  (kind: SampleKind): Fill =>
  (source, out, from, to, m, n) => {
    const [others, taken] = [nearest(m), nearest(n)];
    if (!(others > 0 && taken > 0)) return void out.fill(others >= 0 && taken >= 0 ? 0 : NaN, from, to);
    const total = checkNumber('rwilcox', 'm + n', others + taken, 0, MAX_INT);
    holds('rwilcox', { list: taken });
    const ranks = newIndices(taken);
    for (let i = from; i < to; i++) {
      fromPool(source, kind, ranks, total);
      out[i] = ranks.reduce((sum, rank, place) => sum + (rank - place - 1), 0);
    }
  };
