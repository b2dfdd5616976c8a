// Powers that turn into a log or an exponential as their exponent goes to 0, with no loss of precision on the way.
import { exp, log, log1p } from './elementary.js';
import { logComplement, logRatio, logSum } from './logs.js';
import { logRatioError, placed, productError, sumError } from './rounding-errors.js';

/** (e^(xi·x) − 1) / xi for finite x, and x itself at xi = 0. It has no loop, so kernels take two values at once. */
export function expm1Over(xi: number, x: number): number {
  const t = xi * x;
  const z = t * t;
  // t / (eᵗ − 1), whose series has Bernoulli's numbers.
  const high = 1 / 1209600 - z * (1 / 47900160 - z * (691 / 1307674368000 - z * (1 / 74724249600)));
  const series = 1 - 0.5 * t + z * (1 / 12 - z * (1 / 720 - z * (1 / 30240 - z * high)));
  return (z < 0.25 ? x : exp(t) - 1) / (z < 0.25 ? series : xi);
}

/** @rare */
function placedFar(xi: number, x: number, location: number, scale: number): number {
  return location + Math.sign(xi) * exp(xi * x + logRatio(scale, Math.abs(xi)));
}

/** location + scale·expm1Over(xi, x), also where only the second factor would overflow. */
export function placedExpm1Over(xi: number, x: number, location: number, scale: number): number {
  return xi * x > 700 ? placedFar(xi, x, location, scale) : placed(expm1Over(xi, x), location, scale);
}

/** What rounding takes off scale + xi·(x − location). */
function roomError(xi: number, x: number, location: number, scale: number): number {
  const offset = x - location;
  return sumError(scale, xi * offset) + productError(xi, offset) + xi * sumError(x, -location) || 0;
}

/** scale + xi·(x − location), with its digits near 0. */
function roomAt(xi: number, x: number, location: number, scale: number): number {
  return scale + xi * (x - location) + roomError(xi, x, location, scale);
}

/** Whether x is past location − scale / xi, as the rounded end of a support may be. @rare */
export function isPastEnd(xi: number, x: number, location: number, scale: number): boolean {
  return roomAt(xi, x, location, scale) < 0;
}

/** location − scale / xi, rounded away from `location`. It is never short of the plain formula, which a draw may reach. */
export function outerEnd(xi: number, location: number, scale: number): number {
  const length = scale * (-1 / xi);
  const plain = location + length;
  const lost = sumError(location, length) - (scale + xi * length + productError(xi, length)) / xi;
  const near = plain + lost;
  const outward = xi < 0 ? 1 : -1;
  // A little over half a unit in the last place leads to the next double.
  const beyond = near + outward * Math.abs(near) * 1.1102230246251568e-16;
  return outward * lost > 0 ? (outward * sumError(plain, lost) > 0 ? beyond : near) : plain;
}

/** Where z or xi·z has overflowed. @rare */
function log1pOverFar(xi: number, x: number, location: number, scale: number): number {
  const half = x / 2 - location / 2;
  const z = 2 * (half / scale);
  if (xi === 0 || Math.abs(xi * z) < 1e-17) return z;
  if (xi * z < 0 && Math.abs(z) < Infinity) return log1pOver(xi, x / 2, location / 2, scale / 2);
  const logT = log(2 * Math.abs(xi)) + logRatio(Math.abs(half), scale);
  return (xi * z > 0 ? logSum(0, logT) : logComplement(logT)) / xi;
}

/** Where 1 + xi·z is at most ½. @rare */
function log1pOverNearEnd(xi: number, x: number, location: number, scale: number): number {
  const t = xi * ((x - location) / scale);
  const share = t < -2 || scale < 1e-290 ? 1 + t : roomAt(xi, x, location, scale) / scale;
  return log(Math.max(share, 0)) / xi;
}

/**
 * log(1 + xi·z) / xi at z = (x − location) / scale, which undoes `expm1Over`. It keeps its digits as 1 + xi·z nears 0,
 * and is infinite from there on.
 */
export function log1pOver(xi: number, x: number, location = 0, scale = 1): number {
  const z = (x - location) / scale;
  const t = xi * z;
  if (Math.abs(z) === Infinity || t === Infinity) return log1pOverFar(xi, x, location, scale);
  if (!(Math.abs(t) > 1e-17)) return z;
  return t > -0.5 ? log1p(t) / xi : log1pOverNearEnd(xi, x, location, scale);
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
