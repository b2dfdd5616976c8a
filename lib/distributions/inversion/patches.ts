// The mass between two points to a relative error, however small it is, for far tails and for moments.
import { exp, log } from '../special/elementary.js';
import { logComplement, logSum } from '../special/logs.js';
import { nodeOf, Series } from './chebyshev.js';
import { FEWEST_DOUBLES } from './panels.js';
import { spacing } from './pieces.js';

/** A density, or the masses of integers, by its log. That is Infinity at a pole and never NaN. */
export interface Shape {
  readonly logAt: (x: number) => number;
  readonly discrete?: boolean;
}

/** An interval, which for integers leaves out its right end. With no series and no power, it counts as level. */
export interface Patch {
  readonly left: number;
  readonly right: number;
  readonly logMass: number;
  readonly logError: number;
  /** The log density that `heights` and `logs` are measured from. */
  readonly peak: number;
  readonly heights?: Series;
  /** Of each height times its log. */
  readonly logs?: Series;
  /** The mass within a distance of one end goes as this power of it, and `peak` is at the other end. */
  readonly power?: number;
  readonly fromRight?: boolean;
}

const DEGREE = 16;
/** Enough to close in on a jump or two, and a bound on the work where the density is noisy. */
const MOST_CUTS = 120;
/** So few integers are added one by one. */
export const FEW_INTEGERS = 1024;

/** Nearer to x than this, doubles are too coarse to follow a density that has a pole or a zero there. */
export const coarseNear = (x: number): number => Math.max(65536 * spacing(x), 1e-300);

/** For a few doubles: the density is taken to be exponential, or linear if it ends at 0. */
function between({ logAt }: Shape, left: number, right: number): Patch {
  const ends = [logAt(left), logAt(right)].map((end) => (end < Infinity ? end : -Infinity));
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const fall = high - low;
  const peak =
    fall === Infinity ? high - Math.LN2 : fall > 0 ? high + logComplement(-fall) - log(fall) : high;
  return { left, right, peak, logMass: peak + log(right - left), logError: -Infinity };
}

function fit(shape: Shape, left: number, right: number, withLogs: boolean): Patch {
  const width = right - left;
  const doubles = width / Math.max(spacing(left), spacing(right));
  if (doubles < FEWEST_DOUBLES || (shape.discrete && width <= FEW_INTEGERS))
    return between(shape, left, right);
  const [places, values]: number[][] = [[], []];
  for (let j = 0; j <= DEGREE; j++) {
    let x = j === DEGREE ? right : left + width * nodeOf(j, DEGREE);
    if (shape.discrete) x = Math.round(x);
    // The value at an end may belong to the other side of a jump.
    else if (j % DEGREE === 0 && doubles > 1e4) x += j === 0 ? spacing(x) : -spacing(x);
    places.push((x - left) / width);
    values.push(Math.min(shape.logAt(x), 1e4 - log(width)));
  }
  const peak = Math.max(...values);
  if (peak === -Infinity) return { left, right, peak, logMass: peak, logError: peak };
  const scaled = values.map((value) => exp(value - peak));
  const heights = new Series(places, scaled);
  const terms = withLogs && scaled.map((height, j) => height && height * (values[j] - peak));
  const logs = terms ? new Series(places, terms) : undefined;
  const error = heights.error + (logs?.error ?? 0);
  // No cut would remove what rounding does to the log.
  const logError = error < 2e-15 * Math.abs(peak) * heights.mean ? -Infinity : peak + log(width) + log(error);
  return {
    left,
    right,
    peak,
    heights,
    logs,
    logMass: peak + log(width) + log(Math.max(heights.mean, 0)),
    logError,
  };
}

/** The patch within `width` of an end, if the density there is a power of the distance. */
function capAt({ logAt }: Shape, end: number, sign: number, width: number): Patch | undefined {
  const reach = coarseNear(end);
  const [near, middle, far] = [reach / 256, reach / 16, reach].map((step) => logAt(end + sign * step));
  const rise = far - near;
  // Beside a pole, even a rough power is better than doubles can do.
  if (!(Math.abs(rise) > 0.01 && Math.abs(far - 2 * middle + near) < (rise < 0 ? 1e-2 : 1e-7)))
    return undefined;
  const power = 1 + rise / (8 * Math.LN2);
  if (!(power > 0 && power < Infinity)) return undefined;
  const other = end + sign * Math.min(width, reach);
  const [left, right, peak] = [Math.min(end, other), Math.max(end, other), logAt(other)];
  const logMass = peak + log(right - left) - log(power);
  return { left, right, peak, power, fromRight: sign < 0, logMass, logError: -Infinity };
}

/** Cuts at a quarter of the distance to an end, again and again while the density climbs toward it. */
function ladder(shape: Shape, end: number, other: number): number[] {
  const least = shape.discrete ? Math.max(FEW_INTEGERS, coarseNear(end)) : coarseNear(end);
  const there = shape.logAt(end);
  const cuts: number[] = [];
  for (
    let step = other / 4 - end / 4, last = shape.logAt(end + 2 * step);
    Math.abs(step) > least;
    step /= 4
  ) {
    const x = shape.discrete ? Math.round(end + step) : end + step;
    const value = shape.logAt(x);
    if (!(there > value + 1 || value > last + 0.1)) break;
    cuts.push(x);
    last = value;
  }
  return cuts;
}

/** Patches that cover [left, right], between which the density has no narrow peak. Both are finite. */
export function patchesOf(
  shape: Shape,
  left: number,
  right: number,
  tolerance: number,
  withLogs = false,
): Patch[] {
  const caps: Patch[] = [];
  let [from, to] = [left, right];
  for (const [end, sign] of shape.discrete
    ? []
    : [
        [left, 1],
        [right, -1],
      ]) {
    const cap = from < to && !Number.isFinite(shape.logAt(end)) && capAt(shape, end, sign, to - from);
    if (!cap) continue;
    caps.push(cap);
    if (sign > 0) from = cap.right;
    else to = cap.left;
  }
  if (!(from < to)) return caps;
  const inside = [...ladder(shape, left, right).reverse(), ...ladder(shape, right, left)];
  const cuts = [from, ...inside.filter((x) => x > from && x < to), to];
  const patches = cuts.slice(1).map((x, i) => fit(shape, cuts[i], x, withLogs));
  // The error of each part of the ladder is held to its own mass, since a far part weighs more in a moment.
  return caps.concat(patches.flatMap((patch) => refined(shape, patch, tolerance, withLogs)));
}

/** Halves the worst patch until all are good enough. */
function refined(shape: Shape, whole: Patch, tolerance: number, withLogs: boolean): Patch[] {
  const patches = [whole];
  for (let cuts = 0; cuts < MOST_CUTS; cuts++) {
    const at = patches.reduce((worst, patch, i) => (patch.logError > patches[worst].logError ? i : worst), 0);
    const { left, right, logError } = patches[at];
    const heaviest = patches.reduce((most, patch) => Math.max(most, patch.logMass), -Infinity);
    if (!(logError > heaviest + log(tolerance))) break;
    const half = left / 2 + right / 2;
    const middle = shape.discrete ? Math.round(half) : half;
    patches[at] = fit(shape, left, middle, withLogs);
    patches.push(fit(shape, middle, right, withLogs));
  }
  return patches;
}

export const logMassOf = (patches: readonly Patch[]): number =>
  patches.reduce((sum, patch) => logSum(sum, patch.logMass), -Infinity);
