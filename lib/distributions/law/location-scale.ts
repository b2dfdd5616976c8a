// Laws that are a standard one, moved and stretched.
import type { Support } from '../../random/tag/formulas.js';
import { log } from '../special/elementary.js';
import { logRatio } from '../special/logs.js';

export const wholeLine = (location: number, scale: number): Support =>
  scale > 0 ? [-Infinity, Infinity] : [location, location];

/** For a law that is 0 if its parameter is. */
export const halfLine = (size: number): Support => [0, size > 0 ? Infinity : 0];

const LAST_SCALE = Float64Array.of(1, 0);

/**
 * The log of a scale, which loops seldom change from one value to the next.
 * @inKernel log
 */
export function logOfScale(scale: number): number {
  if (scale !== LAST_SCALE[0]) LAST_SCALE[1] = log((LAST_SCALE[0] = scale));
  return LAST_SCALE[1];
}

/** @rare */
const scaledFirst = (x: number, location: number, scale: number): number => x / scale - location / scale;

/** (x − location) / scale, also where the difference overflows. */
export const standardised = (x: number, location: number, scale: number): number =>
  Math.abs(x - location) < Infinity ? (x - location) / scale : scaledFirst(x, location, scale);

/** log |z|, also where z overflows. @rare */
export function logDistance(x: number, location: number, scale: number): number {
  const z = Math.abs(standardised(x, location, scale));
  return z < Infinity ? log(z) : Math.LN2 + logRatio(Math.abs(x / 2 - location / 2), scale);
}
