// The ziggurat of Marsaglia and Tsang (2000) with 256 layers. As Doornik (2005) advises, the layer and the value
// come from separate bits.
import type { Source } from '../../random/generator/source.js';
import { exp, log, SAFETY } from '../special/elementary.js';
import { nextOpen, openUnit } from './open-uniform.js';

/** No draw is larger in magnitude, since the uniforms behind the tails are at least 2⁻⁵³. */
export const MOST_NORMAL = 12.3;
export const MOST_EXPONENTIAL = 44.5;

/** Layer i spans [0, edges[i]) and, but for the base, heights[i] to heights[i + 1]. */
interface Layers {
  readonly edges: Float64Array;
  readonly heights: Float64Array;
}

function stack(
  tail: number,
  area: number,
  density: (x: number) => number,
  inverse: (y: number) => number,
): Layers {
  const edges = new Float64Array(257);
  const heights = new Float64Array(257).fill(1);
  edges[1] = tail;
  heights[1] = density(tail);
  edges[0] = area / heights[1];
  for (let i = 2; i < 256; i++) {
    heights[i] = heights[i - 1] + area / edges[i - 1];
    edges[i] = inverse(heights[i]);
  }
  return { edges, heights };
}

function bell(x: number): number {
  return exp(-0.5 * x * x);
}

const NORMAL = stack(3.654152885361009, 0.004928673233974655, bell, (y) => Math.sqrt(-2 * log(y)));
const EXPONENTIAL = stack(
  7.69711747013105,
  0.003949659822581557,
  (x) => exp(-x),
  (y) => -log(y),
);
export const NORMAL_EDGES = NORMAL.edges;
export const NORMAL_HEIGHTS = NORMAL.heights;
export const EXPONENTIAL_EDGES = EXPONENTIAL.edges;
export const EXPONENTIAL_HEIGHTS = EXPONENTIAL.heights;

function nextBetween(source: Source, low: number, high: number): number {
  return low + nextOpen(source) * (high - low);
}

export function standardNormal(source: Source): number {
  const low = source.nextUint32();
  const layer = low & 255;
  const x = (2 * openUnit(low, source.nextUint32()) - 1) * NORMAL_EDGES[layer];
  // The product tells V8 that the call gives a number. It would otherwise box x too.
  return Math.abs(x) < NORMAL_EDGES[layer + 1] ? x : 1 * normalOutside(source, layer, x);
}

/** @noinline */
function normalOutside(source: Source, layer: number, x: number): number {
  if (layer > 0) {
    const y = nextBetween(source, NORMAL_HEIGHTS[layer], NORMAL_HEIGHTS[layer + 1]);
    return y < bell(x) ? x : standardNormal(source);
  }
  // Marsaglia's tail (1964).
  for (const tail = NORMAL_EDGES[1]; ;) {
    const beyond = -log(nextOpen(source)) / tail;
    if (-2 * log(nextOpen(source)) > beyond * beyond) return Math.sign(x) * (tail + beyond);
  }
}

export function standardExponential(source: Source): number {
  const low = source.nextUint32();
  const layer = low & 255;
  const x = openUnit(low, source.nextUint32()) * EXPONENTIAL_EDGES[layer];
  return x < EXPONENTIAL_EDGES[layer + 1] ? x : 1 * exponentialOutside(source, layer, x);
}

/** @noinline */
function exponentialOutside(source: Source, layer: number, x: number): number {
  if (layer === 0) return EXPONENTIAL_EDGES[1] - log(nextOpen(source));
  const y = nextBetween(source, EXPONENTIAL_HEIGHTS[layer], EXPONENTIAL_HEIGHTS[layer + 1]);
  // The curve lies between two sums of Taylor's series from the layer's corner, which settle nearly every point.
  const past = x - EXPONENTIAL_EDGES[layer + 1];
  const above = y - EXPONENTIAL_HEIGHTS[layer + 1] * (1 - past);
  const under =
    above < -SAFETY || (above < EXPONENTIAL_HEIGHTS[layer + 1] * past * past + SAFETY && y < exp(-x));
  return under ? x : standardExponential(source);
}
