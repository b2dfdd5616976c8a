// Powers that turn into a log or an exponential as their exponent goes to 0, with no loss of precision on the way.
import { exp, log, log1p } from './elementary.js';
import { logRatio, logSum } from './logs.js';
import { logRatioError, productError, sumError } from './rounding-errors.js';

/** (e^(xi·x) − 1) / xi for finite x, and x itself at xi = 0. It has no loop, so kernels take two values at once. */
export function expm1Over(xi: number, x: number): number {
  const t = xi * x;
  const z = t * t;
  // t / (eᵗ − 1), whose series has Bernoulli's numbers.
  const high = 1 / 1209600 - z * (1 / 47900160 - z * (691 / 1307674368000 - z * (1 / 74724249600)));
  const series = 1 - 0.5 * t + z * (1 / 12 - z * (1 / 720 - z * (1 / 30240 - z * high)));
  return (z < 0.25 ? x : exp(t) - 1) / (z < 0.25 ? series : xi);
}

/** location + scale·expm1Over(xi, x), also where only the second factor would overflow. */
export function placedExpm1Over(xi: number, x: number, location: number, scale: number): number {
  if (xi * x > 700) return location + Math.sign(xi) * exp(xi * x + logRatio(scale, Math.abs(xi)));
  return location + scale * expm1Over(xi, x);
}

/** What rounding takes off scale + xi·(x − location). */
function roomError(xi: number, x: number, location: number, scale: number): number {
  const offset = x - location;
  return sumError(scale, xi * offset) + productError(xi, offset) + xi * sumError(x, -location) || 0;
}

/**
 * log(1 + xi·z) / xi at z = (x − location) / scale, which undoes `expm1Over`. It keeps its digits as 1 + xi·z nears 0,
 * and is infinite from there on.
 */
export function log1pOver(xi: number, x: number, location = 0, scale = 1): number {
  const z = (x - location) / scale;
  const t = xi * z;
  if (!(Math.abs(t) > 1e-17)) return z;
  if (t === Infinity)
    return logSum(0, log(2 * Math.abs(xi)) + logRatio(Math.abs(x / 2 - location / 2), scale)) / xi;
  if (t > -0.5) return log1p(t) / xi;
  if (t < -2 || scale < 1e-290) return log(Math.max(1 + t, 0)) / xi;
  const room = scale + xi * (x - location) + roomError(xi, x, location, scale);
  return log(Math.max(room / scale, 0)) / xi;
}

/** What is left of `log1pOver` after its finite result, `rounded`. A tail of e^(−e^(−rounded)) needs these digits. */
export function log1pOverError(
  xi: number,
  x: number,
  location: number,
  scale: number,
  rounded: number,
): number {
  const room = scale + xi * (x - location);
  if (!(Math.abs(xi) > 1e-14 && room > 1e-290 && room < Infinity)) return 0;
  const lost = roomError(xi, x, location, scale) / room;
  // Beside the end of the support, `lost` is too large to stand for its own log.
  if (Math.abs(lost) > 1e-9) return 0;
  const logged = logRatio(room, scale);
  return (logged - xi * rounded - productError(xi, rounded) + logRatioError(room, scale, logged) + lost) / xi;
}
