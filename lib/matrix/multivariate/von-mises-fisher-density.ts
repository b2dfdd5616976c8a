// The law's constant is κ^ν / ((2π)^(ν + 1) I_ν(κ)), with ν = d/2 − 1 and Bessel's I.
import { exp, log, log1p } from '../../distributions/special/elementary.js';
import { logFactorial } from '../../distributions/special/log-gamma.js';
import { LOG_ROOT_TWO_PI, polynomial } from '../../distributions/special/logs.js';
import type { RowDensity } from '../../random/tag/vector-law.js';
import { dot } from '../algebra/vectors.js';
import { ON_SURFACE } from './rows-tag.js';

/** From this √(ν² + κ²) on, Debye's expansion is good to 10⁻¹⁴. Below it, the power series cannot overflow. */
const DEBYE_FROM = 500;

/** Debye's polynomials u₁ to u₄, each as a divisor and coefficients of powers of ν² / (ν² + κ²). */
const DEBYE: readonly [number, number[]][] = [
  [24, [3, -5]],
  [1152, [81, -462, 385]],
  [414720, [30375, -369603, 765765, -425425]],
  [39813120, [4465125, -94121676, 349922430, -446185740, 185910725]],
];

/** log(κ^ν e^κ / I_ν(κ)). */
function logInverseBessel(nu: number, kappa: number): number {
  const radius = kappa > 1e150 ? kappa : Math.sqrt(nu * nu + kappa * kappa);
  if (radius >= DEBYE_FROM) {
    const p = nu / radius;
    const rest = DEBYE.reduceRight((sum, [divisor, c]) => (sum + polynomial(c, p * p) / divisor) / radius, 0);
    return (
      nu * log(nu + radius) - (nu * nu) / (radius + kappa) + LOG_ROOT_TWO_PI + log(radius) / 2 - log1p(rest)
    );
  }
  let sum = 0;
  for (let k = 1, term = 1; term > 1e-18 * sum; term *= (kappa * kappa) / (4 * k * (nu + k++))) sum += term;
  return nu * Math.LN2 + logFactorial(nu) - log(sum * exp(-kappa));
}

/** With respect to area on the sphere. `mode` is a unit vector. */
export function vonMisesFisherDensity(mode: Float64Array, kappa: number): RowDensity {
  const width = mode.length;
  const logPeak = logInverseBessel(width / 2 - 1, kappa) - width * LOG_ROOT_TWO_PI;
  return {
    width,
    logDensity(row) {
      const length = Math.sqrt(dot(row, 0, row, 0, width));
      if (Math.abs(length - 1) > ON_SURFACE) return -Infinity;
      // Half the squared distance is 1 − cos θ, with its digits kept near the mode.
      for (let i = 0; i < width; i++) row[i] = row[i] / length - mode[i];
      return logPeak - (kappa * dot(row, 0, row, 0, width)) / 2;
    },
  };
}
