import { INVERSE_GAMMA_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine } from '../law/location-scale.js';
import { gammaShape, SCALE } from '../law/parameters.js';
import { digammaExcess, logGammaEntropy } from '../special/digamma.js';
import { log } from '../special/elementary.js';
import { incompleteGamma } from '../special/incomplete-gamma.js';
import { logRatio } from '../special/logs.js';
import { heavyTailed } from '../special/moments.js';
import { leastGamma, nextGamma } from './gamma.js';

/** @lanes */
function nextInverseGamma(source: Source, shape: number, scale: number): number {
  return scale / nextGamma(source, shape, 1);
}

function formulas(shape: number, scale: number): Formulas {
  const standard = incompleteGamma(shape);
  return {
    logDensity: (x) => (x > 0 ? standard.logPower(scale / x, logRatio(scale, x)) - log(x) : -Infinity),
    logTail: (x, upper) => standard.logTail(scale / x, !upper, logRatio(scale, x)),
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
 * @throws RangeError unless `shape` is in [0.07, 1e300] and `scale` ≥ 0. A smaller shape could overflow.
 * @example rand(inverseGamma, 3, 2)
 */
export const inverseGamma: Law<[shape: number, scale?: number]> = defineLaw({
  name: 'inverseGamma',
  parameters: [gammaShape('shape', 0.07, { usual: [0.12, 1e100] }), SCALE],
  next: nextInverseGamma,
  kernel: INVERSE_GAMMA_LAW_KERNEL,
  reach: (shape, scale) => scale / leastGamma(shape),
  support: (_, scale) => halfLine(scale),
  formulas,
});
