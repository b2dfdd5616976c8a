// The log of the gamma function, and the forms of it that do not cancel when the arguments are large.
import { log, log1p, log1pMinusX } from './elementary.js';
import { LOG_ROOT_TWO_PI, logRatio, polynomial } from './logs.js';

/** (ζ(k) − 1) / k from k = 2. */
const ZETAS = [
  0.3224670334241132, 0.0673523010531981, 0.020580808427784546, 0.007385551028673986, 0.0028905103307415234,
  0.001192753911703261, 0.0005096695247430425, 0.00022315475845357939, 9.945751278180853e-5,
  4.492623673813314e-5, 2.050721277567069e-5, 9.439488275268397e-6, 4.374866789907488e-6,
  2.039215753801366e-6, 9.55141213040742e-7, 4.492469198764566e-7, 2.1207184805554665e-7,
  1.0043224823968099e-7, 4.7698101693639804e-8, 2.2711094608943164e-8, 1.0838659214896955e-8,
  5.183475041970047e-9, 2.4836745438024785e-9, 1.1921401405860912e-9,
];
const ONE_MINUS_EULER = 0.42278433509846713;

/** B₂ₖ / (2k(2k − 1)), which are enough from STIRLING_FROM on. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];
const STIRLING_FROM = 10;

/** log Γ(2 + x) for |x| ≤ ½, by Taylor's series. */
function nearTwo(x: number): number {
  return x * (ONE_MINUS_EULER + x * polynomial(ZETAS, -x));
}

/** log Γ(x) for finite x ≥ 0. */
export function logGamma(x: number): number {
  if (x >= STIRLING_FROM) return (x - 0.5) * log(x) - x + LOG_ROOT_TWO_PI + stirlingError(x);
  if (x < 0.5) return logFactorial(x) - log(x);
  if (x < 1.5) return nearTwo(x - 1) - log(x);
  let product = 1;
  while (x > 2.5) product *= --x;
  return nearTwo(x - 2) + log(product);
}

/** log Γ(1 + x) for x ≥ −½. It keeps its digits near 0. */
export function logFactorial(x: number): number {
  return x <= 0.5 ? nearTwo(x) - log1p(x) : logGamma(1 + x);
}

/** log Γ(x) less Stirling's (x − ½) log x − x + log √(2π), for x > 0. */
export function stirlingError(x: number): number {
  if (x >= STIRLING_FROM) return polynomial(STIRLING, 1 / (x * x)) / x;
  return logGamma(x) - (x - 0.5) * log(x) + x - LOG_ROOT_TWO_PI;
}

/** log(Γ(x + a) / Γ(x)) − a·log x, for x > 0 and a ≥ 0. It keeps its digits for a large x and for a small a. */
export function logGammaExcess(x: number, a: number): number {
  let sum = 0;
  let y = x;
  for (; y < STIRLING_FROM; y++) sum -= a < y ? log1p(a / y) : logRatio(y + a, y);
  // Stirling's series at y + a less that at y. Each uⁿ − vⁿ is built up from u − v, and so does not cancel.
  const u = 1 / (y + a);
  const v = 1 / y;
  const first = -a * u * v;
  let difference = first;
  let power = v;
  for (const c of STIRLING) {
    sum += c * difference;
    difference = difference * u * u + power * first * (u + v);
    power *= v * v;
  }
  const t = a / y;
  const excess = t < 1e-20 ? -0.5 * a * t : y * log1pMinusX(t);
  return sum + excess + (a - 0.5) * log1p(t) + a * logRatio(y, x);
}

/** log B(a, b), for a and b above 0. */
export function logBeta(a: number, b: number): number {
  if (a > b) return logBeta(b, a);
  if (a < STIRLING_FROM) return logGamma(a) - a * log(b) - logGammaExcess(b, a);
  const errors = stirlingError(a) + stirlingError(b) - stirlingError(a + b);
  return LOG_ROOT_TWO_PI - 0.5 * log(b) + errors - (a - 0.5) * log1p(b / a) - b * log1p(a / b);
}

/**
 * k·log(k / mean) + mean − k, which is at least 0, without cancellation (Loader, 2000). A caller that knows mean − k
 * to more digits than the subtraction gives passes it as `gap`.
 */
export function deviance(k: number, mean: number, gap = mean - k): number {
  if (k === 0) return mean;
  const v = gap / 2 / (k / 2 + mean / 2);
  // The plain form loses a few bits, which matter only in a large exponent.
  if (!(Math.abs(v) < (k > 100 ? 0.55 : 1 / 3))) return gap - k * logRatio(mean, k);
  const square = v * v;
  let sum = 0;
  for (let n = 3, power = square; power > 1e-17 * square; n += 2, power *= square) sum += power / n;
  return v * (gap - k * (2 * sum));
}

/** log(kᵏ e⁻ᵏ / Γ(k + 1)) for real k ≥ 0. Less `deviance(k, mean)`, it is the log of a Poisson mass. */
export function logPoissonPeak(k: number): number {
  if (k >= STIRLING_FROM) return -stirlingError(k) - 0.5 * log(k) - LOG_ROOT_TWO_PI;
  return k === 0 ? 0 : k * log(k) - k - logFactorial(k);
}
