// A speed trick for the many short rows of a point cloud. To find a row that occurs twice, a Set takes twenty times
// as long as drawing the row's values. Marking each row for a moment does not, and also finds one that is frozen.

/** Below this many rows, the usual checks cost little. */
const FEWEST = 64;
/** A small integer, which any array of numbers can store as it is. A cell that has this value only loses the speed. */
const MARK = -0x2d413ccd;

/** `at` reads a cell without changing how V8 stores the row. */
function holdsNumbers(row: readonly unknown[], count: number): boolean {
  for (let j = 0; j < count; j++) if (typeof row.at(j) !== 'number') return false;
  return true;
}

/**
 * True only if the rows are distinct and writable arrays of `width` cells, of which the first `read` are numbers.
 * It leaves them as they were. False says nothing.
 */
export function areNumberRows(rows: readonly unknown[], width: number, read: number): boolean {
  if (rows.length < FEWEST || width === 0) return false;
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
