// Which items `choice` and `sample` take.
import { aliasDraw } from '../../distributions/methods/alias.js';
import { log } from '../../distributions/special/elementary.js';
import type { Draw } from '../../distributions/methods/open-uniform.js';
import { standardExponential } from '../../distributions/methods/ziggurat.js';
import { mustBe } from '../../random/base/check.js';
import { checkWeights, listOf, type RealList } from '../../random/base/lists.js';
import type { Source } from '../../random/generator/source.js';
import { integerSampler } from '../../random/numbers/int.js';
import { nextIndex } from '../../random/numbers/offset.js';
import { allocate } from '../../random/numbers/typed-array.js';
import { feedOf } from '../../random/tag/feed.js';

export function indexDraw(who: string, length: number, weights: RealList | undefined): Draw {
  if (length === 0) throw new RangeError(`${who}: there is nothing to choose from`);
  return weights === undefined
    ? (source) => nextIndex(source, length)
    : aliasDraw(checkWeights(who, weights, length));
}

/** The first k steps of a Fisher–Yates shuffle of the indices. */
function distinctIndices(source: Source, length: number, k: number): () => number {
  let i = 0;
  if (length <= 8 * k) {
    const all = allocate('sample', Uint32Array, length);
    for (let j = 0; j < length; j++) all[j] = j;
    return () => {
      const j = i + nextIndex(source, length - i);
      const index = all[j];
      all[j] = all[i++];
      return index;
    };
  }
  // Only the places that have changed are stored, as pairs of place + 1 and index: a Map stops at 2²⁴ entries.
  // The places are uniform, so their low bits are a hash.
  const mask = (4 << (31 - Math.clz32(1.5 * k))) - 1;
  const moved = allocate('sample', Float64Array, mask + 1);
  const find = (place: number): number => {
    let slot = (place << 1) & mask;
    while (moved[slot] !== 0 && moved[slot] !== place + 1) slot = (slot + 2) & mask;
    return slot;
  };
  const at = (place: number, slot: number): number => (moved[slot] === 0 ? place : moved[slot + 1]);
  return () => {
    const j = i + nextIndex(source, length - i);
    const slot = find(j);
    const index = at(j, slot);
    moved[slot + 1] = at(i, find(i++));
    moved[slot] = j + 1;
    return index;
  };
}

/**
 * Efraimidis and Spirakis (2006): the items in order of an exponential over their weight come as successive
 * weighted draws would give them. The keys are logs, so no ratio of weights can overflow.
 */
function weightedIndices(source: Source, weights: Float64Array, k: number): () => number {
  const candidates = weights.reduce((count, weight) => count + Number(weight > 0), 0);
  if (k > candidates)
    throw new RangeError(mustBe('sample', 'k', `at most the ${candidates} items whose weight is above 0`, k));
  const keys = weights.map((weight) =>
    weight > 0 ? log(standardExponential(source)) - log(weight) : Infinity,
  );
  const cut = keys.slice().sort()[k - 1];
  const chosen: number[] = [];
  keys.forEach((key, i) => key <= cut && chosen.push(i));
  chosen.sort((i, j) => keys[i] - keys[j]);
  let taken = 0;
  return () => chosen[taken++];
}

/** Hands out the k indices of a sample. All must be taken, with no other draw in between. */
export function sampleIndices(
  source: Source,
  length: number,
  k: number,
  replace: boolean | undefined,
  given: RealList | undefined,
): () => number {
  const weights =
    length === 0 && given && listOf('sample', 'weights', given).length === 0 ? undefined : given;
  if (replace && (k > 0 || weights !== undefined)) {
    const next = indexDraw('sample', length, weights);
    if (weights !== undefined) return () => next(source);
    const feed = feedOf(integerSampler(0, length - 1), source, k);
    return () => feed.take();
  }
  if (k > length)
    throw new RangeError(mustBe('sample', 'k', `at most the ${length} items, unless replace is true`, k));
  if (weights === undefined) return distinctIndices(source, length, k);
  return weightedIndices(source, checkWeights('sample', weights, length), k);
}
