// Laws that are a standard one, moved and stretched.
import type { Formulas, Support } from '../../random/tag/formulas.js';
import { exp, log } from '../special/elementary.js';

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

/** The formulas of location + scale·Z, from those of Z, which must also take an infinite z. */
export function locationScale({
  logDensity,
  logTail,
  tail = (z, upper) => exp(logTail(z, upper)),
  quantile,
}: Formulas & Required<Pick<Formulas, 'quantile'>>): (location: number, scale: number) => Formulas {
  return (location, scale) => {
    const logScale = log(scale);
    return {
      logDensity: (x) => logDensity(standardised(x, location, scale)) - logScale,
      tail: (x, upper) => tail(standardised(x, location, scale), upper),
      logTail: (x, upper) => logTail(standardised(x, location, scale), upper),
      quantile: (p, logP, upper) => location + scale * quantile(p, logP, upper),
    };
  };
}
