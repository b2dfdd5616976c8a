import { fillOfDoubles } from '../../distributions/derived/blocks.js';
import { checkCount, checkPositive, mustBe } from '../../random/base/check.js';
import { float } from '../../random/numbers/float.js';
import { integerSampler } from '../../random/numbers/int.js';
import { nextIndex } from '../../random/numbers/offset.js';
import { containerTag } from '../../random/tag/container.js';
import { fillNumbers, type Sampler } from '../../random/tag/sampler.js';
import type { Bounds, Tag } from '../../random/tag/tag.js';

const NAME = 'stepped';

/** A number's shortest decimal form, as digits·10^exponent. */
function decimal(x: number): { digits: bigint; exponent: number } {
  const [mantissa, exponent = '0'] = String(x).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** The numbers as the user wrote them, each an integer times the same 10^-places. */
function onOneScale(numbers: number[]): { scaled: bigint[]; places: number } {
  const decimals = numbers.map(decimal);
  const places = Math.max(0, ...decimals.map(({ exponent }) => -exponent));
  return {
    places,
    scaled: decimals.map(({ digits, exponent }) => BigInt(digits + '0'.repeat(exponent + places))),
  };
}

/** The double nearest to integer·10^-places. Engines may round a literal differently past 20 digits, so those are cut. */
function fromDecimal(integer: bigint, places: number): number {
  const text = String(integer);
  const cut = Math.max(0, text.length - (integer < 0n ? 21 : 20));
  return Number(`${text.slice(0, text.length - cut)}e${cut - places}`);
}

/** Draws one of `count` points. Many at once take the bulk path of the indices, and of a table if the points are few. */
function onGrid(count: number, at: (k: number) => number): Pick<Sampler<number>, 'next' | 'fill'> {
  return {
    next: (source) => at(nextIndex(source, count)),
    fill: fillOfDoubles((source, block) => {
      fillNumbers(integerSampler(0, count - 1), source, block, block.length);
      const table = 4 * count < block.length && Float64Array.from({ length: count }, (_, k) => at(k));
      for (let i = 0; i < block.length; i++) block[i] = table ? table[block[i]] : at(block[i]);
      return block.length;
    }),
  };
}

function integerSteps(min: number, max: number, step: number): Sampler<number> {
  const range = BigInt(max) - BigInt(min);
  if (!Number.isSafeInteger(step)) throw new RangeError(mustBe(NAME, 'step', 'a safe integer', step));
  const count = Number(range / BigInt(step) + 1n);
  if (!Number.isSafeInteger(count))
    throw new RangeError(mustBe(NAME, 'the number of steps', 'below 2⁵³', count));
  const at = (k: number): number =>
    k * step <= Number.MAX_SAFE_INTEGER ? min + k * step : Number(BigInt(min) + BigInt(k) * BigInt(step));
  return { kind: 'integer', range: [min, at(count - 1)], ...onGrid(count, at) };
}

/** Steps are taken in decimal, so that three of 0.1 make 0.3. */
function decimalSteps(min: number, max: number, step: number): Sampler<number> {
  const {
    scaled: [low, high, stride],
    places,
  } = onOneScale([min, max, step]);
  const real = { kind: 'float64', reach: Math.max(-min, max), bounds: [min, max, true] } as const;
  // One point takes a word too, so that changing the bounds does not shift later draws.
  if (stride > high - low) return { ...real, next: (source) => min + nextIndex(source, 1) };
  const rounding = 2 * Number.EPSILON * Math.max(-min, max);
  if (step <= 2 * rounding)
    throw new RangeError(mustBe(NAME, 'step', `above ${2 * rounding} to be told apart at this size`, step));

  const [first, width, unit] = [Number(low), Number(stride), Number(`1e${places}`)];
  const exactInDoubles =
    places <= 22 && [low, high, high - low].every((integer) => Number.isSafeInteger(Number(integer)));
  const at = (k: number): number =>
    exactInDoubles ? (first + k * width) / unit : fromDecimal(low + BigInt(k) * stride, places);
  // A step such as 1/3 has no exact decimal, and its last point would be max but for rounding.
  const last = Number((high - low - 1n) / stride);
  const count = max - at(last) <= rounding ? last : last + 1;
  return { ...real, ...onGrid(count, at) };
}

type StepArgs = [min: number, max: number, step: number];

type SteppedTag = Tag<StepArgs, number> & {
  (element: Tag<Bounds, number>): Tag<StepArgs, number>;
};

/**
 * Uniform on min, min + step, ... below max. With an integer tag, as in `stepped(int)`, max is included.
 * Equal bounds, or a step beyond max, give min.
 * @throws RangeError unless `step` is positive and min ≤ max.
 * @example rand(stepped, 0, 1, 0.1)
 */
export const stepped: SteppedTag = containerTag({
  name: NAME,
  element: float,
  define: (element) => ({
    prepare(args) {
      checkCount(NAME, '(min, max, step)', args.length, 3);
      const { kind } = element.prepare(args.slice(0, 2));
      if ((kind !== 'integer' && kind !== 'float64') || element.takes) {
        throw new TypeError(
          `${NAME}: the element must be float or an integer tag that gives numbers, got ${element.name}`,
        );
      }
      const [min, max] = args as StepArgs;
      const step = checkPositive(NAME, 'step', args[2]);
      return kind === 'integer' ? integerSteps(min, max, step) : decimalSteps(min, max, step);
    },
  }),
});
