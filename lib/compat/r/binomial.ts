// Each method fills out[from, to). Two are Kachitvichyanukul and Schmeiser's BINV and BTPE (1988), for 0 < p ≤ ½.
import { binomial } from '../../distributions/discrete/binomial.js';
import { scalarLaw } from '../../distributions/law/functions-of.js';
import { log } from '../../distributions/special/elementary.js';
import { checkInteger } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { uniform } from './continuous.js';

/** For more trials than C's `int` holds, R inverts the upper tail. */
export function byQuantile(
  source: Source,
  out: number[],
  from: number,
  to: number,
  n: number,
  p: number,
): void {
  const { functions } = scalarLaw('rbinom', binomial.with(checkInteger('rbinom', 'size', n), p));
  for (let i = from; i < to; i++) out[i] = functions.quantile(uniform(source), true);
}

/** By squaring, whose rounding is part of the stream. */
function power(base: number, exponent: number): number {
  let result = 1;
  for (; exponent > 0; exponent >>>= 1, base *= base) if (exponent & 1) result *= base;
  return result;
}

/** Counts up from 0, and draws again beyond 110. */
export function byInversion(
  source: Source,
  out: number[],
  from: number,
  to: number,
  n: number,
  p: number,
): void {
  const odds = p / (1 - p);
  const scaled = odds * (n + 1);
  const atZero = power(1 - p, n);
  while (from < to) {
    let u = uniform(source);
    let k = 0;
    let mass = atZero;
    for (; u >= mass && k <= 110; mass *= scaled / ++k - odds) u -= mass;
    if (u < mass) out[from++] = k;
  }
}

/** What Stirling's formula leaves out of log Γ(x). */
function stirlingRest(x: number): number {
  const square = x * x;
  return (13860 - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320;
}

/** Whether v is at most the probability of k over that of the mode. */
function isUnder(v: number, k: number, mode: number, n: number, p: number): boolean {
  const q = 1 - p;
  const variance = n * p * q;
  const gap = Math.abs(k - mode);
  if (gap <= 20 || gap >= variance / 2 - 1) {
    const odds = p / q;
    const scaled = odds * (n + 1);
    let ratio = 1;
    for (let i = mode + 1; i <= k; i++) ratio *= scaled / i - odds;
    for (let i = k + 1; i <= mode; i++) ratio /= scaled / i - odds;
    return v <= ratio;
  }
  const logV = log(v);
  // R's square is a 32-bit integer, and wraps from a gap of 46,341.
  const guess = Math.imul(-gap, gap) / (2 * variance);
  const error = (gap / variance) * ((gap * (gap / 3 + 0.625) + 1 / 6) / variance + 0.5);
  if (logV < guess - error) return true;
  if (logV > guess + error) return false;
  const logRatio =
    (mode + 0.5) * log((mode + 1) / (k + 1)) +
    (n - mode + 0.5) * log((n + 1 - mode) / (n - k + 1)) +
    (k - mode) * log(((n - k + 1) * p) / ((k + 1) * q));
  const rests =
    stirlingRest(mode + 1) + stirlingRest(n + 1 - mode) + stirlingRest(k + 1) + stirlingRest(n - k + 1);
  return logV <= logRatio + rests;
}

/** The hat is a triangle, two parallelograms above it, and an exponential tail on each side. */
export function byRejection(
  source: Source,
  out: number[],
  from: number,
  to: number,
  n: number,
  p: number,
): void {
  const q = 1 - p;
  const peak = n * p + p;
  const mode = Math.floor(peak);
  const radius = Math.floor(2.195 * Math.sqrt(n * p * q) - 4.6 * q) + 0.5;
  const centre = mode + 0.5;
  const left = centre - radius;
  const right = centre + radius;
  const height = 0.134 + 20.5 / (15.3 + mode);
  const leftSlope = (peak - left) / (peak - left * p);
  const rightSlope = (right - peak) / (right * q);
  const leftRate = leftSlope * (1 + 0.5 * leftSlope);
  const rightRate = rightSlope * (1 + 0.5 * rightSlope);
  // The running totals of the parts' areas, after the triangle's, which is its radius.
  const body = radius * (1 + height + height);
  const withLeft = body + height / leftRate;
  const area = withLeft + height / rightRate;
  while (from < to) {
    const u = uniform(source) * area;
    let v = uniform(source);
    let k;
    if (u <= radius) {
      out[from++] = Math.trunc(centre - radius * v + u);
      continue;
    } else if (u <= body) {
      const x = left + (u - radius) / height;
      k = Math.trunc(x);
      v = v * height + 1 - Math.abs(centre - x) / radius;
      if (v > 1 || v <= 0) continue;
    } else if (u <= withLeft) {
      k = Math.trunc(left + log(v) / leftRate) + 0;
      v = v * (u - body) * leftRate;
    } else {
      k = Math.trunc(right - log(v) / rightRate);
      v = v * (u - withLeft) * rightRate;
    }
    if (k >= 0 && k <= n && isUnder(v, k, mode, n, p)) out[from++] = k;
  }
}
