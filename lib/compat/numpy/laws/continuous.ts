// NumPy's real-valued laws. The order of the operations is NumPy's, because it decides the last bits.
import { acos, cos, TWO_PI } from '../../common/rounded-trig.js';
import { exp, expm1, log, log1p, pow } from '../../common/rounded-math.js';
import { poisson } from './discrete.js';
import { uniformOf, type Draws } from '../variates/standard-variates.js';
import { nextPolar } from '../variates/legacy.js';
import { logSingle, powSingle } from '../variates/float32-math.js';

const logOf = (d: Draws, x: number): number => (d.single && x > 0 ? logSingle(x) : log(x));

/** Rejection from a power law with an exponential tail. @noinline */
function smallGamma(d: Draws, shape: number): number {
  for (const rest = d.round(1 - shape); ;) {
    const u = d.uniform();
    const bound = d.exponential();
    const y = u <= rest ? 0 : -logOf(d, d.round((1 - u) / shape));
    const x = (d.single ? powSingle : pow)(
      u <= rest ? u : d.round(rest + d.round(shape * y)),
      d.round(1 / shape),
    );
    if (x <= d.round(bound + y)) return x;
  }
}

/** Marsaglia and Tsang's method (2000) above a shape of 1. @noinline */
export function gamma(d: Draws, given: number): number {
  const shape = d.round(given);
  if (shape === 1) return d.exponential();
  if (shape < 1) return shape === 0 ? 0 : smallGamma(d, shape);
  const centre = d.round(shape - d.round(1 / 3));
  const spread = d.round(1 / d.round(Math.sqrt(d.round(9 * centre))));
  for (;;) {
    const x = d.normal();
    const root = d.round(1 + d.round(spread * x));
    if (root <= 0) continue;
    const cube = d.round(d.round(root * root) * root);
    const square = d.round(x * x);
    const u = d.uniform();
    if (
      u < d.round(1 - d.round(d.round(d.round(0.0331) * square) * square)) ||
      logOf(d, u) < d.round(0.5 * square + d.round(centre * d.round(d.round(1 - cube) + logOf(d, cube))))
    )
      return d.round(centre * cube);
  }
}

/** Jöhnk's method (1964) where both are at most 1. */
export function beta(d: Draws, a: number, b: number): number {
  if (!(a <= 1 && b <= 1)) {
    const x = gamma(d, a);
    return x / (x + gamma(d, b));
  }
  if (!d.legacy && a < 3e-103 && b < 3e-103) return (a + b) * d.uniform() < a ? 1 : 0;
  for (;;) {
    const u = d.uniform();
    const v = d.uniform();
    const x = pow(u, 1 / a);
    const y = pow(v, 1 / b);
    if (x + y > 1) continue;
    if (d.legacy ? x + y > 0 : x > 0 && y > 0) return x / (x + y);
    const lead = log(u) / a - log(v) / b;
    return exp(Math.min(lead, 0) - log1p(exp(-Math.abs(lead))));
  }
}

export const chiSquare = (d: Draws, df: number): number => 2 * gamma(d, df / 2);

/** @noinline */
export function noncentralChiSquare(d: Draws, df: number, nonc: number): number {
  if (Number.isNaN(nonc) && !d.legacy) return NaN;
  if (nonc === 0) return chiSquare(d, df);
  if (!(df > 1)) return chiSquare(d, df + 2 * poisson(d, nonc / 2)) + 0 * nonc;
  const central = chiSquare(d, df - 1);
  const shifted = d.normal() + Math.sqrt(nonc);
  return central + shifted * shifted;
}

export function fisher(d: Draws, above: number, below: number, nonc: number): number {
  return (noncentralChiSquare(d, above, nonc) * below) / (chiSquare(d, below) * above);
}

export const centralFisher = (d: Draws, above: number, below: number): number => fisher(d, above, below, 0);

export const scaledGamma = (d: Draws, shape: number, scale: number): number => scale * gamma(d, shape);

export const exponential = (d: Draws, scale: number): number => scale * d.exponential();

export const uniform = (d: Draws, low: number, high: number): number => low + (high - low) * d.uniform();

export const cauchy = (d: Draws): number => d.normal() / d.normal();

/** A count, but one that is made from a gamma. */
export const negativeBinomial = (d: Draws, n: number, p: number): number =>
  poisson(d, ((1 - p) / p) * gamma(d, n));

export const student = (d: Draws, df: number): number =>
  (Math.sqrt(df / 2) * d.normal()) / Math.sqrt(gamma(d, df / 2));

export const normal = (d: Draws, loc: number, scale: number): number => loc + scale * d.normal();

export const lognormal = (d: Draws, mean: number, sigma: number): number => exp(normal(d, mean, sigma));

const expLessOne = (d: Draws, x: number): number => (d.legacy ? exp(x) - 1 : expm1(x));

export const pareto = (d: Draws, a: number): number => expLessOne(d, d.exponential() / a);

export const power = (d: Draws, a: number): number => pow(-expLessOne(d, -d.exponential()), 1 / a);

export const weibull = (d: Draws, a: number): number => (a === 0 ? 0 : pow(d.exponential(), 1 / a));

export const rayleigh = (d: Draws, scale: number): number => scale * Math.sqrt(2 * d.exponential());

/** Uniform on (0, 1). */
function positive(d: Draws): number {
  for (;;) {
    const u = d.uniform();
    if (u > 0) return u;
  }
}

export function laplace(d: Draws, loc: number, scale: number): number {
  const u = positive(d);
  return u < 0.5 ? loc + scale * log(u + u) : loc - scale * log(2 - u - u);
}

export const gumbel = (d: Draws, loc: number, scale: number): number =>
  loc - scale * log(-log(1 - positive(d)));

export function logistic(d: Draws, loc: number, scale: number): number {
  const u = positive(d);
  return loc + scale * log(u / (1 - u));
}

export function triangular(d: Draws, left: number, mode: number, right: number): number {
  const base = right - left;
  const u = d.uniform();
  if (u <= (mode - left) / base) return left + Math.sqrt(u * ((mode - left) * base));
  return right - Math.sqrt((1 - u) * ((right - mode) * base));
}

/** Michael, Schucany and Haas's method (1976). */
export function wald(d: Draws, mean: number, scale: number): number {
  // The legacy formula cancels, so its normal needs the better logarithm.
  const z = d.legacy ? nextPolar(d, uniformOf, log) : d.normal();
  const y = mean * z * z;
  const x = d.legacy
    ? mean + (mean / (2 * scale)) * (y - Math.sqrt(4 * scale * y + y * y))
    : mean * (1 - 2 / (1 + Math.sqrt(1 + (4 * scale) / y)));
  return d.uniform() <= mean / (mean + x) ? x : (mean * mean) / x;
}

/** Best and Fisher's r, which falls toward 1 as kappa grows. */
export function vonMisesRatio(kappa: number): number {
  if (kappa < 1e-5) return 1 / kappa + kappa;
  const tau = 1 + Math.sqrt(1 + 4 * kappa * kappa);
  const rho = (tau - Math.sqrt(2 * tau)) / (2 * kappa);
  return (1 + rho * rho) / (2 * rho);
}

/** Best and Fisher's method (1979), between a uniform and, in `Generator`, a wrapped normal. */
export function vonMises(d: Draws, mu: number, kappa: number): number {
  if (Number.isNaN(kappa)) return NaN;
  if (kappa < 1e-8) return Math.PI * (2 * d.uniform() - 1);
  if (kappa > 1e6 && !d.legacy) {
    const angle = mu + Math.sqrt(1 / kappa) * d.normal();
    return Math.abs(angle) > Math.PI ? angle - Math.sign(angle) * TWO_PI : angle;
  }
  for (const r = vonMisesRatio(kappa); ;) {
    const z = cos(Math.PI * d.uniform());
    const cosine = (1 + r * z) / (r + z);
    const c = kappa * (r - cosine);
    const v = d.uniform();
    if (!(c * (2 - c) >= v || log(c / v) + 1 - c >= 0)) continue;
    const angle = mu + (d.uniform() < 0.5 ? -1 : 1) * acos(cosine);
    return (((Math.abs(angle) + Math.PI) % TWO_PI) - Math.PI) * (angle < 0 ? -1 : 1);
  }
}
