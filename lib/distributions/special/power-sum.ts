import { expm1Over } from './box-cox.js';
import { exp, log, log1p } from './elementary.js';
import { logRatio } from './logs.js';

/** B₂ⱼ / (2j)!, from j = 1. */
const BERNOULLI = [
  1 / 12,
  -1 / 720,
  1 / 30240,
  -1 / 1209600,
  1 / 47900160,
  -691 / 1307674368000,
  1 / 74724249600,
  -3617 / 10670622842880000,
];

/** What Euler and Maclaurin add to the integral for an end at k, in units of k⁻ᵃ. */
function endCorrection(a: number, k: number): number {
  let sum = 0;
  let factor = a / k;
  BERNOULLI.forEach((c, j) => {
    sum += c * factor;
    factor *= ((a + 2 * j + 1) / k) * ((a + 2 * j + 2) / k);
  });
  return sum;
}

/** The log of the sum of k⁻ᵃ over the integers from `first` to `last`, for any a ≥ 0 and 1 ≤ first ≤ last.
 * If a > 1, `last` may be Infinity. */
export function logPowerSum(a: number, first: number, last: number): number {
  // By the steps from `first`, since a double beyond 2⁵³ cannot count in ones.
  const term = (steps: number): number => exp(-a * log1p(steps / first));
  let sum = 0;
  let steps = 0;
  // The corrections shrink quickly only once k is past a. A large a gets there by leaving nothing to add.
  for (; steps < a - first + 20; steps++) {
    const next = term(steps);
    sum += next;
    if (steps === last - first || next < 1e-18) return log(sum) - a * log(first);
  }
  const k = first + steps;
  sum += term(steps) * (0.5 + endCorrection(a, k));
  if (last < Infinity) sum += term(last - first) * (0.5 - endCorrection(a, last));
  const integral = term(steps) * (last < Infinity ? expm1Over(1 - a, logRatio(last, k)) : 1 / (a - 1));
  // Over `first`, so that nothing overflows.
  return log(sum / first + integral * (k / first)) - (a - 1) * log(first);
}
