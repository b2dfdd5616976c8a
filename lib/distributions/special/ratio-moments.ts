// The moments of a product of two independent variables, and of the two divisors that noncentral laws have.
import type { Moments } from '../../random/tag/formulas.js';
import { exp, expm1 } from './elementary.js';
import { logGammaExcess } from './log-gamma.js';

/** A variable by its mean, its standard deviation, its skewness and its excess kurtosis. */
type Outline = readonly [mean: number, sd: number, skewness: number, kurtosis: number];

/** Of a gamma whose shape is `a` plus a Poisson count of this mean. */
function mixedGammaOutline(a: number, mean: number): Outline {
  const variance = a + 2 * mean;
  const sd = Math.sqrt(variance);
  return [a + mean, sd, (2 * ((a + 3 * mean) / variance)) / sd, (6 * ((a + 4 * mean) / variance)) / variance];
}

/** Of df over a chi-squared. Only the moments of an order below df / 2 mean anything. */
function inverseSquareOutline(df: number): Outline {
  const mean = df / (df - 2);
  const root = Math.sqrt(df / 2 - 2);
  return [mean, mean / root, (8 * root) / (df - 6), (60 * ((df - 4.4) / (df - 6))) / (df - 8)];
}

/** Of the root of df over a chi-squared. Only the moments of an order below df mean anything. */
function inverseRootOutline(df: number): Outline {
  const mean = Math.sqrt(df / (df - 1)) * exp(-logGammaExcess(Math.max(df - 1, 0) / 2, 0.5));
  if (df <= 2) return [mean, NaN, NaN, NaN];
  // The variance over the squared mean is (1 + k) / 2w, where k = 1 / (4w + 2 + rest) is Brouncker's continued
  // fraction. In its terms the higher moments do not cancel. It converges slowly for a small w, where little does.
  const w = df - 2;
  let rest = 0;
  if (w > 6) for (let n = 61; n > 1; n -= 2) rest = (n * n) / (4 * w + 2 + rest);
  else rest = 1 / (2 * w * expm1(-2 * logGammaExcess(w / 2, 0.5)) - 1) - 4 * w - 2;
  const k = 1 / (4 * w + 2 + rest);
  const spread = (1 + k) / (2 * w);
  // The third and fourth cumulants, over the square of the spread.
  const third = (3 - k / spread) / (spread * (w - 1));
  const fourth = (6 + 4 * third - (k / spread) * (1 + (3 + rest) / (1 + k))) / (w - 2);
  return [mean, mean * Math.sqrt(spread), third * Math.sqrt(spread), fourth];
}

/** Of U·V, for a V above 0. It is expanded about the means, so that no term cancels another. */
function productOutline([meanU, sdU, skewU, kurtU]: Outline, [meanV, sdV, skewV, kurtV]: Outline): Outline {
  const t = sdV / meanV;
  const square = t * t;
  const most = Math.max(sdU, Math.abs(meanU) * t);
  const [own, lent] = [sdU / most, (meanU * t) / most];
  const norm = Math.sqrt(own * own * (1 + square) + lent * lent);
  // The parts of the spread that come from U and from V.
  const [u, v] = [own / norm, lent / norm];
  const [uu, vv] = [u * u, v * v];
  const third = skewV * t;
  const fourth = (kurtV + 3) * square;
  const skewness =
    vv * v * skewV + uu * u * skewU * (1 + square * (3 + third)) + 3 * uu * v * t * (2 + third);
  const kurtosis =
    vv * vv * kurtV +
    uu * uu * kurtU * (1 + square * (6 + 4 * third + fourth)) +
    4 * uu * u * v * skewU * t * (3 + 3 * third + fourth) +
    6 * uu * vv * (2 * third + fourth - square) +
    3 * uu * uu * square * (4 + 4 * third + fourth - square);
  return [meanU * meanV, meanV * most * norm, skewness, kurtosis];
}

/** Those of an order from `index` on diverge. `odd` is what the odd ones then are: NaN if both tails are heavy. */
function momentsBelow(index: number, odd: number, [mean, sd, skewness, kurtosis]: Outline): Moments {
  if (index <= 1) return { mean: odd, variance: odd, skewness: NaN, kurtosis: NaN };
  if (index <= 2) return { mean, variance: Infinity, skewness: NaN, kurtosis: NaN };
  return {
    mean,
    variance: sd * sd,
    skewness: index > 3 ? skewness : odd,
    kurtosis: index > 4 ? kurtosis : Infinity,
  };
}

/** Of the law of noncentral-ratio.ts. */
export function ratioMoments(a: number, b: number, mean: number, factor: number): Moments {
  const top = mixedGammaOutline(a, mean);
  const [centre, sd, skewness, kurtosis] =
    b === Infinity ? top : productOutline(top, inverseSquareOutline(2 * b));
  const found = momentsBelow(b, Infinity, [centre / factor, sd / factor, skewness, kurtosis]);
  // Squaring the root would spoil a round variance.
  return b === Infinity ? { ...found, variance: (a + 2 * mean) / factor / factor } : found;
}

export function shiftedTMoments(df: number, shift: number): Moments {
  return momentsBelow(df, NaN, productOutline([shift + 0, 1, 0, 0], inverseRootOutline(df)));
}
