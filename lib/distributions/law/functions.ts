// From the formulas that a law gives to all its functions, defined for every argument.
import type {
  Formulas,
  Inverse,
  LawFunctions,
  Outline,
  Scores,
  Support,
  Whole,
} from '../../random/tag/formulas.js';
import { exp, expm1, log } from '../special/elementary.js';
import { logNormalTail, normalScore, normalTail, standardQuantile } from '../special/normal.js';
import { solveTail } from './search.js';
import { leastStep, slackOf, slackOfLog, startOfGap } from './steps.js';

export type { LawFunctions };

/** As in R, a continuous law that has shrunk to a point has an infinite density there. */
const pointMass = (discrete: boolean, at: number): Formulas => ({
  logDensity: () => (discrete ? 0 : Infinity),
  logTail: () => 0,
  moments: () => ({ mean: at + 0, variance: 0, skewness: NaN, kurtosis: NaN }),
  entropy: () => (discrete ? 0 : -Infinity),
});

class Functions implements LawFunctions {
  readonly discrete: boolean;
  readonly min: number;
  readonly max: number;
  readonly slope: Outline['slope'];
  readonly moments: Outline['moments'];
  readonly entropy: Outline['entropy'];
  readonly knots: Outline['knots'];
  readonly gaps: Outline['gaps'];
  readonly given: Outline['given'];
  readonly #formulas: Formulas;

  constructor(discrete: boolean, support: Support, formulas: Formulas) {
    this.discrete = discrete;
    // Adding zero turns −0 into 0.
    this.min = support[0] + 0;
    this.max = support[1] + 0;
    this.slope = formulas.slope;
    this.moments = formulas.moments;
    this.entropy = formulas.entropy;
    this.knots = formulas.knots;
    this.gaps = formulas.gaps;
    this.given = formulas.given;
    this.#formulas = formulas;
  }

  #holds(x: number): boolean {
    return x >= this.min && x <= this.max && (this.discrete ? Number.isInteger(x) : Number.isFinite(x));
  }

  #isBelow(x: number): boolean {
    return x < this.min || x === -Infinity || (x === this.min && !this.discrete);
  }

  logDensity(x: number): number {
    if (!this.#holds(x)) return -Infinity;
    return Math.min(this.#formulas.logDensity(x + 0), this.discrete ? 0 : Infinity) + 0;
  }

  density(x: number): number {
    const { density } = this.#formulas;
    return density && this.#holds(x) ? density(x + 0) : exp(this.logDensity(x));
  }

  logTail(x: number, upper: boolean): number {
    if (x >= this.max) return upper ? -Infinity : 0;
    if (this.#isBelow(x)) return upper ? 0 : -Infinity;
    return Math.min(this.#formulas.logTail(this.discrete ? Math.floor(x) + 0 : x, upper), 0);
  }

  tail(x: number, upper: boolean): number {
    const { tail } = this.#formulas;
    if (!tail || x >= this.max || this.#isBelow(x)) return exp(this.logTail(x, upper));
    return Math.min(tail(this.discrete ? Math.floor(x) + 0 : x, upper), 1);
  }

  quantile(p: number, upper: boolean): number {
    if (p === 0 || p === 1 || this.min === this.max) return (p === 0) === upper ? this.max : this.min;
    const small = p > 0.5 ? 1 - p : p;
    const side = p > 0.5 !== upper;
    if (!this.discrete) {
      const x = this.#invert(small, log(small), side);
      return this.gaps ? startOfGap(this, this.gaps(), x, small, side, slackOf(p)) : x;
    }
    // Comparing with the very numbers that `tail` gives is what brings k back from its own tail.
    const excess = (k: number): number => (upper ? p - this.tail(k, true) : this.tail(k, false) - p);
    return leastStep(excess, slackOf(p), this.min, this.max, this.#start(small, log(small), side));
  }

  quantileOfLog(logP: number, upper: boolean): number {
    if (logP === -Infinity || logP >= 0 || this.min === this.max)
      return this.quantile(logP < 0 ? 0 : 1, upper);
    const large = logP > -Math.LN2;
    const small = large ? -expm1(logP) : exp(logP);
    const logSmall = large ? log(small) : logP;
    const side = large !== upper;
    const slack = slackOfLog(logP);
    if (!this.discrete) {
      const x = this.#invert(small, logSmall, side);
      return this.gaps ? startOfGap(this, this.gaps(), x, small, side, slack * exp(logP)) : x;
    }
    const excess = (k: number): number =>
      upper ? logP - this.logTail(k, true) : this.logTail(k, false) - logP;
    return leastStep(excess, slack, this.min, this.max, this.#start(small, logSmall, side));
  }

  #start(p: number, logP: number, upper: boolean): number {
    const { guess } = this.#formulas;
    if (guess) return guess(p, logP, upper);
    const { min, max } = this;
    return max - min < Infinity ? min / 2 + max / 2 : Math.max(min + 1, Math.min(0, max - 1));
  }

  #invert(p: number, logP: number, upper: boolean): number {
    const { quantile } = this.#formulas;
    const x = quantile
      ? quantile(p, logP, upper)
      : solveTail(this.#formulas, this.min, this.max, logP, upper, this.#start(p, logP, upper));
    return Math.min(Math.max(x, this.min), this.max) + 0;
  }
}

class ScoreFunctions extends Functions {
  readonly #ofScore: Scores['ofScore'];

  constructor(support: Support, { logDensity, score, ofScore, moments, entropy }: Scores) {
    super(false, support, {
      logDensity,
      moments,
      entropy,
      tail: (x, upper) => normalTail(upper ? score(x) : -score(x)),
      logTail: (x, upper) => logNormalTail(upper ? score(x) : -score(x)),
      quantile: (p, logP, upper) => ofScore(normalScore(p, logP, upper)),
    });
    this.#ofScore = ofScore;
  }

  /** This spares the log of p, which the centre does not need. */
  override quantile(p: number, upper: boolean): number {
    const z = standardQuantile(p);
    return this.#ofScore(upper ? -z : z) + 0;
  }
}

/** The way back, for a law that is continuous or of integers. */
export function asFormulas(law: LawFunctions): Formulas {
  const invert: Inverse = (_, logP, upper) => law.quantileOfLog(logP, upper);
  return {
    logDensity: (x) => law.logDensity(x),
    logTail: (x, upper) => law.logTail(x, upper),
    quantile: invert,
    guess: invert,
    moments: law.moments,
    entropy: law.entropy,
  };
}

export const pointMassAt = (discrete: boolean, at: number): LawFunctions =>
  new Functions(discrete, [at, at], pointMass(discrete, at));

/** `formulas` is not called for a point mass. If it gives the cause for having none, so does this. */
export function lawFunctions(discrete: boolean, support: Support, formulas: () => Formulas): LawFunctions;
export function lawFunctions(
  discrete: boolean,
  support: Support,
  formulas: (() => Formulas | Scores | string) | Whole,
): LawFunctions | string;
export function lawFunctions(
  discrete: boolean,
  support: Support,
  formulas: (() => Formulas | Scores | string) | Whole,
): LawFunctions | string {
  if (typeof formulas !== 'function') return formulas.functions();
  const given = support[0] < support[1] ? formulas() : pointMass(discrete, support[0]);
  if (typeof given === 'string') return given;
  return 'score' in given ? new ScoreFunctions(support, given) : new Functions(discrete, support, given);
}
