import type { Matrix } from 'mathjs';
import { fillNormals } from '../../distributions/continuous/normal.js';
import {
  checkCount,
  checkFunction,
  checkNumber,
  checkOptions,
  checkPositive,
  mustBe,
} from '../../random/base/check.js';
import { flatListOf, type RealList } from '../../random/base/lists.js';
import { toDouble } from '../../random/base/to-double.js';
import { holds } from '../../random/limits/holds.js';
import type { DrawFlat } from '../../random/tag/sampler.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { createTag, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { flatSampler } from '../dense/samplers.js';
import { cellCount, showShape } from '../dense/shape.js';
import { embed, type Embedding } from './embedding.js';
import { lagsOf, NAME, type Axis } from './lags.js';
import { realTransform, type Input } from './real-transform.js';

type FieldOptions = {
  /** The spacing of the grid, as one number or one for each axis. It is 1 by default. */
  step?: number | RealList;
  /** The mean of every point. It is 0 by default. */
  mean?: number;
  /** The error allowed in each covariance, as a share of the variance, in [0, 1]. By default only rounding is. */
  tolerance?: number;
};

type FieldSize =
  | [n: Size]
  | [rows: Size, columns: Size]
  | [rows: Size, columns: Size, depth: Size]
  | [shape: readonly Size[]];

/** A tag drops its oldest set-ups once the others hold more numbers than this. */
const MOST_KEPT = 1 << 25;

function checkStep(given: unknown): number | number[] {
  const step = toDouble(given);
  if (typeof step !== 'object' || step === null) return checkPositive(NAME, 'step', step);
  const steps = flatListOf(NAME, 'step', step);
  if (steps.length < 1 || steps.length > 3)
    throw new RangeError(mustBe(NAME, 'the length of step', '1, 2 or 3', steps.length));
  return Array.from(steps, (each, a) => checkPositive(NAME, `step[${a}]`, toDouble(each)));
}

function checkRank(shape: readonly unknown[], step: number | number[]): void {
  if (typeof step !== 'number' && step.length !== shape.length)
    throw new RangeError(mustBe(NAME, 'the number of axes', `${step.length}, as step has`, shape.length));
  if (shape.length < 1 || shape.length > 3)
    throw new RangeError(mustBe(NAME, 'the number of axes', '1, 2 or 3', shape.length));
}

/** An axis of one point has no lag but 0, and is left out unless no other remains. */
function axesOf(shape: readonly number[], step: number | number[]): Axis[] {
  const axes = shape.map((points, place) => ({
    points,
    place,
    step: typeof step === 'number' ? step : step[place],
  }));
  const long = axes.filter(({ points }) => points > 1);
  return long.length > 0 ? long : [axes[0]];
}

/** Makes the embedding for a shape only if it is not among those kept. */
function keeping(make: (shape: readonly number[]) => Embedding): typeof make {
  const kept = new Map<string, Embedding>();
  let held = 0;
  return (shape) => {
    const known = kept.get(showShape(shape));
    if (known) return known;
    for (const [key, { amplitudes }] of kept) {
      if (held <= MOST_KEPT) break;
      held -= amplitudes.length;
      kept.delete(key);
    }
    const embedding = make(shape);
    kept.set(showShape(shape), embedding);
    held += embedding.amplitudes.length;
    return embedding;
  };
}

function scalePairs(pairs: Float64Array, factors: Float64Array): void {
  for (let k = 0, count = pairs.length >> 1; k < count; k++) {
    const factor = factors[k];
    pairs[2 * k] *= factor;
    pairs[2 * k + 1] *= factor;
  }
}

function drawing({ lengths, amplitudes }: Embedding, grid: readonly number[], mean: number): DrawFlat {
  return (source, room = new Float64Array(cellCount(grid))) => {
    const waves: Input = (pairs, first) => scalePairs(fillNormals(source, pairs), amplitudes.subarray(first));
    return realTransform(lengths, grid, waves, room, mean);
  };
}

/**
 * A stationary Gaussian process on a grid of one, two or three axes, drawn exactly by circulant embedding.
 * `covariance` gets the signed lag along each axis, and 0 for an axis that the grid lacks. It is read when a size is
 * first used, and also at lags beyond the grid.
 * @throws RangeError, once the size is known, for a function that is no covariance or gives NaN, and if no embedding
 * that fits in memory is within `tolerance`.
 * @example rand(gaussianField((dx, dy) => Math.exp(-Math.hypot(dx / 20, dy / 5))), 512, 512)
 */
export function gaussianField(
  covariance: (dx: number, dy: number, dz: number) => number,
  options: FieldOptions = {},
): Tag<FieldSize, Matrix<number>> {
  checkCount(NAME, '(covariance, options?)', arguments.length, 1, 2);
  checkFunction(NAME, 'covariance', covariance);
  checkOptions(NAME, options, ['step', 'mean', 'tolerance']);
  const { step: givenStep = 1, mean: givenMean = 0, tolerance: givenTolerance = 0 } = options;
  const step = checkStep(givenStep);
  const mean = checkNumber(NAME, 'mean', toDouble(givenMean));
  const tolerance = checkNumber(NAME, 'tolerance', toDouble(givenTolerance), 0, 1);
  const embeddingOf = keeping((shape) => {
    const axes = axesOf(shape, step);
    return embed(lagsOf(covariance, axes, shape.length, tolerance), axes, tolerance);
  });
  const drawFor = (shape: readonly number[]): DrawFlat => {
    if (cellCount(shape) === 0) return () => new Float64Array(0);
    // A result that is too large is refused before the set-up spends time on it.
    holds(NAME, { dense: shape });
    const grid = axesOf(shape, step).map(({ points }) => points);
    return drawing(embeddingOf(shape), grid, mean);
  };
  return createTag({
    name: NAME,
    text: callText(NAME, arguments),
    fills: { storage: 'dense', sizeFor: (shape) => [shape] },
    prepare(args) {
      checkCount(NAME, 'one, two or three sizes, or (shape)', args.length, 1, 3);
      const sizes = args.length === 1 && Array.isArray(args[0]) ? (args[0] as unknown[]) : args;
      checkRank(sizes, step);
      const names = sizes.length === 1 ? ['n'] : ['rows', 'columns', 'depth'].slice(0, sizes.length);
      return withSizes(NAME, names, sizes, (shape) =>
        flatSampler({ name: NAME, shape, draw: drawFor(shape) }),
      );
    },
  });
}
