import { TWO_32 } from '../base/constants.js';
import type { Source } from '../generator/source.js';
import { FLOAT32_KERNEL } from '../kernels/kernels.generated.js';
import { kernel } from '../kernels/loader.js';
import { float32Values, kernelFill, type Conversion } from '../tag/kernel-fill.js';
import type { Uniform } from '../tag/known-law.js';
import type { Sampler } from '../tag/sampler.js';
import { createTag, type Bounds, type TypedTag } from '../tag/tag.js';
import { floatBounds } from './float.js';

const { fround } = Math;

/** The largest double that rounds to a finite float32. */
export const LARGEST_SINGLE = 3.4028235677973362e38;
const SMALLEST = 1.401298464324817e-45;
const HALF_EPSILON = 1 / (1 << 24);

/** The largest float32 below x. */
function below(x: number): number {
  return fround(x - Math.max(Math.abs(x) * HALF_EPSILON * 1.25, SMALLEST));
}

/**
 * The one rule for rounding to single precision: a value keeps to its sampler's bounds. This gives the least and
 * the greatest float32 within them. A point has none to keep to, and is rounded to the nearest.
 */
export function singlesWithin(
  who: string,
  { bounds }: Pick<Sampler<unknown>, 'bounds'>,
): [least: number, most: number] {
  if (!bounds || bounds[0] === bounds[1]) return [-Infinity, Infinity];
  const [min, max, excludesMax] = bounds;
  const [low, high] = [min, max].map((x) => fround(Math.max(-LARGEST_SINGLE, Math.min(x, LARGEST_SINGLE))));
  const [least, most] = [
    low < min ? -below(-low) : low,
    (excludesMax ? high < max : high <= max) ? high : below(high),
  ];
  if (least <= most) return [least, most];
  const why = Number.isFinite(least + most) ? '' : ', which is beyond ±3.4e38';
  throw new RangeError(
    `${who}: Float32Array has no value in [${min}, ${max}${excludesMax ? ')' : ']'}${why}; use a Float64Array`,
  );
}

const toFloats = kernel<Conversion<[min: number, width: number, top: number]>>(FLOAT32_KERNEL);

function float32Sampler(min: number, max: number): Sampler<number> {
  const law: Uniform = { form: 'uniform', min, max, discrete: false };
  const common = { kind: 'float32', arrayType: Float32Array, law } as const;
  const width = fround(max - min);
  if (width === Infinity) {
    const { next } = float32Sampler(min / 2, max / 2);
    return { next: (source) => 2 * next(source), ...common };
  }
  const top = min < max ? below(max) : max;
  const next = (source: Source): number => {
    const u = Math.min(fround(source.nextUint32()) / TWO_32, 1 - HALF_EPSILON);
    const value = fround(fround(u * width) + min);
    return value > top ? top : value;
  };
  return {
    next,
    fill: kernelFill(next, toFloats, float32Values, min, width, top),
    ...common,
  };
}

const unit = float32Sampler(0, 1);

/**
 * A uniform single-precision value (C++ `float`) in [min, max); without bounds, in [0, 1). As in C++, the
 * bounds are first rounded to single precision.
 * @throws RangeError unless the bounds are finite in single precision with min ≤ max.
 */
export const float32: TypedTag<Bounds, number, Float32Array> = createTag({
  name: 'float32',
  prepare(args) {
    if (args.length === 0) return unit;
    const [min, max] = floatBounds('float32', args, LARGEST_SINGLE);
    return float32Sampler(fround(min), fround(max));
  },
});
