// A structure is a rule for which cells of a matrix are free, and for what the others hold.
import { classOf, isComplex, isComplexSampler, partDraws } from '../../complex/parts.js';
import type { Source } from '../../random/generator/source.js';
import type { Sampler } from '../../random/tag/sampler.js';
import type { Numeric } from '../mathjs/cell-values.js';

export interface Rule {
  /** The free cells lie on this many diagonals under the main one, and over it. −1 leaves the main one out. */
  readonly below: number;
  readonly above: number;
  /** Leaves the main diagonal out of a band that has both sides. Sparse matrices only. */
  readonly skipsDiagonal?: boolean;
  /** How the lower triangle is reflected into the upper. */
  readonly mirror?: 'same' | 'conjugate';
  /** What a diagonal that is not free holds, if not zeros. */
  readonly diagonal?: 'unit' | 'dominant';
}

export const ALL_FREE: Rule = { below: Infinity, above: Infinity };

export const RULES = {
  symmetric: { below: Infinity, above: 0, mirror: 'same' },
  hermitian: { below: Infinity, above: 0, mirror: 'conjugate' },
  lower: { below: Infinity, above: 0 },
  upper: { below: 0, above: Infinity },
  strictlyLower: { below: Infinity, above: -1 },
  strictlyUpper: { below: -1, above: Infinity },
  uniLower: { below: Infinity, above: -1, diagonal: 'unit' },
  uniUpper: { below: -1, above: Infinity, diagonal: 'unit' },
  diagonal: { below: 0, above: 0 },
} as const satisfies Record<string, Rule>;

export const transposed = (rule: Rule): Rule => ({ ...rule, below: rule.above, above: rule.below });

/** The free cells of row i, in a matrix of n columns, lie in [freeStart, freeEnd). `| 0` keeps V8 in integers. */
export function freeStart({ below }: Rule, i: number, n: number): number {
  return i <= below ? 0 : Math.min((i - below) | 0, n);
}

export function freeEnd({ above }: Rule, i: number, n: number): number {
  return i + above >= n ? n : (i + above + 1) | 0;
}

export function freeWidth(rule: Rule, i: number, n: number): number {
  return freeEnd(rule, i, n) - freeStart(rule, i, n) - (rule.skipsDiagonal ? 1 : 0);
}

export function freeCells(rule: Rule, rows: number, columns: number): number {
  let count = 0;
  for (let i = 0; i < rows; i++) count += freeWidth(rule, i, columns);
  return count;
}

/** Draws `count` cells of a Hermitian matrix, of which `diagonal` are on the diagonal and so take one real draw. */
export function hermitianDraws(
  cells: Sampler<Numeric>,
  source: Source,
  count: number,
  diagonal: number,
): (onDiagonal: boolean) => Numeric {
  if (isComplexSampler(cells)) {
    const [nextRe, nextIm] = partDraws(cells, source, 2 * count - diagonal);
    return (real) => new cells.Complex(nextRe(), real ? 0 : nextIm());
  }
  return (real) => {
    const value = cells.next(source);
    return real && isComplex(value) ? new (classOf(value))(value.re, 0) : value;
  };
}
