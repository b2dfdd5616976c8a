// The axis of a histogram or a law, cut into bins.
import { TWO_52 } from '../random/base/constants.js';
import type { NumberArray } from '../random/base/arrays.js';
import {
  clamp,
  compressed,
  finite,
  linear,
  END_GAP,
  opened,
  padded,
  roundSteps,
  type Scale,
} from './scale.js';

export interface Bins {
  readonly scale: Scale;
  /** Bin i is [edges[i], edges[i + 1]), and the last has both its ends. */
  readonly edges: readonly number[];
  /** Whether the edges lie half way between integers. */
  readonly integers: boolean;
}

/** The height of something over each bin. */
export interface Series {
  readonly edges: readonly number[];
  readonly heights: readonly number[];
}

export interface Spread {
  readonly min: number;
  readonly max: number;
  readonly integers: boolean;
  readonly quantile: (p: number) => number;
}

/** Up to this many integers have a bar each. */
const MOST_BARS = 101;
/** Tails are compressed where the central 90% would fill less of the axis than this. */
const LEAST_BULK = 1 / 10;

const distinct = (edges: readonly number[]): number[] => [...new Set(edges)];

/** The edges of `count` equal parts of the axis from `min` to `max`, or of fewer where doubles are too coarse. */
export function evenEdges({ place, valueAt }: Scale, min: number, max: number, count: number): number[] {
  const [start, span] = [place(min), place(max) - place(min)];
  const inner = Array.from({ length: count - 1 }, (_, i) => valueAt(start + (span * (i + 1)) / count));
  return distinct([min, ...inner.map((x) => clamp(x, min, max)).sort((a, b) => a - b), max]);
}

function longTailed({ min, max, quantile }: Spread, integers: boolean, count: number): Bins | undefined {
  const [p5, p25, median, p75, p95] = [0.05, 0.25, 0.5, 0.75, 0.95].map((p) => finite(quantile(p)) / 2);
  const bulk = p95 - p5 || Number(integers);
  if (!(bulk > 0 && bulk < LEAST_BULK * (max / 2 - min / 2))) return undefined;
  const quartile = Math.min(median - p25, p75 - median) || bulk / 10;
  const spread = Math.max(3 * quartile, Math.abs(median) * 1e-14, integers ? 2 : 5e-324);
  const [low, high] = integers ? [min - 0.5, max + 0.5] : [min, max];
  const scale = compressed(low, high, 2 * median, spread, integers);
  const edges = evenEdges(scale, low, high, count);
  return { scale, integers, edges: integers ? distinct(edges.map((x) => Math.floor(x) + 0.5)) : edges };
}

/** About `count` bins, or fewer. */
export function binsFor(spread: Spread, count: number): Bins {
  const { min, max } = spread;
  // Larger doubles have no halves between them.
  const integers = spread.integers && min > -TWO_52 && max < TWO_52;
  const isFew = integers && max - min < MOST_BARS;
  const bins = isFew ? undefined : longTailed(spread, integers, count);
  if (bins) return bins;
  let edges: number[];
  if (integers) {
    const step = isFew ? 1 : roundSteps(0, max - min + 1, count, 1)[1];
    edges = Array.from({ length: Math.floor((max - min) / step) + 2 }, (_, i) => min - 0.5 + i * step);
  } else {
    edges = distinct(roundSteps(...opened(min, max), count).map(finite));
  }
  const [first, last] = [edges[0], edges[edges.length - 1]];
  const margin = integers && min === max ? 1 : END_GAP;
  return { scale: padded(linear(first, last), margin, integers), edges, integers };
}

/** From about 4000 of the finite values, which is enough to choose an axis. */
export function roughQuantile(values: NumberArray, fallback: number): (p: number) => number {
  const stride = Math.floor(values.length / 4000) | 1;
  const kept = Float64Array.from({ length: Math.ceil(values.length / stride) }, (_, i) => values[i * stride]);
  const sorted = kept.filter(Number.isFinite).sort();
  return (p) => sorted[Math.round(p * (sorted.length - 1))] ?? fallback;
}

export function countInto(edges: readonly number[], values: NumberArray): number[] {
  const [bounds, last] = [Float64Array.from(edges), edges.length - 2];
  const counts = new Float64Array(last + 1);
  const [start, rate] = [edges[0], (last + 1) / (edges[last + 1] - edges[0])];
  for (let k = 0; k < values.length; k++) {
    const x = values[k];
    if (!Number.isFinite(x)) continue;
    // This is right if the bins are even, and spares the search.
    let bin = Math.min(((x - start) * rate) | 0, last);
    if (!(x >= bounds[bin] && x < bounds[bin + 1])) {
      bin = 0;
      for (let above = last; bin < above;) {
        const middle = (bin + above + 1) >> 1;
        if (x >= bounds[middle]) bin = middle;
        else above = middle - 1;
      }
    }
    counts[bin]++;
  }
  return [...counts];
}
