// BigNumbers and Fractions in the classes of the user's instance, which follow its configuration.
import type { MathJsInstance } from 'mathjs';
import { bignumberSampler, bignumberTag, type BigNumberClass } from '../exact/bignumber.js';
import { fractionSampler, fractionTag, type FractionClass } from '../exact/fraction.js';
import { isBelow, ratioOf, showBound, type ExactBound, type Ratio } from '../exact/ratio.js';
import { constant, type bignumber } from '../index.js';
import { SPEC, TWO_53 } from '../random/base/constants.js';
import type { Sampler } from '../random/tag/sampler.js';
import { fixedTag, isTag, type Tag } from '../random/tag/tag.js';

/** An instance built from a few factories may lack either. */
interface Classes {
  readonly BigNumber?: BigNumberClass;
  readonly Fraction?: FractionClass;
}

const bignumberOf = (Class: BigNumberClass): typeof bignumber => bignumberTag(Class.precision, () => Class);

/** What a name in the text of a tag stands for, if that depends on the instance. */
export function exactTagOf(math: MathJsInstance, name: string): unknown {
  const { BigNumber, Fraction } = math as Classes;
  if (name === 'bignumber' && BigNumber) return bignumberOf(BigNumber);
  if (name === 'fraction' && Fraction) return (...args: unknown[]) => fractionTag(Fraction, args);
  return undefined;
}

/** Whether this tag, or the text of one, names a tag that needs all the digits of its arguments. */
export function takesExact(tag: unknown): boolean {
  if (isTag(tag)) return tag[SPEC]?.exact === true;
  return typeof tag === 'string' && /\b(?:bigint|bignumber|fraction)\b/.test(tag);
}

type TagBetween = (min: unknown, max: unknown) => Tag<[], unknown>;

/** What `random` and `randomInt` draw between bounds of one type. Both exclude `max`, unless it equals `min`. */
export interface ExactType {
  /** As a signature names it. */
  readonly name: string;
  readonly reals: TagBetween;
  readonly integers: TagBetween;
}

function ordered(who: string, low: unknown, high: unknown): [min: Ratio, max: Ratio] {
  const [min, max] = [ratioOf(who, 'min', low), ratioOf(who, 'max', high)];
  if (!isBelow(max, min)) return [min, max];
  throw new RangeError(`${who}: min must be at most max (${showBound(high)}), got ${showBound(low)}`);
}

function integersOf(samplerOf: (first: bigint, last: bigint) => Sampler<unknown>): TagBetween {
  const who = 'randomInt';
  return (...bounds) => {
    const [min, max] = ordered(who, ...bounds).map(({ n, d }, i) => {
      if (n % d === 0n) return n / d;
      throw new RangeError(`${who}: ${['min', 'max'][i]} must be an integer, got ${showBound(bounds[i])}`);
    });
    return fixedTag({ name: who, sampler: samplerOf(min, min < max ? max - 1n : min) });
  };
}

function bignumbers(Class: BigNumberClass): ExactType {
  return {
    name: 'BigNumber',
    integers: integersOf((first, last) => bignumberSampler(Class, first, last, 0)),
    reals: (min, max) =>
      isBelow(...ordered('random', min, max))
        ? bignumberOf(Class).with(min as ExactBound, max as ExactBound)
        : constant(new Class(String(min))),
  };
}

function fractions(Class: FractionClass): ExactType {
  return {
    name: 'Fraction',
    integers: integersOf((first, last) => fractionSampler(Class, first, last, 1n)),
    reals(...bounds) {
      const [min, max] = ordered('random', ...bounds).map(({ n, d }) => new Class(n, d));
      // Both bounds are on this grid, with at least as many points between them as a double has.
      return min.equals(max)
        ? constant(min)
        : fractionTag(Class, [BigInt(TWO_53) * min.d * max.d]).with(min, max);
    },
  };
}

export function exactTypesOf(math: MathJsInstance): ExactType[] {
  const { BigNumber, Fraction } = math as Classes;
  return [BigNumber && bignumbers(BigNumber), Fraction && fractions(Fraction)].filter(
    (type) => type !== undefined,
  );
}
