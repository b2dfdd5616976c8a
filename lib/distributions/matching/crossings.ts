// Where a function of one parameter reaches a target, with no guess of where that is, or of where it has a value.
import type { Parameter } from '../../random/tag/family.js';
import { middle } from '../law/search.js';

/** A value of the parameter, and the function there, which is NaN if it has none. */
export interface Point {
  readonly x: number;
  readonly value: number;
}

const SIZES = [2, 4, 16, 256, 1e4, 1e6, 1e9, 1e12, 1e16, 1e24, 1e40, 1e75, 1e150, 1e300];

/** Points all over the range, which thin out away from 1. */
function gridOf({ min, max, whole }: Parameter, hints: readonly number[]): number[] {
  const small = SIZES.map((size) => 1 / size);
  const rest = min < 0 ? [0, -1, ...SIZES.map((size) => -size)] : small;
  const all = [1, ...SIZES, ...rest, ...(max === 1 ? small.map((x) => 1 - x) : []), min, max, ...hints];
  const allowed = all.filter((x) => x >= min && x <= max && Number.isFinite(x));
  return [...new Set(whole ? allowed.map(Math.round) : allowed)].sort((a, b) => a - b);
}

/** Searches for the points at which `at` gives `target`. */
export class Crossings<P extends Point> {
  readonly #parameter: Parameter;
  readonly #at: (x: number) => P;
  readonly #target: number;

  constructor(parameter: Parameter, at: (x: number) => P, target: number) {
    this.#parameter = parameter;
    this.#at = at;
    this.#target = target;
  }

  #straddle(a: P, b: P): boolean {
    return Math.sign(a.value - this.#target) * Math.sign(b.value - this.#target) < 0;
  }

  /** On one side of the target it compares the values themselves, which a far larger target would swallow. */
  #isNearer({ value }: P, { value: other }: P): boolean {
    if (Number.isNaN(other)) return !Number.isNaN(value);
    if (value < this.#target === other < this.#target)
      return other < this.#target ? value > other : value < other;
    return Math.abs(value - this.#target) < Math.abs(other - this.#target);
  }

  /** The point at x, or else in the middle, or undefined if there is no number between the two. */
  #between(low: P, high: P, x = NaN): P | undefined {
    for (const wanted of [x, middle(low.x, high.x), low.x / 2 + high.x / 2]) {
      const allowed = this.#parameter.whole ? Math.round(wanted) : wanted;
      if (allowed > low.x && allowed < high.x) return this.#at(allowed);
    }
    return undefined;
  }

  /** The Illinois form of false position, with a bisection at every fourth step to bound the work. */
  #close(low: P, high: P): P {
    let [lowWeight, highWeight] = [1, 1];
    for (let step = 1; ; step++) {
      const [below, above] = [
        (low.value - this.#target) * lowWeight,
        (high.value - this.#target) * highWeight,
      ];
      const share = step % 4 === 0 ? NaN : below / (below - above);
      const next = this.#between(low, high, low.x + (high.x - low.x) * share);
      if (!next || Number.isNaN(next.value)) return this.#isNearer(high, low) ? high : low;
      if (Math.abs(next.value - this.#target) <= 2e-16 * Math.abs(this.#target)) return next;
      if (this.#straddle(low, next)) [high, highWeight, lowWeight] = [next, 1, lowWeight / 2];
      else [low, lowWeight, highWeight] = [next, 1, highWeight / 2];
    }
  }

  /** Closes in on the nearest value around `best`, which is at a turn of the function or where it ends. */
  *#approach(low: P, best: P, high: P): Generator<P> {
    for (let step = 0; step < 150 && low.value !== high.value; step++) {
      const [lowEnds, highEnds] = [Number.isNaN(low.value), Number.isNaN(high.value)];
      if (!lowEnds && !highEnds && high.x - low.x < 1e-8 * Math.abs(best.x)) break;
      const sides = [() => this.#between(low, best), () => this.#between(best, high)];
      if (lowEnds === highEnds ? step % 2 === 0 : highEnds) sides.reverse();
      const next = sides[0]() ?? sides[1]();
      if (!next) break;
      if (this.#straddle(best, next)) {
        const points = [low, best, next, high].sort((a, b) => a.x - b.x);
        for (let i = 0; i < 3; i++)
          if (this.#straddle(points[i], points[i + 1])) yield this.#close(points[i], points[i + 1]);
        return;
      }
      if (!this.#isNearer(next, best)) [low, high] = next.x < best.x ? [next, high] : [low, next];
      else [low, best, high] = next.x < best.x ? [low, next, best] : [best, next, high];
    }
    yield best;
  }

  /**
   * The points that may be answers: each crossing on a walk outwards from 1, and then the nearest approach. A jump
   * crosses too, so the caller judges them. `hints` are further points to try.
   */
  *candidates(hints: readonly number[]): Generator<P> {
    const grid = gridOf(this.#parameter, hints);
    const points: P[] = [];
    let low = Math.max(
      grid.findIndex((x) => x >= 1),
      0,
    );
    let [high, best] = [low, low];
    points[low] = this.#at(grid[low]);
    if (points[low].value === this.#target) yield points[low];
    for (let step = 1; step < grid.length; step++) {
      const prefersUp = !this.#isNearer(points[low], points[high]);
      // The side that is not preferred still gets some steps, since the other may only be nearing a limit.
      const up = low === 0 || (high < grid.length - 1 && prefersUp !== (step % 4 === 0));
      const i = up ? ++high : --low;
      points[i] = this.#at(grid[i]);
      const [left, right] = up ? [points[i - 1], points[i]] : [points[i], points[i + 1]];
      if (points[i].value === this.#target) yield points[i];
      else if (this.#straddle(left, right)) yield this.#close(left, right);
      if (this.#isNearer(points[i], points[best])) best = i;
    }
    if (Number.isNaN(points[best].value)) return;
    yield* this.#approach(points[best - 1] ?? points[best], points[best], points[best + 1] ?? points[best]);
  }
}
