import { RAYLEIGH_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { RAYLEIGH_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Moments } from '../../random/tag/formulas.js';
import { hazardAt, SLIGHT } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine, logOfScale } from '../law/location-scale.js';
import { SCALE } from '../law/parameters.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { EULER } from '../special/digamma.js';
import { log } from '../special/elementary.js';
import { logComplement, logRatio } from '../special/logs.js';
import { scaledExp } from '../special/rounding-errors.js';

function nextRayleigh(source: Source, scale: number): number {
  return scale * Math.sqrt(2 * standardExponential(source));
}

const hazard = (x: number, scale: number): number => 0.5 * (x / scale) * (x / scale);

const logDensity = (x: number, scale: number): number =>
  logRatio(x, scale) - hazard(x, scale) - logOfScale(scale);

/** Where the hazard may have underflowed. @rare */
const logSlightTail = (x: number, scale: number): number => 2 * logRatio(x, scale) - Math.LN2;

function logTail(x: number, upper: boolean, scale: number): number {
  const h = hazard(x, scale);
  return upper ? -h : h < SLIGHT ? logSlightTail(x, scale) : logComplement(-h);
}

function quantile(p: number, logP: number, upper: boolean, scale: number): number {
  return upper || p > 1e-300
    ? scale * Math.sqrt(2 * hazardAt(p, logP, upper))
    : scaledExp(scale, (logP + Math.LN2) / 2);
}

function rayleighMoments(scale: number): Moments {
  const rest = 4 - Math.PI;
  return {
    mean: Math.sqrt(Math.PI / 2) * scale,
    variance: (rest / 2) * scale * scale,
    skewness: (2 * (Math.PI - 3) * Math.sqrt(Math.PI / rest)) / rest,
    kurtosis: (6 * Math.PI * rest - 16) / (rest * rest),
  };
}

/**
 * The Rayleigh law on [0, ∞), with mode `scale`.
 * @throws RangeError unless `scale` ≥ 0.
 */
export const rayleigh: Law<[scale?: number]> = defineLaw({
  name: 'rayleigh',
  parameters: [SCALE],
  next: nextRayleigh,
  kernel: RAYLEIGH_LAW_KERNEL,
  reach: (scale) => scale * Math.sqrt(2 * MOST_EXPONENTIAL),
  support: halfLine,
  plain: { logDensity, logTail, quantile, kernel: RAYLEIGH_FORMULAS },
  formulas: (scale) => ({
    moments: () => rayleighMoments(scale),
    entropy: () => 1 + (EULER - Math.LN2) / 2 + log(scale),
  }),
});
