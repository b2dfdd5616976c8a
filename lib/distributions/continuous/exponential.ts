import { EXPONENTIAL_FORMULAS } from '../../random/kernels/formulas.generated.js';
import { EXPONENTIAL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { hazardAt, SLIGHT } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine, logOfScale } from '../law/location-scale.js';
import { SCALE } from '../law/parameters.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { log } from '../special/elementary.js';
import { logComplement, logRatio } from '../special/logs.js';
import { scaledExp } from '../special/rounding-errors.js';

function nextExponential(source: Source, scale: number): number {
  return standardExponential(source) * scale;
}

/** Where x / scale may have underflowed. @rare */
const logSlightTail = (x: number, scale: number): number => logRatio(x, scale);

function logTail(x: number, upper: boolean, scale: number): number {
  const h = x / scale;
  return upper ? -h : h < SLIGHT ? logSlightTail(x, scale) : logComplement(-h);
}

function quantile(p: number, logP: number, upper: boolean, scale: number): number {
  return upper || p > 1e-300 ? scale * hazardAt(p, logP, upper) : scaledExp(scale, logP);
}

/**
 * The exponential law on [0, ∞), by the ziggurat method. `scale` is the mean, which is 1 / rate.
 * @throws RangeError unless `scale` ≥ 0.
 */
export const exponential: Law<[scale?: number]> = defineLaw({
  name: 'exponential',
  parameters: [SCALE],
  next: nextExponential,
  kernel: EXPONENTIAL_LAW_KERNEL,
  reach: (scale) => MOST_EXPONENTIAL * scale,
  support: halfLine,
  plain: {
    logDensity: (x, scale) => -x / scale - logOfScale(scale),
    logTail,
    quantile,
    kernel: EXPONENTIAL_FORMULAS,
  },
  formulas: (scale) => ({
    moments: () => ({ mean: scale, variance: scale * scale, skewness: 2, kurtosis: 6 }),
    entropy: () => 1 + log(scale),
  }),
});
