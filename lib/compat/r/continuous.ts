// Single draws of the real laws, by the methods that R chose, with the constants of their papers.
import * as quick from '../../distributions/special/elementary.js';
import { polynomial } from '../../distributions/special/logs.js';
import { CENTRE, FAR_TAIL, NEAR_TAIL } from '../../distributions/special/normal.js';
import { TWO_32 } from '../../random/base/constants.js';
import type { Source } from '../../random/generator/source.js';
import { exp, log } from '../common/rounded-math.js';

/** One word, as a number strictly between 0 and 1. R writes 1 / (2³² − 1) with 16 digits, which is not the nearest double. */
export function uniform(source: Source): number {
  const word = source.nextUint32();
  return word === 0 ? 0.5 * 2.328306437080797e-10 : word / TWO_32;
}

function tailStart(tail: number): number {
  if (tail === 0) return Infinity;
  const r = Math.sqrt(-log(tail));
  const ratio = r <= 5 ? NEAR_TAIL : FAR_TAIL;
  const x = r - (r <= 5 ? 1.6 : 5);
  return polynomial(ratio[0], x) / polynomial(ratio[1], x);
}

/** Wichura's quantile (1988) of a uniform made from two words. Unlike `normalQuantile`, it divides last. */
export function normal(source: Source): number {
  const p = ((source.nextUint32() >>> 5) + uniform(source)) / 0x8000000;
  const q = p - 0.5;
  if (Math.abs(q) > 0.425) return q < 0 ? -tailStart(p) : tailStart(1 - p);
  const x = 0.180625 - q * q;
  return (q * polynomial(CENTRE[0], x)) / polynomial(CENTRE[1], x);
}

/** The partial sums of (log 2)ᵏ / k!, from k = 1. */
const LOG_2_SERIES = [
  0.6931471805599453, 0.9333736875190459, 0.9888777961838675, 0.998495925291496, 0.9998292811061389,
  0.9999833164100727, 0.9999985691438767, 0.9999998906925558, 0.9999999924734159, 0.9999999995283275,
  0.9999999999728814, 0.9999999999985598, 0.9999999999999289, 0.9999999999999968, 0.9999999999999999, 1,
];

/** Ahrens and Dieter's algorithm SA (1972): log 2 for each leading zero bit, and the least of a few uniforms. */
export function exponential(source: Source): number {
  let whole = 0;
  let u = 2 * uniform(source);
  for (; u <= 1; u *= 2) whole += Math.LN2;
  u -= 1;
  if (u <= Math.LN2) return whole + u;
  let least = uniform(source);
  for (let k = 0; u > LOG_2_SERIES[k]; k++) least = Math.min(least, uniform(source));
  return whole + least * Math.LN2;
}

/** Ahrens and Dieter's algorithm GS (1974), for a shape below 1. */
function smallGamma(source: Source, shape: number): number {
  const area = 1 + 0.36787944117144233 * shape;
  for (;;) {
    const p = area * uniform(source);
    const x = p < 1 ? exp(log(p) / shape) : -log((area - p) / shape);
    if (exponential(source) >= (p < 1 ? x : (1 - shape) * quick.log(x))) return x;
  }
}

// Coefficients by rising power, of the quotient at 0 in 1 / shape and of (log(1 + v) − v + v²/2) / v² in v.
const AT_ZERO = [0, 0.04166669, 0.02083148, 0.00801191, 0.00144121, -7.388e-5, 2.4511e-4, 2.424e-4];
const NEAR_ZERO = [0, 0.3333333, -0.250003, 0.2000062, -0.1662921, 0.1423657, -0.1367177, 0.1233795];

/** The log of the density of t over the normal's, where (s + t/2)² is gamma. */
function logQuotient(shape: number, s: number, t: number): number {
  const base = polynomial(AT_ZERO, 1 / shape);
  const v = t / (2 * s);
  if (Math.abs(v) <= 0.25) return base + 0.5 * t * t * polynomial(NEAR_ZERO, v);
  return base - s * t + 0.25 * t * t + 2 * (shape - 0.5) * quick.log(1 + v);
}

/** Draws t from what its density has above the normal's, under a Laplace hat. */
function excess(source: Source, shape: number, s: number): number {
  const small = shape <= 3.686;
  const middle = shape <= 13.022;
  const centre = small ? 0.463 + s + 0.178 * (shape - 0.5) : middle ? 1.654 + 0.0076 * (shape - 0.5) : 1.77;
  const spread = small ? 1.235 : middle ? 1.68 / s + 0.275 : 0.75;
  const height = small ? 0.195 / s - 0.079 + 0.16 * s : middle ? 0.062 / s + 0.024 : 0.1515 / s;
  for (;;) {
    const e = exponential(source);
    const u = 2 * uniform(source) - 1;
    const t = u < 0 ? centre - spread * e : centre + spread * e;
    if (t < -0.71874483771719) continue;
    const q = logQuotient(shape, s, t);
    if (q > 0 && height * Math.abs(u) <= quick.expm1(q) * quick.exp(e - 0.5 * t * t)) return t;
  }
}

/** For a finite shape above 0. From 1 on, it is Ahrens and Dieter's algorithm GD (1982). */
export function gamma(source: Source, shape: number, scale: number): number {
  if (shape < 1) return scale * smallGamma(source, shape);
  const s = Math.sqrt(shape - 0.5);
  const t = normal(source);
  const root = s + 0.5 * t;
  if (t >= 0) return scale * (root * root);
  const u = uniform(source);
  if ((5.656854 - 12 * s) * u <= t * t * t || (root > 0 && quick.log(1 - u) <= logQuotient(shape, s, t)))
    return scale * (root * root);
  const other = s + 0.5 * excess(source, shape, s);
  return scale * other * other;
}
