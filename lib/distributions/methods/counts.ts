// What the counting laws share.
import { log, log1pMinusX } from '../special/elementary.js';

/** Below this mean, counting up from zero beats rejection, whose constants hold only from here on. */
export const SMALL_MEAN = 10;

/** A Poisson count, or any lighter-tailed one, exceeds this with probability below e⁻⁷⁵ (Bernstein's inequality). */
export function mostCount(mean: number): number {
  return mean === 0 ? 0 : Math.ceil(mean + 15 * Math.sqrt(mean) + 50);
}

/** The last whose factorial is exact in a double. */
const LAST_FACTORIAL = 18;

const factorial = (k: number): number => (k === 0 ? 1 : k * factorial(k - 1));

export const FACTORIAL_COUNT = 171;

/** Past the exact factorials these are good to 10⁻¹², and serve only for shortcuts. */
export const LOG_FACTORIALS = new Float64Array(FACTORIAL_COUNT).map((_, k) => log(factorial(k)));

/**
 * The log of the Poisson probability, by Loader's saddle-point form (2000). Its terms stay small, where
 * k·log(mean) − mean − log k! would cancel to nothing. Binomial and hypergeometric ones are products of these.
 * @noinline
 */
export function logPoisson(k: number, mean: number): number {
  if (k <= LAST_FACTORIAL) return k * log(mean) - mean - LOG_FACTORIALS[k];
  const z = 1 / (k * k);
  const stirling = (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z * (1 / 1680 - z / 1188)))) / k;
  const excess = mean < k / 2 ? log(mean / k) - (mean - k) / k : log1pMinusX((mean - k) / k);
  return k * excess - stirling - 0.5 * log(2 * Math.PI * k);
}
