// The columns that Cholesky's method is working on. Their rows are interleaved by eights, so that a pass down one
// column reads memory in order and SIMD serves two rows at once.
import { LEFT, SUM_COLUMN_KERNEL, WORK } from '../../random/kernels/kernels.generated.js';
import { kernel, region } from '../../random/kernels/loader.js';

type SumColumn = (width: number, column: number, first: number, end: number) => void;

const ROOM = (LEFT - WORK) / 8;
const sumKernel = kernel<SumColumn>(SUM_COLUMN_KERNEL);
export const kernelWork = region(Float64Array, WORK, ROOM);

/** A wider panel leaves the cache, and a narrower one has the later sums copied more often. */
const WIDEST = 128;

/** With fewer rows, the kernel would not repay its loading. */
const FEWEST = 24;

/** Rows and columns are counted from its first diagonal entry. All cells start at 0. */
export interface Panel {
  readonly cells: Float64Array;
  /** Even, unless the panel is square. */
  readonly width: number;
  readonly height: number;
  readonly run: SumColumn | null;
}

/** Where a row starts. Each next entry of it is 8 further on. */
export const rowAt = (width: number, row: number): number => (row & ~7) * width + (row & 7);

/** It lasts only until a kernel next uses WORK. */
export function newPanel(height: number): Panel {
  const padded = (height + 7) & ~7;
  const width = Math.min(height, WIDEST, Math.floor(ROOM / padded) & ~1);
  const run = height < FEWEST ? null : sumKernel();
  const cells = run ? kernelWork().fill(0, 0, padded * width) : new Float64Array(padded * width);
  return { cells, width, height, run };
}

/**
 * Each sum in `column`, from row `first` down, goes on with the products of its row's earlier entries and those of row
 * `column`. The cells above it may change too.
 */
export function sumColumn({ cells, width, height, run }: Panel, column: number, first: number): void {
  if (run) return run(width, column, first, height);
  const pivot = rowAt(width, column);
  for (let top = first & ~3; top < height; top += 4) {
    const start = rowAt(width, top);
    const sums = start + 8 * column;
    // prettier-ignore
    let s0 = cells[sums], s1 = cells[sums + 1], s2 = cells[sums + 2], s3 = cells[sums + 3];
    for (let at = start, from = pivot; at < sums; at += 8, from += 8) {
      const y = cells[from];
      s0 += cells[at] * y;
      s1 += cells[at + 1] * y;
      s2 += cells[at + 2] * y;
      s3 += cells[at + 3] * y;
    }
    cells[sums] = s0;
    cells[sums + 1] = s1;
    cells[sums + 2] = s2;
    cells[sums + 3] = s3;
  }
}
