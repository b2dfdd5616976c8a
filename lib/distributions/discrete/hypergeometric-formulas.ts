// The hypergeometric law as that of a corner of a 2 × 2 table whose margins are fixed. The four cells are all the same
// distance from their means, in alternate directions.
import type { Formulas, Moments } from '../../random/tag/formulas.js';
import { countGuess } from '../law/count-guess.js';
import { tableFormulas } from '../law/table.js';
import { exp, log, log1p } from '../special/elementary.js';
import { deviance, logPoissonPeak } from '../special/log-gamma.js';
import { logComplement, logRatio } from '../special/logs.js';
import { FULL_FALL, meanOver } from '../special/quadrature.js';
import { productError } from '../special/rounding-errors.js';

/** Up to this many items, every count of ways is exact, and so each probability is rounded only once. */
const FEW_ITEMS = 50;

const ways = (n: number, k: number): number => (k > n ? 0 : k === 0 ? 1 : (ways(n, k - 1) * (n - k + 1)) / k);

/** A sum of more than about 2000 terms is made as an integral. */
const WIDE_VARIANCE = 5e4;
const GENTLE_SLOPE = 0.02;

export function logMarginsOf(good: number, bad: number, draws: number): number {
  const total = good + bad;
  return [good, bad, draws, total - draws].reduce((sum, n) => sum - logPoissonPeak(n), logPoissonPeak(total));
}

/** k less the mean. */
function excessOf(k: number, good: number, bad: number, draws: number): number {
  const total = good + bad;
  return (k * total - good * draws + (productError(k, total) - productError(good, draws))) / total;
}

const logCell = (count: number, mean: number, gap: number): number =>
  logPoissonPeak(count) - deviance(count, mean, gap);

/** At k + shift, which need not be whole. */
function logMassAt(
  k: number,
  shift: number,
  good: number,
  bad: number,
  draws: number,
  logMargins: number,
): number {
  const total = good + bad;
  const [taken, kept] = [draws / total, (total - draws) / total];
  const over = excessOf(k, good, bad, draws) + shift;
  return (
    logMargins +
    logCell(k + shift, good * taken, -over) +
    logCell(good - k - shift, good * kept, over) +
    logCell(draws - k - shift, bad * taken, over) +
    logCell(bad - draws + k + shift, bad * kept, -over)
  );
}

export function logDensity(k: number, good: number, bad: number, draws: number, logMargins: number): number {
  if (good + bad > FEW_ITEMS) return logMassAt(k, 0, good, bad, draws, logMargins);
  return logRatio(ways(good, k) * ways(bad, draws - k), ways(good + bad, draws));
}

function hypergeometricMoments(good: number, bad: number, draws: number): Moments {
  const total = good + bad;
  const left = total - draws;
  const [kinds, parts] = [good * bad, draws * left];
  const variance = (kinds * parts) / (total * total * (total - 1));
  const lean = (bad - good) * (left - draws);
  const fourth = (total * (total + 1) - 6 * kinds - 6 * parts) / variance + 6 * (5 * total - 6);
  // With three items or fewer, the law has two values.
  return {
    mean: (good * draws) / total,
    variance,
    skewness: lean === 0 ? 0 : lean / (total * (total - 2) * Math.sqrt(variance)),
    kurtosis: total > 3 ? fourth / ((total - 2) * (total - 3)) : 1 / variance - 6,
  };
}

export function hypergeometricFormulas(good: number, bad: number, draws: number): Partial<Formulas> {
  const total = good + bad;
  const moments = (): Moments => hypergeometricMoments(good, bad, draws);
  if (total <= FEW_ITEMS) {
    const weights = Float64Array.from({ length: draws + 1 }, (_, k) => ways(good, k) * ways(bad, draws - k));
    return { ...tableFormulas(weights), logDensity: undefined, moments };
  }
  const left = total - draws;
  const [taken, kept] = [draws / total, left / total];
  const variance = (good * taken * kept * bad) / (total - 1);
  const logMargins = logMarginsOf(good, bad, draws);
  const excess = (k: number): number => excessOf(k, good, bad, draws);
  const logMass = (k: number, shift: number): number => logMassAt(k, shift, good, bad, draws, logMargins);

  /** The log of the mass from k on, in the direction of `step`, which leads away from the mean. */
  function logFrom(k: number, step: 1 | -1): number {
    const cells = [k, bad - draws + k, good - k, draws - k];
    // The two cells that grow, and the two that shrink.
    const [a, b, c, d] = step > 0 ? cells : cells.reverse();
    // The fall of the log of the mass over the step that led to k: log(ab / ((c + 1)(d + 1))).
    const slope = log1p((step * excess(k) * total - c - d - 1) / ((c + 1) * (d + 1)));
    if (variance < WIDE_VARIANCE || slope > GENTLE_SLOPE) {
      let sum = 1;
      for (let j = 0, term = 1; term > 1e-18 * sum; j++)
        sum += term *= ((c - j) * (d - j)) / ((a + j + 1) * (b + j + 1));
      return logMass(k, 0) + log(sum);
    }
    // Euler and Maclaurin's formula for midpoints.
    const bend = 1 / a + 1 / b + 1 / c + 1 / d;
    const width = (2 * FULL_FALL) / (slope + Math.sqrt(slope * slope + 2 * FULL_FALL * bend));
    const edge = logMass(k, -step / 2);
    const area = width * meanOver(width, (t) => exp(logMass(k, step * (t - 0.5)) - edge));
    return edge + log(area - slope / 24 + (7 / 5760) * slope * (slope * slope - 3 * bend));
  }

  return {
    logTail(k, upper) {
      const above = excess(k) > -0.5;
      const outer = above ? logFrom(k + 1, 1) : logFrom(k, -1);
      return above === upper ? outer : logComplement(outer);
    },
    moments,
    guess: countGuess(good * taken, variance, ((bad - good) / total) * (kept - taken)),
  };
}
