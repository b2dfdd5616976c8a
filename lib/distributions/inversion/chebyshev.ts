// A function on [0, 1] as a Chebyshev series, and its integral (Clenshaw and Curtis, 1960).

const QUARTER_TURN = [
  1, 0.9807852804032304, 0.9238795325112867, 0.8314696123025452, 0.7071067811865476, 0.5555702330196022,
  0.3826834323650898, 0.19509032201612828, 0,
];

/** cos(πk / 16) for a whole turn. */
const COSINES = Float64Array.from({ length: 32 }, (_, k) => {
  const folded = k > 16 ? 32 - k : k;
  return folded > 8 ? -QUARTER_TURN[16 - folded] : QUARTER_TURN[folded];
});

/** Node j of a series whose degree divides 16. They ascend from 0 to 1. */
export const nodeOf = (j: number, degree: number): number => (1 - COSINES[(16 / degree) * j]) / 2;

function clenshaw(c: readonly number[], s: number): number {
  const t = 1 - 2 * s;
  let last = 0;
  let before = 0;
  for (let k = c.length - 1; k > 0; k--) {
    const next = c[k] + 2 * t * last - before;
    before = last;
    last = next;
  }
  return c[0] + t * last - before;
}

/** The values at the true nodes, by the barycentric formula, from those at places that rounding has moved. */
function atNodes(places: readonly number[], values: readonly number[]): number[] {
  const weights = places.map((s, j) => places.reduce((w, other, k) => (k === j ? w : w * (s - other)), 1));
  return places.map((place, i) => {
    const node = nodeOf(i, places.length - 1);
    if (node === place) return values[i];
    let above = 0;
    let below = 0;
    for (let j = 0; j < places.length; j++) {
      const term = 1 / (weights[j] * (node - places[j]));
      above += term * values[j];
      below += term;
    }
    return above / below;
  });
}

/** Overwrites `y` with the terms of the polynomial through these points, by Newton's divided differences. */
export function polynomialThrough(x: readonly number[], y: number[]): number[] {
  const n = y.length - 1;
  for (let k = 1; k <= n; k++) for (let j = n; j >= k; j--) y[j] = (y[j] - y[j - 1]) / (x[j] - x[j - k]);
  for (let k = n - 1; k >= 0; k--) for (let j = k; j < n; j++) y[j] -= x[k] * y[j + 1];
  return y;
}

export class Series {
  /** The integral over [0, 1]. */
  readonly mean: number;
  /** The size of the last terms, which is about the largest error. */
  readonly error: number;
  readonly #terms: number[] = [];
  readonly #integral: number[] = [0];

  /** Through `values` at `places`, which are distinct and near the nodes. */
  constructor(places: readonly number[], values: readonly number[]) {
    const n = values.length - 1;
    const f = places.some((s, j) => Math.abs(s - nodeOf(j, n)) > 1e-14) ? atNodes(places, values) : values;
    const c = this.#terms;
    for (let k = 0; k <= n; k++) {
      const turn = (16 / n) * k;
      let sum = (f[0] + (k % 2 === 0 ? f[n] : -f[n])) / 2;
      for (let j = 1; j < n; j++) sum += f[j] * COSINES[(j * turn) & 31];
      c.push((k === 0 || k === n ? sum : 2 * sum) / n);
    }
    let mean = 0;
    for (let k = 1; k <= n + 1; k++) {
      const term = ((k < n ? c[k + 1] : 0) - (k === 1 ? 2 * c[0] : c[k - 1])) / (4 * k);
      this.#integral.push(term);
      this.#integral[0] -= term;
      if (k % 2 === 1) mean -= 2 * term;
    }
    this.mean = mean;
    this.error = Math.abs(c[n]) + Math.abs(c[n - 1]);
  }

  at(s: number): number {
    return clenshaw(this.#terms, s);
  }

  /** The share of the integral that lies in [0, s]. */
  shareTo(s: number): number {
    return clenshaw(this.#integral, s) / this.mean;
  }
}

/** An interval of a density, and its mass. */
export interface Panel {
  readonly left: number;
  readonly right: number;
  readonly logMass: number;
  /** The density's shape; flat if absent. */
  readonly series?: Series;
}
