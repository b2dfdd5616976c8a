// Efraimidis and Spirakis (2006): the items in order of an exponential over their weight come as successive
// weighted draws would give them. The keys are logs, so no ratio of weights can overflow.
import { exponential } from '../../distributions/continuous/exponential.js';
import { log } from '../../distributions/special/elementary.js';
import { mustBe } from '../../random/base/check.js';
import { SPEC } from '../../random/base/constants.js';
import { sumOf } from '../../random/base/totals.js';
import type { Source } from '../../random/generator/source.js';
import { fillNumbers } from '../../random/tag/sampler.js';
import type { Weights } from './weights.js';

const standard = exponential[SPEC].prepare([]);

/** One for each item that has weight, in order, and Infinity for the others. */
function drawWaits(source: Source, { values, logs }: Weights, k: number): Float64Array {
  const [sizes, none] = logs ? [logs, -Infinity] : [values, 0];
  let count = 0;
  for (let i = 0; i < sizes.length; i++) if (sizes[i] > none) count++;
  if (k > count)
    throw new RangeError(mustBe('sample', 'k', `at most the ${count} items whose weight is above 0`, k));
  const waits = new Float64Array(sizes.length);
  fillNumbers(standard, source, waits, count);
  for (let i = sizes.length - 1; i >= count; i--) waits[i] = sizes[i] > none ? waits[--count] : Infinity;
  return waits;
}

/** A ratio that at least k items are below, and not many more, so that most need no logarithm. */
function ratioAbove(waits: Float64Array, weights: Float64Array, k: number): number {
  let ratio = k / sumOf(weights);
  for (let tries = 0; tries < 8 && ratio > 1e-290 && ratio < 1e290; tries++) {
    let below = 0;
    for (let i = 0; i < waits.length; i++) below += +(waits[i] < ratio * weights[i]);
    // The margin is far beyond the rounding of a key.
    if (below >= k) return ratio * (1 + 1e-9);
    ratio *= (1.05 + tries * tries) * (k / (below + 0.5));
  }
  return Infinity;
}

/** The places of the keys, from the least. They are dealt into as many bins first, since a sort by function is slow. */
function orderOf(keys: number[], ifTied: (i: number, j: number) => number): Uint32Array {
  const n = keys.length;
  const most = keys.reduce((a, b) => Math.max(a, b));
  // The keys are logs of nearly uniform values. This flattens them roughly, and rounding cannot make it fall.
  const bins = keys.map((key) => (key === most ? n - 1 : Math.floor((n - 1) / (1 + (most - key)))));
  const [ends, order] = [new Uint32Array(n + 1), new Uint32Array(n)];
  for (let i = 0; i < n; i++) ends[bins[i] + 1]++;
  for (let bin = 0; bin < n; bin++) ends[bin + 1] += ends[bin];
  for (let i = 0; i < n; i++) order[ends[bins[i]]++] = i;
  const compare = (i: number, j: number): number => keys[i] - keys[j] || ifTied(i, j);
  for (let bin = 0, start = 0; bin < n; start = ends[bin++]) {
    if (ends[bin] - start > 16) order.subarray(start, ends[bin]).sort(compare);
    else
      for (let at = start + 1; at < ends[bin]; at++) {
        const item = order[at];
        let to = at;
        for (; to > start && compare(order[to - 1], item) > 0; to--) order[to] = order[to - 1];
        order[to] = item;
      }
  }
  return order;
}

export function weightedIndices(source: Source, weights: Weights, k: number): Uint32Array {
  const { values, logs } = weights;
  const waits = drawWaits(source, weights, k);
  if (k === 0) return new Uint32Array(0);
  const ratio = ratioAbove(waits, values, k);
  const [items, keys]: number[][] = [[], []];
  for (let i = 0; i < waits.length; i++) {
    if (!(waits[i] < (ratio < Infinity ? ratio * values[i] : ratio))) continue;
    items.push(i);
    keys.push(log(waits[i]) - (logs ? logs[i] : log(values[i])));
  }
  // A log weight such as −10³⁰ swallows its wait, and equal ones must still come in a random order.
  const ifTied = (i: number, j: number): number => (logs && waits[items[i]] - waits[items[j]]) || i - j;
  return orderOf(keys, ifTied)
    .subarray(0, k)
    .map((i) => items[i]);
}
