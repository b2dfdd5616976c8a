// The distributions of <random> that choose among equal or weighted outcomes.
import {
  checkAtMost,
  checkBigInteger,
  checkFunction,
  checkInteger,
  checkNumber,
  mustBe,
  show,
} from '../../random/base/check.js';
import { MAX_WORD } from '../../random/base/constants.js';
import { checkNumbers, checkWeights, flatListOf, type RealList } from '../../random/base/lists.js';
import { runningTotals, sumOf } from '../../random/base/totals.js';
import { MOST_NUMBERS } from '../../random/limits/footprint.js';
import { firstReaching } from '../common/search-totals.js';
import { distribution, type Distribution, type DistributionWith, type Prepared } from './distribution.js';
import { largeOffset, smallOffset } from './integers.js';
import { size } from './parameters.js';

const { MAX_SAFE_INTEGER } = Number;

function checkBounds<T extends number | bigint>(who: string, a: T, b: T): void {
  if (a > b) throw new RangeError(mustBe(who, 'a', `at most b (${show(b)})`, a));
}

function bigints(who: string, a: unknown, b: unknown): Prepared<bigint> {
  const min = checkBigInteger(who, 'a', a, -(1n << 63n), (1n << 64n) - 1n);
  const max = checkBigInteger(who, 'b', b, -(1n << 63n), (1n << (min < 0n ? 63n : 64n)) - 1n);
  checkBounds(who, min, max);
  const offset = largeOffset(max - min);
  return { param: [min, max], min, max, next: (source) => min + offset(source) };
}

function integers(who: string, [a = 0, b]: unknown[]): Prepared {
  if (typeof a === 'bigint' || typeof b === 'bigint') return bigints(who, a, b);
  const min = checkInteger(who, 'a', a, -MAX_SAFE_INTEGER);
  const max = checkInteger(who, 'b', b === undefined ? 0x7fffffff : b, -MAX_SAFE_INTEGER);
  checkBounds(who, min, max);
  const span = max - min;
  const large = span >= MAX_WORD && bigints(who, min, max);
  const next: Prepared['next'] = large
    ? (source, normals, others) => Number(large.next(source, normals, others))
    : (source) => min + smallOffset(source, span);
  return { param: [min, max], min, max, next };
}

/**
 * Uniform integers in [a, b], both ends included; by default in [0, 2³¹ − 1].
 * @throws RangeError unless the bounds are safe integers with a ≤ b.
 * @example const die = uniform_int_distribution(1, 6); die(rng)
 */
export function uniform_int_distribution(a?: number, b?: number): DistributionWith<'a' | 'b'>;
/**
 * With a bigint for either bound, the values are bigints.
 * @throws RangeError unless a ≤ b, and both fit `int64_t` or both fit `uint64_t`.
 */
export function uniform_int_distribution(
  ...bounds: [a: bigint, b: bigint | number] | [a: number, b: bigint]
): DistributionWith<'a' | 'b', bigint, readonly bigint[]>;
export function uniform_int_distribution(...param: unknown[]): unknown {
  return distribution('uniform_int_distribution', ['a', 'b'], param, integers);
}

/**
 * Uniform on [a, b); by default on [0, 1). As in C++, rounding may give b.
 * @throws RangeError unless a ≤ b, and both and their difference are finite.
 */
export function uniform_real_distribution(...param: [a?: number, b?: number]): DistributionWith<'a' | 'b'> {
  return distribution('uniform_real_distribution', ['a', 'b'], param, (who, [a = 0, b = 1]) => {
    const [min, max] = [checkNumber(who, 'a', a), checkNumber(who, 'b', b)];
    checkBounds(who, min, max);
    const width = checkNumber(who, 'b − a', max - min);
    return { param: [min, max], min, max, next: (source) => source.nextDouble() * width + min };
  });
}

/**
 * True with probability p, which is ½ by default.
 * @throws RangeError unless p is in [0, 1].
 */
export function bernoulli_distribution(
  ...param: [p?: number]
): Distribution<boolean> & Readonly<Record<'p', () => number>> {
  return distribution('bernoulli_distribution', ['p'], param, (who, [given = 0.5]) => {
    const p = size(who, 'p', given, 1);
    return { param: [p], min: false, max: true, next: (source) => source.nextDouble() < p };
  });
}

/** A {@link discrete_distribution}, whose parameters are its weights. */
export interface DiscreteDistribution extends Distribution {
  /** The weights, divided by their sum. */
  readonly probabilities: () => number[];
}

function sharesOf(who: string, given: readonly unknown[]): Float64Array {
  if (checkNumbers(who, 'weights', given, 0).length < 2) return Float64Array.of(1);
  const weights = checkWeights(who, given);
  const total = checkNumber(who, 'the sum of the weights', sumOf(weights));
  return weights.map((weight) => weight / total);
}

function indices(who: string, weights: unknown[]): Prepared {
  const totals = runningTotals(sharesOf(who, weights));
  const max = totals.length - 1;
  const next: Prepared['next'] = (source) => (max > 0 ? firstReaching(totals, source.nextDouble(), max) : 0);
  return { param: weights.slice(), min: 0, max, next };
}

/** The function's values at the middles of equal steps. */
function tabulated(who: string, [count, xmin, xmax, weight]: unknown[]): unknown[] {
  const length = checkInteger(who, 'count', count, 0, MOST_NUMBERS);
  const start = checkNumber(who, 'xmin', xmin);
  const step = (checkNumber(who, 'xmax', xmax) - start) / length;
  checkFunction(who, 'weight', weight);
  return Array.from({ length }, (_, i) => (weight as (x: number) => unknown)(start + i * step + 0.5 * step));
}

/**
 * An index from 0, in proportion to its weight. The weights are a list, or a function's values at the middles of
 * `count` equal steps from xmin to xmax. With fewer than two, it gives 0 and draws nothing.
 * @throws RangeError unless the weights and their sum are finite, none is negative and some is above 0.
 * @example discrete_distribution([1, 5, 2])(rng)
 */
export function discrete_distribution(
  ...args: [weights?: RealList] | [count: number, xmin: number, xmax: number, weight: (x: number) => number]
): DiscreteDistribution {
  const who = 'discrete_distribution';
  const [first = []] = args;
  const weights = args.length === 4 ? tabulated(who, args) : flatListOf(who, 'weights', first);
  if (args.length !== 4) checkAtMost(who, args.length, 1);
  const draw = distribution<Distribution>(who, [], weights, indices);
  const probabilities = (): number[] => Array.from(sharesOf(who, draw.param()));
  return Object.assign(draw, { probabilities });
}
