// A normal law in a box, as a chain of conditional laws. The coordinate with the least mass left goes next, which
// raises the acceptance a great deal (Gibson, Glasbey and Elston, 1994).
import { dot } from '../algebra/vectors.js';
import { clamp, cutNormal, logMassOf } from './cut-normal.js';

export interface Box {
  readonly min: Float64Array;
  readonly max: Float64Array;
}

/**
 * The law of y = mean + L·x in [low, high], for standard normals x. Coordinate `order[k]` of the user's vector is
 * origin[k] + scale[k]·y[k]. Each origin is in the box, so that the bounds keep their digits however far the mean is.
 */
export interface Chain {
  readonly n: number;
  readonly order: readonly number[];
  readonly origin: Float64Array;
  readonly scale: Float64Array;
  /** L, whose diagonal is all ones. */
  readonly lower: Float64Array;
  readonly mean: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** The mean of each y before it is cut, if those before it are at their means after the cut. */
  readonly centres: Float64Array;
}

/** Cholesky's method with that choice of pivots. Undefined if the covariance turns out singular. */
export function chainOf(
  centre: Float64Array,
  covariance: Float64Array,
  { min, max }: Box,
): Chain | undefined {
  const n = centre.length;
  // Until the end, these are by the user's coordinates and in the user's units.
  const origin = centre.map((x, i) => clamp(x, min[i], max[i]));
  const expected = centre.map((x, i) => x - origin[i]);
  const variance = centre.map((_, i) => covariance[i * n + i]);
  const factor = new Float64Array(n * n);
  const standard = (i: number): [centre: number, low: number, high: number] => {
    const sd = Math.sqrt(variance[i]);
    return [expected[i] / sd, (min[i] - origin[i]) / sd, (max[i] - origin[i]) / sd];
  };
  const [order, left] = [[] as number[], [...centre.keys()]];
  for (let k = 0; k < n; k++) {
    if (!left.every((i) => variance[i] > Number.EPSILON * covariance[i * n + i])) return undefined;
    const masses = left.map((i) => logMassOf(...standard(i)));
    const [next] = left.splice(
      masses.reduce((best, mass, at) => (mass < masses[best] ? at : best), 0),
      1,
    );
    order.push(next);
    const cut = cutNormal(...standard(next));
    const root = (factor[next * n + k] = Math.sqrt(variance[next]));
    for (const i of left) {
      const entry = (covariance[next * n + i] - dot(factor, i * n, factor, next * n, k)) / root;
      factor[i * n + k] = entry;
      variance[i] -= entry * entry;
      expected[i] += entry * (cut.peak - cut.centre + cut.offset);
    }
  }
  const scale = Float64Array.from(order, (i) => Math.sqrt(variance[i]));
  const lower = new Float64Array(n * n);
  order.forEach((i, k) => {
    for (let j = 0; j <= k; j++) lower[k * n + j] = factor[i * n + j] / scale[k];
  });
  const scaled = (values: Float64Array): Float64Array =>
    scale.map((unit, k) => (values[order[k]] - origin[order[k]]) / unit);
  return {
    n,
    order,
    origin: scale.map((_, k) => origin[order[k]]),
    scale,
    lower,
    mean: scaled(centre),
    low: scaled(min),
    high: scaled(max),
    centres: scale.map((unit, k) => expected[order[k]] / unit),
  };
}
