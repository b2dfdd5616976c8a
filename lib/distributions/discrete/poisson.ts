import { TWO_52, TWO_53 } from '../../random/base/constants.js';
import { POISSON_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Moments } from '../../random/tag/formulas.js';
import { countGuess } from '../law/count-guess.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine } from '../law/location-scale.js';
import { real } from '../law/parameters.js';
import { countUp, setUpCounting } from '../methods/count-up.js';
import { mostCount, SMALL_MEAN } from '../methods/counts.js';
import { exp } from '../special/elementary.js';
import { isNewKey, POISSON } from '../methods/memo.js';
import { setUpPoissonHat, transformedRejection } from '../methods/transformed-rejection.js';
import { incompleteGamma } from '../special/incomplete-gamma.js';
import { deviance, logPoissonPeak } from '../special/log-gamma.js';

/** Every draw is then a safe integer. */
export const MOST_MEAN = TWO_52;

export function nextPoisson(source: Source, mean: number): number {
  if (isNewKey(POISSON, mean, 0, 0)) {
    if (mean < SMALL_MEAN) setUpCounting(exp(-mean), mean, 0, mostCount(mean));
    else setUpPoissonHat(mean);
  }
  return mean < SMALL_MEAN ? countUp(source) : transformedRejection(source);
}

function poissonMoments(mean: number): Moments {
  return { mean, variance: mean, skewness: 1 / Math.sqrt(mean), kurtosis: 1 / mean };
}

/**
 * The Poisson law on 0, 1, 2, ...
 * @throws RangeError unless `mean` is in [0, 1e300]. A draw needs `mean` ≤ 2⁵².
 */
export const poisson: Law<[mean: number]> = defineLaw({
  name: 'poisson',
  parameters: [real('mean', 0, 1e300, { drawn: [0, MOST_MEAN] })],
  next: nextPoisson,
  kernel: POISSON_LAW_KERNEL,
  range: (mean) => [0, mostCount(mean)],
  support: halfLine,
  plain: { logDensity: (k, mean) => logPoissonPeak(k) - deviance(k, mean) },
  formulas: (mean) => ({
    // From 2⁵³ on, k + 1 is rounded.
    logTail: (k, upper) =>
      incompleteGamma(k + 1).logTail(mean, !upper, undefined, k < TWO_53 ? undefined : mean - k - 1),
    moments: () => poissonMoments(mean),
    guess: countGuess(mean, mean, 1),
  }),
});
