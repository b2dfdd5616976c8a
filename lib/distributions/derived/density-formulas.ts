// The formulas of `fromDensity`. Its table serves the bulk, and the density is integrated afresh for the far tails.
import type { Formulas } from '../../random/tag/formulas.js';
import { farTails } from '../inversion/far-tails.js';
import type { Inverted } from '../inversion/invert.js';
import type { Terrain } from '../inversion/knots.js';
import { spacing } from '../inversion/pieces.js';
import { integratedEntropy, integratedMoments } from '../law/integrated.js';
import { solveTail } from '../law/search.js';
import { exp, expm1, log } from '../special/elementary.js';
import { logComplement } from '../special/logs.js';
import { piecesFormulas } from './table-sampler.js';

/** From here on, the table's error of 10⁻¹⁰ would be more than 10⁻⁷ of a tail. */
const FAR = 1e-3;
/** `joint` draws through the quantile, so the table's own stands wherever it is this close. */
const CLOSE = 5e-7;

export function densityFormulas(
  { pieces, logTotal, knots, poles }: Inverted,
  logDensity: (x: number) => number,
  floor: number,
  min: number,
  max: number,
): Formulas {
  const table = piecesFormulas(pieces);
  const logAt = (x: number): number => {
    if (!(x >= min && x <= max)) return -Infinity;
    const pole = poles.find((each) => each.covers(x));
    if (pole) return pole.logAt(x) - logTotal;
    const value = logDensity(x);
    // Away from a pole, that is an overflow where the mass has died out.
    return value < Infinity ? value : -Infinity;
  };
  const centre = pieces.quantile(0.5, false);
  const width = pieces.quantile(0.25, true) - pieces.quantile(0.25, false);
  const scale = Math.max(width, spacing(centre), 1e-300);
  const terrain: Terrain = { logAt, min, max, knots, floor, centre, scale };

  const seams = [pieces.quantile(FAR, false), pieces.quantile(FAR, true)];
  const logSeams = seams.map((x, side) => log(pieces.tail(x, side === 1)));
  let integral: Formulas['logTail'] | undefined;
  const isFar = (x: number): boolean => x < seams[0] || x > seams[1];
  function logFar(x: number, upper: boolean): number {
    const side = x > seams[1];
    // The least of the two keeps the cdf from falling at the seam.
    const small = Math.min((integral ??= farTails(terrain))(x, side), logSeams[+side]);
    return side === upper ? small : logComplement(small);
  }
  const logTail = (x: number, upper: boolean): number => (isFar(x) ? logFar : table.logTail)(x, upper);
  return {
    logDensity,
    logTail,
    tail: (x, upper) => (isFar(x) ? exp(logFar(x, upper)) : table.tail(x, upper)),
    quantile(p, logP, upper) {
      const start = pieces.quantile(p, upper);
      if (p >= FAR) return start;
      const miss = Math.abs(expm1(logTail(start, upper) - logP));
      if (miss < CLOSE * Math.min(1, Math.abs(start) * exp(logAt(start) - logP))) return start;
      const x = solveTail({ logTail, logDensity: logAt }, min, max, logP, upper, start);
      return Math.abs(x - start) > 2 * spacing(start) ? x : start;
    },
    gaps: table.gaps,
    knots: () => knots,
    moments: () => integratedMoments(terrain),
    entropy: () => integratedEntropy(terrain),
  };
}
