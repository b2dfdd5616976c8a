// Logarithms and powers that are almost always the nearest double, as those of a good C library are. NumPy's formulas
// floor and cancel such values, so an error in the last place would show. Like the quicker functions that they refine,
// they give the same bits on every JavaScript engine.
import * as quick from '../../distributions/special/elementary.js';
import { TWO_32, TWO_64 } from '../../random/base/constants.js';
import { highWord, timesPowerOfTwo } from './double-bits.js';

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

/** The two parts of log(j / 128) at 2j and 2j + 1, or NaN until they are first needed. */
export const LOGS = new Float64Array(514).fill(NaN);

/** By the series of 2 atanh. */
function tabulateLog(j: number): void {
  const [above, below] = [BigInt(j - 128), BigInt(j + 128)];
  let sum = 0n;
  for (let term = (2n * UNIT * above) / below, n = 1n; term !== 0n; n += 2n) {
    sum += term / n;
    term = (term * above * above) / (below * below);
  }
  LOGS.set(inTwoParts(sum), 2 * j);
}

/** Makes sure of log(j / 128), and of log 2. */
function needLog(j: number): void {
  if (!Number.isNaN(LOGS[2 * j])) return;
  tabulateLog(j);
  if (Number.isNaN(LOGS[512])) tabulateLog(256);
}

/** A kernel cannot add to the table, so it must be given all of it. */
export function completeLogs(): void {
  for (let j = 96; j <= 192; j++) needLog(j);
}

/**
 * What the last `logPlus` rounded away. In an array, because V8 would box a variable's every value.
 * @scratch
 */
const rest = new Float64Array(1);

/** log(x) + small, for finite x > 0, good to about 68 bits together with `rest`. @noinline */
function logPlus(x: number, small: number): number {
  const subnormal = x < 2.2250738585072014e-308;
  const normal = subnormal ? x * TWO_64 : x;
  // x = 2ᵏ(c + f), with c the nearest 128th in [¾, 1½].
  const exponent = (highWord(normal) - 0x3fe80000) >> 20;
  const reduced = timesPowerOfTwo(normal, 0 - exponent);
  const k = subnormal ? exponent - 64 : exponent;
  const j = Math.floor(128 * reduced + 0.5);
  const f = reduced - j / 128;
  const s = f / (j / 64 + f);
  const sHead = headOf(s);
  const fHead = headOf(f);
  const sTail = (f - (j / 64) * sHead - sHead * fHead - sHead * (f - fHead)) / (j / 64 + f);
  const z = s * s;
  needLog(j);
  const whole = k * LOGS[512] + LOGS[2 * j];
  const head = whole + 2 * sHead;
  const series = 2 * (sTail + s * z * (1 / 3 + z * (1 / 5 + z * (1 / 7))));
  const tail = lost(whole, 2 * sHead, head) + (k * LOGS[513] + LOGS[2 * j + 1] + series + small);
  rest[0] = lost(head, tail, head + tail);
  return head + tail;
}

const isOrdinary = (x: number): boolean => x > 0 && x < Infinity;

export function log(x: number): number {
  if (isOrdinary(x)) return logPlus(x, 0);
  return x === 0 ? -Infinity : Math.sqrt(x);
}

/** @noinline */
export function log1p(x: number): number {
  const sum = 1 + x;
  if (!isOrdinary(sum)) return log(sum);
  const small = lost(1, x, sum) / sum;
  return logPlus(sum, small - 0.5 * small * small);
}

/** exp(x + small), by one step of Newton's method. @noinline */
function refinedExp(x: number, small: number): number {
  const guess = quick.exp(x);
  return isOrdinary(guess) ? guess + guess * (x - logPlus(guess, 0) + (small - rest[0])) : guess;
}

/** What rounding took from each of the roots of two. */
export const ROOT_TAILS = rootTails();

function rootTails(): Float64Array {
  let power = UNIT;
  return quick.ROOTS.map((root) => {
    const tail = Number(power - BigInt(root * TWO_64 * TWO_32)) / TWO_64 / TWO_32;
    power = (power * 0x10163da9fb33356d84a66ae33n) >> 96n;
    return tail;
  });
}

/** ln 2 / 128 in two parts, the first short enough that its products with a count of such steps are exact. */
const STEP_HEAD = 0.6931471803691238 / 128;
const STEP_TAIL = 1.9082149292705877e-10 / 128;
/** 2⁻⁵⁸, which exceeds the errors of `tail` below, under 6·2⁻⁶¹, and of `refinedExp` together. */
const DOUBT = 3.469446951953614e-18;

/** As `refinedExp`, which is needed only for the one value in thirty that is nearly halfway between two doubles. @noinline */
function expPlus(x: number, small: number): number {
  if (!(Math.abs(x) < 650)) return refinedExp(x, small);
  const k = Math.floor(x * (128 * Math.LOG2E) + 0.5);
  const steps = k | 0;
  const r = x - k * STEP_HEAD + (small - k * STEP_TAIL);
  const z = r * r;
  const root = quick.ROOTS[steps & 127];
  const series = r + z * (1 / 2 + r * (1 / 6) + z * (1 / 24 + r * (1 / 120) + z * (1 / 720)));
  const tail = ROOT_TAILS[steps & 127] + root * series;
  const least = root + (tail - DOUBT);
  return least === root + (tail + DOUBT) ? timesPowerOfTwo(least, steps >> 7) : refinedExp(x, small);
}

export const exp = (x: number): number => expPlus(x, 0);

/** @noinline */
export function expm1(x: number): number {
  // So near −1, the guess has too few digits of exp(x) for Newton's step.
  if (x < -20) return exp(x) - 1;
  const guess = quick.expm1(x);
  return isOrdinary(1 + guess) ? guess + (1 + guess) * (x - log1p(guess) - rest[0]) : guess;
}

/** xʸ for x ≥ 0. @noinline */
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
