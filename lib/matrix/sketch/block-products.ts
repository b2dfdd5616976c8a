// Products with entries that are written a block at a time. Every sum runs in ascending order of the inner index,
// with one rounding per operation, so the size of the blocks changes no bit.
import { BLOCK } from '../../random/kernels/kernels.generated.js';
import {
  kernelLeft,
  kernelProduct,
  kernelRight,
  productKernel,
  type Product,
} from '../../random/kernels/product.js';
import type { DenseOperand, Operand } from './operand.js';
import { inPieces, type DenseEntries, type Part } from './part.js';

/** Blocks are this deep, and are cut at its multiples, so that none draws a tile which another draws too. */
export const DEPTH = 64;
/** Each strip of this many of the operand's columns has the entries written again. */
export const STRIP = BLOCK;

const padded = (columns: number): number => (columns + 3) & ~3;

/** Adds left·rightᵀ to the sums, whose rows are padded to a multiple of four. */
interface Multiplier {
  readonly left: Float64Array;
  readonly right: Float64Array;
  readonly sums: Float64Array;
  readonly add: (m: number, n: number, depth: number) => void;
}

function kernelMultiplier(run: Product): Multiplier {
  const add: Multiplier['add'] = (m, n, depth) => run(m, n, depth, n, true, -n, depth, depth);
  return { left: kernelLeft(), right: kernelRight(), sums: kernelProduct(), add };
}

function portableMultiplier(rows: number, columns: number): Multiplier {
  const left = new Float64Array(rows * DEPTH);
  const right = new Float64Array(padded(columns) * DEPTH);
  const sums = new Float64Array(rows * padded(columns));
  const add: Multiplier['add'] = (m, n, depth) => {
    for (let i = 0, at = 0; i < m; i++) {
      for (let j = 0; j < n; j += 4, at += 4) {
        // Four sums at once only hide one another's latency.
        // prettier-ignore
        let s0 = sums[at], s1 = sums[at + 1], s2 = sums[at + 2], s3 = sums[at + 3];
        for (let a = i * depth, b = j * depth, end = a + depth; a < end; a++, b++) {
          const x = left[a];
          s0 += x * right[b];
          s1 += x * right[b + depth];
          s2 += x * right[b + 2 * depth];
          s3 += x * right[b + 3 * depth];
        }
        sums[at] = s0;
        sums[at + 1] = s1;
        sums[at + 2] = s2;
        sums[at + 3] = s3;
      }
    }
  };
  return { left, right, sums, add };
}

/**
 * The entries go straight to where the kernel reads them, and the sums stay there until they are complete. A user's
 * code could start another product meanwhile, so with that the kernel is not used.
 */
export function timesDense(
  write: DenseEntries['write'],
  runsUserCode: boolean,
  part: Part,
  operand: DenseOperand,
  product: Float64Array,
): void {
  const { width } = operand;
  const strip = Math.min(width, STRIP);
  const height = DEPTH * Math.floor((BLOCK * BLOCK) / Math.max(DEPTH, padded(strip)) / DEPTH);
  const run = runsUserCode ? null : productKernel();
  const { left, right, sums, add } = run
    ? kernelMultiplier(run)
    : portableMultiplier(Math.min(height, part.rows), strip);
  inPieces(0, width, 1, STRIP, (first, n) => {
    const stride = padded(n);
    inPieces(part.row, part.rows, DEPTH, height, (row, rows) => {
      sums.fill(0, 0, rows * stride);
      inPieces(part.column, part.columns, DEPTH, DEPTH, (column, columns) => {
        operand.copyColumns(column - part.column, columns, first, n, right);
        write({ row, column, rows, columns, transposed: part.transposed }, left);
        add(rows, n, columns);
      });
      for (let i = 0, at = (row - part.row) * width + first; i < rows; i++, at += width)
        for (let j = 0; j < n; j++) product[at + j] = sums[i * stride + j];
    });
  });
}

/** The end of the lines, from `first` on, that meet the same `unit` of the part's columns. */
function endOfGroup({ column }: Part, operand: Operand, first: number, unit: number): number {
  const place = column + operand.rowOf(first);
  const beyond = operand.rowOf(first) + unit - (place % unit);
  let end = first + 1;
  while (end < operand.lines && operand.rowOf(end) < beyond) end++;
  return end;
}

/** How many times `timesLines` writes some columns. */
export function countGroups(part: Part, operand: Operand, unit: number): number {
  let groups = 0;
  for (let line = 0; line < operand.lines; line = endOfGroup(part, operand, line, unit)) groups++;
  return groups;
}

const TALLEST = 16 * DEPTH;

/** Writes only the columns that meet a line of the operand; those within one `unit` are written together. */
export function timesLines(
  write: DenseEntries['write'],
  unit: number,
  part: Part,
  operand: Operand,
  product: Float64Array,
): void {
  const block = new Float64Array(Math.min(TALLEST, part.rows) * unit);
  inPieces(part.row, part.rows, DEPTH, TALLEST, (row, rows) => {
    for (let first = 0, end; first < operand.lines; first = end) {
      end = endOfGroup(part, operand, first, unit);
      const start = operand.rowOf(first);
      const columns = operand.rowOf(end - 1) - start + 1;
      write({ row, column: part.column + start, rows, columns, transposed: part.transposed }, block);
      for (let i = 0, at = (row - part.row) * operand.width; i < rows; i++, at += operand.width) {
        for (let line = first; line < end; line++)
          operand.addLine(line, block[i * columns + operand.rowOf(line) - start], product, at);
      }
    }
  });
}
