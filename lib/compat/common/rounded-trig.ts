// Sine and cosine in the manner of rounded-math.ts, for angles in [0, 2π].
import { atan } from '../../distributions/special/elementary.js';
import { inTwoParts, lost, UNIT } from './rounded-math.js';

export const TWO_PI = 2 * Math.PI;

const WAVES: [number, number][][] = [];

/** The sine of j / 64 and its first two derivatives, by Taylor's series. */
function tabulate(j: number): [number, number][] {
  const sums = [0n, 0n, 0n, 0n];
  for (let term = UNIT, n = 0; term !== 0n; term = (term * BigInt(j)) / BigInt(64 * ++n)) sums[n % 4] += term;
  return (WAVES[j] = [sums[1] - sums[3], sums[0] - sums[2], sums[3] - sums[1]].map(inTwoParts));
}

/** The sine's derivative of order 0 or 1, by the angle-sum rule from the nearest tabulated angle. */
function wave(x: number, order: number): number {
  const j = Math.floor(64 * x + 0.5);
  const row = WAVES[j] ?? tabulate(j);
  const [value, slope] = [row[order], row[order + 1]];
  const r = x - j / 64;
  const rHead = Math.fround(r);
  const z = r * r;
  const cosineLess = z * (-1 / 2 + z * (1 / 24 - z / 720));
  const sineLess = r * z * (-1 / 6 + z * (1 / 120 - z / 5040));
  const head = value[0] + slope[0] * rHead;
  const linear = lost(value[0], slope[0] * rHead, head) + value[1] + slope[0] * (r - rHead) + slope[1] * r;
  return head + (linear + (slope[0] + slope[1]) * sineLess + (value[0] + value[1]) * cosineLess);
}

export const sin = (x: number): number => wave(x, 0);
export const cos = (x: number): number => wave(x, 1);

/** To a few units in the last place. */
export const acos = (x: number): number => 2 * atan(Math.sqrt((1 - x) / (1 + x)));
