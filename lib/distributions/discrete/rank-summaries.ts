// The moments and the entropy of the ranks 1 to n with masses proportional to k⁻ᵃ, where n may be Infinity.
import type { Moments } from '../../random/tag/formulas.js';
import { expm1Over } from '../special/box-cox.js';
import { exp, log, log1p } from '../special/elementary.js';
import { logRatio } from '../special/logs.js';
import { cumulants, ofCumulants } from '../special/moments.js';
import { meanOver } from '../special/quadrature.js';

/** Past this rank a sum is an integral, with the first of Euler and Maclaurin's corrections for midpoints. */
const SUMMED = 2048;
const EDGE = SUMMED + 0.5;

/** The sum of f(k)·k⁻ᵃ from rank 2 on. `integral` is that of the same from EDGE to n + ½. */
function rankSum(a: number, n: number, f: (k: number) => number, integral: () => number): number {
  const term = (k: number): number => f(k) * exp(-a * log(k));
  const slope = (k: number): number => (k < Infinity ? term(k + 1) - term(k) : 0);
  let sum = n > SUMMED ? integral() + (slope(SUMMED) - slope(n)) / 24 : 0;
  for (let k = Math.min(n, SUMMED); k > 1; k--) sum += term(k);
  return sum;
}

/** x^(j + 1 − a), with an error that is the same for each j, and so is not magnified in a central moment. */
function lever(x: number, j: number, a: number): number {
  let value = exp(-a * log(x));
  for (let i = 0; i <= j; i++) value *= x;
  return value;
}

/** The integral of x^(j − a) from EDGE to n + ½, from the end that has most of it. */
function powerIntegral(a: number, n: number, j: number): number {
  const fall = a - (j + 1);
  if (n === Infinity) return lever(EDGE, j, a) / fall;
  return lever(fall > 0 ? EDGE : n + 0.5, j, a) * expm1Over(-Math.abs(fall), logRatio(n + 0.5, EDGE));
}

/** The sum of (k − 1)ʲ·k⁻ᵃ from rank 2 on. */
function excessSum(a: number, n: number, j: number): number {
  function power(k: number): number {
    let product = 1;
    for (let i = 0; i < j; i++) product *= k - 1;
    return product;
  }
  return rankSum(a, n, power, () => {
    let sum = 0;
    for (let i = 0, ways = 1; i <= j; ways *= (i - j) / ++i) sum += ways * powerIntegral(a, n, j - i);
    return sum;
  });
}

/** If n is Infinity, only the orders below a − 1 mean anything. */
export function rankMoments(a: number, n: number): Moments {
  // Only the first two ranks count, and the mass of the second may underflow.
  const rarity = a * Math.LN2;
  if (a > 200) return { mean: 1, variance: exp(-rarity), skewness: exp(rarity / 2), kurtosis: exp(rarity) };
  const total = 1 + excessSum(a, n, 0);
  return ofCumulants(cumulants([1, 2, 3, 4].map((j) => excessSum(a, n, j) / total)), 1);
}

/** The mean of log x under x⁻ᵃ, between EDGE and n + ½. It is that of a truncated exponential law. */
function meanLogBeyond(a: number, n: number): number {
  if (n === Infinity) return log(EDGE) + 1 / (a - 1);
  const span = logRatio(n + 0.5, EDGE);
  const fall = (a - 1) * span;
  const share =
    Math.abs(fall) > 1
      ? 1 / fall - 1 / (exp(fall) - 1)
      : meanOver(1, (s) => s * exp(-fall * s)) / expm1Over(-fall, 1);
  return log(EDGE) + span * share;
}

export function rankEntropy(a: number, n: number): number {
  if (a > 2000) return 0;
  const rest = excessSum(a, n, 0);
  const logs = rankSum(a, n, log, () => powerIntegral(a, n, 0) * meanLogBeyond(a, n));
  return log1p(rest) + (a * logs) / (1 + rest);
}
