import { nextGamma } from '../../distributions/continuous/gamma.js';
import { fillNormals } from '../../distributions/continuous/normal.js';
import type { Source } from '../../random/generator/source.js';

/** Bartlett's upper triangle U (1933), for which Uᵀ·U is Wishart with the identity for its scale. */
export function drawBartlett(source: Source, n: number, df: number): Float64Array {
  const upper = new Float64Array(n * n);
  for (let i = 0; i < n && i < df; i++) {
    upper[i * n + i] = Math.sqrt(nextGamma(source, (df - i) / 2, 2));
    fillNormals(source, upper.subarray(i * n + i + 1, (i + 1) * n));
  }
  return upper;
}
