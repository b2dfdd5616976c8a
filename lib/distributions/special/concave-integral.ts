import { exp, log } from './elementary.js';

/** Where the integrand has fallen by e to this power, the rest is lost in rounding. */
const NEGLIGIBLE = 38;

/**
 * The log of the integral of e^f over the reals, for a smooth concave f that falls off on both sides. The search for
 * its peak begins at `start` with a step of `width`. It takes at most about 2000 values of f.
 */
export function logConcaveIntegral(f: (t: number) => number, start: number, width: number): number {
  let peak = start;
  let top = f(peak);
  let step = width;
  for (let round = 0; round < 300; round++) {
    const [left, right] = [f(peak - step), f(peak + step)];
    if (Math.max(left, right) > top) {
      peak += left > right ? -step : step;
      top = Math.max(left, right);
      step *= 2;
    } else if (Math.min(left, right) < top - 1 + 1e-12 * top) step /= 2;
    else break;
  }
  // So far out, rounding hides the shape of the peak, which hardly adds to the log.
  if (top < -1e11) return top;

  const reach = (side: number): number => {
    let steps = 4;
    while (steps < 1e6 && f(peak + side * steps * step) > top - NEGLIGIBLE) steps *= 1.5;
    return steps * step;
  };
  const low = peak - reach(-1);
  const span = peak + reach(1) - low;
  // The trapezoid rule, whose error is squared each time that its step is halved.
  let sum = 0;
  for (let count = 2; ; count *= 2) {
    const before = 2 * sum;
    for (let i = 1; i < count; i += 2) sum += exp(f(low + (span * i) / count) - top);
    if (count === 1024 || (count > 16 && Math.abs(sum - before) < 1e-9 * sum))
      return top + log((sum * span) / count);
  }
}
