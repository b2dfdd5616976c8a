// The moments of a law from those of its shares: the values of a table, the parts of a mixture, or small intervals.
import type { Moments } from '../../random/tag/formulas.js';
import { spacing } from '../inversion/pieces.js';
import { exp, log } from '../special/elementary.js';
import { sumError } from '../special/rounding-errors.js';

/** A share's own law. Its mean is `at + offset`, which keeps its digits where the law is narrow beside its mean. */
export interface Spread {
  readonly at: number;
  readonly offset: number;
  readonly sd: number;
  readonly skewness: number;
  readonly kurtosis: number;
}

export interface Share extends Spread {
  readonly weight: number;
  /** For a weight that may have underflowed, since one far enough out still counts. */
  readonly logWeight?: number;
}

export const pointShare = (at: number): Spread => ({ at, offset: 0, sd: 0, skewness: 0, kurtosis: 0 });

export const levelShare = (at: number, width: number): Spread => ({
  at,
  offset: width / 2,
  sd: width / Math.sqrt(12),
  skewness: 0,
  kurtosis: -1.2,
});

/** A sum that is rounded only once. */
export function exactSum<T>(items: readonly T[], term: (item: T) => number): number {
  let sum = 0;
  let lost = 0;
  for (const item of items) {
    const value = term(item);
    lost += sumError(sum, value);
    sum += value;
  }
  return Number.isFinite(sum) ? sum + lost : sum;
}

/** A power of two near x, by which numbers can be divided exactly. */
const unitNear = (x: number): number => spacing(x) / Number.EPSILON;

/**
 * As for the named laws, a variance about an infinite mean is infinite, and the skewness and the kurtosis have a value
 * only if the variance is finite.
 */
export function pooled(shares: readonly Share[]): Moments {
  const unit = unitNear(exactSum(shares, ({ weight }) => weight));
  const total = exactSum(shares, ({ weight }) => weight / unit);
  const logOf = ({ weight, logWeight = log(weight) }: Share): number => logWeight - log(unit);
  /** weight·(x / size)ᵏ, in logs where a factor would overflow or underflow. */
  function lever(share: Share, x: number, size: number, k: number): number {
    const z = x / size;
    let product = share.weight / unit;
    if (!Number.isFinite(x) || x === 0) return x;
    if (product < 1e-290 || Math.abs(z) === Infinity)
      return Math.sign(x) * exp(logOf(share) + k * (log(Math.abs(x)) - log(size)));
    for (let i = 0; i < k; i++) product *= z;
    return product;
  }
  // Halves, since two finite values may be farther apart than the largest double.
  const halfMean = (from: number): number =>
    exactSum(shares, (share) => lever(share, share.at / 2 - from / 2 + share.offset / 2, 1, 1)) / total;
  const mean = 2 * halfMean(0) + 0;
  if (!Number.isFinite(mean)) return { mean, variance: Math.abs(mean), skewness: NaN, kurtosis: NaN };
  if (shares.some(({ sd }) => !(sd < Infinity))) {
    return { mean, variance: exactSum(shares, ({ sd }) => sd), skewness: NaN, kurtosis: NaN };
  }

  const rest = halfMean(mean);
  const halfGap = ({ at, offset }: Share): number => at / 2 - mean / 2 + offset / 2 - rest;
  const reachOf = (share: Share): number => Math.max(Math.abs(halfGap(share)), share.sd / 2);
  const logSize = shares.reduce((most, s) => Math.max(most, logOf(s) / 2 + log(reachOf(s))), -Infinity);
  if (logSize === -Infinity) return { mean, variance: 0, skewness: NaN, kurtosis: NaN };
  const size = unitNear(exp(logSize));
  /** `of` is a share's moment about the mean, from its gap u and its sd v, as shares of the larger. */
  const moment = (k: number, of: (u: number, v: number, share: Share) => number): number =>
    exactSum(shares, (share) => {
      const reach = reachOf(share);
      const own = reach && of(halfGap(share) / reach, share.sd / 2 / reach, share);
      return Number.isFinite(own) ? own * lever(share, reach, size, k) : own;
    }) / total;
  const second = moment(2, (u, v) => u * u + v * v);
  const third = moment(3, (u, v, { skewness }) => u * (u * u + 3 * v * v) + (v && skewness * v * v * v));
  const fourth = moment(4, (u, v, { skewness, kurtosis }) =>
    v && kurtosis === Infinity
      ? kurtosis
      : u * u * (u * u + 6 * v * v) + (v && (4 * u * skewness + (kurtosis + 3) * v) * v * v * v),
  );
  return {
    mean,
    variance: 4 * second * size * size,
    skewness: third / second / Math.sqrt(second) + 0,
    kurtosis: fourth / second / second - 3,
  };
}

/** Of a table in which `weights[i]` belongs to `at(i)`. */
export const pooledPoints = (weights: Float64Array, at: (i: number) => number): Moments =>
  pooled(Array.from(weights, (weight, i) => ({ weight, ...pointShare(at(i)) })));
