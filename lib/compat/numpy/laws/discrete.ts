// NumPy's laws of counts. The order of the operations is NumPy's, because it decides what is rejected.
import { exp, expm1, log, log1p, pow } from '../../common/rounded-math.js';
import type { Draws } from '../variates/standard-variates.js';

export const TWO_63 = 9223372036854775808;
/** Ten standard deviations below 2⁶³. */
export const MOST_LAM = 9.223372006484771e18;

/** The coefficients of Stirling's series, last first. */
const STIRLING = [
  -1.3924322169059, 0.1796443723688307, -0.02955065359477124, 0.00641025641025641, -0.001917526917526918,
  0.0008417508417508418, -0.0005952380952380952, 0.0007936507936507937, -0.002777777777777778,
  0.08333333333333333,
];
const HALF_LOG_TWO_PI = 0.9189385332046727;
const FIRST_FACTORIALS = [1, 1, 2, 6, 24, 120];

/** log k!, by Zhang and Jin's routine (1996). */
function stirlingSeries(k: number): number {
  if (k < 6) return log(FIRST_FACTORIALS[k]);
  const x = k + 1;
  const z = (1 / x) * (1 / x);
  let series = 0;
  for (let i = 0; i < STIRLING.length; i++) series = series * z + STIRLING[i];
  return series / x + HALF_LOG_TWO_PI + (x - 0.5) * log(x) - x;
}

const KEPT_FACTORIALS = 256;
/** Each is zero until it is first needed. @scratch */
const LOG_FACTORIALS = new Float64Array(KEPT_FACTORIALS);

/** @noinline */
export function logFactorial(k: number): number {
  if (k < 2) return 0;
  if (k < KEPT_FACTORIALS && LOG_FACTORIALS[k] > 0) return LOG_FACTORIALS[k];
  const value = stirlingSeries(k);
  if (k < KEPT_FACTORIALS) LOG_FACTORIALS[k] = value;
  return value;
}

/** Hörmann's transformed rejection, PTRS (1993). */
function largePoisson(d: Draws, lam: number): number {
  const b = 0.931 + 2.53 * Math.sqrt(lam);
  const a = -0.059 + 0.02483 * b;
  for (;;) {
    const u = d.uniform() - 0.5;
    const v = d.uniform();
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / edge + b) * u + lam + 0.43);
    if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return k;
    if (k < 0 || k >= TWO_63 || (edge < 0.013 && v > edge)) continue;
    const height = log(v) + log(1.1239 + 1.1328 / (b - 3.4)) - log(a / (edge * edge) + b);
    if (height <= -lam + k * log(lam) - logFactorial(k)) return k;
  }
}

/** NaN where NumPy's 64-bit integer would overflow. @noinline */
export function poisson(d: Draws, lam: number): number {
  if (lam >= 10) return lam > MOST_LAM ? NaN : largePoisson(d, lam);
  if (lam === 0) return 0;
  let count = 0;
  for (let product = d.uniform(), floor = exp(-lam); product > floor; product *= d.uniform()) count++;
  return count;
}

/** The last arguments of `chanceOfNone`, and its result. @scratch */
const LAST_CHANCE = new Float64Array(3);

function chanceOfNone(n: number, p: number, frozen: boolean): number {
  // Never zero, as the table is at first.
  const key = frozen ? -1 - n : 1 + n;
  if (key !== LAST_CHANCE[0] || p !== LAST_CHANCE[1]) {
    LAST_CHANCE[0] = key;
    LAST_CHANCE[1] = p;
    LAST_CHANCE[2] = exp(n * (frozen ? log(1 - p) : log1p(-p)));
  }
  return LAST_CHANCE[2];
}

function invertBinomial(d: Draws, n: number, p: number, frozen: boolean): number {
  const q = 1 - p;
  const first = chanceOfNone(n, p, frozen);
  const most = Math.min(n, n * p + 10 * Math.sqrt(n * p * q + 1));
  for (;;) {
    for (let k = 0, mass = first, u = d.uniform(); ; mass = ((n - k + 1) * p * mass) / (k * q)) {
      if (!(u > mass)) return k;
      if (++k > most) break;
      u -= mass;
    }
  }
}

/**
 * What Stirling's formula leaves out of log Γ(x). The series starts with 13860, but NumPy's counts need 13680: with the
 * true term, about one draw in four million is decided the other way, and the streams part there.
 */
function stirlingRest(x: number): number {
  const square = x * x;
  return (13680 - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320;
}

/** Whether v is at most the mass at y, as a share of the mass at the mode. */
function isUnderBinomial(v: number, y: number, mode: number, n: number, p: number): boolean {
  const q = 1 - p;
  const variance = n * p * q;
  const k = Math.abs(y - mode);
  if (k <= 20 || k >= variance / 2 - 1) {
    const odds = p / q;
    let share = 1;
    for (let i = mode + 1; i <= y; i++) share *= (odds * (n + 1)) / i - odds;
    for (let i = y + 1; i <= mode; i++) share /= (odds * (n + 1)) / i - odds;
    return v <= share;
  }
  const slack = (k / variance) * ((k * (k / 3 + 0.625) + 1 / 6) / variance + 0.5);
  const normal = (-k * k) / (2 * variance);
  const height = log(v);
  if (height < normal - slack) return true;
  if (height > normal + slack) return false;
  const atY = y + 1;
  const atMode = mode + 1;
  const pastY = n - y + 1;
  const pastMode = n + 1 - mode;
  const logShare =
    (mode + 0.5) * log(atMode / atY) +
    (n - mode + 0.5) * log(pastMode / pastY) +
    (y - mode) * log((pastY * p) / (atY * q));
  return !(
    height >
    logShare + stirlingRest(atMode) + stirlingRest(pastMode) + stirlingRest(atY) + stirlingRest(pastY)
  );
}

const tailRate = (a: number): number => a * (1 + a / 2);

/** Kachitvichyanukul and Schmeiser's BTPE (1988): a triangle, two parallelograms and two exponential tails. */
function largeBinomial(d: Draws, n: number, p: number): number {
  const q = 1 - p;
  const peak = n * p + p;
  const mode = Math.floor(peak);
  const triangle = Math.floor(2.195 * Math.sqrt(n * p * q) - 4.6 * q) + 0.5;
  const left = mode + 0.5 - triangle;
  const right = mode + 0.5 + triangle;
  const c = 0.134 + 20.5 / (15.3 + mode);
  const leftRate = tailRate((peak - left) / (peak - left * p));
  const rightRate = tailRate((right - peak) / (right * q));
  const body = triangle * (1 + 2 * c);
  const withLeft = body + c / leftRate;
  for (;;) {
    const u = d.uniform() * (withLeft + c / rightRate);
    let v = d.uniform();
    if (u <= triangle) return Math.floor(mode + 0.5 - triangle * v + u);
    let x;
    if (u <= body) {
      x = left + (u - triangle) / c;
      v = v * c + 1 - Math.abs(mode - x + 0.5) / triangle;
      if (v > 1) continue;
    } else if (u <= withLeft) {
      x = left + log(v) / leftRate;
      v = v * (u - body) * leftRate;
    } else {
      x = right - log(v) / rightRate;
      v = v * (u - withLeft) * rightRate;
    }
    const y = Math.floor(x);
    if (y >= 0 && y <= n && isUnderBinomial(v, y, mode, n, p)) return y;
  }
}

/** `RandomState.binomial` is `frozen`, and its `multinomial` is not. */
export function binomial(d: Draws, n: number, p: number, frozen: boolean): number {
  if (!frozen && (n === 0 || p === 0)) return 0;
  const rarer = p <= 0.5 ? p : 1 - p;
  const count = rarer * n <= 30 ? invertBinomial(d, n, rarer, frozen) : largeBinomial(d, n, rarer);
  return p <= 0.5 ? count : n - count;
}

export const ownBinomial = (d: Draws, n: number, p: number): number => binomial(d, n, p, d.legacy);

export function geometric(d: Draws, p: number): number {
  if (p < 1 / 3)
    return Math.ceil(d.legacy ? log(1 - d.uniform()) / log(1 - p) : -d.exponential() / log1p(-p));
  let trials = 1;
  for (let u = d.uniform(), mass = p, sum = p; u > sum; sum += mass *= 1 - p) trials++;
  return trials;
}

/** Devroye's rejection method (1986), cut off at 2⁶³. */
export function zipf(d: Draws, a: number): number {
  if (a >= 1025) return 1;
  const b = pow(2, a - 1);
  for (const least = d.legacy ? 0 : pow(TWO_63, 1 - a); ;) {
    const u = d.uniform();
    const v = d.uniform();
    const x = Math.floor(pow(u * least + (1 - u), -1 / (a - 1)));
    if (x > TWO_63 || x < 1) continue;
    const t = pow(1 + 1 / x, a - 1);
    if ((v * x * (t - 1)) / (b - 1) <= t / b) return x;
  }
}

/** Kemp's LK (1981). */
export function logSeries(d: Draws, p: number): number {
  for (;;) {
    const v = d.uniform();
    if (v >= p) return 1;
    const q = d.legacy ? 1 - exp(log(1 - p) * d.uniform()) : -expm1(log1p(-p) * d.uniform());
    if (v > q * q) return v >= q ? 1 : 2;
    const k = Math.floor(1 + log(v) / log(q));
    if (k >= 1 && v > 0) return k;
  }
}
