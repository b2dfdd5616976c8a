import { STUDENT_T_FORMULAS } from '../../random/kernels/formulas.generated.js';
import { STUDENT_T_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas, Inverse, Scores } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { logDistance, logOfScale, standardised, wholeLine } from '../law/location-scale.js';
import { degrees, LOCATION, MOST_DF, SCALE } from '../law/parameters.js';
import { solveTail } from '../law/search.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';
import { digammaExcess, EULER, logOddsEntropy } from '../special/digamma.js';
import { exp, log, log1p } from '../special/elementary.js';
import { incompleteBeta } from '../special/incomplete-beta.js';
import { logBeta } from '../special/log-gamma.js';
import { LOG_ROOT_TWO_PI } from '../special/logs.js';
import { scaledExp } from '../special/rounding-errors.js';
import { leastGamma, nextGamma } from './gamma.js';
import { normalFormulas, normalLogDensity } from './normal.js';

/** With fewer degrees of freedom, a chi-squared divisor would underflow to zero. */
export const LEAST_DIVISOR_DF = 0.2;

/** A chi-squared over its degrees of freedom. */
export function nextMeanSquare(source: Source, df: number): number {
  if (df > MOST_DF) return 1;
  return nextGamma(source, df / 2, 2 / df);
}

export const leastMeanSquare = (df: number): number => (df > MOST_DF ? 1 : leastGamma(df / 2) * (2 / df));

/** @lanes */
function nextStudentT(source: Source, df: number, location: number, scale: number): number {
  return location + scale * (standardNormal(source) / Math.sqrt(nextMeanSquare(source, df)));
}

/** The log of the density of |T| at 0. */
const logSizePeak = (df: number): number =>
  df > MOST_DF ? Math.LN2 - LOG_ROOT_TWO_PI : Math.LN2 - logBeta(0.5, df / 2) - log(Math.sqrt(df));

/** log(t² / df), also where that overflows. @rare */
const logOdds = (t: number, df: number): number => (t < Infinity ? 2 * (log(t) - log(Math.sqrt(df))) : t);

const odds = (t: number, df: number): number => (t / Math.sqrt(df)) * (t / Math.sqrt(df));

function logSizeDensity(t: number, df: number, logPeak: number): number {
  const r = odds(t, df);
  return logPeak - 0.5 * (df + 1) * (r < 1e300 ? log1p(r) : logOdds(t, df));
}

/** The same where t overflows, and the density is a power of it. @rare */
const logFarDensity = (logT: number, df: number, logPeak: number): number =>
  logPeak - (df + 1) * (logT - 0.5 * log(df));

function logDensity(x: number, df: number, location: number, scale: number, logPeak: number): number {
  if (df > MOST_DF) return normalLogDensity(x, location, scale);
  const t = Math.abs(standardised(x, location, scale));
  const ofSize =
    t < Infinity
      ? logSizeDensity(t, df, logPeak)
      : logFarDensity(logDistance(x, location, scale), df, logPeak);
  return ofSize - Math.LN2 - logOfScale(scale);
}

/** The formulas of |T|, for which t² / (df + t²) has a beta law. */
function sizeFormulas(df: number): Required<Pick<Formulas, 'logDensity' | 'logTail' | 'guess' | 'slope'>> {
  const share = incompleteBeta(0.5, df / 2);
  const logPeak = logSizePeak(df);
  return {
    logDensity: (t) => logSizeDensity(t, df, logPeak),
    logTail(t, upper) {
      if (t === 0 || t === Infinity) return (t === 0) === upper ? 0 : -Infinity;
      const r = odds(t, df);
      return share.logTail(r < 1e300 ? r / (1 + r) : 1, 1 / (1 + r), upper, -Math.abs(logOdds(t, df)));
    },
    guess: (p, logP, upper) => Math.sqrt(df) * exp(0.5 * share.guessLogOdds(p, logP, upper)),
    slope: (t) => -(df + 1) / (df / t + t),
  };
}

function formulas(df: number, location: number, scale: number): Partial<Formulas & Scores> {
  if (df > MOST_DF)
    return { ...normalFormulas(location, scale), score: (x) => standardised(x, location, scale) };
  const size = sizeFormulas(df);
  const sizeAt: Inverse = (p, logP, upper) =>
    solveTail(size, 0, Infinity, logP, upper, size.guess(p, logP, upper));
  const logFarTail = (logT: number): number => logFarDensity(0, df, logSizePeak(df)) - log(df) - df * logT;
  function logTail(x: number, upper: boolean): number {
    const t = standardised(x, location, scale);
    const ofSize =
      Math.abs(t) < Infinity ? size.logTail(Math.abs(t), true) : logFarTail(logDistance(x, location, scale));
    const beyond = ofSize - Math.LN2;
    return t > 0 === upper ? beyond : log1p(-exp(beyond));
  }
  return {
    logTail,
    moments: () => ({
      mean: df > 1 ? location + 0 : NaN,
      variance: df > 2 ? scale * (df / (df - 2)) * scale : df > 1 ? Infinity : NaN,
      skewness: df > 3 ? 0 : NaN,
      kurtosis: df > 4 ? 6 / (df - 4) : df > 2 ? Infinity : NaN,
    }),
    // That of the log of t² / df, plus the mean of log |t|.
    entropy: () =>
      logOddsEntropy(0.5, df / 2) - (EULER + Math.LN2 + digammaExcess(df / 2)) / 2 + 1 / df + log(scale),
    quantile(p, logP, upper) {
      if (p === 0.5) return location;
      // Near the median, the mass between ±t is what keeps the digits of t.
      const t = p < 0.25 ? sizeAt(2 * p, logP + Math.LN2, true) : sizeAt(1 - 2 * p, log(1 - 2 * p), false);
      const distance = t < Infinity ? scale * t : scaledExp(scale, (logFarTail(0) - logP - Math.LN2) / df);
      return location + (upper ? distance : -distance);
    },
  };
}

/**
 * Student's t on the reals: `location` plus `scale` times a normal over the root of a chi-squared divided by `df`.
 * A `df` of Infinity gives the normal law.
 * @throws RangeError unless `df` is above 0, `location` is finite and `scale` ≥ 0. A draw needs `df` ≥ 0.2.
 * @example rand(studentT, 4, 100, 15)
 */
export const studentT: Law<[df: number, location?: number, scale?: number]> = defineLaw({
  name: 'studentT',
  parameters: [degrees('df', LEAST_DIVISOR_DF), LOCATION, SCALE],
  next: nextStudentT,
  kernel: STUDENT_T_LAW_KERNEL,
  reach: (df, location, scale) => Math.abs(location) + scale * (MOST_NORMAL / Math.sqrt(leastMeanSquare(df))),
  support: (_, location, scale) => wholeLine(location, scale),
  plain: { constants: [logSizePeak], logDensity, kernel: STUDENT_T_FORMULAS },
  formulas,
});
