import { TWO_52 } from '../../random/constants.js';
import { countUp, logPoisson, mostCount, SMALL_MEAN, transformedRejection } from '../counts.js';
import { exp } from '../elementary.js';
import { Law, type Distribution, type Draw } from '../law.js';

/** Every draw is then a safe integer. */
export const MOST_MEAN = TWO_52;

/** Inversion for a small mean, and otherwise Hörmann's PTRS (1993). */
export function poissonDraw(mean: number): Draw {
  const most = mostCount(mean);
  if (mean < SMALL_MEAN) {
    const none = exp(-mean);
    return (source) => countUp(source, none, mean, 0, most);
  }
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  return transformedRejection({
    a: -0.059 + 0.02483 * b,
    b,
    mean,
    offset: 0.43,
    squeeze: 0.9277 - 3.6224 / (b - 2),
    height: 1.1239 + 1.1328 / (b - 3.4),
    most,
    logProbability: (k) => logPoisson(k, mean),
  });
}

/**
 * The Poisson law on 0, 1, 2, ...
 * @throws RangeError unless `mean` is in [0, 2⁵²].
 */
export function poisson(mean: number): Distribution {
  const law = new Law('poisson', arguments.length, 1);
  law.number('mean', mean, 0, MOST_MEAN);
  return law.discrete(0, mostCount(mean), poissonDraw(mean));
}
