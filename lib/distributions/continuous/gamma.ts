import { GAMMA_FORMULAS } from '../../random/kernels/formulas.generated.js';
import { GAMMA_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine, logOfScale } from '../law/location-scale.js';
import { gammaShape, SCALE } from '../law/parameters.js';
import { digammaExcess, logGammaEntropy } from '../special/digamma.js';
import { exp, log, log1pMinusX, SAFETY } from '../special/elementary.js';
import { nextOpen } from '../methods/open-uniform.js';
import { MOST_EXPONENTIAL, MOST_NORMAL, standardExponential, standardNormal } from '../methods/ziggurat.js';
import { incompleteGamma, TINY } from '../special/incomplete-gamma.js';
import { deviance, logFactorial, logGamma, logPoissonPeak } from '../special/log-gamma.js';
import { productError } from '../special/rounding-errors.js';
import { LEAST_SIZE } from '../special/uniform-expansion.js';

/** Marsaglia and Tsang (2000), for a shape of d + ⅓ ≥ 1. */
function cubedNormal(source: Source, d: number): number {
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const x = standardNormal(source);
    const t = c * x;
    if (t <= -1) continue;
    const u = nextOpen(source);
    // The log of the chance of acceptance is at least −¾·d·t⁴ / min(1, 1 + t), which settles nearly every try.
    const sure = (1 - SAFETY - u) * (1 + (t - Math.abs(t)) * 0.5) > 0.75 * d * (t * t) * (t * t);
    if (sure || accepts(u, x * x, t, d)) return d * (1 + t) * (1 + t) * (1 + t);
  }
}

/** The paper's squeeze, and its x²/2 + d(1 − v + log v) in a form that does not cancel when d is large. @noinline */
function accepts(u: number, square: number, t: number, d: number): boolean {
  return u < 1 - 0.0331 * square * square || log(u) < square / 2 + d * (3 * log1pMinusX(t) - t * t * (3 + t));
}

/** Below shape 1, a gamma is one of shape + 1 times U^(1 / shape). */
function boostedShape(shape: number): number {
  return shape < 1 ? shape + 1 : shape;
}

/** @lanes @noinline */
export function nextGamma(source: Source, shape: number, scale: number): number {
  if (shape > 1) return scale * cubedNormal(source, shape - 1 / 3);
  if (shape === 1) return scale * standardExponential(source);
  if (shape === 0.5) {
    const x = standardNormal(source);
    return ((x * x) / 2) * scale;
  }
  return boostedGamma(source, shape, scale);
}

function boostedGamma(source: Source, shape: number, scale: number): number {
  // The factor comes first, so that the processor works on it during the next draw.
  const power = -standardExponential(source) / Math.abs(shape);
  const factor = exp(power);
  const boosted = scale * cubedNormal(source, shape + 1 - 1 / 3);
  if (power > -700) return boosted * factor;
  // A large scale can bring back a factor that underflows alone.
  return exp(log(boosted) + power);
}

/** The log of a gamma, which stays finite where a small shape makes the gamma itself underflow. */
export function nextLogGamma(source: Source, shape: number): number {
  return (
    log(nextGamma(source, boostedShape(shape), 1)) - (shape < 1 ? standardExponential(source) / shape : 0)
  );
}

/** No draw of scale 1 is larger. */
export function mostGamma(shape: number): number {
  const d = boostedShape(shape) - 1 / 3;
  const root = 1 + MOST_NORMAL / Math.sqrt(9 * d);
  return d * root * root * root;
}

/** No draw of scale 1 is smaller: a uniform of 2⁻⁵³ or more accepts no cube below 10⁻²⁷. */
export function leastGamma(shape: number): number {
  return 1e-27 * (shape < 1 ? exp(-MOST_EXPONENTIAL / shape) : shape);
}

/** x / scale − shape. Where the law is narrow beside its mean, the rounding of x / scale would be a large part of it. */
function gapOf(x: number, shape: number, scale: number): number {
  const mean = shape * scale;
  const isNarrow = shape > 100 && mean > 1e-280 && mean < 1e300;
  return isNarrow ? (x - mean - productError(shape, scale)) / scale : x / scale - shape;
}

/** The part of the log density that depends on the shape alone. */
export const gammaConstant = (shape: number): number =>
  shape < 10 ? logGamma(shape) : shape < LEAST_SIZE ? logFactorial(shape) : logPoissonPeak(shape);

/** Where x / scale may have lost digits. @rare */
function logDensityNearZero(x: number, shape: number, scale: number, constant: number): number {
  const z = x / scale;
  const logZ = log(x) - log(scale);
  if (shape < LEAST_SIZE && x > 0) return logDensityOfLog(z, logZ, shape, constant) - log(scale);
  if (x === 0) return (shape - 1) * -Infinity;
  return constant + shape * (logZ - log(shape) + 1) + log(shape) - logZ - log(scale);
}

/** For a scale of 1 and a shape below LEAST_SIZE. */
function logDensityOfLog(z: number, logZ: number, shape: number, constant: number): number {
  return shape < 10 ? (shape - 1) * logZ - z - constant : shape * logZ - z - constant + log(shape) - logZ;
}

export function gammaLogDensity(x: number, shape: number, scale: number, constant: number): number {
  const z = x / scale;
  if (z === Infinity) return -Infinity;
  if (shape === 1) return -z - logOfScale(scale);
  if (z < TINY) return logDensityNearZero(x, shape, scale, constant);
  if (shape < LEAST_SIZE) return logDensityOfLog(z, log(z), shape, constant) - logOfScale(scale);
  return constant - deviance(shape, z, gapOf(x, shape, scale)) + log(shape) - log(z) - logOfScale(scale);
}

/** All the formulas but the log density. */
export function gammaTails(shape: number, scale: number): Omit<Formulas, 'logDensity'> {
  const standard = incompleteGamma(shape);
  return {
    logTail: (x, upper) =>
      standard.logTail(x / scale, upper, x / scale < TINY ? log(x) - log(scale) : 0, gapOf(x, shape, scale)),
    slope: (x) => (shape - 1) / x - 1 / scale,
    guess: (p, logP, upper) => scale * standard.guess(p, logP, upper),
    moments: () => ({
      mean: shape * scale,
      variance: shape * scale * scale,
      skewness: 2 / Math.sqrt(shape),
      kurtosis: 6 / shape,
    }),
    // That of the log of a gamma, plus the mean of that log.
    entropy: () => logGammaEntropy(shape) + log(shape) + digammaExcess(shape) - 1 / shape + log(scale),
  };
}

export function gammaFormulas(shape: number, scale: number): Formulas {
  const constant = gammaConstant(shape);
  return { ...gammaTails(shape, scale), logDensity: (x) => gammaLogDensity(x, shape, scale, constant) };
}

/**
 * The gamma law on [0, ∞), with mean shape·scale. Values too small for a double are 0.
 * @throws RangeError unless `shape` is in [0, 1e300] and `scale` ≥ 0.
 */
export const gamma: Law<[shape: number, scale?: number]> = defineLaw({
  name: 'gamma',
  parameters: [gammaShape('shape'), SCALE],
  next: nextGamma,
  kernel: GAMMA_LAW_KERNEL,
  reach: (shape, scale) => mostGamma(shape) * scale,
  support: (shape, scale) => halfLine(Math.min(shape, scale)),
  plain: { constants: [gammaConstant], logDensity: gammaLogDensity, kernel: GAMMA_FORMULAS },
  formulas: gammaTails,
});
