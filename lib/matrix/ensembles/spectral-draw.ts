// The one way from a spectrum to a matrix, real or complex: lay it on a diagonal, mix that with Haar factors as the
// symmetry asks, and bring the result to its band or to a unit diagonal.
import type { Source } from '../../random/generator/source.js';
import type { DrawFlat } from '../../random/tag/sampler.js';
import { keepBand, reduceSimilarly, reduceToBand, type Band } from '../algebra/band.js';
import type { Scalars } from '../algebra/scalars.js';
import { nearOne, timesDiagonal, type Spectrum } from './diagonal.js';
import { withArrays } from './ensemble-sampler.js';
import { haar } from './haar.js';
import { drawNarrowBand } from './narrow-band.js';
import { drawNonNormal } from './non-normal.js';
import { toUnitDiagonal } from './unit-diagonal.js';

/** What a matrix is to be, apart from its spectrum and its size. */
export interface Form {
  readonly scalars: Scalars;
  /**
   * U·Σ·Vᴴ if `general`, and X·Λ·X⁻¹ if `nonNormal`. The others are Q·Λ·Qᴴ, where `signed` gives each value a random
   * sign.
   */
  readonly mixing: 'general' | 'hermitian' | 'signed' | 'correlation' | 'nonNormal';
  readonly band?: Band;
  /** The condition number of X. */
  readonly kappa?: number;
}

/** A band with no more diagonals than this beside the main one is grown, not reduced. The stream depends on it. */
const NARROW = 48;

/** The band as far as an m×n matrix has it; undefined if it leaves out no cell. */
export function bandWithin(band: Band | undefined, m: number, n: number): Band | undefined {
  if (!band || m * n === 0 || (band.below >= m - 1 && band.above >= n - 1)) return undefined;
  return { below: Math.min(band.below, m - 1), above: Math.min(band.above, n - 1) };
}

const withSigns = (source: Source, { re }: Spectrum): Spectrum => ({
  re: re.map((value) => (source.nextUint32() >>> 31 ? -value : value)),
});

/** Gives the spectrum for one draw. */
type NextSpectrum = (source: Source) => Spectrum;

function denseMix({ scalars, mixing }: Form, next: NextSpectrum, m: number, n: number): DrawFlat {
  const { parts, timesInto, mirror } = scalars;
  const k = Math.min(m, n);
  const [left, right] = [haar(scalars, m, k), haar(scalars, n, k)];
  const factors = (): Float64Array[] => [m, n].map((rows) => new Float64Array(parts * rows * k));
  return withArrays(parts * m * n, factors, ([u, v], source, room = new Float64Array(parts * m * n)) => {
    const spectrum = next(source);
    left(source, u);
    if (mixing === 'general') right(source, v);
    else v.set(u);
    timesInto(room, timesDiagonal(scalars, u, spectrum), v, m, n, k, mixing !== 'general');
    if (mixing !== 'general') mirror(room, n);
    return mixing === 'correlation' ? toUnitDiagonal(source, scalars, room, n) : room;
  });
}

/** Rounding errors may be left outside the band, and in its symmetry. */
function mixFor(form: Form, next: NextSpectrum, m: number, n: number, band?: Band): DrawFlat {
  const { scalars, mixing, kappa = 1 } = form;
  if (mixing === 'nonNormal') return (source) => drawNonNormal(source, scalars, next(source), kappa, band);
  const hermitian = mixing !== 'general';
  if (band && band.below + band.above <= NARROW)
    return (source) => drawNarrowBand(source, scalars, next(source).re, [m, n], band, hermitian);
  const dense = denseMix(form, next, m, n);
  if (!band) return dense;
  return (source, room) => {
    const a = dense(source, room);
    if (hermitian) reduceSimilarly(scalars, a, n, band.above);
    else reduceToBand(scalars, a, m, n, band);
    return a;
  };
}

/** Draws an m×n matrix of this form, from its min(m, n) singular values or its eigenvalues. */
export function spectralDraw(form: Form, given: Spectrum, m: number, n: number): DrawFlat {
  const { scalars, mixing } = form;
  const band = bandWithin(form.band, m, n);
  const [spectrum, unit] = band ? nearOne(given) : [given, 1];
  const mix = mixFor(
    form,
    mixing === 'signed' ? (source) => withSigns(source, spectrum) : () => spectrum,
    m,
    n,
    band,
  );
  if (!band) return mix;
  return (source, room) => {
    const a = keepBand(scalars, mix(source, room), n, band, unit);
    return mixing === 'general' || mixing === 'nonNormal' ? a : scalars.mirror(a, n);
  };
}
