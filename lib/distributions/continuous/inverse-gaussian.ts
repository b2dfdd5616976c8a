import { TWO_52 } from '../../random/base/constants.js';
import { INVERSE_GAUSSIAN_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { INVERSE_GAUSSIAN_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine } from '../law/location-scale.js';
import { real } from '../law/parameters.js';
import { nextOpen } from '../methods/open-uniform.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';
import { expm1Over } from '../special/box-cox.js';
import { EULER } from '../special/digamma.js';
import { exp, log } from '../special/elementary.js';
import { integralPast } from '../special/normal-integral.js';
import { LOG_ROOT_TWO_PI, logComplement, logRatio } from '../special/logs.js';
import { inverseNormalTail, scaledNormalTail } from '../special/normal.js';

/** A squared normal has two values of the law as its roots: the mean times this, and the mean over this. */
function rootFactor(square: number, mean: number, shape: number): number {
  const y = 0.5 * square * (mean / shape);
  return 1 + y + Math.sqrt(y * (y + 2));
}

/** Michael, Schucany and Haas (1976), with the smaller root as a quotient, which cannot cancel. @lanes */
function nextInverseGaussian(source: Source, mean: number, shape: number): number {
  const z = standardNormal(source);
  const factor = rootFactor(z * z, mean, shape);
  // Long before the factor overflows, the smaller root has reached its limit.
  const smaller = (factor < 1e100 ? mean : shape) / (factor < 1e100 ? factor : z * z);
  return nextOpen(source) * (1 + factor) < 1 ? mean * factor : smaller;
}

/** The lower tail is Φ(z) + φ(z)·M(z + gap) and the upper φ(z)·(M(z) − M(z + gap)), where M is Mills's ratio. */
function logTailAt(z: number, gap: number, upper: boolean): number {
  const exponent = -0.5 * z * z;
  if (exponent === -Infinity) return z > 0 === upper ? -Infinity : 0;
  // Two ratios that would cancel are taken as one integral.
  const close = gap < 0.1 * Math.max(1, z);
  const scaled = close
    ? log(gap) + log(integralPast(z, (r) => expm1Over(-gap, r))) - LOG_ROOT_TWO_PI
    : log(scaledNormalTail(Math.abs(z)) + (z > 0 ? -1 : 1) * scaledNormalTail(z + gap));
  return (close || z > 0) === upper ? exponent + scaled : logComplement(exponent + scaled);
}

/** Where x / mean overflows. @rare */
const farScore = (x: number, mean: number, shape: number): number => (Math.sqrt(shape) * Math.sqrt(x)) / mean;

function scoreOf(x: number, mean: number, shape: number): number {
  const top = Math.sqrt(shape) * ((x - mean) / mean);
  return top < Infinity ? top / Math.sqrt(x) : farScore(x, mean, shape);
}

function logDensity(x: number, mean: number, shape: number): number {
  const z = scoreOf(x, mean, shape);
  return x > 0 ? log(Math.sqrt(shape)) - 1.5 * log(x) - 0.5 * z * z - LOG_ROOT_TWO_PI : -Infinity;
}

function formulas(mean: number, shape: number): Partial<Formulas> {
  const score = (x: number): number => scoreOf(x, mean, shape);
  const gap = (x: number): number => Math.min((2 * Math.sqrt(shape)) / Math.sqrt(x), 1e300);
  return {
    logTail: (x, upper) => logTailAt(score(x), gap(x), upper),
    moments: () => inverseGaussianMoments(mean, shape),
    entropy: () => inverseGaussianEntropy(mean, shape),
    slope: (x) => -(3 + score(x) * (score(x) + gap(x))) / (2 * x),
    guess(p, logP, upper) {
      // Lévy's law, which is the limit of a large mean, lies above this one.
      const z = inverseNormalTail(p, logP);
      const levy = upper ? 1.25 * p : inverseNormalTail(p / 2, logP - Math.LN2);
      const factor = rootFactor(z * z, mean, shape);
      return Math.min(upper ? mean * factor : mean / factor, shape / levy / levy);
    },
  };
}

function inverseGaussianMoments(mean: number, shape: number): Moments {
  const spread = Math.sqrt(mean) / Math.sqrt(shape);
  const sd = mean * spread;
  return { mean, variance: sd * sd, skewness: 3 * spread, kurtosis: 15 * (mean / shape) };
}

/** The mean of log(mean / X) is eˣE₁(x) at x = 2·shape / mean, where E₁ is the exponential integral. */
function inverseGaussianEntropy(mean: number, shape: number): number {
  const x = 2 * (shape / mean);
  let scaled = 0;
  if (x > 2) {
    for (let n = 60; n > 0; n--) scaled = (n * n) / (x + 2 * n + 1 - scaled);
    scaled = 1 / (x + 1 - scaled);
  } else {
    for (let n = 1, term = x; n < 26; term *= -x / ++n) scaled += term / n;
    scaled = exp(x) * (scaled - EULER - Math.LN2 - logRatio(shape, mean));
  }
  return 0.5 + LOG_ROOT_TWO_PI - 0.5 * log(shape) + 1.5 * (log(mean) - scaled);
}

/**
 * The inverse Gaussian (Wald) law on [0, ∞), with variance mean³ / shape. It is always 0 if either parameter is.
 * NumPy's `wald` calls the shape `scale`.
 * @throws RangeError unless `mean` and `shape` are finite and at least 0.
 * @example rand(inverseGaussian, 1, 3)
 */
export const inverseGaussian: Law<[mean: number, shape: number]> = defineLaw({
  name: 'inverseGaussian',
  parameters: [real('mean', 0), real('shape', 0, undefined, { usual: [1e-100, 1e100] })],
  next: nextInverseGaussian,
  kernel: INVERSE_GAUSSIAN_LAW_KERNEL,
  // No uniform is small enough to choose a larger root whose factor is above 2⁵³.
  reach: (mean, shape) =>
    shape === 0 ? 0 : mean * Math.min(rootFactor(MOST_NORMAL * MOST_NORMAL, mean, shape), 2 * TWO_52),
  support: (mean, shape) => halfLine(Math.min(mean, shape)),
  plain: { logDensity, kernel: INVERSE_GAUSSIAN_FORMULAS },
  formulas,
});
