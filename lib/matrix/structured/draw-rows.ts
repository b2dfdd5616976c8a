// The one fill behind every dense structure.
import type { Matrix } from 'mathjs';
import { isComplexSampler } from '../../complex/parts.js';
import type { Source } from '../../random/generator/source.js';
import { feedOf, ValueFeed } from '../../random/tag/feed.js';
import { givesNumbers, type Feed, type Sampler } from '../../random/tag/sampler.js';
import { denseSampler } from '../dense/samplers.js';
import { conjugate, isExact, like, withZero, type Numeric } from '../mathjs/cell-values.js';
import { denseMatrix } from '../mathjs/constructors.js';
import { flatRule } from './draw-flat.js';
import { freeCells, freeEnd, freeStart, hermitianDraws, type Rule } from './rules.js';

/** Rows and columns are reflected a tile at a time, so that both stay in the cache. */
const TILE = 32;

function mirrorNumbers(rows: number[][]): void {
  for (let top = 0; top < rows.length; top += TILE) {
    const bottom = Math.min(top + TILE, rows.length);
    for (let j = 0; j < bottom; j++) {
      const row = rows[j];
      for (let i = Math.max(top, j + 1); i < bottom; i++) row[i] = rows[i][j];
    }
  }
}

/** Apart from `mirrorNumbers` for the reason that feed.ts gives. */
function mirrorValues(rows: Numeric[][], conjugated: boolean): void {
  rows.forEach((row, j) => {
    for (let i = j + 1; i < rows.length; i++) row[i] = conjugated ? conjugate(rows[i][j]) : rows[i][j];
  });
}

function hermitianFeed(cells: Sampler<Numeric>, source: Source, count: number, n: number): Feed<Numeric> {
  const draw = hermitianDraws(cells, source, count, n);
  let [i, j] = [0, 0];
  return new ValueFeed(() => {
    const onDiagonal = j++ === i;
    if (onDiagonal) [i, j] = [i + 1, 0];
    return draw(onDiagonal);
  });
}

/** The rows of an m×n matrix whose free cells are drawn in row-major order. */
export function drawRows(
  rule: Rule,
  m: number,
  n: number,
  cells: Sampler<Numeric>,
  source: Source,
): Numeric[][] {
  const numbers = givesNumbers(cells);
  const conjugated = rule.mirror === 'conjugate' && !numbers;
  const count = freeCells(rule, m, n);
  const [watched, zeroOfType] = withZero(cells);
  const feed = conjugated ? hermitianFeed(watched, source, count, n) : feedOf(watched, source, count);
  let zero = zeroOfType();
  const rows = Array.from({ length: m }, (_, i) =>
    feed.row(n, freeStart(rule, i, n), freeEnd(rule, i, n), zero),
  );
  // A user's tag has now shown its type. Only BigNumbers and Fractions replace the plain zeros.
  if (!cells.kind && isExact(zeroOfType())) {
    zero = zeroOfType();
    rows.forEach((row, i) => row.fill(zero, 0, freeStart(rule, i, n)).fill(zero, freeEnd(rule, i, n)));
  }
  if (rule.diagonal === 'unit') rows.forEach((row, i) => row.fill(like(zero, 1), i, i + 1));
  if (rule.mirror && numbers) mirrorNumbers(rows as number[][]);
  else if (rule.mirror) mirrorValues(rows, conjugated);
  return rows;
}

export function ruleSampler(
  who: string,
  rule: Rule,
  m: number,
  n: number,
  cells: Sampler<Numeric>,
): Sampler<Matrix<Numeric>> {
  return denseSampler({
    name: who,
    shape: [m, n],
    element: cells,
    hermitian: rule.mirror === 'conjugate' && isComplexSampler(cells),
    draw: flatRule(rule, m, n, cells),
    next: (source) => denseMatrix(drawRows(rule, m, n, cells, source), [m, n]),
  });
}
