// The digamma function ψ, in the forms that entropies need, which do not cancel when the arguments are large.
import { log } from './elementary.js';
import { stirlingError } from './log-gamma.js';
import { LOG_ROOT_TWO_PI, logRatio, polynomial } from './logs.js';

/** Euler's constant, which is −ψ(1). */
export const EULER = 0.5772156649015329;

/** B₂ₖ / 2k, which are enough from SERIES_FROM on. */
const SERIES = [1 / 12, -1 / 120, 1 / 252, -1 / 240, 1 / 132, -691 / 32760, 1 / 12, -3617 / 8160];
const SERIES_FROM = 10;

/** ψ(x + 1) − log x, for x > 0. Less 1 / x, it is the mean log of a gamma of shape x and mean 1. */
export function digammaExcess(x: number): number {
  let sum = 0;
  let y = x;
  while (y < SERIES_FROM) sum += 1 / ++y;
  return logRatio(y, x) - sum + (0.5 - polynomial(SERIES, 1 / (y * y)) / y) / y;
}

/** The entropy of the log of a gamma of this shape, which is log Γ(a) + a − a·ψ(a). */
export function logGammaEntropy(a: number): number {
  return LOG_ROOT_TWO_PI - 0.5 * log(a) + stirlingError(a) + 1 - a * digammaExcess(a);
}

/** The entropy of a gamma of scale 1. */
export function gammaEntropy(a: number): number {
  return logGammaEntropy(a) + log(a) + digammaExcess(a) - 1 / a;
}

/** The entropy of the log-odds of a beta. */
export function logOddsEntropy(a: number, b: number): number {
  return logGammaEntropy(a) + logGammaEntropy(b) - logGammaEntropy(a + b);
}
