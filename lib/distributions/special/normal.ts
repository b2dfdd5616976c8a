// The standard normal's tail and its inverse.
import { exp, log, log1p } from './elementary.js';
import { LOG_ROOT_TWO_PI, polynomial } from './logs.js';

/** Coefficients by rising power. */
type Ratio = readonly [numerator: readonly number[], denominator: readonly number[]];

// Wichura's algorithm AS 241 (1988), with its coefficients: a ratio of polynomials for each of three ranges.
export const CENTRE: Ratio = [
  [
    3.3871328727963665, 133.14166789178438, 1971.5909503065513, 13731.69376550946, 45921.95393154987,
    67265.7709270087, 33430.57558358813, 2509.0809287301227,
  ],
  [
    1, 42.31333070160091, 687.1870074920579, 5394.196021424751, 21213.794301586597, 39307.89580009271,
    28729.085735721943, 5226.495278852854,
  ],
];
export const NEAR_TAIL: Ratio = [
  [
    1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045, 1.2704582524523684,
    0.2417807251774506, 0.022723844989269184, 0.0007745450142783414,
  ],
  [
    1, 2.053191626637759, 1.6763848301838038, 0.6897673349851, 0.14810397642748008, 0.015198666563616457,
    0.0005475938084995345, 1.0507500716444169e-9,
  ],
];
export const FAR_TAIL: Ratio = [
  [
    6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487, 0.026532189526576124,
    0.0012426609473880784, 2.7115555687434876e-5, 2.0103343992922881e-7,
  ],
  [
    1, 0.599832206555888, 0.1369298809227358, 0.014875361290850615, 0.0007868691311456133,
    1.8463183175100548e-5, 1.421511758316446e-7, 2.0442631033899397e-15,
  ],
];

/** Fitted on all of [0, ∞) by scripts/vectors/special-fits.py, with a relative error below 5·10⁻¹⁶. */
const SCALED_TAIL: Ratio = [
  [
    0.5, 0.8016718517409179, 0.6335210836827944, 0.31794582199346, 0.11073248023225236, 0.027666375756306295,
    0.00496282035124574, 0.0006191440145149056, 4.920512589470939e-5, 1.9327653073238884e-6,
  ],
  [
    1, 2.4012282642846587, 2.682945126403321, 1.841919525931303, 0.8632658690476469, 0.28975843247829947,
    0.07089159419745858, 0.012563284773867006, 0.0015568086170209853, 0.00012333895982445285,
    4.844724167563935e-6,
  ],
];

/** Horner's rule for eight coefficients, written out because a loop would be slower. */
function eightTerms(c: readonly number[], x: number): number {
  return c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * (c[5] + x * (c[6] + x * c[7]))))));
}

function evaluate(ratio: Ratio, x: number): number {
  return eightTerms(ratio[0], x) / eightTerms(ratio[1], x);
}

/** P(Z > z)·e^(z²/2) for z ≥ 0, which is Mills's ratio over √(2π). */
export function scaledNormalTail(z: number): number {
  return z > 1e9 ? 0.3989422804014327 / z : polynomial(SCALED_TAIL[0], z) / polynomial(SCALED_TAIL[1], z);
}

/** P(Z > z), which is erfc(z / √2) / 2. */
export function normalTail(z: number): number {
  const far = scaledNormalTail(Math.abs(z)) * exp(-0.5 * z * z);
  return z < 0 ? 1 - far : far;
}

export function logNormalTail(z: number): number {
  return z < 0 ? log1p(-normalTail(-z)) : log(scaledNormalTail(z)) - 0.5 * z * z;
}

/** P(0 < Z ≤ z), with the sign of z, which is erf(z / √2) / 2. It keeps its digits near 0. */
export function normalCentre(z: number): number {
  if (Math.abs(z) > 0.5) return Math.sign(z) * (0.5 - normalTail(Math.abs(z)));
  let sum = 1;
  for (let n = 23; n > 1; n -= 2) sum = 1 + (sum * z * z) / n;
  return z * sum * exp(-0.5 * z * z - LOG_ROOT_TWO_PI);
}

/** The inverse of `normalCentre`, for |q| ≤ 0.425. */
export function inverseNormalCentre(q: number): number {
  return q * evaluate(CENTRE, 0.180625 - q * q);
}

/** The z ≥ 0 at which P(Z > z) is p ≤ ½. Only the log of a small p is read, so p may have underflowed. */
export function inverseNormalTail(p: number, logP: number): number {
  if (0.5 - p <= 0.425) return inverseNormalCentre(0.5 - p);
  const r = Math.sqrt(-logP);
  return r <= 5 ? evaluate(NEAR_TAIL, r - 1.6) : inverseFarTail(r, logP);
}

/** For r = √−logP above 5. @rare */
function inverseFarTail(r: number, logP: number): number {
  if (r < 27.3) return evaluate(FAR_TAIL, r - 5);
  // Past the least double, where the fit ends, each step of this iteration gains three digits.
  let z = Math.SQRT2 * r;
  for (let i = 0; i < 5; i++) z = Math.SQRT2 * Math.sqrt(log(scaledNormalTail(z)) - logP);
  return z;
}

/** For p in [0, 1]. */
export function standardQuantile(p: number): number {
  const q = p - 0.5;
  if (Math.abs(q) <= 0.425) return inverseNormalCentre(q);
  const tail = q < 0 ? p : 1 - p;
  const z = tail === 0 ? Infinity : inverseNormalTail(tail, log(tail));
  return q < 0 ? -z : z;
}

/** The standard normal's quantile, in the form that a law's `quantile` and `guess` are asked for it. */
export function normalScore(p: number, logP: number, upper: boolean): number {
  return upper ? inverseNormalTail(p, logP) : -inverseNormalTail(p, logP);
}
