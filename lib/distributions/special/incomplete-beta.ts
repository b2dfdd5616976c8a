// The regularised incomplete beta function and its complement, in logs.
import { exp, expm1, log, log1p } from './elementary.js';
import { incompleteGamma, NEGLIGIBLE, TINY } from './incomplete-gamma.js';
import { deviance, logBeta, logFactorial, logGammaExcess, stirlingError } from './log-gamma.js';
import { LOG_ROOT_TWO_PI, logComplement, logRatio } from './logs.js';
import { normalScore } from './normal.js';
import { expansionShape, LEAST_SIZE, uniformExpansion, type Expansion } from './uniform-expansion.js';
import { productError, sumError } from './rounding-errors.js';

/** a − (a + b)x, with no rounding before the last step. */
export function shortfall(a: number, b: number, x: number): number {
  return a - (a + b) * x - productError(a + b, x) - sumError(a, b) * x;
}

/**
 * xᵃyᵇ / B(a, b) over the lower tail, for a ≥ 1 and x ≤ (a + 1) / (a + b + 2). It is DiDonato and Morris's continued
 * fraction (1992), in which nothing cancels when x is near 1, summed as a series from its second level.
 */
function lowerFraction(a: number, b: number, x: number, y: number, lambda: number): number {
  let sum = 0;
  let term = 0;
  let last = 0;
  for (let n = 1; n === 1 || Math.abs(term) > NEGLIGIBLE * Math.abs(sum); n++) {
    const over = 1 / (a + 2 * n - 1);
    const shared = n * ((b - n) * x);
    const top = (a + n - 1) * over * ((a + b + n - 1) * x * over) * shared;
    const bottom = n + shared * over + ((a + n) / (a + 2 * n + 1)) * (lambda + 1 + n * (1 + y));
    const next = 1 / (bottom + top * last);
    term = n === 1 ? top * next : -term * top * last * next;
    sum += term;
    last = next;
  }
  return (a / (a + 1)) * (lambda + 1) + sum;
}

/** The lower tail over xᵃ / (a·B(a, b)), less 1. It is of the order of a, and so the upper tail keeps its digits. */
function smallShapeSeries(a: number, b: number, x: number): number {
  let sum = 0;
  for (
    let n = 1, term = (1 - b) * x;
    Math.abs(term) > NEGLIGIBLE * Math.abs(sum);
    term *= ((n - b) * x) / n
  ) {
    sum += term / (a + n++);
  }
  return a * sum;
}

/** Where x, or its product with a + b, may have lost digits. @rare */
function tinyDrop(a: number, total: number, x: number, logX: number, lambda: number): number {
  return -lambda - a * ((x < TINY && !Number.isNaN(logX) ? logX : log(x)) + logRatio(total, a));
}

/** One end's share of the fall of log(xᵃyᵇ) from its peak. */
function endDrop(a: number, total: number, x: number, logX: number, lambda: number): number {
  const ordinary = Math.min(x, total * x) >= TINY || total * x > a / 2;
  return ordinary ? deviance(a, total * x, -lambda) : tinyDrop(a, total, x, logX, lambda);
}

const lambdaOf = (a: number, b: number, x: number, y: number): number =>
  x < y ? shortfall(a, b, x) : -shortfall(b, a, y);

/** The log of the peak of xᵃyᵇ / B(a, b). */
export function logBetaPeak(a: number, b: number): number {
  const errors = stirlingError(a + b) - stirlingError(a) - stirlingError(b);
  return 0.5 * (log(Math.min(a, b)) + log(Math.max(a, b) / (a + b))) - LOG_ROOT_TWO_PI + errors;
}

/** How far log(xᵃyᵇ) is below its peak. The arguments are those of the methods of `IncompleteBeta`. */
export function betaDrop(
  a: number,
  b: number,
  x: number,
  y: number,
  logLeast = NaN,
  lambda = lambdaOf(a, b, x, y),
): number {
  return endDrop(a, a + b, x, logLeast, lambda) + endDrop(b, a + b, y, logLeast, -lambda);
}

/** One end of [0, 1]: the law as seen from 0 if `a` is its first shape, and from 1 if `a` is its second. */
class End {
  readonly #a: number;
  readonly #b: number;
  #logLead?: number;
  #logWhole?: number;

  constructor(a: number, b: number) {
    this.#a = a;
    this.#b = b;
  }

  /** The log of the tail, for a < 1. */
  logSmallTail(x: number, logX: number | undefined): number {
    const a = this.#a;
    const b = this.#b;
    this.#logLead ??= logGammaExcess(b, a) - logFactorial(a);
    const scaled =
      x >= TINY && b * x >= TINY ? log(b * x) : log(b) + (x < TINY && logX !== undefined ? logX : log(x));
    return a * scaled + this.#logLead + log1p(smallShapeSeries(a, b, x));
  }

  /** log(x / y) for a tail of this log, if the tail is nearly a power of x there, and otherwise NaN. */
  powerGuess(logP: number): number {
    const a = this.#a;
    const b = this.#b;
    this.#logWhole ??= log(a) + logBeta(a, b);
    const first = (logP + this.#logWhole) / a;
    const x = exp(first);
    const r = ((b - 1) * x) / (a + 1);
    if (!(Math.abs(r) < 0.2 && x < (a < 1 || b < 1.5 ? 0.6 : 0.3))) return NaN;
    const second = ((3 * a + 5) * r + (a + 1) * x) / (2 * a + 4);
    const factor = 1 + r * (1 + second);
    return first + log(factor / (1 - x * factor));
  }
}

/**
 * For shapes a and b above 0. In each method y is 1 − x, and only the smaller of the two need be exact. `logLeast` is
 * its log, which is read if it has underflowed. `lambda` is ay − bx, for a caller that has it to more digits.
 */
class IncompleteBeta {
  readonly #a: number;
  readonly #b: number;
  readonly #low: End;
  readonly #high: End;
  /** ab / (a + b). */
  readonly #size: number;
  readonly #logPeak: number;
  #expansion?: Expansion;
  /** The last x, y and lambda, and their drop. */
  readonly #last = [NaN, NaN, NaN, NaN];

  constructor(a: number, b: number) {
    this.#a = a;
    this.#b = b;
    this.#low = new End(a, b);
    this.#high = new End(b, a);
    this.#size = Math.min(a, b) * (Math.max(a, b) / (a + b));
    this.#logPeak = logBetaPeak(a, b);
  }

  #drop(x: number, y: number, logLeast: number | undefined, lambda: number): number {
    // A search asks for the density where it has just had the tail.
    const last = this.#last;
    if (x === last[0] && y === last[1] && lambda === last[2] && logLeast === undefined) return last[3];
    last[0] = logLeast === undefined ? x : NaN;
    last[1] = y;
    last[2] = lambda;
    return (last[3] = betaDrop(this.#a, this.#b, x, y, logLeast, lambda));
  }

  /** log(xᵃyᵇ / B(a, b)), which is xy times the density. */
  logPower(x: number, y: number, logLeast?: number, lambda = lambdaOf(this.#a, this.#b, x, y)): number {
    return this.#logPeak - this.#drop(x, y, logLeast, lambda);
  }

  logTail(
    x: number,
    y: number,
    upper: boolean,
    logLeast?: number,
    lambda = lambdaOf(this.#a, this.#b, x, y),
  ): number {
    const a = this.#a;
    const b = this.#b;
    if (a === b && lambda === 0 && x === y) return -Math.LN2;
    // Whether x < (a + 1) / (a + b + 2), where the lower tail is the one that converges fast.
    const low = lambda > x - y;
    let near: number;
    if ((low ? a : b) < 1)
      near = low ? this.#low.logSmallTail(x, logLeast) : this.#high.logSmallTail(y, logLeast);
    else {
      const drop = this.#drop(x, y, logLeast, lambda);
      if (this.#size >= LEAST_SIZE && drop <= this.#size / 2) {
        this.#expansion ??= uniformExpansion(expansionShape(a / (a + b)), this.#size);
        return this.#expansion(drop, lambda < 0, upper);
      }
      const fraction = low ? lowerFraction(a, b, x, y, lambda) : lowerFraction(b, a, y, x, -lambda);
      near = this.#logPeak - drop - log(fraction);
    }
    return low === upper ? logComplement(near) : near;
  }

  /** Near log(x / y) for the x whose tail is p ≤ ½. */
  guessLogOdds(p: number, logP: number, upper: boolean): number {
    const a = this.#a;
    const b = this.#b;
    const least = Math.min(a, b);
    if (least < 8 || -logP > least) {
      let odds = (upper ? this.#high : this.#low).powerGuess(logP);
      if (Number.isNaN(odds) && (upper ? a : b) < 2)
        odds = -(upper ? this.#low : this.#high).powerGuess(log1p(-p));
      if (!Number.isNaN(odds)) return upper ? -odds : odds;
    }
    if (least > 1 && -logP < 4 * least) {
      // Abramowitz and Stegun, 26.5.22.
      const z = -normalScore(p, logP, upper);
      const s = 1 / (2 * a - 1);
      const t = 1 / (2 * b - 1);
      const h = 2 / (s + t);
      const l = (z * z - 3) / 6;
      return logRatio(a, b) - 2 * ((z * Math.sqrt(h + l)) / h - (t - s) * (l + 5 / 6 - 2 / (3 * h)));
    }
    // −log y is nearly a gamma if b is the larger shape, and −log x if a is.
    const gamma =
      incompleteGamma(least).guess(p, logP, upper === a < b) / (Math.max(a, b, 0.75) + (least - 1) / 2);
    const logOdds = gamma > 40 ? gamma : log(expm1(gamma));
    return a < b ? logOdds : -logOdds;
  }
}

export const incompleteBeta = (a: number, b: number): IncompleteBeta => new IncompleteBeta(a, b);
