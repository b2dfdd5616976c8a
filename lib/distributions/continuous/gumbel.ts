import { GUMBEL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { GUMBEL_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { logHazardAt, logHazardTail } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { logOfScale, standardised, wholeLine } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { exp, log } from '../special/elementary.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import { EULER } from '../special/digamma.js';
import { placed, productError, sumError } from '../special/rounding-errors.js';

function nextGumbel(source: Source, location: number, scale: number): number {
  return location + scale * -log(-log(nextOpen(source)));
}

/** What rounding took off z. @rare */
function scoreError(x: number, z: number, location: number, scale: number): number {
  return (x - location - z * scale - productError(z, scale) + sumError(x, -location)) / scale;
}

/** With z in standard units, e⁻ᶻ is an exponential. */
function hazard(x: number, location: number, scale: number): number {
  const z = standardised(x, location, scale);
  const h = exp(-z);
  if (h < 8 || h > 1e300 || scale > 1e290 || scale < 1e-290) return h;
  // The lower tail magnifies the rounding of z by h.
  return h - h * scoreError(x, z, location, scale);
}

function logDensity(x: number, location: number, scale: number): number {
  const h = hazard(x, location, scale);
  return h < Infinity ? -standardised(x, location, scale) - h - logOfScale(scale) : -Infinity;
}

function logTail(x: number, upper: boolean, location: number, scale: number): number {
  return logHazardTail(hazard(x, location, scale), !upper, -standardised(x, location, scale));
}

function quantile(p: number, logP: number, upper: boolean, location: number, scale: number): number {
  return placed(-logHazardAt(p, logP, !upper), location, scale);
}

function gumbelFormulas(location: number, scale: number): Partial<Formulas> {
  return {
    moments: () => gumbelMoments(location, scale),
    entropy: () => 1 + EULER + log(scale),
  };
}

/** 12√6·ζ(3) / π³. */
const SKEWNESS = 1.1395470994046486;

function gumbelMoments(location: number, scale: number): Moments {
  const variance = ((Math.PI * Math.PI) / 6) * scale * scale;
  return { mean: location + EULER * scale, variance, skewness: SKEWNESS, kurtosis: 2.4 };
}

/**
 * Gumbel's law of maxima, by inversion.
 * @throws RangeError unless `location` is finite and `scale` ≥ 0.
 */
export const gumbel: Law<[location?: number, scale?: number]> = defineLaw({
  name: 'gumbel',
  parameters: [LOCATION, SCALE],
  next: nextGumbel,
  kernel: GUMBEL_LAW_KERNEL,
  reach: (location, scale) => Math.abs(location) + MOST_LOG * scale,
  support: wholeLine,
  plain: { logDensity, logTail, quantile, kernel: GUMBEL_FORMULAS },
  formulas: gumbelFormulas,
});
