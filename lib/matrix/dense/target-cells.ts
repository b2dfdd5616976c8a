// The cells of a dense matrix or nested array, as something to overwrite.
import { firstOf, isTypedArray } from '../../random/base/arrays.js';
import { show } from '../../random/base/check.js';
import type { Feed } from '../../random/tag/sampler.js';
import { dataOf, isMatrix, type MatrixLike } from '../mathjs/fields.js';
import { hasRepeat } from './list-searches.js';
import { areNumberRows } from './number-rows.js';
import { cellCount } from './shape.js';

/** Cells [start, end) of one innermost array. */
export type Visit = (line: unknown[], start: number, end: number) => void;

/** How many cells there are, and the first of them. */
interface Survey {
  readonly count: number;
  readonly first: unknown;
}

export interface Cells {
  readonly shape: readonly number[];
  /** Visits them all in row-major order. */
  readonly forEachRun: (visit: Visit) => void;
  /** What `survey` would find, if that is known already. */
  readonly surveyed?: Survey;
  /** The rows, if the cells are all those of many rows of numbers. */
  readonly rows?: readonly unknown[][];
}

/** Nested arrays that are known to be rectangular. */
export interface Grid {
  readonly shape: readonly number[];
  /** The innermost arrays, in order. */
  readonly lines: readonly unknown[][];
  /** Whether it is known too that none is frozen. */
  readonly writable?: boolean;
}

function isNested(value: unknown): boolean {
  return typeof value === 'object' && (Array.isArray(value) || isTypedArray(value) || isMatrix(value));
}

function checkLevel(who: string, level: readonly unknown[], depth: number, length: number): void {
  for (const array of level) {
    if (Array.isArray(array) && array.length === length) continue;
    const problem = `${who}: the target is ragged: expected an array of ${length} at depth ${depth}, got ${show(array)}`;
    throw Array.isArray(array) ? new RangeError(problem) : new TypeError(problem);
  }
}

function checkLeaves(who: string, lines: readonly unknown[][]): void {
  for (const line of lines) {
    // `findIndex` reads the cells without changing how V8 stores them, as a shared loop would.
    const index = line.findIndex(isNested);
    if (index < 0) continue;
    const problem = Array.isArray(line[index])
      ? 'the target is ragged'
      : 'nest plain arrays only, or fill each part itself';
    throw new TypeError(`${who}: ${problem}: expected a single value, got ${show(line[index])}`);
  }
}

/** Unlike `flat`, this keeps the holes. */
function innerOf(level: readonly unknown[][]): unknown[][] {
  const inner: unknown[][] = [];
  for (const array of level) for (const item of array) inner.push(item as unknown[]);
  return inner;
}

/** Refuses arrays that are ragged, or that hold one array twice and so cannot take independent values. */
export function gridOf(who: string, target: MatrixLike | readonly unknown[]): Grid {
  let level = [isMatrix(target) ? dataOf(target) : (target as unknown[])];
  const shape = [level[0].length];
  // An array that holds itself has no end of levels, and comes first in two of them.
  const firsts = [level[0]];
  while (Array.isArray(firstOf(level[0]))) {
    level = level.length === 1 ? (level[0] as unknown[][]) : innerOf(level);
    const width = level[0].length;
    // A matrix has no ragged cells, so one of a row is enough to read.
    if (areNumberRows(level, width, isMatrix(target) ? 1 : width))
      return { shape: [...shape, width], lines: level, writable: true };
    checkLevel(who, level, shape.length, width);
    shape.push(width);
    if (width > 0 && (firsts.includes(level[0]) || hasRepeat(level))) {
      throw new RangeError(
        `${who}: the target holds one array in two places, as Array(n).fill(row) does; give each row its own`,
      );
    }
    firsts.push(level[0]);
  }
  if (isMatrix(target)) return { shape: target.size(), lines: level };
  checkLeaves(who, level);
  return { shape, lines: level };
}

export function allCells({ shape, lines, writable }: Grid): Cells {
  return {
    shape,
    forEachRun(visit) {
      for (let i = 0; i < lines.length; i++) visit(lines[i], 0, lines[i].length);
    },
    surveyed: writable ? { count: cellCount(shape), first: lines[0].at(0) } : undefined,
    rows: writable ? lines : undefined,
  };
}

/** Also checks that every cell can be written. */
export function survey(who: string, cells: Cells): Survey {
  if (cells.surveyed) return cells.surveyed;
  let count = 0;
  let first: unknown;
  cells.forEachRun((line, start, end) => {
    if (!Object.isExtensible(line) && Object.isFrozen(line))
      throw new TypeError(`${who}: the target is frozen`);
    if (count === 0) first = line.at(start);
    count += end - start;
  });
  return { count, first };
}

export function overwrite(cells: Cells, feed: Feed<unknown>): void {
  if (cells.rows && feed.overwriteRows) feed.overwriteRows(cells.rows, cells.rows[0].length);
  else cells.forEachRun((line, start, end) => feed.overwrite(line, start, end));
}
