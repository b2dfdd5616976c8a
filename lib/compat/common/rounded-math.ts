// Logarithms and powers that are almost always the nearest double, as those of a good C library are. NumPy's formulas
// floor and cancel such values, so an error in the last place would show. Like the quicker functions that they refine,
// they give the same bits on every JavaScript engine.
import * as quick from '../../distributions/special/elementary.js';
import { TWO_32, TWO_64 } from '../../random/base/constants.js';

/** The 1 of the fixed-point numbers that tables are computed in. */
export const UNIT = 1n << 96n;

/** A fixed-point number as a multiple of 2⁻²⁸, whose products with short numbers are exact, and the rest. */
export function inTwoParts(fixed: bigint): [number, number] {
  const head = ((fixed + (1n << 67n)) >> 68n) << 68n;
  return [Number(head) / TWO_64 / TWO_32, Number(fixed - head) / TWO_64 / TWO_32];
}

/** What rounding took from `sum`, which is a + b (Knuth's two-sum). */
export function lost(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** The first 26 bits of x (Veltkamp's split). */
function headOf(x: number): number {
  const scaled = 134217729 * x;
  return scaled - (scaled - x);
}

const LOGS: [number, number][] = [];

/** log(j / 128), by the series of 2 atanh. */
function tabulateLog(j: number): [number, number] {
  const [above, below] = [BigInt(j - 128), BigInt(j + 128)];
  let sum = 0n;
  for (let term = (2n * UNIT * above) / below, n = 1n; term !== 0n; n += 2n) {
    sum += term / n;
    term = (term * above * above) / (below * below);
  }
  return (LOGS[j] = inTwoParts(sum));
}

const bits = new DataView(new ArrayBuffer(8));
/** What the last `logPlus` rounded away. In an array, because V8 would box a variable's every value. */
const rest = new Float64Array(1);

/** log(x) + small, for finite x > 0, good to about 68 bits together with `rest`. */
function logPlus(x: number, small: number): number {
  const subnormal = x < 2.2250738585072014e-308;
  bits.setFloat64(0, subnormal ? x * TWO_64 : x);
  // x = 2ᵏ(c + f), with c the nearest 128th in [¾, 1½].
  const exponent = (bits.getInt32(0) - 0x3fe80000) >> 20;
  bits.setInt32(0, bits.getInt32(0) - (exponent << 20));
  const k = subnormal ? exponent - 64 : exponent;
  const j = Math.floor(128 * bits.getFloat64(0) + 0.5);
  const f = bits.getFloat64(0) - j / 128;
  const s = f / (j / 64 + f);
  const sHead = headOf(s);
  const fHead = headOf(f);
  const sTail = (f - (j / 64) * sHead - sHead * fHead - sHead * (f - fHead)) / (j / 64 + f);
  const z = s * s;
  const near = LOGS[j] ?? tabulateLog(j);
  const two = LOGS[256] ?? tabulateLog(256);
  const whole = k * two[0] + near[0];
  const head = whole + 2 * sHead;
  const series = 2 * (sTail + s * z * (1 / 3 + z * (1 / 5 + z * (1 / 7))));
  const tail = lost(whole, 2 * sHead, head) + (k * two[1] + near[1] + series + small);
  rest[0] = lost(head, tail, head + tail);
  return head + tail;
}

const isOrdinary = (x: number): boolean => x > 0 && x < Infinity;

export function log(x: number): number {
  if (isOrdinary(x)) return logPlus(x, 0);
  return x === 0 ? -Infinity : Math.sqrt(x);
}

export function log1p(x: number): number {
  const sum = 1 + x;
  if (!isOrdinary(sum)) return log(sum);
  const small = lost(1, x, sum) / sum;
  return logPlus(sum, small - 0.5 * small * small);
}

/** exp(x + small), by one step of Newton's method. */
function expPlus(x: number, small: number): number {
  const guess = quick.exp(x);
  return isOrdinary(guess) ? guess + guess * (x - logPlus(guess, 0) + (small - rest[0])) : guess;
}

export const exp = (x: number): number => expPlus(x, 0);

export function expm1(x: number): number {
  // So near −1, the guess has too few digits of exp(x) for Newton's step.
  if (x < -20) return exp(x) - 1;
  const guess = quick.expm1(x);
  return isOrdinary(1 + guess) ? guess + (1 + guess) * (x - log1p(guess) - rest[0]) : guess;
}

/** xʸ for x ≥ 0. */
export function pow(x: number, y: number): number {
  if (x === 1 || y === 0) return 1;
  const logarithm = log(x);
  const product = y * logarithm;
  if (!(Math.abs(product) < 750)) return quick.exp(product);
  const a = headOf(y);
  const b = headOf(logarithm);
  const error = a * b - product + a * (logarithm - b) + (y - a) * b + (y - a) * (logarithm - b);
  return expPlus(product, error + y * rest[0]);
}
