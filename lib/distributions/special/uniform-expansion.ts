// Temme's uniform expansion of the incomplete beta function, of which the incomplete gamma function is the limit p = 0.
// With p = a / (a + b) and m = ab / (a + b), the law is that of η with density ∝ e^(−mη²/2)·η / u(η), where
// u·u′ = η(1 + (1 − p)u)(1 − pu). Integrating by parts leaves a normal tail and a power series in η, whose
// coefficients come from a backward recurrence (Gil, Segura and Temme, 2012). Its cost does not depend on m.
import { log, log1p, exp } from './elementary.js';
import { LOG_ROOT_TWO_PI, polynomial } from './logs.js';
import { scaledNormalTail } from './normal.js';

/** The series converge for |η| < 2√π, and these terms give full precision for |η| ≤ 1 and m ≥ LEAST_SIZE. */
const TERM_LIMIT = 28;
export const LEAST_SIZE = 12;

/** The Taylor coefficients of η / u(η). */
export function expansionShape(p: number): number[] {
  // Those of u / η, and of its square.
  const u = [1];
  const square = [1];
  const shape = [1];
  for (let n = 1; n < TERM_LIMIT; n++) {
    square.push((2 * ((1 - 2 * p) * u[n - 1] - (n > 1 ? p * (1 - p) * square[n - 2] : 0))) / (n + 2));
    let inner = 0;
    let quotient = 0;
    for (let i = 1; i < n; i++) {
      inner += u[i] * u[n - i];
      quotient += u[i] * shape[n - i];
    }
    u.push((square[n] - inner) / 2);
    shape.push(-quotient - u[n]);
  }
  return shape;
}

/** The log of a tail, at a point `above` the centre or not, where the exponent mη²/2 is `drop`. */
export type Expansion = (drop: number, above: boolean, upper: boolean) => number;

export function uniformExpansion(shape: readonly number[], m: number): Expansion {
  const series = shape.slice(1);
  for (let n = series.length - 3; n >= 0; n--) series[n] += ((n + 2) * series[n + 2]) / m;
  const root = Math.sqrt(m);
  const weight = exp(-LOG_ROOT_TWO_PI) / (root * (1 + series[1] / m));
  return (drop, above, upper) => {
    const z = Math.sqrt(2 * drop);
    const correction = weight * polynomial(series, (above ? z : -z) / root);
    const scaled = scaledNormalTail(z) + (above ? correction : -correction);
    return above === upper ? log(scaled) - drop : log1p(-scaled * exp(-drop));
  };
}
