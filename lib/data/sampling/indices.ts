// Which items `choice` and `sample` take.
import { categorical } from '../../distributions/discrete/categorical.js';
import { aliasDraw } from '../../distributions/methods/alias.js';
import type { Draw } from '../../distributions/methods/open-uniform.js';
import { mustBe } from '../../random/base/check.js';
import { SPEC } from '../../random/base/constants.js';
import type { Source } from '../../random/generator/source.js';
import { integerSampler } from '../../random/numbers/int.js';
import { nextIndex } from '../../random/numbers/offset.js';
import { fillNumbers, type Sampler } from '../../random/tag/sampler.js';
import { distinctIndices, newIndexList, type Indices } from './distinct.js';
import { evenlySpaced, systematicIndices } from './systematic.js';
import { weightedIndices } from './weighted.js';
import { weightsOf, type Weighting, type Weights } from './weights.js';

function checkAny(who: string, length: number): void {
  if (length === 0) throw new RangeError(`${who}: there is nothing to choose from`);
}

export function indexDraw(who: string, length: number, weighting: Weighting): Draw {
  checkAny(who, length);
  const weights = weightsOf(who, weighting, length);
  return weights ? aliasDraw(weights.values) : (source) => nextIndex(source, length);
}

function samplerOf(length: number, weights: Weights | undefined): Sampler<number> {
  return weights ? categorical[SPEC].prepare([weights.values]) : integerSampler(0, length - 1);
}

/** What `indexDraw` draws, with a bulk path. */
export function indexSampler(who: string, length: number, weighting: Weighting): Sampler<number> {
  checkAny(who, length);
  return samplerOf(length, weightsOf(who, weighting, length));
}

export interface Scheme extends Weighting {
  readonly replace?: boolean;
  readonly method?: string;
}

export function sampleIndices(
  who: string,
  source: Source,
  length: number,
  k: number,
  scheme: Scheme,
): Indices {
  const { replace = false, method } = scheme;
  if (replace && k > 0) checkAny(who, length);
  if (!replace && k > length)
    throw new RangeError(mustBe(who, 'k', `at most the ${length} items, unless replace is true`, k));
  const weights = weightsOf(who, scheme, length);
  if (!replace && !method)
    return weights ? weightedIndices(source, weights, k) : distinctIndices(source, length, k);
  if (k === 0) return newIndexList(length, 0);
  if (method)
    return weights ? systematicIndices(source, weights.values, k, replace) : evenlySpaced(source, length, k);
  const indices = newIndexList(length, k);
  fillNumbers(samplerOf(length, weights), source, indices, k);
  return indices;
}
