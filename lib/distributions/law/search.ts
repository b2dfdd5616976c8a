// The quantile of a law that has no closed one.
import type { Formulas } from '../../random/tag/formulas.js';
import { exp, expm1 } from '../special/elementary.js';

/** Halves an interval by orders of magnitude while it spans many, so that about 64 steps reach any double. */
export function middle(low: number, high: number): number {
  if (low < 0) return high > 0 ? 0 : -middle(-high, -low);
  const least = Math.max(low, Number.MIN_VALUE);
  const most = Math.min(high, Number.MAX_VALUE);
  return most > 4 * least ? Math.sqrt(least) * Math.sqrt(most) : low + (most - low) / 2;
}

/** After this many, every other step is a bisection, which bounds the work. */
const FREE_STEPS = 8;

/**
 * The x in [min, max] at which the log of the tail is `logP`. Each step fits a power of x to that tail, which is
 * cubic like Halley's method, and exact in a tail that is a power. A step that leaves the bracket gives way to bisection.
 */
export function solveTail(
  { logTail, logDensity, slope }: Formulas,
  min: number,
  max: number,
  logP: number,
  upper: boolean,
  start: number,
): number {
  let low = min;
  let high = max;
  let x = start;
  let lastMiss = 0;
  for (let steps = 0; ; steps++) {
    // A step too small to leave an end of the bracket goes to its neighbour, which closes the bracket.
    if (x === low || x === high)
      x += (x === low ? 1 : -1) * Math.max(1.2e-16 * Math.abs(x), Number.MIN_VALUE);
    if (!(x > low && x < high) || (steps > FREE_STEPS && steps % 2 === 0)) x = middle(low, high);
    if (x <= low || x >= high) return low === min ? min : high;
    const reached = logTail(x, upper);
    const miss = reached - logP;
    if (upper ? miss > 0 : miss < 0) low = x;
    else high = x;
    const newton = (upper ? miss : -miss) * exp(reached - logDensity(x));
    // The change in the log of the tail's logarithmic derivative over Newton's step.
    const bend = slope ? slope(x) * newton + miss : 0;
    const next = x + newton * (Math.abs(bend) < 1e-3 ? 1 - bend * (0.5 - bend / 6) : -expm1(-bend) / bend);
    // Newton's method is trusted only once it is seen to converge fast, which it does not where the density vanishes.
    const settled = slope
      ? Math.max(Math.abs(miss), Math.abs(bend)) < 1e-5
      : Math.abs(miss) <= Math.max(Math.min(1e-9, 1e-4 * Math.abs(lastMiss)), -4e-16 * logP);
    // Where a density all but vanishes, even a tiny miss makes a long step, which may land in another mode.
    if (settled && next >= low && next <= high) {
      if (slope || Math.abs(next - x) <= 1e-14 * Math.abs(x)) return next;
      if (Math.abs(logTail(next, upper) - logP) <= 1e-9 - 1e-15 * logP) return next;
    }
    lastMiss = miss;
    x = next;
  }
}

/** The least integer in [min, max] that `reaches`, which max is taken to do. It strides out from `start`, then bisects. */
export function leastInteger(
  reaches: (k: number) => boolean,
  min: number,
  max: number,
  start: number,
): number {
  if (start <= min && reaches(min)) return min;
  let low = start <= min ? min : -Infinity;
  let high = max;
  let k = Math.max(min + 1, Math.min(Math.round(start) || 0, max - 1, Number.MAX_VALUE));
  for (let stride = Math.max(1, Math.floor(Math.abs(k) * Number.EPSILON)); k > low && k < high; stride *= 2) {
    if (reaches(k)) high = k;
    else low = k;
    if (high === min) return min;
    k = high === k ? Math.max(k - stride, min) : k + stride;
  }
  for (;;) {
    k = Math.floor(middle(low, high));
    if (k <= low) k = low + 1;
    if (!(k > low && k < high)) return high;
    if (reaches(k)) high = k;
    else low = k;
  }
}

/** The least double in [min, max] that `reaches`, which max is taken to do. It is quick if `near` is within a few of it. */
export function leastReal(reaches: (x: number) => boolean, min: number, max: number, near: number): number {
  if (reaches(min)) return min;
  let low = min;
  let high = max;
  const tries = [1e-12, -1e-12, 1e-15, -1e-15].map((step) => near + step * near);
  for (;;) {
    const x = tries.pop() ?? middle(low, high);
    if (x > low && x < high) {
      if (reaches(x)) high = x;
      else low = x;
    } else if (x === middle(low, high)) return high + 0;
  }
}
