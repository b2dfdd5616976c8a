import type { Source } from '../../random/generator/source.js';
import { nextOffset } from '../../random/numbers/offset.js';
import type { Draw } from './open-uniform.js';

/** Slot i gives i with probability keep[i], and otherwise alias[i]. */
export interface AliasTable {
  readonly keep: Float64Array;
  readonly alias: Uint32Array;
}

/** Walker's alias method, built as by Vose (1991). It may take over the arrays of an earlier table of the same length. */
export function aliasTable(weights: Float64Array, old?: AliasTable): AliasTable {
  const n = weights.length;
  const { keep, alias } = old ?? { keep: new Float64Array(n), alias: new Uint32Array(n) };
  const waiting = new Uint32Array(n);
  let [heaviest, total, light, heavy] = [0, 0, 0, n];
  for (let i = 1; i < n; i++) if (weights[i] > weights[heaviest]) heaviest = i;
  // Dividing by the largest first keeps the sum finite.
  for (let i = 0; i < n; i++) total += keep[i] = weights[i] / weights[heaviest];
  // The light slots are stacked from the start of `waiting`, and the heavy ones from its end.
  for (let i = 0; i < n; i++) {
    keep[i] = (keep[i] / total) * n;
    waiting[keep[i] < 1 ? light++ : --heavy] = i;
    // A slot that rounding leaves unpaired falls back on an index that surely has weight.
    alias[i] = heaviest;
  }
  while (light > 0 && heavy < n) {
    const small = waiting[--light];
    const large = (alias[small] = waiting[heavy]);
    keep[large] = keep[large] + keep[small] - 1;
    if (keep[large] < 1) waiting[light++] = waiting[heavy++];
  }
  return { keep, alias };
}

export function nextAlias(source: Source, { keep, alias }: AliasTable): number {
  const slot = nextOffset(source, keep.length - 1);
  return source.nextDouble() < keep[slot] ? slot : alias[slot];
}

/** An index with probability proportional to its weight, in constant time. */
export function aliasDraw(weights: Float64Array): Draw {
  const table = aliasTable(weights);
  return (source) => nextAlias(source, table);
}
