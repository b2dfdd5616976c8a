// X·Λ·X⁻¹ for X = U·S·V, with Haar U and V and a diagonal S. As in LAPACK's xLATME, the three are applied one at a
// time: scaling by S loses nothing, so the eigenvalues move by no more than the last product's rounding makes them.
import { drawNormals } from '../../distributions/continuous/normal.js';
import type { Source } from '../../random/generator/source.js';
import { reduceSimilarly, reflectSimilarly, shortenRows, type Band } from '../algebra/band.js';
import type { Scalars } from '../algebra/scalars.js';
import { timesDiagonal, type Spectrum } from './diagonal.js';
import { haar } from './haar.js';
import { spaced } from './spacings.js';

/** Schur's form, by the U that makes X an upper triangle. `adjoint` is that of S·V, and is overwritten. */
function triangulate(scalars: Scalars, a: Float64Array, adjoint: Float64Array, { re, im }: Spectrum): void {
  const [n, { parts }] = [re.length, scalars];
  reflectSimilarly(scalars, a, n, shortenRows(scalars, adjoint, n, 0, n, 0));
  for (let i = 0; i < n; i++) {
    a[parts * i * (n + 1)] = re[i];
    if (parts === 2) a[2 * i * (n + 1) + 1] = im ? im[i] : 0;
  }
}

/** X has condition number `kappa`. A `band` limits one side only, and rounding errors are left outside it. */
export function drawNonNormal(
  source: Source,
  scalars: Scalars,
  spectrum: Spectrum,
  kappa: number,
  band?: Band,
): Float64Array {
  const { parts, times, transpose, adjoint } = scalars;
  const n = spectrum.re.length;
  const [drawFactor, s] = [haar(scalars, n, n), spaced(n, kappa, 'geometric')];
  const v = drawFactor(source);
  const a = times(timesDiagonal(scalars, v.slice(), spectrum), v, n, n, n);
  for (let i = 0, at = 0; i < n; i++)
    for (let j = 0; j < n; j++) for (let part = 0; part < parts; part++) a[at++] *= s[i] / s[j];
  if (!band) {
    const u = drawFactor(source);
    return times(u, times(u, a, n, n, n), n, n, n);
  }
  const side = Math.min(band.below, band.above);
  if (side === 0) triangulate(scalars, a, timesDiagonal(scalars, adjoint(v, n, n), { re: s }), spectrum);
  else {
    // The reduction forgets all of U but its first rows, for which normals serve.
    const rows = drawNormals(source, parts * side * n);
    reflectSimilarly(scalars, a, n, shortenRows(scalars, rows, n, 0, side, 0));
    reduceSimilarly(scalars, a, n, side);
  }
  // A transpose has the same eigenvalues, and eigenvectors of the same condition.
  return (side === 0 ? band.below : band.above) === side ? a : transpose(a, n, n);
}
