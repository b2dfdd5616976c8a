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

// A ziggurat is one table, which has the layers' steps, then their limits and then their heights. A point is a whole
// number of its layer's steps, and is inside the rectangle if that is below the limit.
const LIMITS = 256;
const HEIGHTS = 512;

function stack(edges: readonly number[], density: (x: number) => number, count: number): Float64Array {
  const layers = new Float64Array(3 * edges.length);
  edges.forEach((edge, i) => {
    layers[i] = edge / count;
    layers[LIMITS + i] = i === 1 ? 0 : Math.round((edges[(i - 1) & 255] / edge) * count);
    layers[HEIGHTS + i] = i === 0 ? 1 : density(edge);
  });
  return count < TWO_52 ? layers.map(Math.fround) : layers;
}

const bell = (x: number): number => exp(-0.5 * x * x);
const decay = (x: number): number => exp(-x);

/** NumPy's float32 tables were rounded from short decimals, which moved four entries. */
function withNumpysRounding(layers: Float64Array): Float64Array {
  layers[226] = 4.4002547383570345e-7;
  layers[HEIGHTS + 128] = 0.18818119168281555;
  layers[HEIGHTS + 154] = 0.1324453353881836;
  layers[HEIGHTS + 171] = 0.10132299363613129;
  return layers;
}

export const NORMAL = stack(NORMAL_EDGES, bell, TWO_52);
export const NORMAL_32 = stack(NORMAL_EDGES, bell, 0x800000);
export const EXPONENTIAL = stack(EXPONENTIAL_EDGES, decay, TWO_53);
export const EXPONENTIAL_32 = withNumpysRounding(stack(EXPONENTIAL_EDGES, decay, 0x800000));
/** Where the tails start, which is at the last edge. */
const NORMAL_TAIL = 3.654152885361009;
const EXPONENTIAL_TAIL = 7.69711747013105;
const PER_NORMAL_TAIL = 0.2736612373297583;

function heightIn(d: Uniforms, layers: Float64Array, layer: number): number {
  const bottom = layers[HEIGHTS + layer];
  return d.round(d.round(d.round(layers[HEIGHTS + layer - 1] - bottom) * d.uniform()) + bottom);
}

export const inverseExponential = (d: Uniforms): number => d.round(-log1p(-d.uniform()));

function normalTail(d: Uniforms): number {
  for (;;) {
    const x = d.round(d.round(PER_NORMAL_TAIL) * inverseExponential(d));
    if (2 * inverseExponential(d) > d.round(x * x)) return d.round(d.round(NORMAL_TAIL) + x);
  }
}

export function zigguratNormal(d: Uniforms): number {
  const layers = d.single ? NORMAL_32 : NORMAL;
  const high = d.single ? 0 : d.bits.nextHigh();
  const low = d.single ? d.bits.nextUint32() : d.bits.low;
  const layer = low & 255;
  const count = (high & 0x1fffffff) * 0x800000 + (low >>> 9);
  const x = d.round(count * layers[layer]) * (1 - ((low >>> 7) & 2));
  // The product tells V8 that the call gives a number. It would otherwise box x too.
  return count < layers[LIMITS + layer] ? x : 1 * normalOutside(d, low, x);
}

/** @noinline */
function normalOutside(d: Uniforms, low: number, x: number): number {
  const layer = low & 255;
  if (layer === 0) return normalTail(d) * (1 - ((low >>> 16) & 2));
  return heightIn(d, d.single ? NORMAL_32 : NORMAL, layer) < bell(x) ? x : zigguratNormal(d);
}

export function zigguratExponential(d: Uniforms): number {
  const layers = d.single ? EXPONENTIAL_32 : EXPONENTIAL;
  const high = d.single ? 0 : d.bits.nextHigh();
  const low = d.single ? d.bits.nextUint32() >>> 1 : d.bits.low >>> 3;
  const layer = low & 255;
  const count = high * 0x200000 + (low >>> 8);
  const x = d.round(count * layers[layer]);
  return count < layers[LIMITS + layer] ? x : 1 * exponentialOutside(d, layer, x);
}

/** @noinline */
function exponentialOutside(d: Uniforms, layer: number, x: number): number {
  if (layer === 0) return d.round(d.round(EXPONENTIAL_TAIL) + inverseExponential(d));
  const height = heightIn(d, d.single ? EXPONENTIAL_32 : EXPONENTIAL, layer);
  return height < d.round(decay(x)) ? x : zigguratExponential(d);
}
