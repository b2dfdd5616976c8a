import { bignumber as mathjsBignumber, type BigNumber } from 'mathjs';
import { checkCount, checkInteger, checkOptions } from '../random/base/check.js';
import { digitBytes } from '../random/numbers/bigint.js';
import { bigOffset } from '../random/numbers/offset.js';
import type { Definition } from '../random/tag/definition.js';
import type { Sampler } from '../random/tag/sampler.js';
import { createTag, type Bounds, type Tag } from '../random/tag/tag.js';
import { callText } from '../random/tag/write.js';
import { intervalOf, isBelow, MOST_DIGITS, powerOfTen, type ExactBound, type Ratio } from './ratio.js';

const WHO = 'bignumber';
const DEFAULT_PRECISION = 64;

/** A class of decimal.js. Arithmetic rounds to the precision of its first operand's class. */
export interface BigNumberClass {
  new (value: number | string): BigNumber;
  prototype: object;
  readonly precision: number;
  clone(config: { precision: number }): BigNumberClass;
}

/** Uniform on k × 10^exponent for k in [first, last]. */
export function bignumberSampler(
  Class: BigNumberClass,
  first: bigint,
  last: bigint,
  exponent: number,
): Sampler<BigNumber> {
  const offset = bigOffset(last - first);
  const suffix = `e${exponent}`;
  return {
    next: (source) => new Class(`${first + offset(source)}${suffix}`),
    kind: 'bignumber',
    whole: (value) => new Class(value),
    digitBytes: digitBytes(first, last),
  };
}

/** The least e with |n / d| ≤ 10^e, for n ≠ 0. */
function decadeOf({ n, d }: Ratio): number {
  const magnitude = n < 0n ? -n : n;
  const estimate = String(magnitude).length - String(d).length;
  return isBelow(powerOfTen(estimate), { n: magnitude, d }) ? estimate + 1 : estimate;
}

function preparing(
  precision: unknown,
  classFor: (digits: number) => BigNumberClass,
): Definition<BigNumber>['prepare'] {
  const digits = checkInteger(WHO, 'precision', precision, 1, MOST_DIGITS);
  return (args) => {
    const { min, max, grid } = intervalOf(WHO, args);
    const exponent = Math.max(...[min, max].filter(({ n }) => n !== 0n).map(decadeOf)) - digits;
    const [first, last] = grid(
      powerOfTen(-exponent),
      () => `number of ${digits} digits; raise the precision`,
    );
    return bignumberSampler(classFor(digits), first, last, exponent);
  };
}

type BigNumbers = Tag<Bounds<ExactBound>, BigNumber>;
type BigNumberTag = BigNumbers & ((options?: { precision?: number }) => BigNumbers);

/** The tag, with a default precision and a class of the caller's choice. */
export function bignumberTag(standard: number, classFor: (digits: number) => BigNumberClass): BigNumberTag {
  const call = (...args: unknown[]): BigNumbers => {
    checkCount(
      WHO,
      'bignumber({ precision }), or its bounds in rand(bignumber, min, max)',
      args.length,
      0,
      1,
    );
    const [options = {}] = args;
    checkOptions(WHO, options, ['precision']);
    const { precision = standard } = options as { precision?: unknown };
    const prepare = preparing(precision, classFor);
    return createTag({ name: 'bignumber(…)', text: callText(WHO, args), exact: true, prepare });
  };
  return createTag({ name: WHO, exact: true, prepare: (args) => preparing(standard, classFor)(args), call });
}

const MathjsBigNumber = mathjsBignumber(0).constructor as BigNumberClass;
const longer = new Map<number, BigNumberClass>();

/** mathjs's own class, or one like it whose arithmetic keeps the further digits. */
function classKeeping(precision: number): BigNumberClass {
  if (precision <= DEFAULT_PRECISION) return MathjsBigNumber;
  const Class =
    longer.get(precision) ??
    Object.assign(MathjsBigNumber.clone({ precision }), { prototype: MathjsBigNumber.prototype });
  longer.set(precision, Class);
  return Class;
}

/**
 * A uniform mathjs BigNumber in [min, max); without bounds, in [0, 1). Its digits are all random: 64 of them,
 * or the `precision` given, counted from the first digit of the largest values.
 * @throws RangeError unless min < max with such a number between them, and the precision is in [1, 100000].
 * @example rand(bignumber, 1, '1.0000000000000000000000000000000000000001')
 * @example rand(matrix(bignumber({ precision: 100 })), 3, 3)
 */
export const bignumber: BigNumberTag = bignumberTag(DEFAULT_PRECISION, classKeeping);
