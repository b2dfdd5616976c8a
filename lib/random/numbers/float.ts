import { checkNumber, checkOrder, wrongCount } from '../base/check.js';
import type { Source } from '../generator/source.js';
import { FLOAT64_KERNEL } from '../kernels/kernels.generated.js';
import { kernel } from '../kernels/loader.js';
import { float64Values, kernelFill, type Conversion } from '../tag/kernel-fill.js';
import type { Sampler } from '../tag/sampler.js';
import { createTag, type Bounds, type Tag } from '../tag/tag.js';

/** The largest double below a finite x. */
function below(x: number): number {
  // Just over half a unit in the last place, so the difference rounds to the neighbour. It underflows for tiny x.
  const step = Math.abs(x) * 1.1102230246251568e-16;
  if (Math.abs(x) > 1e-290) return x - step;
  return Math.abs(x) < 4.450147717014403e-308 ? x - Number.MIN_VALUE : below(x * SCALE) / SCALE;
}
const SCALE = 1267650600228229401496703205376; // 2¹⁰⁰

const toFloats = kernel<Conversion<[min: number, width: number, top: number]>>(FLOAT64_KERNEL);

/** Uniform on [min, max), for finite bounds. A value that rounds up to max becomes the double below it. */
function floatSampler(min: number, max: number): Sampler<number> {
  const width = max - min;
  const top = min < max ? below(max) : max;
  const half = width === Infinity && floatSampler(min / 2, max / 2);
  const next = half
    ? (source: Source): number => 2 * half.next(source)
    : (source: Source): number => {
        const value = source.nextDouble() * width + min;
        return value > top ? top : value;
      };
  const fill = half ? undefined : kernelFill(next, toFloats, float64Values, min, width, top);
  return {
    next,
    fill,
    kind: 'float64',
    reach: Math.max(-min, max),
    bounds: [min, max, true],
    law: { form: 'uniform', min, max, discrete: false },
  };
}

/** The bounds of a floating-point tag whose largest value is `largest`. */
export function floatBounds(
  name: string,
  args: readonly unknown[],
  largest: number,
): [min: number, max: number] {
  if (args.length !== 2) throw wrongCount(name, 'no arguments or (min, max)', args.length);
  const min = checkNumber(name, 'min', args[0], -largest, largest);
  const max = checkNumber(name, 'max', args[1], -largest, largest);
  checkOrder(name, min, max);
  return [min, max];
}

/** Gives what `Source.nextDouble` does. */
export const UNIT_SAMPLER = floatSampler(0, 1);

function prepare(args: readonly unknown[]): Sampler<number> {
  return args.length === 0 ? UNIT_SAMPLER : floatSampler(...floatBounds('float', args, Number.MAX_VALUE));
}

/** Apart from `draw`, so that the array of arguments is only built on this path. */
function drawChecked(source: Source, ...args: unknown[]): number {
  return prepare(args).next(source);
}

/**
 * A uniform double (C++ `double`) in [min, max); without bounds, in [0, 1). Equal bounds give that value.
 * @throws RangeError unless the bounds are finite with min ≤ max.
 * @example rand(float, -1, 1)
 */
export const float: Tag<Bounds, number> = createTag({
  name: 'float',
  prepare,
  draw(source, ...args) {
    if (args.length === 0) return source.nextDouble();
    const min = args[0];
    const max = args[1];
    if (
      args.length === 2 &&
      typeof min === 'number' &&
      typeof max === 'number' &&
      min < max &&
      max - min < Infinity
    ) {
      const value = source.nextDouble() * (max - min) + min;
      return value < max ? value : below(max);
    }
    return drawChecked(source, ...args);
  },
});

/** Another name for {@link float}. */
export const float64: Tag<Bounds, number> = float;
