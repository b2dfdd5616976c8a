// A speed trick for the many short rows of a point cloud. To find a row that occurs twice, a Set takes twenty times
// as long as drawing the row's values. Marking each row for a moment does not, and also finds one that is frozen.
import { firstOf } from '../../random/base/arrays.js';

/** Below this many rows, the usual checks cost little. */
const FEWEST = 64;
/** A small integer, which any array of numbers can store as it is. A cell that has this value only loses the speed. */
const MARK = -0x2d413ccd;

function holdsNumbers(row: readonly unknown[], count: number): boolean {
  for (let j = 0; j < count; j++) if (typeof row[j] !== 'number') return false;
  return true;
}

/**
 * True only if the rows are distinct and writable arrays of `width` cells, of which the first `read` are numbers.
 * It leaves them as they were. False says nothing.
 */
export function areNumberRows(rows: readonly unknown[], width: number, read: number): boolean {
  // Rows of other values must not come to the loops below, where they would make V8 box the numbers of all rows.
  if (rows.length < FEWEST || typeof firstOf(rows[0] as unknown[]) !== 'number') return false;
  const firsts = new Float64Array(rows.length);
  let marked = 0;
  try {
    for (; marked < rows.length; marked++) {
      const row = rows[marked] as number[];
      if (!Array.isArray(row) || row.length !== width || !holdsNumbers(row, read) || row[0] === MARK) break;
      firsts[marked] = row[0];
      row[0] = MARK;
    }
  } catch {
    // The row is frozen.
  }
  for (let i = 0; i < marked; i++) (rows[i] as number[])[0] = firsts[i];
  return marked === rows.length;
}
