// The dense structures in a flat array, with the values that draw-rows.ts gives and no mathjs object.
import type { DrawFlat, Sampler } from '../../random/tag/sampler.js';
import { fillRun, partsOf } from '../dense/flat-cells.js';
import { dominating } from './dominance.js';
import { freeEnd, freeStart, type Rule } from './rules.js';

/** Reflects the lower triangle of a square matrix whose cells take `parts` numbers each. */
function reflect(values: Float64Array, n: number, parts: number, conjugated: boolean): void {
  for (let i = 1; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const [from, to] = [parts * (i * n + j), parts * (j * n + i)];
      values[to] = values[from];
      // 0 - x, because -x would make a -0.
      if (parts === 2) values[to + 1] = conjugated ? 0 - values[from + 1] : values[from + 1];
    }
  }
}

/** Undefined unless the cells are numbers, or complex values with parts of a known kind. */
export function flatRule(rule: Rule, m: number, n: number, cells: Sampler<unknown>): DrawFlat | undefined {
  const parts = partsOf(cells);
  if (parts === 0) return undefined;
  const conjugated = parts === 2 && rule.mirror === 'conjugate';
  return (source, room) => {
    const values = room?.fill(0) ?? new Float64Array(parts * m * n);
    for (let i = 0; i < m; i++) {
      const [start, end] = [i * n + freeStart(rule, i, n), i * n + freeEnd(rule, i, n)];
      // A Hermitian row ends on the diagonal, which has no imaginary part to draw.
      fillRun(cells, source, values.subarray(parts * start, parts * end - (conjugated ? 1 : 0)));
      if (rule.diagonal === 'unit') values[parts * (i * n + i)] = 1;
    }
    if (rule.mirror) reflect(values, n, parts, conjugated);
    return values;
  };
}

export function flatToeplitz(m: number, n: number, cells: Sampler<unknown>): DrawFlat | undefined {
  const parts = partsOf(cells);
  if (parts === 0) return undefined;
  return (source, values = new Float64Array(parts * m * n)) => {
    if (values.length === 0) return values;
    const width = parts * n;
    fillRun(cells, source, values.subarray(0, width));
    for (let at = width; at < values.length; at += width) {
      fillRun(cells, source, values.subarray(at, at + parts));
      values.copyWithin(at + parts, at - width, at - parts);
    }
    return values;
  };
}

export function flatDominant(who: string, n: number, cells: Sampler<unknown>): DrawFlat | undefined {
  const parts = partsOf(cells);
  if (parts === 0) return undefined;
  return (source) => {
    const values = fillRun(cells, source, new Float64Array(parts * n * n));
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let k = parts * i * n; k < parts * (i + 1) * n; k += parts)
        sum += Math.abs(values[k]) + (parts === 2 ? Math.abs(values[k + 1]) : 0);
      const at = parts * (i * n + i);
      values.fill(0, at, at + parts)[at] = dominating(who, sum, n, 0) as number;
    }
    return values;
  };
}
