import { fraction as mathjsFraction, type Fraction } from 'mathjs';
import { checkBigInteger, checkCount } from '../random/base/check.js';
import { digitBytes } from '../random/numbers/bigint.js';
import { bigOffset } from '../random/numbers/offset.js';
import type { Sampler } from '../random/tag/sampler.js';
import { createTag, type Bounds, type Tag } from '../random/tag/tag.js';
import { callText } from '../random/tag/write.js';
import { ceiling, intervalOf, ratioOf, showBound, type ExactBound, type Ratio } from './ratio.js';

const WHO = 'fraction';

export type FractionClass = new (numerator: bigint, denominator: bigint) => Fraction;

/** Uniform on k / denominator for k in [first, last]. */
export function fractionSampler(
  Class: FractionClass,
  first: bigint,
  last: bigint,
  denominator: bigint,
): Sampler<Fraction> {
  const offset = bigOffset(last - first);
  return {
    next: (source) => new Class(first + offset(source), denominator),
    kind: 'fraction',
    whole: (value) => new Class(BigInt(value), 1n),
    digitBytes: digitBytes(first, last) + digitBytes(denominator),
  };
}

/** A double that is the quotient of a point of the grid means that point: `5 / 6` prints as a little more than it. */
function snapped(ratio: Ratio, bound: unknown, d: bigint): Ratio {
  const above = ceiling({ n: ratio.n * d, d: ratio.d });
  const below = Number(above - 1n);
  const exact = Number.isSafeInteger(below) && Number.isSafeInteger(Number(d));
  const meansBelow = exact && below / Number(d) === bound && Number(above) / Number(d) !== bound;
  return meansBelow ? { n: above - 1n, d } : ratio;
}

/** The tag, in a class of the caller's choice. */
export function fractionTag(
  Class: FractionClass,
  args: readonly unknown[],
): Tag<Bounds<ExactBound>, Fraction> {
  checkCount(WHO, 'fraction(denominator), and its bounds in rand(fraction(6), min, max)', args.length, 1);
  const d = checkBigInteger(WHO, 'the denominator', args[0], 1n);
  return createTag({
    name: 'fraction(…)',
    text: callText(WHO, args),
    exact: true,
    prepare(bounds) {
      const { grid } = intervalOf(WHO, bounds, (who, name, bound) =>
        snapped(ratioOf(who, name, bound), bound, d),
      );
      const [first, last] = grid({ n: d, d: 1n }, () => `multiple of 1/${showBound(d)}`);
      return fractionSampler(Class, first, last, d);
    },
  });
}

const MathjsFraction = mathjsFraction(0).constructor as FractionClass;

/**
 * A mathjs Fraction, uniform on the multiples of 1 / denominator in [min, max); without bounds, in [0, 1).
 * @throws RangeError unless the denominator is a positive integer, and min < max with a multiple between them.
 * @example rand(fraction(6), -1, '3/2')
 */
export function fraction(...args: [denominator: number | bigint]): Tag<Bounds<ExactBound>, Fraction> {
  return fractionTag(MathjsFraction, args);
}
