// A normal law of variance 1 and mean `centre`, cut to [low, high]. Everything is measured from its peak, the point of
// the interval that is nearest the centre, so that an interval far out or very narrow keeps its digits.
import { exp, log } from '../../distributions/special/elementary.js';
import { LOG_ROOT_TWO_PI } from '../../distributions/special/logs.js';
import { scaledNormalTail } from '../../distributions/special/normal.js';
import { FULL_FALL, meanOver } from '../../distributions/special/quadrature.js';

export const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);

const ROOT_TWO_PI = 2.5066282746310007;

/** The integral of sⁿ·e^(−s(gap + s/2)) over [0, width], for a power of 0, 1 or 2. */
function sideMoment(power: number, gap: number, width: number): number {
  if (width === 0) return 0;
  const end = Math.min(width, (2 * FULL_FALL) / (gap + Math.sqrt(gap * gap + 2 * FULL_FALL)));
  return end * meanOver(end, (s) => (power > 0 ? s : 1) * (power > 1 ? s : 1) * exp(-s * (gap + s / 2)));
}

/** The same for a power of 0, in closed form unless the two tails would cancel. */
function sideArea(gap: number, width: number): number {
  const drop = width * (gap + width / 2);
  if (drop < 1e-3) return sideMoment(0, gap, width);
  const beyond = drop < FULL_FALL ? scaledNormalTail(gap + width) * exp(-drop) : 0;
  return ROOT_TWO_PI * (scaledNormalTail(gap) - beyond);
}

/** The area under the curve whose height at the peak is 1. */
export function areaOf(centre: number, low: number, high: number): number {
  const peak = clamp(centre, low, high);
  const gap = Math.abs(peak - centre);
  return sideArea(gap, high - peak) + sideArea(gap, peak - low);
}

export function logMassOf(centre: number, low: number, high: number): number {
  const gap = clamp(centre, low, high) - centre;
  return log(areaOf(centre, low, high)) - (gap * gap) / 2 - LOG_ROOT_TWO_PI;
}

export interface Cut {
  readonly centre: number;
  readonly peak: number;
  readonly area: number;
  /** The mean less the peak. */
  readonly offset: number;
  readonly variance: number;
}

export function cutNormal(centre: number, low: number, high: number): Cut {
  const peak = clamp(centre, low, high);
  const [gap, area] = [Math.abs(peak - centre), areaOf(centre, low, high)];
  const offset = (sideMoment(1, gap, high - peak) - sideMoment(1, gap, peak - low)) / area;
  const square = (sideMoment(2, gap, high - peak) + sideMoment(2, gap, peak - low)) / area;
  return { centre, peak, area, offset, variance: clamp(square - offset * offset, 0, 1) };
}

/** How far the mean moves from one cut of an interval to another. */
export const moveOf = (from: Cut, to: Cut): number => to.peak - from.peak + (to.offset - from.offset);

/** The cut whose mean is further by `move`, by Newton's method within a bracket. Undefined if that leaves the interval. */
export function movedBy(from: Cut, move: number, low: number, high: number): Cut | undefined {
  if (!(from.offset + move > low - from.peak && from.offset + move < high - from.peak)) return undefined;
  let [cut, below, above] = [from, -Infinity, Infinity];
  for (let count = 0; count < 100; count++) {
    const miss = move - moveOf(from, cut);
    if (miss > 0) below = cut.centre;
    else above = cut.centre;
    const next = cut.centre + miss / cut.variance;
    if (Math.abs(miss) <= 1e-14 * Math.sqrt(cut.variance) || next === cut.centre || !Number.isFinite(next))
      break;
    const centre = next > below && next < above ? next : below / 2 + above / 2;
    if (centre === below || centre === above) break;
    cut = cutNormal(centre, low, high);
  }
  return cut;
}
