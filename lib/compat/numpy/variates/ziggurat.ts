// Marsaglia and Tsang's ziggurats (2000), with NumPy's layers and its use of the bits.
import { exp } from '../../../distributions/special/elementary.js';
import { TWO_52, TWO_53 } from '../../../random/base/constants.js';
import { log1p } from '../../common/rounded-math.js';
import type { Bits } from '../bit-generators/output-reader.js';
import { EXPONENTIAL_EDGES, NORMAL_EDGES } from './ziggurat-edges.js';

interface Uniforms {
  readonly bits: Bits;
  readonly single: boolean;
  round(x: number): number;
  uniform(): number;
}

/** A point is a whole number of its layer's `steps`, and is inside the rectangle if that is below the limit. */
interface Layers {
  readonly steps: Float64Array;
  readonly limits: Float64Array;
  readonly heights: Float64Array;
}

function stack(edges: readonly number[], density: (x: number) => number, count: number): Layers {
  const table = (entry: (edge: number, i: number) => number): Float64Array =>
    Float64Array.from(edges, count < TWO_52 ? (edge, i) => Math.fround(entry(edge, i)) : entry);
  return {
    steps: table((edge) => edge / count),
    limits: table((edge, i) => (i === 1 ? 0 : Math.round((edges[(i - 1) & 255] / edge) * count))),
    heights: table((edge, i) => (i === 0 ? 1 : density(edge))),
  };
}

const bell = (x: number): number => exp(-0.5 * x * x);
const decay = (x: number): number => exp(-x);

/** NumPy's float32 tables were rounded from short decimals, which moved four entries. */
function withNumpysRounding(layers: Layers): Layers {
  layers.steps[226] = 4.4002547383570345e-7;
  layers.heights[128] = 0.18818119168281555;
  layers.heights[154] = 0.1324453353881836;
  layers.heights[171] = 0.10132299363613129;
  return layers;
}

export const NORMAL = stack(NORMAL_EDGES, bell, TWO_52);
const NORMAL_32 = stack(NORMAL_EDGES, bell, 0x800000);
const EXPONENTIAL = stack(EXPONENTIAL_EDGES, decay, TWO_53);
const EXPONENTIAL_32 = withNumpysRounding(stack(EXPONENTIAL_EDGES, decay, 0x800000));
const PER_NORMAL_TAIL = 0.2736612373297583;

function heightIn(d: Uniforms, { heights }: Layers, layer: number): number {
  return d.round(d.round(d.round(heights[layer - 1] - heights[layer]) * d.uniform()) + heights[layer]);
}

export const inverseExponential = (d: Uniforms): number => d.round(-log1p(-d.uniform()));

function normalTail(d: Uniforms): number {
  for (;;) {
    const x = d.round(d.round(PER_NORMAL_TAIL) * inverseExponential(d));
    if (2 * inverseExponential(d) > d.round(x * x)) return d.round(d.round(NORMAL_EDGES[255]) + x);
  }
}

export function zigguratNormal(d: Uniforms): number {
  const { bits, single } = d;
  for (const layers = single ? NORMAL_32 : NORMAL; ;) {
    const high = single ? 0 : bits.nextHigh();
    const low = single ? bits.nextUint32() : bits.low;
    const layer = low & 255;
    const count = (high & 0x1fffffff) * 0x800000 + (low >>> 9);
    const x = d.round(count * layers.steps[layer]) * (1 - ((low >>> 7) & 2));
    if (count < layers.limits[layer]) return x;
    if (layer === 0) return low & 0x20000 ? -normalTail(d) : normalTail(d);
    if (heightIn(d, layers, layer) < bell(x)) return x;
  }
}

export function zigguratExponential(d: Uniforms): number {
  const { bits, single } = d;
  for (const layers = single ? EXPONENTIAL_32 : EXPONENTIAL; ;) {
    const high = single ? 0 : bits.nextHigh();
    const low = single ? bits.nextUint32() >>> 1 : bits.low >>> 3;
    const layer = low & 255;
    const count = high * 0x200000 + (low >>> 8);
    const x = d.round(count * layers.steps[layer]);
    if (count < layers.limits[layer]) return x;
    if (layer === 0) return d.round(d.round(EXPONENTIAL_EDGES[255]) + inverseExponential(d));
    if (heightIn(d, layers, layer) < d.round(decay(x))) return x;
  }
}
