import { PARETO_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { PARETO_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Moments } from '../../random/tag/formulas.js';
import { hazardAt } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { real, SCALE } from '../law/parameters.js';
import { exp, log } from '../special/elementary.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { logComplement, logRatio } from '../special/logs.js';
import { heavyTailed } from '../special/moments.js';
import { scaledExp } from '../special/rounding-errors.js';

function nextPareto(source: Source, shape: number, scale: number): number {
  return scale * exp(standardExponential(source) / shape);
}

function logDensity(x: number, shape: number, scale: number): number {
  return logRatio(shape, x) - shape * logRatio(x, scale);
}

/** Where the lower tail may have underflowed. @rare */
const logSlightTail = (logZ: number, shape: number): number => log(shape) + log(logZ);

function logTail(x: number, upper: boolean, shape: number, scale: number): number {
  const logZ = logRatio(x, scale);
  const h = shape * logZ;
  return upper ? -h : h < 1e-300 ? logSlightTail(logZ, shape) : logComplement(-h);
}

function quantile(p: number, logP: number, upper: boolean, shape: number, scale: number): number {
  return scaledExp(scale, hazardAt(p, logP, upper) / shape);
}

function paretoMoments(shape: number, scale: number): Moments {
  const excess = scale / (shape - 1);
  return heavyTailed(shape, {
    mean: scale + excess,
    variance: excess * (shape / (shape - 2)) * excess,
    skewness: 2 * ((shape + 1) / (shape - 3)) * Math.sqrt((shape - 2) / shape),
    kurtosis: 6 * (shape / (shape - 3)) * ((shape + 1 - (6 + 2 / shape) / shape) / (shape - 4)),
  });
}

/**
 * Pareto's law of type I, on [scale, ∞). NumPy's `pareto` is this at scale 1, less 1.
 * @throws RangeError unless `shape` ≥ 1e-300 and `scale` ≥ 0. A draw needs `shape` ≥ 0.063.
 */
export const pareto: Law<[shape: number, scale?: number]> = defineLaw({
  name: 'pareto',
  parameters: [
    real('shape', 1e-300, undefined, { drawn: [0.063, Number.MAX_VALUE], usual: [0.1, 1e100] }),
    SCALE,
  ],
  next: nextPareto,
  kernel: PARETO_LAW_KERNEL,
  reach: (shape, scale) => scale * exp(MOST_EXPONENTIAL / shape),
  support: (_, scale) => [scale, scale > 0 ? Infinity : 0],
  plain: { logDensity, logTail, quantile, kernel: PARETO_FORMULAS },
  formulas: (shape, scale) => ({
    moments: () => paretoMoments(shape, scale),
    entropy: () => 1 + 1 / shape + logRatio(scale, shape),
  }),
});
