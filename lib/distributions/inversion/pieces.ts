// A law as a table of pieces, each with its own inverse of the cdf, found through a guide table (Chen and Asau, 1974).
import { bisect } from '../../random/base/totals.js';

/** The gap between doubles at x, on the side away from 0. */
export function spacing(x: number): number {
  const size = Math.min(Math.abs(x), 1e308);
  return size + size * 1.1102230246251568e-16 - size || Math.max(size * Number.EPSILON, Number.MIN_VALUE);
}

/** A piece is a row of numbers: its ends, its weight, and the four terms of its `bend`, which are 0 if it is flat. */
export const ROW = 7;
const [LEFT, RIGHT, MASS, BEND] = [0, 1, 2, 3];

/** A share v of a piece's mass lies in the first v + v(1 − v)·bend of its width. That keeps both ends exact. */
export function bend(terms: ArrayLike<number>, at: number, v: number): number {
  return terms[at] + v * (terms[at + 1] + v * (terms[at + 2] + v * terms[at + 3]));
}

export class Pieces {
  readonly min: number;
  readonly max: number;
  readonly #rows: Float64Array;
  readonly #lefts: Float64Array;
  /** The mass of the first i pieces, and of the last i. */
  readonly #below: Float64Array;
  readonly #above: Float64Array;
  readonly #guide: Int32Array;

  /** Takes over the rows, which ascend and may leave gaps. Their weights are above 0, and have a finite sum. */
  constructor(rows: Float64Array) {
    const n = rows.length / ROW;
    const [below, above] = [new Float64Array(n + 1), new Float64Array(n + 1)];
    for (let i = 0; i < n; i++) {
      below[i + 1] = below[i] + rows[i * ROW + MASS];
      above[i + 1] = above[i] + rows[(n - 1 - i) * ROW + MASS];
    }
    const total = below[n];
    for (let i = 0; i < n; i++) {
      rows[i * ROW + MASS] /= total;
      below[i + 1] /= total;
      above[i + 1] /= total;
    }
    // Spare cells make the search's first guess nearly always right. A power of two keeps their bounds exact.
    const guide = new Int32Array(1 << (32 - Math.clz32(Math.max(n, Math.min(16 * n, 4095)))));
    for (let cell = 0, i = 0; cell < guide.length; cell++) {
      while (below[i + 1] <= cell / guide.length) i++;
      guide[cell] = i;
    }
    this.min = rows[LEFT];
    this.max = rows[(n - 1) * ROW + RIGHT];
    this.#rows = rows;
    this.#lefts = new Float64Array(n).map((_, i) => rows[i * ROW + LEFT]);
    this.#below = below;
    this.#above = above;
    this.#guide = guide;
  }

  /** The value for u in [0, 1). It is short of its piece's right end, which may start a gap. */
  draw(u: number): number {
    const rows = this.#rows;
    const below = this.#below;
    let i = this.#guide[(u * this.#guide.length) | 0];
    while (below[i + 1] <= u) i++;
    const at = i * ROW;
    const left = rows[at + LEFT];
    const right = rows[at + RIGHT];
    const v = (u - below[i]) / rows[at + MASS];
    const x = left + (right - left) * (v + v * (1 - v) * bend(rows, at + BEND, v));
    return x < right && x >= left ? x : Math.max(left, Math.min(x, right - spacing(right)));
  }

  /** For 0 ≤ p < 1. */
  quantile(p: number, upper: boolean): number {
    const rows = this.#rows;
    const totals = upper ? this.#above : this.#below;
    let i = bisect(totals, p) - 1;
    // Every x in a gap has the same tail, and the least is wanted.
    if (!upper && i > 0 && totals[i] === p) return rows[(i - 1) * ROW + RIGHT];
    const rest = p - totals[i];
    if (upper) i = this.#lefts.length - 1 - i;
    const left = rows[i * ROW + LEFT];
    const right = rows[i * ROW + RIGHT];
    const step = (right - left) * this.#widthFor(i, Math.min(rest / rows[i * ROW + MASS], 1), upper);
    return Math.max(left, Math.min(upper ? right - step : left + step, right));
  }

  tail(x: number, upper: boolean): number {
    const i = Math.max(bisect(this.#lefts, x) - 1, 0);
    const left = this.#rows[i * ROW + LEFT];
    const right = this.#rows[i * ROW + RIGHT];
    const width = Math.max(0, Math.min((upper ? right - x : x - left) / (right - left), 1));
    const beyond = upper ? this.#above[this.#lefts.length - 1 - i] : this.#below[i];
    return beyond + this.#rows[i * ROW + MASS] * this.#shareFor(i, width, upper);
  }

  /** The mass and the width of the piece that holds x, with a mass of 0 in a gap. */
  pieceAt(x: number): [mass: number, width: number] {
    const at = (bisect(this.#lefts, x) - 1) * ROW;
    const right = this.#rows[at + RIGHT];
    return [x < right || x === this.max ? this.#rows[at + MASS] : 0, right - this.#rows[at + LEFT]];
  }

  /** The ends and the mass of each piece. */
  list(): [left: number, right: number, mass: number][] {
    const rows = this.#rows;
    return Array.from(this.#lefts, (left, i) => [left, rows[i * ROW + RIGHT], rows[i * ROW + MASS]]);
  }

  /** The share of piece i's width that holds this share of its mass, both from the right if `upper`. */
  #widthFor(i: number, share: number, upper: boolean): number {
    const bent = bend(this.#rows, i * ROW + BEND, upper ? 1 - share : share);
    return share + share * (1 - share) * (upper ? -bent : bent);
  }

  /** Its inverse, by secants, which converge at once since a piece is nearly straight. */
  #shareFor(i: number, width: number, upper: boolean): number {
    let [last, lastMiss, share] = [0, -width, width];
    for (let steps = 0; steps < 20; steps++) {
      const miss = this.#widthFor(i, share, upper) - width;
      if (Math.abs(miss) <= 2e-16 * width || miss === lastMiss) break;
      const next = share - miss * ((share - last) / (miss - lastMiss));
      [last, lastMiss, share] = [share, miss, Math.max(0, Math.min(next, 1))];
    }
    return share;
  }
}
