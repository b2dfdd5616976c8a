// The two distributions whose density is given piece by piece. One uniform chooses the piece and the place in it.
import { checkNumber, checkPositive, mustBe } from '../../random/base/check.js';
import { checkNumbers, type RealList } from '../../random/base/lists.js';
import { runningTotals, sumOf } from '../../random/base/totals.js';
import { firstReaching } from '../common/search-totals.js';
import { distribution, type Distribution, type Prepared } from './distribution.js';

/** A distribution whose parameters are its bounds and its weights. */
type Piecewise = Distribution<number, readonly [intervals: RealList, weights: RealList]> & {
  /** The bounds of the pieces. */
  readonly intervals: () => number[];
  /** The density on each piece, or for a linear one at each bound. */
  readonly densities: () => number[];
};

interface Pieces {
  /** The running totals of their probabilities. */
  readonly totals: Float64Array;
  readonly densities: Float64Array;
  /** How far into piece i the probability reaches `mass`. */
  offset(i: number, mass: number): number;
}

type Shape = (who: string, widths: Float64Array, weights: Float64Array) => Pieces;

const constant: Shape = (who, widths, weights) => {
  const total = checkPositive(who, 'the sum of the weights', sumOf(weights));
  const shares = weights.map((weight) => weight / total);
  const densities = shares.map((share, i) => share / widths[i]);
  return { totals: runningTotals(shares), densities, offset: (i, mass) => mass / densities[i] };
};

const linear: Shape = (who, widths, weights) => {
  const areas = widths.map((width, i) => 0.5 * (weights[i + 1] + weights[i]) * width);
  const total = checkPositive(who, 'the area under the weights', sumOf(areas));
  const densities = weights.map((weight) => weight / total);
  const slopes = widths.map((width, i) => (weights[i + 1] - weights[i]) / width / total);
  const offset = (i: number, mass: number): number => {
    const start = densities[i];
    return slopes[i] === 0
      ? mass / start
      : (Math.sqrt(start * start + 2 * slopes[i] * mass) - start) / slopes[i];
  };
  return { totals: runningTotals(areas).map((area) => area / total), densities, offset };
};

/** With fewer than two bounds, the law is uniform on [0, 1). As C++ does, it reads only the weights that it needs. */
function prepared(who: string, [intervals = [], given = []]: unknown[], shape: Shape): Prepared & Pieces {
  const listed = checkNumbers(who, 'intervals', intervals);
  const bounds = listed.length < 2 ? Float64Array.of(0, 1) : listed;
  const last = bounds.length - 2;
  const widths = bounds
    .subarray(1)
    .map((end, i) => checkNumber(who, `intervals[${i + 1}]`, end, bounds[i]) - bounds[i]);
  checkNumber(who, 'the width of the intervals', bounds[last + 1] - bounds[0]);
  const [needed, each] = shape === linear ? [bounds.length, 'bound'] : [widths.length, 'piece'];
  const weights = checkNumbers(who, 'weights', listed.length < 2 ? [1, 1] : given, 0).subarray(0, needed);
  if (weights.length < needed)
    throw new RangeError(
      mustBe(who, 'the number of weights', `${needed}, one for each ${each}`, weights.length),
    );
  const pieces = shape(who, widths, weights);
  const { totals } = pieces;
  const next: Prepared['next'] = (source) => {
    const u = source.nextDouble();
    const i = firstReaching(totals, u, last);
    return bounds[i] + pieces.offset(i, i > 0 ? u - totals[i - 1] : u);
  };
  return { ...pieces, param: [[...bounds], [...weights]], min: bounds[0], max: bounds[last + 1], next };
}

function piecewise(who: string, param: unknown[], shape: Shape): Piecewise {
  const draw = distribution<Piecewise>(who, ['intervals', 'weights'], param, (_, lists) =>
    prepared(who, lists, shape),
  );
  return Object.assign(draw, { densities: () => [...prepared(who, [...draw.param()], shape).densities] });
}

/**
 * Uniform within each piece between two bounds. A piece has one weight, and is chosen in proportion to it.
 * @throws RangeError unless the bounds are finite and ascend, no weight is negative, and their sum is finite and above 0.
 * @example piecewise_constant_distribution([0, 1, 10], [3, 1])(rng)
 */
export function piecewise_constant_distribution(
  ...param: [] | [intervals: RealList, weights: RealList]
): Piecewise {
  return piecewise('piecewise_constant_distribution', param, constant);
}

/**
 * A density that is in proportion to a weight at each bound, and straight between them.
 * @throws RangeError unless the bounds are finite and ascend, no weight is negative, and the area is finite and above 0.
 * @example piecewise_linear_distribution([0, 1, 3], [0, 1, 0])(rng)
 */
export function piecewise_linear_distribution(
  ...param: [] | [intervals: RealList, weights: RealList]
): Piecewise {
  return piecewise('piecewise_linear_distribution', param, linear);
}
