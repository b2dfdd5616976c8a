// Sine, cosine and tangent in the manner of rounded-math.ts, for angles in [0, 2π].
import { atan } from '../../distributions/special/elementary.js';
import { inTwoParts, lost, UNIT } from './rounded-math.js';

export const TWO_PI = 2 * Math.PI;

/** The angles j / 64 that are nearest to one in [0, 2π]. */
const ANGLES = 403;
/** The two parts of each value at 2j and 2j + 1, or NaN until they are first needed. */
export const SINES = new Float64Array(2 * ANGLES).fill(NaN);
export const COSINES = new Float64Array(2 * ANGLES);

/** By Taylor's series. */
function tabulate(j: number): void {
  const sums = [0n, 0n, 0n, 0n];
  for (let term = UNIT, n = 0; term !== 0n; term = (term * BigInt(j)) / BigInt(64 * ++n)) sums[n % 4] += term;
  SINES.set(inTwoParts(sums[1] - sums[3]), 2 * j);
  COSINES.set(inTwoParts(sums[0] - sums[2]), 2 * j);
}

function needAngle(j: number): void {
  if (Number.isNaN(SINES[2 * j])) tabulate(j);
}

/** A kernel cannot add to the tables, so it must be given all of them. */
export function completeAngles(): void {
  for (let j = 0; j < ANGLES; j++) needAngle(j);
}

/** A wave with these values, and `sign` times these slopes, by the angle-sum rule from the nearest tabulated angle. */
function wave(x: number, values: Float64Array, slopes: Float64Array, sign: number): number {
  const j = Math.floor(64 * x + 0.5);
  needAngle(j);
  const value = values[2 * j];
  const valueTail = values[2 * j + 1];
  const slope = sign * slopes[2 * j];
  const slopeTail = sign * slopes[2 * j + 1];
  const r = x - j / 64;
  const rHead = Math.fround(r);
  const z = r * r;
  const cosineLess = z * (-1 / 2 + z * (1 / 24 - z / 720));
  const sineLess = r * z * (-1 / 6 + z * (1 / 120 - z / 5040));
  const head = value + slope * rHead;
  const linear = lost(value, slope * rHead, head) + valueTail + slope * (r - rHead) + slopeTail * r;
  return head + (linear + (slope + slopeTail) * sineLess + (value + valueTail) * cosineLess);
}

export const sin = (x: number): number => wave(x, SINES, COSINES, 1);
export const cos = (x: number): number => wave(x, COSINES, SINES, -1);

/** What rounding took from π / 2. */
const HALF_PI_TAIL = 6.123233995736766e-17;

/** For an angle in [0, π], to a few units in the last place. Beside the pole, the cosine has too few digits. */
export function tan(x: number): number {
  const gap = Math.PI / 2 - x + HALF_PI_TAIL;
  return Math.abs(gap) < 1e-4 ? 1 / gap - gap / 3 : sin(x) / cos(x);
}

/** To a few units in the last place. */
export const acos = (x: number): number => 2 * atan(Math.sqrt((1 - x) / (1 + x)));
