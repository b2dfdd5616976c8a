// Elementary functions from + - * / and sqrt alone, so that every JavaScript engine gives the same bits.
// log and exp follow fdlibm's method and coefficients and are within 1 unit in the last place; the rest within 4.

/** ln 2 in two parts, the first short enough that its products with an exponent are exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const TWO_54 = 18014398509481984;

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
  const k = subnormal ? exponent - 54 : exponent;
  const s = f / (2 + f);
  const half = 0.5 * f * f;
  return k * LN2_HIGH - (half - (s * (half + logTail(s)) + k * LN2_LOW) - f);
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

/** eʳ − 1 − r, for |r| ≤ ½ ln 2. */
function expTail(r: number): number {
  const z = r * r;
  const high = 6.613756321437934e-5 + z * (-1.6533902205465252e-6 + z * 4.1381367970572385e-8);
  const c = r - z * (0.16666666666666602 + z * (-0.0027777777777015593 + z * high));
  return (r * c) / (2 - c);
}

export function exp(x: number): number {
  if (x < -746) return 0;
  if (x > 710) return Infinity;
  const k = Math.floor(x * Math.LOG2E + 0.5) | 0;
  const high = x - k * LN2_HIGH;
  const low = k * LN2_LOW;
  // In two factors, because 2ᵏ itself may be out of range.
  return (1 - (low - expTail(high - low) - high)) * POWERS[1075 + (k >> 1)] * POWERS[1075 + k - (k >> 1)];
}

/** eˣ − 1. */
export function expm1(x: number): number {
  return Math.abs(x) < 0.34 ? x + expTail(x) : exp(x) - 1;
}

export function atan(x: number): number {
  if (x < 0) return -atan(-x);
  if (x > 1) return Math.PI / 2 - atan(1 / x);
  // Half the angle has a tangent below 0.42, where 22 terms of Taylor's series are enough.
  const t = x / (1 + Math.sqrt(1 + x * x));
  let sum = 0;
  for (let n = 43; n > 1; n -= 2) sum = t * t * (1 / n - sum);
  return 2 * (t - t * sum);
}
