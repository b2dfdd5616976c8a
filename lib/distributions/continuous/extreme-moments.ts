// The moments of (E^−xi − 1) / xi for an exponential E. It is the standard extreme value law, and a Weibull reflected.
import { expm1Over } from '../special/box-cox.js';
import { EULER } from '../special/digamma.js';
import { exp, expm1, log } from '../special/elementary.js';
import { logFactorial, logGamma, logPoissonPeak } from '../special/log-gamma.js';
import { cumulants, ofCumulants } from '../special/moments.js';

/** The standard deviation is a log, since a small scale may bring back one that overflows. */
type Shape = { logSd: number; skewness: number; kurtosis: number };

/** By this xi every figure has overflowed, whatever the scale. */
export const OVERFLOWED = -1e4;

/** log Γ(1 − xi) / xi, whose `expm1Over` is the mean. For xi < 1. */
export function meanExponent(xi: number): number {
  if (Math.abs(xi) < 1e-17) return EULER;
  return (xi > 0.5 ? logGamma(1 - xi) : logFactorial(-xi)) / xi;
}

/** The trapezoid rule over the Gumbel variable −log E, whose error at this step is far below rounding. */
function byTrapezoids(xi: number): Shape {
  const step = 0.125;
  const mean = expm1Over(xi, meanExponent(xi));
  const powers = [0, 0, 0, 0];
  // From the far end, so that the small terms are added first.
  for (let g = Math.ceil(52 / (1 - 4 * Math.max(xi, 0))); g > -4.5; g -= step) {
    const y = expm1Over(xi, g) - mean;
    for (let k = 0, term = step * exp(-g - exp(-g)); k < 4; k++) powers[k] += term *= y;
  }
  const { variance, skewness, kurtosis } = ofCumulants(cumulants(powers));
  return { logSd: 0.5 * log(variance), skewness, kurtosis };
}

/** From the means Γ(1 − k·xi) of the powers of E^−xi, as ratios that neither overflow nor lose digits to large logs. */
function byGammas(xi: number): Shape {
  const logMean = xi * meanExponent(xi);
  const [second, third, fourth] = [2, 3, 4].map((k) =>
    xi < 0
      ? k * (logPoissonPeak(-xi) - xi * log(k)) - logPoissonPeak(-k * xi)
      : logGamma(Math.max(1 - 2 * xi - (k - 2) * xi, 0)) - k * logMean,
  );
  const share = -expm1(-second);
  const cubes = exp(third - 1.5 * second) * (1 - 3 * exp(second - third) + 2 * exp(-third));
  const fourths = 1 - 4 * exp(third - fourth) + 6 * exp(second - fourth) - 3 * exp(-fourth);
  return {
    logSd: logMean + 0.5 * (second + log(share)) - log(Math.abs(xi)),
    skewness: (Math.sign(xi) * cubes) / (share * Math.sqrt(share)),
    kurtosis: (exp(fourth - 2 * second) * fourths) / (share * share) - 3,
  };
}

/** Each figure means something only if its order is below 1 / xi, or xi ≤ 0. Near 0, the gamma functions would cancel. */
export function extremeShape(xi: number): Shape {
  return xi > -1 && xi < 0.2 ? byTrapezoids(xi) : byGammas(xi);
}
