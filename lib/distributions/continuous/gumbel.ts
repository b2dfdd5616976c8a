import { GUMBEL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { logHazardAt, logHazardTail } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { standardised, wholeLine } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { exp, log } from '../special/elementary.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import { EULER } from '../special/digamma.js';
import { productError, sumError } from '../special/rounding-errors.js';

function nextGumbel(source: Source, location: number, scale: number): number {
  return location + scale * -log(-log(nextOpen(source)));
}

/** With z in standard units, e⁻ᶻ is an exponential. */
function gumbelFormulas(location: number, scale: number): Formulas {
  function hazard(x: number): number {
    const z = standardised(x, location, scale);
    const h = exp(-z);
    if (h < 8 || h > 1e300 || scale > 1e290 || scale < 1e-290) return h;
    // The lower tail magnifies the rounding of z by h.
    return h - h * ((x - location - z * scale - productError(z, scale) + sumError(x, -location)) / scale);
  }
  return {
    logDensity(x) {
      const h = hazard(x);
      return h < Infinity ? -standardised(x, location, scale) - h - log(scale) : -Infinity;
    },
    logTail: (x, upper) => logHazardTail(hazard(x), !upper, () => -standardised(x, location, scale)),
    moments: () => gumbelMoments(location, scale),
    entropy: () => 1 + EULER + log(scale),
    quantile: (p, logP, upper) => location - scale * logHazardAt(p, logP, !upper),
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
  formulas: gumbelFormulas,
});
