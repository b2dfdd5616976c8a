import { BINOMIAL_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { PROBABILITY, wholeNumber } from '../law/parameters.js';
import { countUp, setUpCounting } from '../methods/count-up.js';
import { mostCount, SMALL_MEAN } from '../methods/counts.js';
import { exp, log1p } from '../special/elementary.js';
import { BINOMIAL, isNewKey } from '../methods/memo.js';
import { setUpBinomialHat, transformedRejection } from '../methods/transformed-rejection.js';

function mostSuccesses(n: number, p: number): number {
  return Math.min(n, mostCount(n * p));
}

/** For p ≤ ½. */
function nextFewer(source: Source, n: number, p: number): number {
  const small = n * p < SMALL_MEAN;
  if (isNewKey(BINOMIAL, n, p, 0)) {
    const odds = p / (1 - p);
    if (small) setUpCounting(exp(n * log1p(-p)), (n + 1) * odds, odds, mostSuccesses(n, p));
    else setUpBinomialHat(n, p);
  }
  return small ? countUp(source) : transformedRejection(source);
}

/** `q` is 1 − p, for a caller that knows it to more digits than a p near 1 can tell. */
export function nextSuccesses(source: Source, n: number, p: number, q: number): number {
  const fewer = nextFewer(source, n, p > 0.5 ? q : p);
  // Adding zero keeps an n of −0 out of the count.
  return p > 0.5 ? n - fewer + 0 : fewer;
}

function nextBinomial(source: Source, n: number, p: number): number {
  return nextSuccesses(source, n, p, 1 - p);
}

/**
 * The number of successes, in [0, n], among `n` trials of probability `p`.
 * @throws RangeError unless `n` is a non-negative safe integer and `p` is in [0, 1].
 */
export const binomial: Law<[n: number, p: number]> = defineLaw({
  name: 'binomial',
  parameters: [wholeNumber('n'), PROBABILITY],
  next: nextBinomial,
  kernel: BINOMIAL_LAW_KERNEL,
  range: (n, p) => [0, mostSuccesses(n, p)],
});
