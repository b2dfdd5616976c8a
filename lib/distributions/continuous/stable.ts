import { STABLE_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Support } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { LOCATION, real, SCALE } from '../law/parameters.js';
import { nextOpen } from '../methods/open-uniform.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { exp, log } from '../special/elementary.js';
import { cosPi, sinPi } from '../special/half-turns.js';

/** No draw of `nextOpen` or of `standardExponential` is smaller. */
const LEAST_OPEN = Number.EPSILON / 2;
const LEAST_EXPONENTIAL = 7e-18;

/**
 * Chambers, Mallows and Stuck (1976), for beta ≥ 0, from a uniform u and an exponential w. Their angle is measured
 * from its lower end, as πu. At beta = 1 the terms that would cancel there are then exactly 0.
 */
function stableValue(u: number, w: number, alpha: number, beta: number, scale: number): number {
  const sine = sinPi(u);
  if (alpha === 1) return stableAtOne(u, w * sine, sine, beta, scale);
  const rise = sinPi(0.5 * alpha);
  const run = cosPi(0.5 * alpha);
  const p = run + (beta * rise * rise) / run;
  const q = (1 - beta) * rise;
  const factor = (p * sinPi(alpha * u) - q * cosPi(alpha * u)) / sine;
  const base = (p * sinPi((1 - alpha) * u) + q * cosPi((1 - alpha) * u)) / (w * sine);
  return factor * exp(((1 - alpha) / alpha) * log(base));
}

/** Here alone, a change of scale also moves the law. */
function stableAtOne(u: number, product: number, sine: number, beta: number, scale: number): number {
  const lever = 1 - beta + 2 * beta * u;
  const logs = log(scale > 0 ? scale : 1) - log(product / lever);
  return (2 / Math.PI) * beta * logs - (lever * cosPi(u)) / sine;
}

/** @lanes */
function nextStable(source: Source, alpha: number, beta: number, location: number, scale: number): number {
  const u = nextOpen(source);
  const x = stableValue(u, standardExponential(source), alpha, Math.abs(beta), scale);
  return location + scale * (beta < 0 ? -x : x);
}

/** The value is monotone in each of the two draws. The factor of 2 is for rounding. */
function mostStable(alpha: number, beta: number, scale: number): number {
  const most = (w: number): number =>
    Math.max(
      -stableValue(LEAST_OPEN, w, alpha, beta, scale),
      stableValue(1 - LEAST_OPEN, w, alpha, beta, scale),
    );
  return 2 * Math.max(most(LEAST_EXPONENTIAL), most(MOST_EXPONENTIAL));
}

function support(alpha: number, beta: number, location: number, scale: number): Support {
  const stops = (side: number): boolean => scale === 0 || (alpha < 1 && beta === side);
  return [stops(1) ? location : -Infinity, stops(-1) ? location : Infinity];
}

/**
 * The stable law in the S1 form, which is the default of SciPy's `levy_stable`. At `alpha` = 2 it is normal, with
 * variance 2·scale². Below 1, a `beta` of 1 or −1 keeps it to one side of `location`. It has no `density`, `cdf` or
 * `quantile`.
 * @throws RangeError unless `alpha` is in [0.1, 2], `beta` is in [−1, 1], `location` is finite and `scale` ≥ 0.
 * @example rand(stable, 1.5, 0.5)
 */
export const stable: Law<[alpha: number, beta?: number, location?: number, scale?: number]> = defineLaw({
  name: 'stable',
  parameters: [
    real('alpha', 0.1, 2, { usual: [0.2, 2] }),
    real('beta', -1, 1, { fallback: 0 }),
    LOCATION,
    SCALE,
  ],
  next: nextStable,
  kernel: STABLE_LAW_KERNEL,
  reach: (alpha, beta, location, scale) =>
    Math.abs(location) + scale * mostStable(alpha, Math.abs(beta), scale),
  support,
  formulas: () => 'the stable laws have no closed form, and can only be drawn',
});
