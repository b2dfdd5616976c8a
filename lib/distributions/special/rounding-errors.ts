// Twice the digits of a double, for the few steps whose rounding a far tail would magnify.
import { exp, log } from './elementary.js';

/** 2²⁷ + 1, which splits a double into halves whose products are exact. */
const SPLITTER = 134217729;
const TWO_30 = 1073741824;

/** What rounding took off x·y (Dekker, 1971), for a product that does not underflow. */
export function productError(x: number, y: number): number {
  const fits = Math.abs(x) <= 1e299 && Math.abs(y) <= 1e299 && Math.abs(x * y) < 1e308;
  return fits ? splitProductError(x, y) : hugeProductError(x, y);
}

/** @rare */
function hugeProductError(x: number, y: number): number {
  if (!Number.isFinite(x * y)) return 0;
  return (Math.abs(x) > Math.abs(y) ? productError(x / TWO_30, y) : productError(x, y / TWO_30)) * TWO_30;
}

/** The leading 26 bits of x. */
const highPart = (x: number): number => SPLITTER * x - (SPLITTER * x - x);

function splitProductError(x: number, y: number): number {
  const xHigh = highPart(x);
  const yHigh = highPart(y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  return xHigh * yHigh - x * y + xHigh * yLow + xLow * yHigh + xLow * yLow;
}

/** What rounding took off x + y (Knuth). */
export function sumError(x: number, y: number): number {
  const taken = x + y - x;
  return x - (x + y - taken) + (y - taken);
}

/** ln 2 in two parts, the first short enough that its products with an exponent are exact. */
const LN2_LEADING = 0.6931471803691238;
const LN2_REST = 1.9082149292705877e-10;

/** What is left of log(x / y) after `rounded`, which is that log to about a unit in its last place. */
export function logRatioError(x: number, y: number, rounded: number): number {
  if (!(Math.abs(rounded) < 600 && x > 1e-290 && x < 1e290)) return 0;
  // x / y = 2ᵏ(1 + s) / (1 − s), whose log is k·ln 2 + 2(s + s³/3 + …).
  const k = Math.floor(rounded * Math.LOG2E + 0.5);
  // Rounded to half its bits, the power of two is exact.
  const near = y * highPart(exp(k * Math.LN2));
  const sum = x + near;
  const s = (x - near) / sum;
  const sError = (x - near - s * sum - productError(s, sum) - s * sumError(x, near)) / sum;
  let series = 0;
  for (let n = 25; n > 1; n -= 2) series = s * s * (1 / n + series);
  return k * LN2_LEADING - rounded + 2 * s + 2 * s * series + (2 * sError + k * LN2_REST);
}

/** @rare */
const expOfSum = (scale: number, x: number): number => exp(x + log(scale));

/** scale·eˣ for scale > 0, also where eˣ alone would overflow or underflow. */
export function scaledExp(scale: number, x: number): number {
  return Math.abs(x) < 700 ? scale * exp(x) : expOfSum(scale, x);
}

/** location + scale·z, also where only the product would overflow. */
export function placed(z: number, location: number, scale: number): number {
  return Math.abs(scale * z) < Infinity ? location + scale * z : 2 * (location / 2 + scale * (z / 2));
}
