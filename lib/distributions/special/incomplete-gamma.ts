// The regularised incomplete gamma functions P(a, x) and Q(a, x), in logs.
import { exp, log, log1p } from './elementary.js';
import { deviance, logFactorial, logPoissonPeak } from './log-gamma.js';
import { logComplement } from './logs.js';
import { normalScore } from './normal.js';
import { expansionShape, LEAST_SIZE, uniformExpansion, type Expansion } from './uniform-expansion.js';

/** Below this a number may have lost digits, and a caller's log of it is read in its place. */
export const TINY = 1e-300;

/** A sum ends at a term this small beside it. */
export const NEGLIGIBLE = 1e-16;

let gammaShapeSeries: number[] | undefined;

/** P(a, x) over xᵃe⁻ˣ / Γ(a + 1). */
function lowerSeries(a: number, x: number): number {
  let sum = 1;
  for (let term = 1, n = 1; term > NEGLIGIBLE * sum; n++) sum += term *= x / (a + n);
  return sum;
}

/** P(a, x) over xᵃ / Γ(a + 1), less 1. It is of the order of a, and so Q keeps its digits for a small a. */
function smallShapeSeries(a: number, x: number): number {
  let sum = 0;
  for (let term = -x, n = 1; Math.abs(term) > NEGLIGIBLE * -sum; term *= -x / ++n) sum += term / (a + n);
  return a * sum;
}

/** xᵃe⁻ˣ / Γ(a) over Q(a, x), by Legendre's continued fraction, summed as a series (Gautschi, 1979). */
function upperFraction(a: number, gap: number): number {
  let sum = 1;
  for (let term = 1, ratio = 0, n = 1; Math.abs(term) > NEGLIGIBLE * sum; n++) {
    const part = ((n * (a - n)) / (gap + 2 * n - 1) / (gap + 2 * n + 1)) * (1 + ratio);
    ratio = -part / (1 + part);
    sum += term *= ratio;
  }
  return (gap + 1) / sum;
}

/** log Γ(a + 1), or for a large a the log of the peak of xᵃe⁻ˣ / Γ(a + 1). */
export const termConstant = (a: number): number => (a < LEAST_SIZE ? logFactorial(a) : logPoissonPeak(a));

/** log(xᵃe⁻ˣ / Γ(a + 1)). The other arguments are `termConstant(a)` and those of the methods below. */
export function logGammaTerm(
  a: number,
  constant: number,
  x: number,
  logX: number | undefined,
  gap: number,
): number {
  if (a >= LEAST_SIZE && x >= TINY) return constant - deviance(a, x, gap);
  const logged = x < TINY && logX !== undefined ? logX : log(x);
  return a < LEAST_SIZE ? a * logged - x - constant : constant + a * (logged - log(a) + 1);
}

/** For one shape a > 0. In each method x ≥ 0 may be infinite, and `gap` is x − a. */
class IncompleteGamma {
  readonly #a: number;
  readonly #logA: number;
  readonly #constant: number;
  #expansion?: Expansion;

  constructor(a: number) {
    this.#a = a;
    this.#logA = log(a);
    this.#constant = termConstant(a);
  }

  /** log(xᵃe⁻ˣ / Γ(a)), which is x times the density. */
  logPower(x: number, logX?: number, gap = x - this.#a): number {
    return x === Infinity ? -Infinity : logGammaTerm(this.#a, this.#constant, x, logX, gap) + this.#logA;
  }

  logTail(x: number, upper: boolean, logX?: number, gap = x - this.#a): number {
    const a = this.#a;
    if (x === Infinity) return upper ? -Infinity : 0;
    if (a >= LEAST_SIZE && x > 0.31 * a && x < 2.35 * a) {
      this.#expansion ??= uniformExpansion((gammaShapeSeries ??= expansionShape(0)), a);
      return this.#expansion(deviance(a, x, gap), gap > 0, upper);
    }
    const term = logGammaTerm(this.#a, this.#constant, x, logX, gap);
    if (gap > 2.5) {
      const above = term + this.#logA - log(upperFraction(a, gap));
      return upper ? above : logComplement(above);
    }
    const below =
      a < 1
        ? a * (x < TINY && logX !== undefined ? logX : log(x)) -
          this.#constant +
          log1p(smallShapeSeries(a, x))
        : term + log(lowerSeries(a, x));
    return upper ? logComplement(below) : below;
  }

  /** Near the x whose tail is p ≤ ½: to about a hundredth of the law's spread there. */
  guess(p: number, logP: number, upper: boolean): number {
    const a = this.#a;
    const logWhole = a < LEAST_SIZE ? this.#constant : a * (this.#logA - 1) - this.#constant;
    if (!upper || a < 2) {
      // The lower series, reversed.
      const first = exp(((upper ? log1p(-p) : logP) + logWhole) / a);
      const r = first / (a + 1);
      const third = 8 / 3 - 1 / (a + 2) - 4 / (3 * (a + 3));
      if (r < (a < 1 ? 0.4 : 0.2)) return first * (1 + r * (1 + r * (1.5 - 0.5 / (a + 2) + r * third)));
    }
    // Wilson and Hilferty (1931).
    const root = 1 - 1 / (9 * a) + normalScore(p, logP, upper) / (3 * Math.sqrt(a));
    let x = a * root * root * root;
    if (!upper || (a >= 1 && x < 3 * a + 1)) return x;
    // Newton's method on the first two levels of the continued fraction.
    const level = this.#logA - logWhole - logP;
    if (a < 1) x = Math.max(level, 0.6);
    for (let i = 0; i < 2; i++) {
      const fraction = x + 1 - a + (a - 1) / (x + 3 - a);
      x = Math.max(x + ((level + a * log(x) - x - log(fraction)) * x) / fraction, x / 4);
    }
    return x;
  }
}

export const incompleteGamma = (a: number): IncompleteGamma => new IncompleteGamma(a);
