// The law of X = G(a + J) / (G(b) / b) / factor, where J is a Poisson count of the given mean. With b infinite and a
// factor of ½ it is the noncentral chi-squared, and with a factor of a it is the noncentral F.
import { exp, log } from './elementary.js';
import { incompleteBeta } from './incomplete-beta.js';
import { incompleteGamma } from './incomplete-gamma.js';
import { fromSmallerTail, logMixture, mixtureAt } from './poisson-mixture.js';

export function ratioLogDensity(x: number, a: number, b: number, mean: number, factor: number): number {
  if (x === Infinity) return -Infinity;
  if (x === 0) return a === 1 ? log(factor) - mean : (1 - a) * Infinity;
  return logMixture(mixtureAt(a, b, mean, 0, x, factor), 0) - log(x);
}

export function ratioLogTail(
  x: number,
  upper: boolean,
  a: number,
  b: number,
  mean: number,
  factor: number,
): number {
  if (x === 0 || x === Infinity) return (x === 0) === upper ? 0 : -Infinity;
  const at = mixtureAt(a, b, mean, 0, x, factor);
  return fromSmallerTail((side) => logMixture(at, 0, side), at.y > a + mean, upper);
}

/** Near the quantile of G(a) / (G(b) / b), for a tail of p ≤ ½. */
function centralGuess(p: number, logP: number, upper: boolean, a: number, b: number): number {
  if (b === Infinity) return incompleteGamma(a).guess(p, logP, upper);
  return exp(incompleteBeta(a, b).guessLogOdds(p, logP, upper) + log(b));
}

/** Near the x whose tail is p ≤ ½. */
export function ratioGuess(
  p: number,
  logP: number,
  upper: boolean,
  a: number,
  b: number,
  mean: number,
  factor: number,
): number {
  // Patnaik (1949): the numerator is nearly a gamma of the same mean and variance.
  const scale = 1 + mean / (a + mean);
  const fitted = scale * centralGuess(p, logP, upper, (a + mean) / scale, b);
  // The count 0 alone gives a bound, which is close in the far lower tail.
  const alone = logP + mean;
  if (upper || alone > -Math.LN2) return fitted / factor;
  return Math.min(fitted, centralGuess(exp(alone), alone, false, a, b)) / factor;
}
