// Arithmetic on logs of probabilities.
import { exp, expm1, log, log1p } from './elementary.js';

/** log √(2π). */
export const LOG_ROOT_TWO_PI = 0.9189385332046728;

/** log(1 − eˣ) for x ≤ 0: the log of the other tail (Mächler, 2012). */
export function logComplement(x: number): number {
  if (x >= 0) return -Infinity;
  return x > -Math.LN2 ? log(-expm1(x)) : log1p(-exp(x));
}

/** For logs of tails that are good only to a fixed number of places: one near 0 is taken from the other tail. */
export function bySmallerTail(
  logTail: (x: number, upper: boolean) => number,
): (x: number, upper: boolean) => number {
  return (x, upper) => {
    const direct = logTail(x, upper);
    return direct < -0.1 ? direct : logComplement(logTail(x, !upper));
  };
}

/** log(eˣ + eʸ). */
export function logSum(x: number, y: number): number {
  const most = Math.max(x, y);
  return Number.isFinite(most) ? most + log1p(exp(-Math.abs(x - y))) : most;
}

/** log(eˣ − eʸ), and −Infinity unless x > y. */
export function logDifference(x: number, y: number): number {
  return x > y ? x + logComplement(y - x) : -Infinity;
}

/** @rare */
const logOfEach = (x: number, y: number): number => log(x) - log(y);

/** log(x / y) for finite x ≥ 0 and y > 0. It keeps its digits near 1, and where the ratio overflows or underflows. */
export function logRatio(x: number, y: number): number {
  const ratio = x / y;
  if (!(ratio > 1e-300 && ratio < 1e300)) return logOfEach(x, y);
  // Near 1 this is log1p, written out so that a kernel takes one log for both cases.
  const near = ratio > 0.5 && ratio < 2;
  const excess = (x - y) / y;
  const sum = near ? 1 + excess : ratio;
  return log(sum) + (near ? (excess - (sum - 1)) / sum : 0);
}

/** c[0] + c[1]·x + c[2]·x² + … */
export function polynomial(c: readonly number[], x: number): number {
  let sum = c[c.length - 1];
  for (let i = c.length - 2; i >= 0; i--) sum = c[i] + x * sum;
  return sum;
}
