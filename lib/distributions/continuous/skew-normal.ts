import { SKEW_NORMAL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { SKEW_NORMAL_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Formulas, Inverse, Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { logOfScale, standardised, wholeLine } from '../law/location-scale.js';
import { LOCATION, real, SCALE } from '../law/parameters.js';
import { solveTail } from '../law/search.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';
import { exp, log } from '../special/elementary.js';
import { LOG_ROOT_TWO_PI, logComplement, logDifference } from '../special/logs.js';
import { ofCumulants } from '../special/moments.js';
import { inverseNormalTail, logNormalTail, normalCentre, normalScore } from '../special/normal.js';
import { placed } from '../special/rounding-errors.js';
import { logShortTail } from '../special/skew-tail.js';

/** A half-normal plus a normal (Henze, 1986). @lanes */
function nextSkewNormal(source: Source, shape: number, location: number, scale: number): number {
  const folded = shape * Math.abs(standardNormal(source));
  return location + scale * ((folded + standardNormal(source)) / Math.sqrt(1 + shape * shape));
}

/** For shape ≥ 0. The two tails beyond ±z sum to the normal's two. */
function logRightTail(z: number, shape: number, upper: boolean): number {
  const short = logShortTail(Math.abs(z), shape);
  if (z <= 0) return upper ? logComplement(short) : short;
  const logTail = (beyond: boolean): number =>
    beyond ? logDifference(Math.LN2 + logNormalTail(z), short) : log(2 * normalCentre(z) + exp(short));
  return z > 0.5 === upper ? logTail(upper) : logComplement(logTail(!upper));
}

function standardLogDensity(z: number, shape: number): number {
  return Math.LN2 - 0.5 * z * z - LOG_ROOT_TWO_PI + logNormalTail(shape === 0 ? 0 : -shape * z);
}

function logDensity(x: number, shape: number, location: number, scale: number): number {
  return standardLogDensity(standardised(x, location, scale), shape) - logOfScale(scale);
}

function formulas(shape: number, location: number, scale: number): Partial<Formulas> {
  const side = shape < 0 ? -1 : 1;
  const norm = Math.sqrt(1 + shape * shape);
  const lean = Math.abs(shape) / norm;
  const standard: Formulas = {
    logDensity: (z) => standardLogDensity(z, shape),
    logTail: (z, upper) => logRightTail(side * z, side * shape, upper !== shape < 0),
  };
  const quantile: Inverse = (p, logP, upper) => {
    if (shape === 0) return normalScore(p, logP, upper);
    // Between the normal's quantile and the half-normal's.
    const guess =
      upper !== shape < 0
        ? inverseNormalTail(p / (1 + lean), logP - log(1 + lean))
        : 1.25 * lean * p - inverseNormalTail(p, logP) / norm;
    return solveTail(standard, -Infinity, Infinity, logP, upper, side * guess);
  };
  return {
    logTail: (x, upper) => standard.logTail(standardised(x, location, scale), upper),
    quantile: (p, logP, upper) => placed(quantile(p, logP, upper), location, scale),
    moments: () => skewNormalMoments(shape, location, scale),
  };
}

function skewNormalMoments(shape: number, location: number, scale: number): Moments {
  const mean = Math.sqrt(2 / Math.PI) * (shape / Math.sqrt(1 + shape * shape));
  const square = mean * mean;
  const [third, fourth] = [(2 - Math.PI / 2) * square * mean, 2 * (Math.PI - 3) * square * square];
  return ofCumulants([mean, 1 - square, third, fourth], location, scale);
}

/**
 * Azzalini's skew-normal law on the reals, with density 2φ(z)Φ(shape·z) / scale at z = (x − location) / scale.
 * A positive `shape` makes the right tail the longer, and 0 gives the normal law.
 * @throws RangeError unless `shape` is in [−1e150, 1e150], `location` is finite and `scale` ≥ 0.
 * @example rand(skewNormal, 4)
 */
export const skewNormal: Law<[shape: number, location?: number, scale?: number]> = defineLaw({
  name: 'skewNormal',
  parameters: [real('shape', -1e150, 1e150), LOCATION, SCALE],
  next: nextSkewNormal,
  kernel: SKEW_NORMAL_LAW_KERNEL,
  reach: (_, location, scale) => Math.abs(location) + Math.SQRT2 * MOST_NORMAL * scale,
  support: (_, location, scale) => wholeLine(location, scale),
  plain: { logDensity, kernel: SKEW_NORMAL_FORMULAS },
  formulas,
});
