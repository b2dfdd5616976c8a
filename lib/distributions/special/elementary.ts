// Elementary functions from + - * / and sqrt alone, so that every JavaScript engine gives the same bits.
// log follows fdlibm's method and coefficients, and exp Tang's (1989). The errors, in units in the last place, are
// below 1 for log, 1.1 for exp, 1.5 for log1p, 2.2 for expm1, 3.5 for atan and 12 for log1pMinusX.

/** ln 2 in two parts, the first short enough that its products with an exponent are exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const TWO_54 = 18014398509481984;

/** Far above the rounding error of any test for rejection. A bound that is clear by this much stands in for the test. */
export const SAFETY = 1e-9;

const bits = new DataView(new ArrayBuffer(8));

/** R(s²) in log((1 + s) / (1 − s)) = 2s + s·R, for |s| ≤ 0.1716. */
function logTail(s: number): number {
  const z = s * s;
  const w = z * z;
  const even = w * (0.3999999999940942 + w * (0.22222198432149784 + w * 0.15313837699209373));
  return (
    z * (0.6666666666666735 + w * (0.2857142874366239 + w * (0.1818357216161805 + w * 0.14798198605116586))) +
    even
  );
}

/** For finite x ≥ 0. */
export function log(x: number): number {
  if (x === 0) return -Infinity;
  const subnormal = x < 2.2250738585072014e-308;
  bits.setFloat64(0, subnormal ? x * TWO_54 : x, true);
  // x = 2ᵏ(1 + f) with 1 + f between √½, whose high word is 0x3fe6a09e, and √2.
  const exponent = (bits.getInt32(4, true) - 0x3fe6a09e) >> 20;
  const f = (subnormal ? x * TWO_54 : x) * POWERS[1075 - exponent] - 1;
  const s = f / (2 + f);
  return joinedLog(subnormal ? exponent - 54 : exponent, f, s, logTail(s));
}

/** log(2ᵏ(1 + f)). */
function joinedLog(k: number, f: number, s: number, tail: number): number {
  const half = 0.5 * f * f;
  return k * LN2_HIGH - (half - (s * (half + tail) + k * LN2_LOW) - f);
}

/** 2ᵏ at index 1075 + k, for k up to 1023. */
const POWERS = powersOfTwo();

function powersOfTwo(): Float64Array {
  const powers = new Float64Array(2099);
  powers[1] = Number.MIN_VALUE;
  for (let i = 2; i < powers.length; i++) powers[i] = 2 * powers[i - 1];
  return powers;
}

/** log(1 + x) for finite x > −1. */
export function log1p(x: number): number {
  const sum = 1 + x;
  return log(sum) + (x - (sum - 1)) / sum;
}

/** log(1 + x) − x for finite x > −1, without the cancellation near zero. */
export function log1pMinusX(x: number): number {
  if (x < -0.29 || x > 0.41) return log1p(x) - x;
  const s = x / (2 + x);
  return s * (logTail(s) - x);
}

/** 2^(j/128) for j below 128, each rounded once from 80-bit fixed point. */
export const ROOTS = rootsOfTwo();

function rootsOfTwo(): Float64Array {
  let power = 1n << 80n;
  return new Float64Array(128).map(() => {
    const root = Number(power) / Number(1n << 80n);
    power = (power * 0x10163da9fb33356d84a67n) >> 80n;
    return root;
  });
}

/** Adding this and taking it off again rounds to an integer. */
const ROUNDER = 6755399441055744;

export function exp(x: number): number {
  if (x < -746) return 0;
  if (x > 710) return Infinity;
  // x = (k / 128) ln 2 + r, with r small enough for five terms of Taylor's series.
  const k = x * (128 * Math.LOG2E) + ROUNDER - ROUNDER;
  // In two factors, because the power of two may itself be out of range.
  return reducedExp(x, k, ROOTS[k & 127]) * POWERS[1075 + (k >> 8)] * POWERS[1075 + (k >> 7) - (k >> 8)];
}

/** root·eʳ. */
function reducedExp(x: number, k: number, root: number): number {
  const r = x - k * (LN2_HIGH / 128) - k * (LN2_LOW / 128);
  const z = r * r;
  return root + root * (r + z * (1 / 2 + r * (1 / 6)) + z * z * (1 / 24 + r * (1 / 120)));
}

function threeSteps(a: number, b: number, c: number, sum: number): number {
  return a * (1 + b * (1 + c * (1 + sum)));
}

/** eˣ − 1. */
export function expm1(x: number): number {
  if (Math.abs(x) > 0.5) return exp(x) - 1;
  // Horner's rule in x / 2 to x / 16. Halving is exact, and spares half of the divisions.
  const third = x / 3;
  const fifth = x / 5;
  const seventh = x / 7;
  const fromEleven = threeSteps(x / 11, third / 4, x / 13, threeSteps(seventh / 2, x / 15, x / 16, 0));
  const fromFive = threeSteps(fifth, third / 2, seventh, threeSteps(x / 8, x / 9, fifth / 2, fromEleven));
  return x + x * threeSteps(x / 2, third, x / 4, fromFive);
}

/** Seven steps of Horner's rule, for the terms in 1/n down to 1/(n − 12). A loop would be twice as slow. */
function atanTerms(z: number, n: number, sum: number): number {
  const inner = z * (1 / (n - 6) - z * (1 / (n - 4) - z * (1 / (n - 2) - z * (1 / n - sum))));
  return z * (1 / (n - 12) - z * (1 / (n - 10) - z * (1 / (n - 8) - inner)));
}

export function atan(x: number): number {
  const size = Math.abs(x);
  const reduced = size > 1 ? 1 / size : size;
  // Half the angle has a tangent below 0.42, where 22 terms of Taylor's series are enough.
  const t = reduced / (1 + Math.sqrt(1 + reduced * reduced));
  const z = t * t;
  const sum = atanTerms(z, 15, atanTerms(z, 29, atanTerms(z, 43, 0)));
  const angle = size > 1 ? Math.PI / 2 - 2 * (t - t * sum) : 2 * (t - t * sum);
  return x < 0 ? -angle : angle;
}
