import { GEOMETRIC_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { log1p } from '../special/elementary.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';

function nextGeometric(source: Source, p: number): number {
  const rate = failureRate(p);
  return Math.floor(standardExponential(source) / rate) + 1;
}

function failureRate(p: number): number {
  return p === 1 ? Infinity : -log1p(-p);
}

/**
 * The number of trials, from 1, up to and including the first success.
 * @throws RangeError unless `p` is in [1e-14, 1], which keeps every draw a safe integer.
 */
export const geometric: Law<[p: number]> = defineLaw({
  name: 'geometric',
  parameters: [real('p', 1e-14, 1)],
  next: nextGeometric,
  kernel: GEOMETRIC_LAW_KERNEL,
  range: (p) => [1, Math.floor(MOST_EXPONENTIAL / failureRate(p)) + 1],
});
