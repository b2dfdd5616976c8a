// X·Λ·X⁻¹ for X = U·S·V, with Haar U and V and a diagonal S. As in LAPACK's xLATME, the three are applied one at a
// time: scaling by S loses nothing, so the eigenvalues move by no more than the last product's rounding makes them.
import type { Source } from '../../random/generator/source.js';
import { reduceSimilarly, reflectColumns, shortenRows, type Band } from '../algebra/band.js';
import { reflect } from '../algebra/reflect.js';
import type { Scalars } from '../algebra/scalars.js';
import { timesDiagonal, type Spectrum } from './diagonal.js';
import { haar } from './haar.js';
import { spaced } from './spacings.js';

/** Schur's form, by the U that makes X an upper triangle. `adjoint` is that of S·V, and is overwritten. */
function triangulate(scalars: Scalars, a: Float64Array, adjoint: Float64Array, { re, im }: Spectrum): void {
  const [n, { parts }] = [re.length, scalars];
  const panels = shortenRows(scalars, adjoint, n, 0, n, 0);
  for (const panel of panels) reflect(a, n * parts, panel);
  reflectColumns(scalars, a, n, panels);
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
  let a = times(timesDiagonal(scalars, v.slice(), spectrum), v, n, n, n);
  for (let i = 0, at = 0; i < n; i++)
    for (let j = 0; j < n; j++) for (let part = 0; part < parts; part++) a[at++] *= s[i] / s[j];
  // A transpose has the same eigenvalues, and eigenvectors of the same condition.
  if (band && Math.min(band.below, band.above) === 0) {
    triangulate(scalars, a, timesDiagonal(scalars, adjoint(v, n, n), { re: s }), spectrum);
    return band.below === 0 ? a : transpose(a, n, n);
  }
  const u = drawFactor(source);
  a = times(u, times(u, a, n, n, n), n, n, n);
  if (!band) return a;
  reduceSimilarly(scalars, a, n, Math.min(band.below, band.above));
  return band.above < band.below ? a : transpose(a, n, n);
}
