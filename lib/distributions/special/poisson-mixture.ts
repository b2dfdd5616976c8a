// The sum behind every noncentral law. With Gₛ a gamma of shape s and J a Poisson count, it gives the law of
// Y = G(a + J) / (G(b) / b), which is G(a + J) itself if b is infinite. Every term is positive, so nothing cancels.
import { exp, log } from './elementary.js';
import { incompleteBeta } from './incomplete-beta.js';
import { incompleteGamma } from './incomplete-gamma.js';
import { deviance, logPoissonPeak } from './log-gamma.js';
import { logComplement, logSum } from './logs.js';
import { productError } from './rounding-errors.js';

/** The law of Y at one point y. The errors are what rounding took off, which a narrow law's tails would magnify. */
export interface MixtureAt {
  readonly a: number;
  readonly b: number;
  /** Of the count. */
  readonly mean: number;
  readonly meanError: number;
  readonly y: number;
  readonly yError: number;
  readonly logY: number;
  /** y / (y + b), which is a beta, and 1 less that. */
  readonly share: number;
  readonly rest: number;
  /** The log of the smaller of those two. */
  readonly logLeast: number;
  /** b·share. From count j to the next, the density is multiplied by (pull + share·(a + j)) / (a + j). */
  readonly pull: number;
}

/** At y = x·factor, for finite x and factor above 0. The product may overflow or underflow. */
export function mixtureAt(
  a: number,
  b: number,
  mean: number,
  meanError: number,
  x: number,
  factor: number,
): MixtureAt {
  const y = x * factor;
  const isPlain = y > 1e-290 && y < Infinity;
  const logY = isPlain ? log(y) : log(x) + log(factor);
  const yError = isPlain ? productError(x, factor) : 0;
  if (b === Infinity)
    return { a, b, mean, meanError, y, yError, logY, share: 0, rest: 1, logLeast: -Infinity, pull: y };
  const logOdds = logY - log(b);
  const odds = isPlain ? y / b : exp(logOdds);
  const share = odds > 1 ? 1 / (1 + 1 / odds) : odds / (1 + odds);
  const rest = 1 / (1 + odds);
  const pull = odds > 1 ? b * share : y * rest;
  return { a, b, mean, meanError, y, yError, logY, share, rest, logLeast: -Math.abs(logOdds), pull };
}

/** For the count j, the log of a tail, or without `upper` that of y times the density. */
function logCentral(at: MixtureAt, j: number, upper?: boolean): number {
  const { a, b, y, share, rest } = at;
  const gap = y - Math.max(a, j) - Math.min(a, j) + at.yError;
  if (b === Infinity) {
    const gamma = incompleteGamma(a + j);
    return upper === undefined ? gamma.logPower(y, at.logY, gap) : gamma.logTail(y, upper, at.logY, gap);
  }
  const beta = incompleteBeta(a + j, b);
  const lambda = y > 2 * (a + j) ? rest * (a + j) - at.pull : -rest * gap;
  return upper === undefined
    ? beta.logPower(share, rest, at.logLeast, lambda)
    : beta.logTail(share, rest, upper, at.logLeast, lambda);
}

function logWeight({ mean, meanError }: MixtureAt, j: number): number {
  return logPoissonPeak(j) - deviance(j, mean, mean - j + meanError);
}

/** The density for the count j + 1 over that for j. */
function growth({ a, pull, share }: MixtureAt, j: number): number {
  return pull / (a + j) + share;
}

/** Near the count of the largest term: for the density, the root of j = mean·growth(j). */
function peakCount({ a, mean, pull, share }: MixtureAt, upper?: boolean): number {
  const half = (a - mean * share) / 2;
  const side = Math.sqrt(mean) * Math.sqrt(pull + share * a);
  const most = Math.max(Math.abs(half), side, Number.MIN_VALUE);
  const root = most * Math.sqrt((half / most) * (half / most) + (side / most) * (side / most));
  const peak = half > 0 ? side * (side / (half + root)) : root - half;
  if (upper === undefined) return peak;
  return upper ? Math.max(peak, mean) : Math.min(peak, mean);
}

/** A sum ends at a term this small beside it. */
const NEGLIGIBLE = 1e-17;

/** Below this log, rounding hides how the terms differ, and their number hardly adds to it. */
const LEAST_LOG = -1e15;

/** Up to this count, recurrences over every term are quicker than strides. */
const MOST_STEPPED = 1e4;

/**
 * The terms are a smooth bell with a spread of at least √(peak / 2). By the trapezoid rule, those that lie √peak / 2.2
 * apart therefore give the whole sum to within e⁻⁴⁷, and about 60 are enough for any mean.
 */
function logStridedSum(at: MixtureAt, first: number, peak: number, upper?: boolean): number {
  // A power of two keeps every count exact, also beyond 2⁵³.
  let stride = 1;
  while (peak > MOST_STEPPED && 4.4 * stride <= Math.sqrt(peak)) stride *= 2;
  const centre = stride * Math.floor(peak / stride) + (stride === 1 ? first : 0);
  const logTerm = (j: number): number => logWeight(at, j) + logCentral(at, j, upper);
  let sum = logTerm(centre);
  if (sum < LEAST_LOG) return sum;
  for (const step of [stride, -stride]) {
    for (let j = centre + step, term = sum; j >= 0 && term > sum - 40; j += step) {
      term = logTerm(j);
      sum = logSum(sum, term);
    }
  }
  return sum + log(stride);
}

/** The sum of the density's terms, over the one at the count `from`. */
function steppedDensity(at: MixtureAt, from: number): number {
  let sum = 1;
  for (let j = from, term = 1; term > NEGLIGIBLE * sum; j++)
    sum += term *= (at.mean / (j + 1)) * growth(at, j);
  for (let j = from, term = 1; j >= 1 && term > NEGLIGIBLE * sum; j--)
    sum += term *= j / (at.mean * growth(at, j - 1));
  return sum;
}

/**
 * The greatest count that matters to the lower tail, or the least that matters to the upper. From one count to the
 * next, a lower tail grows by no more than the density does, and an upper tail by no less.
 */
function outermostCount(at: MixtureAt, from: number, upper: boolean): number {
  let j = from;
  if (upper) {
    for (let bound = 1; j >= 1; j--)
      if ((bound *= j / (at.mean * Math.max(1, growth(at, j - 1)))) < NEGLIGIBLE) break;
  } else {
    for (let bound = 1; bound > NEGLIGIBLE; j++) bound *= (at.mean / (j + 1)) * Math.min(1, growth(at, j));
    j--;
  }
  return j;
}

/**
 * The sum of a tail's terms, over the one at the count `from`, where y times the density is `power` times the tail.
 * It goes the way in which each tail is the last plus something.
 */
function steppedTail(at: MixtureAt, from: number, power: number, upper: boolean): number {
  const { a, mean } = at;
  let sum = 1;
  let term = 1;
  if (upper) {
    for (let j = from; term > NEGLIGIBLE * sum; j++) {
      const weight = mean / (j + 1);
      sum += term = weight * (term + power / (a + j));
      power *= weight * growth(at, j);
    }
  } else {
    for (let j = from - 1; j >= 0 && term > NEGLIGIBLE * sum; j--) {
      const weight = (j + 1) / mean;
      power *= weight / growth(at, j);
      sum += term = weight * term + power / (a + j);
    }
  }
  return sum;
}

/**
 * The log of a tail of Y, or without `upper` that of y times its density. It is good to a fixed number of places.
 * The counts are `first`, which is 0 or ½, and those a whole number above it.
 */
export function logMixture(at: MixtureAt, first: number, upper?: boolean): number {
  if (at.pull === Infinity) return upper === false ? 0 : -Infinity;
  const peak = peakCount(at, upper);
  if (peak > MOST_STEPPED) return logStridedSum(at, first, peak, upper);
  const centre = Math.floor(peak) + first;
  const from = upper === undefined ? centre : outermostCount(at, centre, upper);
  const central = logCentral(at, from, upper);
  const lead = logWeight(at, from) + central;
  if (lead < LEAST_LOG) return lead;
  const sum =
    upper === undefined
      ? steppedDensity(at, from)
      : steppedTail(at, from, exp(logCentral(at, from) - central), upper);
  // With a tiny shape, one term can be too many times the last for a double.
  return sum < Infinity ? lead + log(sum) : logStridedSum(at, first, peak, upper);
}

/** The log of a tail with all its digits, from the smaller of the two. `likely` is the side on which that should be. */
export function fromSmallerTail(
  logTail: (upper: boolean) => number,
  likely: boolean,
  upper: boolean,
): number {
  const tried = logTail(likely);
  if (tried < -0.1) return likely === upper ? tried : logComplement(tried);
  const other = logTail(!likely);
  return likely === upper ? logComplement(other) : other;
}
