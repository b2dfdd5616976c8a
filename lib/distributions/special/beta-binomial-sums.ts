// The masses and the lower tail of the beta-binomial law, for a and b above 0, at a cost that is bounded for any n.
import { logConcaveIntegral } from './concave-integral.js';
import { exp, log, log1p } from './elementary.js';
import { incompleteBeta } from './incomplete-beta.js';
import { deviance, logPoissonPeak } from './log-gamma.js';
import { logRatio, logSum } from './logs.js';

/** Beyond this many terms, an integral is quicker than their sum. */
const MOST_TERMS = 30000;

/** log(Γ(k + a) / (Γ(a) k!)), without the terms that grow with k and a. */
const logPeak = (k: number, a: number): number =>
  logRatio(a, k + a) + logPoissonPeak(k) + logPoissonPeak(a) - logPoissonPeak(k + a);

/** The mass is two negative binomial ones over a third, each in Loader's saddle-point form. */
export function logBetaBinomialMass(k: number, n: number, a: number, b: number): number {
  const total = n + a + b;
  const gap = a * ((n - k) / total) - k * (b / total);
  const part = (count: number, shape: number, shift: number): number =>
    logPeak(count, shape) -
    deviance(count, (count + shape) * (n / total), shift) -
    deviance(shape, Math.max((count + shape) * ((a + b) / total), Number.MIN_VALUE), -shift);
  return part(k, a, gap) + part(n - k, b, -gap) - logPeak(n, a + b);
}

/** At the log-odds t, a probability, its complement, and the log of the smaller. */
function atLogOdds(t: number): [x: number, y: number, logLeast: number] {
  const odds = exp(-Math.abs(t));
  const [least, most] = [odds / (1 + odds), 1 / (1 + odds)];
  return [t < 0 ? least : most, t < 0 ? most : least, -Math.abs(t) - log1p(odds)];
}

/**
 * The log of the chance that a beta(a, b) is below a beta(c, d). Over the log-odds, it integrates the density of the
 * narrower times a tail of the wider, whose product is smooth and log-concave.
 */
function logBetaBelow(a: number, b: number, c: number, d: number): number {
  const [width, wider] = [Math.sqrt(1 / c + 1 / d), Math.sqrt(1 / a + 1 / b)];
  if (width > wider) return logBetaBelow(d, c, b, a);
  const [wide, narrow] = [incompleteBeta(a, b), incompleteBeta(c, d)];
  const logTail = (t: number): number => {
    const [x, y, logLeast] = atLogOdds(t);
    return wide.logTail(x, y, false, logLeast);
  };
  const centre = logRatio(c, d);
  // Taking so narrow a law as a point errs less than rounding the integral's nodes would.
  if (width * width * width < 1e-17 * Math.min(1, wider * wider)) return logTail(centre);
  return logConcaveIntegral((t) => narrow.logPower(...atLogOdds(t)) + logTail(t), centre, width);
}

/** log P(X ≤ k) for k < n, where k is not far above the mean. */
export function logBetaBinomialTail(k: number, n: number, a: number, b: number): number {
  // At most k of n uniforms are below the probability just when the next in order is above it.
  if (k > MOST_TERMS) return logBetaBelow(a, b, k + 1, n - k);
  // The mass at 0 is kept apart, since a tiny `a` puts it out of all proportion to the others.
  const first = logBetaBinomialMass(0, n, a, b);
  if (k === 0) return first;
  let sum = 1;
  for (let j = 1; j < k; j++) sum = 1 + sum * ((j + 1) / (j + a)) * ((n - j - 1 + b) / (n - j));
  return logSum(first, logBetaBinomialMass(k, n, a, b) + log(sum));
}
