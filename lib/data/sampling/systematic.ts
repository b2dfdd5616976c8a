// Systematic sampling (Madow 1949): the items lie end to end, each as long as its expected count, and k points one
// apart from a uniform start pick them.
import { nextOpen } from '../../distributions/methods/open-uniform.js';
import type { Source } from '../../random/generator/source.js';
import { nextIndex } from '../../random/numbers/offset.js';
import { newIndexList, type Indices } from './distinct.js';

/** With equal weights, in integers: index j is ⌊(start + j·length) / k⌋. */
export function evenlySpaced(source: Source, length: number, k: number): Indices {
  const indices = newIndexList(length, k);
  const start = nextIndex(source, length);
  const [stride, excess] = [(length - (length % k)) / k, length % k];
  for (let j = 0, rest = start % k, index = (start - rest) / k; j < k; j++) {
    indices[j] = index;
    rest += excess;
    index += rest < k ? stride : stride + 1;
    if (rest >= k) rest -= k;
  }
  return indices;
}

/** An expected count of 1 may come out this far above it. */
const ROUNDING = 1e-9;

export function systematicIndices(
  source: Source,
  weights: Float64Array,
  k: number,
  replace: boolean,
): Indices {
  let [heaviest, candidates, total] = [0, 0, 0];
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] > weights[heaviest]) heaviest = i;
    if (weights[i] > 0) candidates++;
  }
  // Dividing by the largest first keeps the sum finite.
  const largest = weights[heaviest];
  for (let i = 0; i < weights.length; i++) total += weights[i] / largest;
  if (!replace && k > total * (1 + ROUNDING)) {
    throw new RangeError(
      `sample: item ${heaviest} would need a probability of ${+(k / total).toPrecision(10)} to be among ${k}; ` +
        `lower its weight, take at most ${Math.floor(total * (1 + ROUNDING))}, or set replace`,
    );
  }
  const [indices, start] = [newIndexList(weights.length, k), nextOpen(source)];
  for (let i = 0, sum = 0, taken = 0; taken < k; i++) {
    if (weights[i] === 0) continue;
    sum += weights[i] / largest;
    const end = (sum / total) * k;
    let points = Math.floor(end) + +(end - Math.floor(end) > start);
    // Rounding must neither give an item twice nor leave too few.
    if (!replace) points = Math.min(Math.max(points, k - --candidates), taken + 1);
    while (taken < points) indices[taken++] = i;
  }
  return indices;
}
