import { CHI_SQUARED_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { CHI_SQUARED_FORMULAS } from '../../random/kernels/formulas.generated.js';
import { defineLaw, type Law } from '../law/law.js';
import { halfLine } from '../law/location-scale.js';
import { gammaShape } from '../law/parameters.js';
import { gammaConstant, gammaLogDensity, gammaTails, mostGamma, nextGamma } from './gamma.js';

/** @lanes */
function nextChiSquared(source: Source, df: number): number {
  return nextGamma(source, df / 2, 2);
}

/**
 * The chi-squared law on [0, ∞): a gamma of shape df / 2 and scale 2.
 * @throws RangeError unless `df` is in [0, 1e300].
 */
export const chiSquared: Law<[df: number]> = defineLaw({
  name: 'chiSquared',
  parameters: [gammaShape('df')],
  next: nextChiSquared,
  kernel: CHI_SQUARED_LAW_KERNEL,
  reach: (df) => 2 * mostGamma(df / 2),
  support: (df) => halfLine(df / 2),
  plain: {
    constants: [(df) => gammaConstant(df / 2)],
    logDensity: (x, df, constant) => gammaLogDensity(x, df / 2, 2, constant),
    kernel: CHI_SQUARED_FORMULAS,
  },
  formulas: (df) => gammaTails(df / 2, 2),
});
