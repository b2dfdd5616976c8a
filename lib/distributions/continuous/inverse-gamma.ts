import { INVERSE_GAMMA_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { INVERSE_GAMMA_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine } from '../law/location-scale.js';
import { gammaShape, SCALE } from '../law/parameters.js';
import { digammaExcess, logGammaEntropy } from '../special/digamma.js';
import { log } from '../special/elementary.js';
import { incompleteGamma, logGammaTerm, termConstant, TINY } from '../special/incomplete-gamma.js';
import { deviance } from '../special/log-gamma.js';
import { logRatio } from '../special/logs.js';
import { heavyTailed } from '../special/moments.js';
import { productError } from '../special/rounding-errors.js';
import { LEAST_SIZE } from '../special/uniform-expansion.js';
import { leastGamma, nextGamma } from './gamma.js';

/** @lanes */
function nextInverseGamma(source: Source, shape: number, scale: number): number {
  return scale / nextGamma(source, shape, 1);
}

/** scale / x − shape. Where the law is narrow, the rounding of scale / x would be a large part of it. */
function gapOf(x: number, shape: number, scale: number): number {
  if (shape > 1e5 && scale > 1e-280 && shape * x < Infinity)
    return (scale - shape * x - productError(shape, x)) / x;
  return scale / x - shape;
}

/** Where scale / x is out of range. @rare */
function logFarTerm(x: number, shape: number, scale: number, constant: number): number {
  if (scale / x === Infinity) return -Infinity;
  return logGammaTerm(shape, constant, scale / x, logRatio(scale, x), gapOf(x, shape, scale));
}

export function inverseGammaLogDensity(x: number, shape: number, scale: number, constant: number): number {
  if (x === 0) return -Infinity;
  const z = scale / x;
  if (!(z >= TINY && z < Infinity)) return logFarTerm(x, shape, scale, constant) + log(shape) - log(x);
  if (shape < LEAST_SIZE) return shape * log(z) - z - constant + log(shape) - log(x);
  return constant - deviance(shape, z, gapOf(x, shape, scale)) + log(shape) - log(x);
}

/** All the formulas but the log density. */
export function inverseGammaTails(shape: number, scale: number): Partial<Formulas> {
  const standard = incompleteGamma(shape);
  return {
    logTail: (x, upper) => standard.logTail(scale / x, !upper, logRatio(scale, x), gapOf(x, shape, scale)),
    guess: (p, logP, upper) => scale / standard.guess(p, logP, !upper),
    moments: () => inverseGammaMoments(shape, scale),
    entropy: () => inverseGammaEntropy(shape, scale),
    slope: (x) => (scale / x - shape - 1) / x,
  };
}

function inverseGammaMoments(shape: number, scale: number): Moments {
  const mean = scale / (shape - 1);
  const root = Math.sqrt(shape - 2);
  return heavyTailed(shape, {
    mean,
    variance: (mean / root) * (mean / root),
    skewness: (4 * root) / (shape - 3),
    kurtosis: (30 * shape - 66) / (shape - 3) / (shape - 4),
  });
}

function inverseGammaEntropy(shape: number, scale: number): number {
  return logGammaEntropy(shape) + logRatio(scale, shape) - digammaExcess(shape) + 1 / shape;
}

/**
 * The inverse gamma law on [0, ∞): `scale` over a gamma of this shape. Its mean is scale / (shape − 1).
 * @throws RangeError unless `shape` is in [1e-300, 1e300] and `scale` ≥ 0. A draw needs `shape` ≥ 0.07.
 * @example rand(inverseGamma, 3, 2)
 */
export const inverseGamma: Law<[shape: number, scale?: number]> = defineLaw({
  name: 'inverseGamma',
  parameters: [gammaShape('shape', 1e-300, { drawn: [0.07, 1e300], usual: [0.12, 1e100] }), SCALE],
  next: nextInverseGamma,
  kernel: INVERSE_GAMMA_LAW_KERNEL,
  reach: (shape, scale) => scale / leastGamma(shape),
  support: (_, scale) => halfLine(scale),
  plain: { constants: [termConstant], logDensity: inverseGammaLogDensity, kernel: INVERSE_GAMMA_FORMULAS },
  formulas: inverseGammaTails,
});
