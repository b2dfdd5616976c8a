import type { TypedArrayType } from '../base/arrays.js';
import { checkInteger, checkOrder, wrongCount } from '../base/check.js';
import { MAX_WORD, TWO_32 } from '../base/constants.js';
import type { Source } from '../generator/source.js';
import { INTEGER_KERNEL } from '../kernels/kernels.generated.js';
import { kernel } from '../kernels/loader.js';
import { int32Values, kernelFill, uint32Values, type Conversion } from '../tag/kernel-fill.js';
import type { Sampler } from '../tag/sampler.js';
import { createTag, type Bounds, type Tag, type TypedTag } from '../tag/tag.js';
import { nextOffset, wideOffset } from './offset.js';

const MAX_INT32 = 0x7fffffff;

const toIntegers = kernel<Conversion<[min: number, span: number]>>(INTEGER_KERNEL);

/** Uniform on [min, max], for safe integers. */
export function integerSampler(min: number, max: number, arrayType?: TypedArrayType): Sampler<number> {
  const span = max - min;
  const next =
    span <= MAX_WORD
      ? (source: Source) => min + nextOffset(source, span)
      : wideOffset(BigInt(max) - BigInt(min), (high, low) => min + high * TWO_32 + low);
  const values =
    min >= ~MAX_INT32 && max <= MAX_INT32
      ? int32Values
      : min >= 0 && max <= MAX_WORD
        ? uint32Values
        : undefined;
  const fill = values && kernelFill(next, toIntegers, values, min, span);
  return {
    next,
    fill,
    kind: 'integer',
    range: [min, max],
    arrayType,
    law: { form: 'uniform', min, max, discrete: true },
  };
}

function integerTag<Declared>(
  name: string,
  least: number,
  most: number,
  arrayType?: TypedArrayType,
): Declared {
  const whole = integerSampler(0, arrayType ? most : MAX_INT32, arrayType);
  const prepare = (args: readonly unknown[]): Sampler<number> => {
    if (args.length === 0) return whole;
    if (args.length !== 2) throw wrongCount(name, 'no arguments or (min, max)', args.length);
    const min = checkInteger(name, 'min', args[0], least, most);
    const max = checkInteger(name, 'max', args[1], least, most);
    checkOrder(name, min, max);
    return integerSampler(min, max, arrayType);
  };
  return createTag({
    name,
    prepare,
    draw(source, ...args) {
      const min = args[0];
      const max = args[1];
      if (args.length === 2 && isInt32(min) && isInt32(max) && least <= min && min <= max && max <= most) {
        return min + nextOffset(source, max - min);
      }
      return drawChecked(prepare, source, ...args);
    },
  });
}

function isInt32(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** Apart from `draw`, so that the array of arguments is only built on this path. */
function drawChecked(
  prepare: (args: unknown[]) => Sampler<number>,
  source: Source,
  ...args: unknown[]
): number {
  return prepare(args).next(source);
}

type Integers<A> = TypedTag<Bounds, number, A>;

/**
 * A uniform integer in [min, max], both ends included; without bounds, in [0, 2³¹ − 1].
 * @throws RangeError unless the bounds are safe integers with min ≤ max.
 * @example rand(int, 1, 6)
 */
export const int: Tag<Bounds, number> = integerTag('int', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
/** As {@link int}, with bounds in [−128, 127]; without bounds, in [0, 127]. */
export const int8: Integers<Int8Array> = integerTag('int8', -0x80, 0x7f, Int8Array);
/** As {@link int}, with bounds in [−32768, 32767]; without bounds, in [0, 32767]. */
export const int16: Integers<Int16Array> = integerTag('int16', -0x8000, 0x7fff, Int16Array);
/** As {@link int}, with bounds in [−2³¹, 2³¹ − 1]; without bounds, in [0, 2³¹ − 1]. */
export const int32: Integers<Int32Array> = integerTag('int32', ~MAX_INT32, MAX_INT32, Int32Array);
/** As {@link int}, with bounds in [0, 255], which are also the default. */
export const uint8: Integers<Uint8Array> = integerTag('uint8', 0, 0xff, Uint8Array);
/** As {@link int}, with bounds in [0, 65535], which are also the default. */
export const uint16: Integers<Uint16Array> = integerTag('uint16', 0, 0xffff, Uint16Array);
/** As {@link int}, with bounds in [0, 2³² − 1], which are also the default. */
export const uint32: Integers<Uint32Array> = integerTag('uint32', 0, MAX_WORD, Uint32Array);
