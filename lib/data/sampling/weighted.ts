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
  const order = new Uint32Array(items.length)
    .map((_, i) => i)
    .sort((i, j) => keys[i] - keys[j] || ifTied(i, j));
  return order.subarray(0, k).map((i) => items[i]);
}
