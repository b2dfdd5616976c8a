// Powers that turn into a log or an exponential as their exponent goes to 0, with no loss of precision on the way.
import { exp, log, log1p } from './elementary.js';

/** (e^(xi·x) − 1) / xi, and x itself at xi = 0. It has no loop, so that kernels take two values at once. */
export function expm1Over(xi: number, x: number): number {
  const t = xi * x;
  const z = t * t;
  // t / (eᵗ − 1), whose series has Bernoulli's numbers.
  const high = 1 / 1209600 - z * (1 / 47900160 - z * (691 / 1307674368000 - z * (1 / 74724249600)));
  const series = 1 - 0.5 * t + z * (1 / 12 - z * (1 / 720 - z * (1 / 30240 - z * high)));
  return (z < 0.25 ? x : exp(t) - 1) / (z < 0.25 ? series : xi);
}

/** log(1 + xi·y) / xi, the inverse of `expm1Over`. It is infinite where 1 + xi·y ≤ 0. */
export function log1pOver(xi: number, y: number): number {
  if (Math.abs(y) === Infinity) return y;
  const t = xi * y;
  if (Math.abs(t) < 1e-17) return y;
  if (t <= -1) return y * Infinity;
  return (t < Infinity ? log1p(t) : log(Math.abs(xi)) + log(Math.abs(y))) / xi;
}

/** log(high / low) for 0 < low ≤ high, whether they are neighbours or their quotient overflows. */
export function logSpan(low: number, high: number): number {
  const excess = (high - low) / low;
  return excess < 1e300 ? log1p(excess) : log(high) - log(low);
}
