// Which entry stands for each block of a heat map. The first keeps the look of the whole, as a mean or a maximum
// would not, so it gives way only to one that would be missed.
import type { Blocks } from './blocks.js';
import type { Data } from './numbers.js';
import { linear } from './scale.js';

/** For a block of a sparse matrix with no entry, and for one that is marked as not finite. */
export const [ABSENT, SPOILT] = [-1, -2];

/** How many standard deviations from the mean an entry is an outlier. */
const FAR = 4;
/** A block's nonzeros are lone if they are no more than this share of it. */
const LONE = 1 / 4;

/** How far a value is from the mean, where 1 is the start of the outliers. */
function remoteness({ reals, count, min, max, places }: Data): (x: number) => number {
  // Beside the zeros that a sparse matrix leaves out, every entry is one.
  if (places) return (x) => 2 + Math.abs(x) / Math.max(-min, max);
  const { place } = linear(min, max);
  let [sum, squares] = [0, 0];
  for (let k = 0; k < reals.length; k++) {
    const at = Number.isFinite(reals[k]) ? place(reals[k]) : 0;
    sum += at;
    squares += at * at;
  }
  const mean = sum / count;
  const limit = FAR * Math.sqrt(Math.max(squares / count - mean * mean, 1e-12));
  return (x) => Math.abs(place(x) - mean) / limit;
}

/**
 * For each block, the place of its entry in the values: an outlier or one of the matrix's two extremes, else a lone
 * nonzero, else its first. One that is not finite comes before all, unless so many would hide the rest.
 */
export function standIns(blocks: Blocks, data: Data): Int32Array {
  const { reals, count, min, max } = data;
  const [chosen, nonzero] = [0, 1].map(() => new Int32Array(blocks.count).fill(ABSENT));
  const [cells, nonzeros] = [0, 1].map(() => new Uint32Array(blocks.count));
  const ranks = new Float64Array(blocks.count).fill(-2);
  const spoiltRank = reals.length - count <= blocks.count / 20 ? Infinity : -1;
  const [remote, least, greatest] = [remoteness(data), reals.indexOf(min), reals.indexOf(max)];
  blocks.forEach((block, k) => {
    const x = reals[k];
    const isFinite = Number.isFinite(x);
    const far = isFinite ? remote(x) + Number(k === least || k === greatest) : 0;
    const rank = isFinite ? (far >= 1 ? far : 0) : spoiltRank;
    cells[block]++;
    if (isFinite && x !== 0 && nonzeros[block]++ === 0) nonzero[block] = k;
    if (rank <= ranks[block]) return;
    ranks[block] = rank;
    chosen[block] = isFinite ? k : SPOILT;
  });
  const isLone = (block: number): boolean =>
    nonzeros[block] > 0 && nonzeros[block] <= Math.max(LONE * cells[block], 1);
  return chosen.map((k, block) => (reals[k] === 0 && isLone(block) ? nonzero[block] : k));
}
