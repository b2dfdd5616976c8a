// The user's covariance, read at whole numbers of steps and checked as it is read.
import { mustBe } from '../../random/base/check.js';

export const NAME = 'gaussianField';

export type Covariance = (dx: number, dy: number, dz: number) => number;

/** An axis of the grid that has more than one point. `place` is which of the covariance's arguments is its lag. */
export interface Axis {
  readonly points: number;
  readonly step: number;
  readonly place: number;
}

export interface Lags {
  readonly variance: number;
  /** The correlation at this many steps along each of the axes. */
  readonly correlation: (steps: readonly number[]) => number;
  /** Refuses a covariance that differs at the opposite lag, given the correlation at this one. */
  readonly checkOpposite: (steps: readonly number[], correlation: number) => void;
}

/** How far rounding in the user's formula may take it from a covariance, as a share of the variance. */
export const NOISE = 1e-5;

/** `rank` is the number of the grid's axes, with those of one point. */
export function lagsOf(covariance: Covariance, axes: readonly Axis[], rank: number, tolerance: number): Lags {
  const slack = Math.max(tolerance, NOISE);
  const lag = new Float64Array(3);
  const lastCall = (): string => `covariance(${lag.subarray(0, rank).join(', ')})`;
  function read(steps: readonly number[], sign: number): number {
    // Adding zero turns −0 into 0.
    for (let a = 0; a < axes.length; a++) lag[axes[a].place] = sign * steps[a] * axes[a].step + 0;
    const value: unknown = covariance(lag[0], lag[1], lag[2]);
    if (Number.isFinite(value)) return value as number;
    const beyond = axes.some(({ points }, a) => Math.abs(steps[a]) >= points);
    throw new (typeof value === 'number' ? RangeError : TypeError)(
      mustBe(NAME, lastCall(), 'a finite number', value) +
        (beyond ? '; lags beyond the grid are read too' : ''),
    );
  }
  const variance = read([0, 0, 0], 1);
  if (variance < 0)
    throw new RangeError(mustBe(NAME, `the variance, ${lastCall()},`, 'at least 0', variance));
  const unit = variance || 1;
  return {
    variance,
    correlation(steps) {
      const value = read(steps, 1);
      if (Math.abs(value) - variance <= slack * variance) return value / unit;
      throw new RangeError(
        mustBe(NAME, lastCall(), `no larger in size than the variance, ${variance}`, value),
      );
    },
    checkOpposite(steps, correlation) {
      const value = read(steps, -1);
      if (Math.abs(value / unit - correlation) <= slack) return;
      const allowed = `${correlation * unit}, as at the opposite lag`;
      throw new RangeError(
        `${mustBe(NAME, lastCall(), allowed, value)}; lags are signed, so take a distance with Math.abs or Math.hypot`,
      );
    },
  };
}
