// The entries of a matrix as text: all of a small one, and the corners of any other.
import { exactly, exponentOf, rounded, withDecimals } from './format.js';
import { forEachEntry, type Data, type Numbers } from './numbers.js';

/** In place of the rows or columns that are left out. */
export const GAP = -1;

export interface Corners {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Each cell's text, and its real value or its magnitude. */
  readonly cells: readonly (readonly { readonly text: string; readonly value: number }[])[];
}

const MOST_ROWS = 20;
const mostColumns = ({ im }: Numbers): number => (im ? 6 : 12);

export const isSmall = (numbers: Numbers): boolean =>
  numbers.rows <= MOST_ROWS && numbers.columns <= mostColumns(numbers);

function ends(length: number, most: number, each: number): number[] {
  const from = (start: number, count: number): number[] => Array.from({ length: count }, (_, i) => start + i);
  return length <= most ? from(0, length) : [...from(0, each), GAP, ...from(length - each, each)];
}

/** One number of decimals for all, so that the points line up. A value that would round to 0 keeps a digit. */
function formatFor(values: readonly number[]): (x: number) => string {
  const shown = values.filter(Number.isFinite);
  const exponent = exponentOf(Math.max(0, ...shown.map(Math.abs)));
  if (shown.every(Number.isSafeInteger))
    return (x) => (Number.isFinite(x) ? withDecimals(x + 0, 0) : exactly(x));
  if (exponent < -3 || exponent > 5) return (x) => rounded(x);
  const decimals = exponent > 0 ? 2 : Math.max(3, 2 - exponent);
  return (x) => {
    const text = withDecimals(x, decimals);
    return /[1-9]/.test(text) ? text : rounded(x, 1);
  };
}

/** A vector is laid out as a column. */
export function cornersOf(given: Data): Corners {
  const data = given.form === 'vector' ? { ...given, rows: given.columns, columns: 1 } : given;
  const { re, im, reals, places } = data;
  const rows = ends(data.rows, MOST_ROWS, 5);
  const columns = ends(data.columns, isSmall(data) ? Infinity : im ? 4 : 8, im ? 2 : 4);
  const stored = rows.map((i) =>
    columns.map((j) => (places || i === GAP || j === GAP ? GAP : i * data.columns + j)),
  );
  if (places) {
    forEachEntry(data, (i, j, k) => {
      if (rows.includes(i) && columns.includes(j)) stored[rows.indexOf(i)][columns.indexOf(j)] = k;
    });
  }
  const format = formatFor(stored.flat().flatMap((k) => (k === GAP ? [] : [re[k], im?.[k] ?? 0])));
  const textOf = (k: number): string =>
    !im || reals[k] === 0
      ? format(re[k])
      : `${format(re[k])} ${im[k] < 0 ? '−' : '+'} ${format(Math.abs(im[k]))}i`;
  const filler = (i: number, j: number): string =>
    i === GAP ? (j === GAP ? '⋱' : '⋮') : j === GAP ? '⋯' : '·';
  const cells = stored.map((line, a) =>
    line.map((k, b) =>
      k === GAP ? { text: filler(rows[a], columns[b]), value: 0 } : { text: textOf(k), value: reals[k] },
    ),
  );
  return { rows, columns, cells };
}

export function cornerLines(data: Data, { columns, cells } = cornersOf(data)): string[] {
  const widths = columns.map((_, j) => Math.max(...cells.map((line) => line[j].text.length)));
  return cells.map((line) => line.map(({ text }, j) => text.padStart(widths[j] + 2)).join(''));
}
