import { fillNormals } from '../../distributions/continuous/normal.js';
import { scalarLaw } from '../../distributions/law/functions-of.js';
import type { LawFunctions } from '../../distributions/law/functions.js';
import { nextOpen } from '../../distributions/methods/open-uniform.js';
import { log } from '../../distributions/special/elementary.js';
import { logNormalTail, normalScore, normalTail } from '../../distributions/special/normal.js';
import { checkCount, checkOptions, mustBe } from '../../random/base/check.js';
import { TWO_53 } from '../../random/base/constants.js';
import { singlesWithin } from '../../random/numbers/float32.js';
import { allocate } from '../../random/numbers/typed-array.js';
import type { Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import type { SquareInput } from '../algebra/covariance.js';
import { timesTransposed } from '../algebra/products.js';
import { copulaFactor } from './copula.js';
import { givenPoints } from './given-points.js';
import { inBlocks, rowsTag, type FillRows, type VectorDistribution } from './rows-tag.js';
import type { ToSingles } from './singles.js';

const NAME = 'joint';

/** Where {@link joint} takes its points from, and how it ties their coordinates together. */
export interface JointOptions {
  /** A tag of uniform points with one coordinate for each law, such as `sobol(3)`. By default they are independent. */
  points?: Tag<[], unknown> | Tag<[count: number], unknown>;
  /** The correlations of a Gaussian copula's normals. Those of the values are in general nearer 0. */
  correlation?: SquareInput;
  /** Spearman's coefficients, which the values of continuous laws then have. */
  rankCorrelation?: SquareInput;
}

type Marginal = ReturnType<typeof scalarLaw>;

/** Overwrites whole rows in place. */
type Step = (rows: Float64Array) => void;

/** A column at a time, so that each loop calls one law's code. */
function throughQuantiles(laws: readonly LawFunctions[]): Step {
  return (rows) =>
    laws.forEach((law, j) => {
      for (let at = j; at < rows.length; at += laws.length) rows[at] = law.quantile(rows[at], false);
    });
}

/** From independent normals. Each goes through its smaller tail, since a probability near 1 has few digits. */
function throughCopula(laws: readonly LawFunctions[], factor: Float64Array): Step {
  const d = laws.length;
  return (rows) => {
    const scores = timesTransposed(rows, factor, rows.length / d, d, d);
    laws.forEach((law, j) => {
      for (let at = j; at < rows.length; at += d) {
        const size = Math.abs(scores[at]);
        const upper = scores[at] > 0;
        rows[at] =
          size < 37 ? law.quantile(normalTail(size), upper) : law.quantileOfLog(logNormalTail(size), upper);
      }
    });
  };
}

/** 0 and 1 count as the nearest uniform draws, since a sum of infinite scores could be NaN. */
function scoreOf(u: number): number {
  const p = Math.min(u, 1 - u) || 1 / TWO_53;
  return normalScore(p, log(p), u > 0.5);
}

function keepToMarginals(marginals: readonly Marginal[]): ToSingles {
  return (rows, d) =>
    marginals.forEach(({ sampler, functions: { min, max, discrete } }, j) => {
      const [least, most] = singlesWithin(NAME, { bounds: sampler.bounds ?? [min, max] });
      for (let at = j; at < rows.length; at += d) {
        const x = rows[at];
        if (discrete && Math.fround(x) !== x)
          throw new RangeError(`${NAME}: Float32Array cannot hold ${x} exactly`);
        // A value that overflows is left to be refused.
        if (Number.isFinite(Math.fround(x))) rows[at] = Math.max(least, Math.min(x, most));
      }
    });
}

const fillUniforms: FillRows = (source, values) => {
  for (let i = 0; i < values.length; i++) values[i] = nextOpen(source);
};

/**
 * Vectors whose coordinates have these laws: uniform points, taken through the laws' quantiles. Either correlation
 * option ties the coordinates together with a Gaussian copula. A law is any tag that `quantile` takes.
 * @throws TypeError for a law with no formula or for both correlation options, and RangeError unless `points` and the
 * matrix have one dimension for each law and the matrix is a correlation matrix.
 * @example rand(joint([gamma(2), beta(2, 5)], { rankCorrelation: [[1, 0.7], [0.7, 1]] }), 1000)
 */
export function joint(laws: readonly Tag<[], number>[], options: JointOptions = {}): VectorDistribution {
  checkCount(NAME, '(laws, options?)', arguments.length, 1, 2);
  if (!Array.isArray(laws)) throw new TypeError(mustBe(NAME, 'laws', 'an array of tags', laws));
  const d = laws.length;
  if (d === 0) throw new RangeError(mustBe(NAME, 'the number of laws', 'at least 1', d));
  const marginals = Array.from(laws, (law, j) => scalarLaw(NAME, law, `laws[${j}]`));
  checkOptions(NAME, options, ['points', 'correlation', 'rankCorrelation']);
  const { points, correlation, rankCorrelation } = options;
  const ofRanks = rankCorrelation !== undefined;
  if (ofRanks && correlation !== undefined)
    throw new TypeError(`${NAME}: expected correlation or rankCorrelation, got both`);
  const matrix = ofRanks ? rankCorrelation : correlation;
  const factor = matrix === undefined ? undefined : copulaFactor(NAME, d, matrix, ofRanks);

  const functions = marginals.map((marginal) => marginal.functions);
  const finish = factor ? throughCopula(functions, factor) : throughQuantiles(functions);
  const common = {
    name: NAME,
    text: callText(NAME, arguments),
    width: d,
    toSingles: keepToMarginals(marginals),
  };
  if (points === undefined) {
    const draw = factor ? fillNormals : fillUniforms;
    const fill = inBlocks(d, (source, rows) => {
      draw(source, rows);
      finish(rows);
    });
    return rowsTag({ ...common, fill });
  }

  const drawPoints = givenPoints(NAME, points, d);
  const transform = inBlocks(d, (_, rows) => {
    if (factor) for (let i = 0; i < rows.length; i++) rows[i] = scoreOf(rows[i]);
    finish(rows);
  });
  const fill: FillRows = (source, values) => {
    // The points wait in a copy, since one may be refused.
    const drawn = allocate(NAME, Float64Array, values.length);
    source.atomically(() => drawPoints(source, drawn));
    values.set(drawn);
    transform(source, values);
  };
  // A set of points is drawn together, and its own tag judges the count.
  return rowsTag({ ...common, fill, checkRows: () => undefined });
}
