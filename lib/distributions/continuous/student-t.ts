import { STUDENT_T_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Inverse } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { locationScale, wholeLine } from '../law/location-scale.js';
import { gammaShape, LOCATION, SCALE } from '../law/parameters.js';
import { solveTail } from '../law/search.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';
import { exp, log, log1p } from '../special/elementary.js';
import { incompleteBeta } from '../special/incomplete-beta.js';
import { logBeta } from '../special/log-gamma.js';
import { leastGamma, nextGamma } from './gamma.js';

/** With fewer degrees of freedom, a chi-squared divisor would underflow to zero. */
export const LEAST_DIVISOR_DF = 0.2;

/** A chi-squared over its degrees of freedom. */
export function nextMeanSquare(source: Source, df: number): number {
  return nextGamma(source, df / 2, 2 / df);
}

export const leastMeanSquare = (df: number): number => leastGamma(df / 2) * (2 / df);

/** @lanes */
function nextStudentT(source: Source, df: number, location: number, scale: number): number {
  return location + scale * (standardNormal(source) / Math.sqrt(nextMeanSquare(source, df)));
}

/** The formulas of |T|, for which t² / (df + t²) has a beta law. */
function sizeFormulas(df: number): Required<Pick<Formulas, 'logDensity' | 'logTail' | 'guess' | 'slope'>> {
  const share = incompleteBeta(0.5, df / 2);
  const root = Math.sqrt(df);
  const logPeak = Math.LN2 - logBeta(0.5, df / 2) - log(root);
  const odds = (t: number): number => (t / root) * (t / root);
  const logOdds = (t: number): number => (t < Infinity ? 2 * (log(t) - log(root)) : t);
  return {
    logDensity: (t) => logPeak - 0.5 * (df + 1) * (odds(t) < 1e300 ? log1p(odds(t)) : logOdds(t)),
    logTail(t, upper) {
      if (t === 0 || t === Infinity) return (t === 0) === upper ? 0 : -Infinity;
      const r = odds(t);
      return share.logTail(r < 1e300 ? r / (1 + r) : 1, 1 / (1 + r), upper, -Math.abs(logOdds(t)));
    },
    guess: (p, logP, upper) => root * exp(0.5 * share.guessLogOdds(p, logP, upper)),
    slope: (t) => -(df + 1) / (df / t + t),
  };
}

function formulas(df: number, location: number, scale: number): Formulas {
  const size = sizeFormulas(df);
  const sizeAt: Inverse = (p, logP, upper) =>
    solveTail(size, 0, Infinity, logP, upper, size.guess(p, logP, upper));
  return locationScale({
    logDensity: (t) => size.logDensity(Math.abs(t)) - Math.LN2,
    logTail(t, upper) {
      const beyond = size.logTail(Math.abs(t), true) - Math.LN2;
      return t > 0 === upper ? beyond : log1p(-exp(beyond));
    },
    quantile(p, logP, upper) {
      if (p === 0.5) return 0;
      // Near the median, the mass between ±t is what keeps the digits of t.
      const t = p < 0.25 ? sizeAt(2 * p, logP + Math.LN2, true) : sizeAt(1 - 2 * p, log(1 - 2 * p), false);
      return upper ? t : -t;
    },
  })(location, scale);
}

/**
 * Student's t on the reals: `location` plus `scale` times a normal over the root of a chi-squared divided by `df`.
 * @throws RangeError unless `df` is in [0.2, 1e300], `location` is finite and `scale` ≥ 0.
 * @example rand(studentT, 4, 100, 15)
 */
export const studentT: Law<[df: number, location?: number, scale?: number]> = defineLaw({
  name: 'studentT',
  parameters: [gammaShape('df', LEAST_DIVISOR_DF), LOCATION, SCALE],
  next: nextStudentT,
  kernel: STUDENT_T_LAW_KERNEL,
  reach: (df, location, scale) => Math.abs(location) + scale * (MOST_NORMAL / Math.sqrt(leastMeanSquare(df))),
  support: (_, location, scale) => wholeLine(location, scale),
  formulas,
});
