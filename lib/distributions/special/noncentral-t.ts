// The law of T = (Z + shift) / S, where Z is a standard normal and S² a chi-squared over its finite df.
// On the side of 0 that the shift is on, it is a Poisson mixture over whole and half counts (Lenth, 1989). On the far
// side those terms would alternate, so it is an integral there.
import { logConcaveIntegral } from './concave-integral.js';
import { exp, expm1, log, log1p, log1pMinusX } from './elementary.js';
import { incompleteGamma } from './incomplete-gamma.js';
import { logBeta, logPoissonPeak } from './log-gamma.js';
import { LOG_ROOT_TWO_PI, logComplement, logSum } from './logs.js';
import { logNormalTail, normalScore } from './normal.js';
import { fromSmallerTail, logMixture, mixtureAt, type MixtureAt } from './poisson-mixture.js';
import { productError, scaledExp } from './rounding-errors.js';

/** T² / 2 is the mixture's Y. */
function squareAt(t: number, df: number, shift: number): MixtureAt {
  const size = Math.abs(t);
  // Half of the least double would be 0.
  const half = Math.max(size / 2, Number.MIN_VALUE);
  return mixtureAt(0.5, df / 2, (shift * shift) / 2, productError(shift, shift) / 2, size, half);
}

function logBothCounts(at: MixtureAt, upper?: boolean): number {
  return logSum(logMixture(at, 0, upper), logMixture(at, 0.5, upper));
}

/** The log of the mean of e^f(size·S + shift, log S), for an f that falls as the log of a normal density does. */
function logMeanOverS(
  size: number,
  df: number,
  shift: number,
  f: (z: number, logS: number) => number,
): number {
  const half = df / 2;
  // The peak is near the root of (df + size²)S² + size·shift·S = df + 1.
  const ratio = (size / df) * size;
  const logNarrowing = ratio < 1e300 ? log1p(ratio) : 2 * log(size) - log(df);
  const lean = shift / (2 * Math.sqrt(df + 1) * Math.sqrt(1 + df / size / size));
  const logLean = log1p(lean + (lean * lean) / (1 + Math.sqrt(1 + lean * lean)));
  const peak = (log1p(1 / df) - logNarrowing) / 2 - logLean;
  const width = 1 / Math.sqrt(df + 1);
  const logIntegrand = (steps: number): number => {
    const logS = peak + width * steps;
    const excess = expm1(2 * logS);
    const drop = Math.abs(excess) < 0.5 ? -log1pMinusX(excess) : excess - 2 * logS;
    return f(scaledExp(size, logS) + shift, logS) - half * drop;
  };
  return log(df * width) + logPoissonPeak(half) + logConcaveIntegral(logIntegrand, 0, 1);
}

/** log P(T < −size), for a size above 0 and a shift of at least 0. */
function logFarTail(size: number, df: number, shift: number): number {
  if (df >= 1) return logMeanOverS(size, df, shift, logNormalTail);
  // The law of log S then has too long a tail, so the integral is over the log of r = −(Z + shift).
  const half = df / 2;
  const square = incompleteGamma(half);
  const logUnit = log(half) - 2 * log(size);
  const logIntegrand = (logR: number): number => {
    const r = exp(logR);
    const logged = logUnit + 2 * logR;
    return logR - r * (shift + r / 2) + square.logTail(exp(logged), false, logged);
  };
  return logConcaveIntegral(logIntegrand, -log1p(shift), 1) - (shift * shift) / 2 - LOG_ROOT_TWO_PI;
}

export function shiftedTLogDensity(t: number, df: number, shift: number): number {
  if (shift < 0) return shiftedTLogDensity(-t, df, -shift);
  if (!Number.isFinite(t)) return -Infinity;
  if (t === 0) return -(shift * shift) / 2 - logBeta(0.5, df / 2) - log(df) / 2;
  if (t > 0) return logBothCounts(squareAt(t, df, shift)) - log(t);
  return logMeanOverS(-t, df, shift, (z, logS) => logS - (z * z) / 2) - LOG_ROOT_TWO_PI;
}

export function shiftedTLogTail(t: number, upper: boolean, df: number, shift: number): number {
  if (shift < 0) return shiftedTLogTail(-t, !upper, df, -shift);
  if (!Number.isFinite(t)) return t < 0 === upper ? 0 : -Infinity;
  if (t <= 0) {
    const below = t === 0 ? logNormalTail(shift) : logFarTail(-t, df, shift);
    return upper ? logComplement(below) : below;
  }
  const at = squareAt(t, df, shift);
  const logTail = (side: boolean): number => {
    const positive = logBothCounts(at, side) - Math.LN2;
    return side ? positive : logSum(positive, logNormalTail(shift));
  };
  return fromSmallerTail(logTail, t > shift, upper);
}

/** Near the t whose tail is p ≤ ½. */
export function shiftedTGuess(p: number, logP: number, upper: boolean, df: number, shift: number): number {
  const z = normalScore(p, logP, upper);
  // Z − tS is nearly normal while S stays near 1.
  const room = 1 - (z * z) / (2 * df);
  if (room > 0.5 && df > 1) return (shift + z * Math.sqrt(room + (shift * shift) / (2 * df))) / room;
  // Otherwise it is S that makes the tail.
  const top = shift + z;
  return top / Math.sqrt(incompleteGamma(df / 2).guess(p, logP, top > 0 !== upper) / (df / 2));
}
