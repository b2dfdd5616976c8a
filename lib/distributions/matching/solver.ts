// The parameters that give a law one or two figures. For each value of the outer parameter, the inner one is set so
// that the first figure holds. The second figure is then a function of the outer parameter alone.
import type { Parameter } from '../../random/tag/family.js';
import type { LawFunctions } from '../../random/tag/formulas.js';
import { Crossings, type Point } from './crossings.js';
import { meanOf, sdOf, type Figure } from './figures.js';

/** The law with these parameters, or undefined if it refuses them. */
export type LawAt = (values: readonly number[]) => LawFunctions | undefined;

interface Fit {
  readonly values: readonly number[];
  readonly law: LawFunctions;
}

/** A figure holds if it is this close. The search goes on to the last digit, so this only matters near a limit. */
const TOLERANCE = 1e-9;

/** A shorter decimal is taken for a parameter if the figures stay this close. */
const ROUNDING = 2e-14;

/**
 * The middle of the range that gives a law of integers its first quantile may leave the second figure out of reach.
 * The search then aims near the ends of that range.
 */
const AIMS = [0, -0.49999, 0.49999];

export class Solver {
  readonly #lawAt: LawAt;
  readonly #parameters: readonly Parameter[];
  readonly #figures: readonly Figure[];
  /** For each figure, the nearest values below and above its target that were seen while those before it held. */
  readonly #nearest: [below: number, above: number][];
  #hasSteps = false;

  constructor(lawAt: LawAt, parameters: readonly Parameter[], figures: readonly Figure[]) {
    this.#lawAt = lawAt;
    this.#parameters = parameters;
    this.#figures = figures;
    this.#nearest = figures.map(() => [NaN, NaN]);
  }

  /** Relative to the target, unless the law has both signs, which leaves no digits to a figure near 0. */
  #error(law: LawFunctions, { target }: Figure, value: number): number {
    const size = Math.max(...this.#figures.map((figure) => Math.abs(figure.target))) || 1;
    return value === target ? 0 : Math.abs(value - target) / (law.min < 0 ? size : Math.abs(target));
  }

  #holds(law: LawFunctions, figure: Figure): boolean {
    return this.#error(law, figure, figure.of(law)) <= TOLERANCE;
  }

  #note(level: number, value: number): void {
    const nearest = this.#nearest[level];
    if (value < this.#figures[level].target) nearest[0] = value < nearest[0] ? nearest[0] : value;
    else if (!Number.isNaN(value)) nearest[1] = value > nearest[1] ? nearest[1] : value;
  }

  /** The fits in which the figures up to `level` hold, each by the parameter at the same place of `order`. */
  *#fits(values: readonly number[], order: readonly number[], level: number, aim: number): Generator<Fit> {
    if (level < 0) {
      const law = this.#lawAt(values);
      if (law) yield { values, law };
      return;
    }
    const figure = this.#figures[level];
    const parameter = this.#parameters[order[level]];
    const miss = ({ law }: Fit): number => Math.abs(figure.smooth(law) - figure.target);
    const at = (x: number): Point & { fit?: Fit } => {
      const inner = this.#fits(
        values.map((value, i) => (i === order[level] ? x : value)),
        order,
        level - 1,
        aim,
      );
      // Two probabilities give a binomial the same sd.
      const [fit] = parameter.whole ? [...inner].sort((a, b) => miss(a) - miss(b)) : inner;
      const value = fit ? figure.smooth(fit.law) : NaN;
      const steps = fit?.law.discrete && !figure.isMoment;
      if (steps && level === 0) this.#hasSteps = true;
      this.#note(level, steps ? figure.of(fit.law) : value);
      return { x, value, fit };
    };
    const hints = [...values, ...this.#figures.map(({ target }) => target)];
    const crossings = new Crossings(parameter, at, figure.target + (level === 0 ? aim : 0));
    for (const { fit } of crossings.candidates(hints)) if (fit && this.#holds(fit.law, figure)) yield fit;
  }

  /** So that a shape of 4 is not 3.9999999999999996, which prints badly, and near 1 would draw by another method. */
  #rounded({ values, law }: Fit, free: readonly number[]): readonly number[] {
    const errorsOf = (law: LawFunctions): number[] =>
      this.#figures.map((each) => this.#error(law, each, each.smooth(law)));
    const allowed = errorsOf(law).map((error) => Math.max(error, ROUNDING));
    const isAsGood = (other?: LawFunctions): boolean =>
      !!other &&
      errorsOf(other).every((error, i) => error <= allowed[i] && this.#holds(other, this.#figures[i]));
    for (const places of [free, ...free.map((i) => [i])]) {
      for (const round of [(x: number) => Number(x.toPrecision(9)), (x: number) => Math.round(x) + 0]) {
        const tried = values.map((value, i) => (places.includes(i) ? round(value) : value));
        if (isAsGood(this.#lawAt(tried))) values = tried;
      }
    }
    return values;
  }

  /** `values` with those at the places `order` found, the inner one first. Undefined if there are none. */
  solve(values: readonly number[], order: readonly number[]): readonly number[] | undefined {
    // A moment with a quantile often has a second answer, with a far longer tail.
    const isMixed = new Set(this.#figures.map(({ isMoment }) => isMoment)).size > 1;
    const spread = ({ law }: Fit): number => sdOf(law) / Math.abs(meanOf(law));
    for (const aim of AIMS) {
      const fits = this.#fits(values, order, order.length - 1, aim);
      const [fit] = isMixed ? [...fits].sort((a, b) => spread(a) - spread(b)) : fits;
      if (fit) return this.#rounded(fit, order);
      if (!this.#hasSteps) break;
    }
    return undefined;
  }

  /** After `solve` has failed: which figures the law can have. */
  refusal(name: string): RangeError {
    const [first] = this.#figures;
    const level = this.#nearest[1]?.some((value) => !Number.isNaN(value)) ? 1 : 0;
    const figure = this.#figures[level];
    const [below, above] = this.#nearest[level].map((value) => {
      const digits = Math.abs(value - figure.target) > 1e-5 * Math.abs(value) ? 7 : 15;
      return Number.isFinite(value) ? String(Number(value.toPrecision(digits))) : '';
    });
    const who = `matching: ${level === 1 ? `if its ${first.name} is ${first.target}, ` : ''}`;
    if (!below && !above) return new RangeError(`${who}${name} has no finite ${figure.name}`);
    const what = `${who}the ${figure.name} of ${name}`;
    return new RangeError(
      below && above
        ? `${what} cannot be ${figure.target}; the nearest are ${below} and ${above}`
        : `${what} must be ${below ? `at most ${below}` : `at least ${above}`}, got ${figure.target}`,
    );
  }
}
