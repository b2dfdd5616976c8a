import { PARETO_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Moments } from '../../random/tag/formulas.js';
import { hazardAt } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { real, SCALE } from '../law/parameters.js';
import { exp } from '../special/elementary.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { logComplement, logRatio } from '../special/logs.js';
import { heavyTailed } from '../special/moments.js';
import { scaledExp } from '../special/rounding-errors.js';

function nextPareto(source: Source, shape: number, scale: number): number {
  return scale * exp(standardExponential(source) / shape);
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
 * @throws RangeError unless `shape` ≥ 0.063 and `scale` ≥ 0.
 */
export const pareto: Law<[shape: number, scale?: number]> = defineLaw({
  name: 'pareto',
  parameters: [{ ...real('shape', 0.063), usual: [0.1, 1e100] }, SCALE],
  next: nextPareto,
  kernel: PARETO_LAW_KERNEL,
  reach: (shape, scale) => scale * exp(MOST_EXPONENTIAL / shape),
  support: (_, scale) => [scale, scale > 0 ? Infinity : 0],
  formulas: (shape, scale) => ({
    logDensity: (x) => logRatio(shape, x) - shape * logRatio(x, scale),
    logTail: (x, upper) => (upper ? -shape * logRatio(x, scale) : logComplement(-shape * logRatio(x, scale))),
    moments: () => paretoMoments(shape, scale),
    entropy: () => 1 + 1 / shape + logRatio(scale, shape),
    quantile: (p, logP, upper) => scaledExp(scale, hazardAt(p, logP, upper) / shape),
  }),
});
