import { nextGamma } from '../../distributions/continuous/gamma.js';
import type { Source } from '../../random/generator/source.js';
import { partsIn } from '../algebra/real-form.js';
import { writeNormals } from './ensemble-sampler.js';

/**
 * Bartlett's upper triangle U (1933), for which Uᴴ·U is Wishart with the identity for its scale. A complex one
 * (Goodman 1963) is its parts in turn.
 */
export function drawBartlett(source: Source, n: number, df: number, complex: boolean): Float64Array {
  const parts = partsIn(complex);
  const upper = new Float64Array(parts * n * n);
  for (let i = 0; i < n && i < df; i++) {
    const at = parts * (i * n + i);
    upper[at] = Math.sqrt(complex ? nextGamma(source, df - i, 1) : nextGamma(source, (df - i) / 2, 2));
    const end = parts * (i + 1) * n;
    writeNormals(source, upper, at + parts, end);
    if (complex) for (let k = at + parts; k < end; k++) upper[k] *= Math.SQRT1_2;
  }
  return upper;
}
