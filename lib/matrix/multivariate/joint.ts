import { LEAST_DIVISOR_DF } from '../../distributions/continuous/student-t.js';
import { scalarLaw } from '../../distributions/law/functions-of.js';
import type { LawFunctions } from '../../distributions/law/functions.js';
import { nextOpen } from '../../distributions/methods/open-uniform.js';
import { checkCount, checkNumber, checkOptions, mustBe } from '../../random/base/check.js';
import { toDouble } from '../../random/base/to-double.js';
import { singlesWithin } from '../../random/numbers/float32.js';
import { allocate } from '../../random/numbers/typed-array.js';
import type { Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import type { SquareInput } from '../algebra/covariance.js';
import { timesTransposed } from '../algebra/products.js';
import { copulaFactor } from './copula.js';
import { normalScores, studentScores, type Scores } from './copula-scores.js';
import { givenPoints } from './given-points.js';
import { jointDensity } from './joint-density.js';
import { inBlocks, rowsTag, type FillRows, type VectorDistribution } from './rows-tag.js';
import { keepColumnWithin, type ToSingles } from './singles.js';

const NAME = 'joint';

/** Where {@link joint} takes its points from, and how it ties their coordinates together. */
export interface JointOptions {
  /**
   * A tag of points with one coordinate in [0, 1] for each law: a design such as `sobol(3)`, or a copula of your own
   * that gives one point a draw. By default the coordinates are independent.
   */
  points?: Tag<[], unknown> | Tag<[count: number], unknown>;
  /** The correlations of the copula's normals. Those of the values are in general nearer 0. */
  correlation?: SquareInput;
  /** Spearman's coefficients, which the values of continuous laws then have. */
  rankCorrelation?: SquareInput;
  /**
   * Makes the copula a t copula with these degrees of freedom, at least 0.2. The fewer they are, the more often
   * extremes come together. Infinity, the default, is the Gaussian copula.
   */
  df?: number;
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

/** From a copula's uncorrelated scores. Each goes through its smaller tail, since a probability near 1 has few digits. */
function throughCopula(
  laws: readonly LawFunctions[],
  factor: Float64Array | undefined,
  { valueOf }: Scores,
): Step {
  const d = laws.length;
  return (rows) => {
    const scores = factor ? timesTransposed(rows, factor, rows.length / d, d, d) : rows;
    laws.forEach((law, j) => {
      for (let at = j; at < rows.length; at += d) rows[at] = valueOf(law, scores[at]);
    });
  };
}

function keepToMarginals(marginals: readonly Marginal[]): ToSingles {
  return (rows, d) =>
    marginals.forEach(({ sampler, functions: { min, max, discrete } }, j) => {
      const singles = singlesWithin(NAME, { bounds: sampler.bounds ?? [min, max] });
      for (let at = j; discrete && at < rows.length; at += d) {
        if (Math.fround(rows[at]) !== rows[at])
          throw new RangeError(`${NAME}: Float32Array cannot hold ${rows[at]} exactly`);
      }
      keepColumnWithin(rows, j, d, singles);
    });
}

const fillUniforms: FillRows = (source, values) => {
  for (let i = 0; i < values.length; i++) values[i] = nextOpen(source);
};

/** Past 10³⁰⁰, where `studentT` ends, no double can tell the two copulas apart. */
function checkDf(given: unknown = Infinity): number {
  const df = checkNumber(NAME, 'df', toDouble(given), LEAST_DIVISOR_DF, Infinity);
  return df > 1e300 ? Infinity : df;
}

/**
 * Vectors whose coordinates have these laws: uniform points, taken through the laws' quantiles. Either correlation
 * option ties the coordinates together with a Gaussian copula, or with `df` a t copula. A law is any tag that
 * `quantile` takes. There is a `density` unless `points` is given, or a copula is singular or has a discrete law.
 * @throws TypeError for a law with no formula or for both correlation options, and RangeError unless `points` and the
 * matrix have one dimension for each law and the matrix is a correlation matrix.
 * @example rand(joint([gamma(2), beta(2, 5)], { rankCorrelation: [[1, 0.7], [0.7, 1]] }), 1000)
 * @example rand(joint([gamma(2), beta(2, 5)], { correlation: [[1, 0.7], [0.7, 1]], df: 4 }), 1000)
 */
export function joint(laws: readonly Tag<[], number>[], options: JointOptions = {}): VectorDistribution {
  checkCount(NAME, '(laws, options?)', arguments.length, 1, 2);
  if (!Array.isArray(laws)) throw new TypeError(mustBe(NAME, 'laws', 'an array of tags', laws));
  const d = laws.length;
  if (d === 0) throw new RangeError(mustBe(NAME, 'the number of laws', 'at least 1', d));
  const marginals = Array.from(laws, (law, j) => scalarLaw(NAME, law, `laws[${j}]`));
  checkOptions(NAME, options, ['points', 'correlation', 'rankCorrelation', 'df']);
  const { points, correlation, rankCorrelation } = options;
  const ofRanks = rankCorrelation !== undefined;
  if (ofRanks && correlation !== undefined)
    throw new TypeError(`${NAME}: expected correlation or rankCorrelation, got both`);
  const df = checkDf(options.df);
  const matrix = ofRanks ? rankCorrelation : correlation;
  const factor = matrix === undefined ? undefined : copulaFactor(NAME, d, matrix, ofRanks, df);
  // Without a matrix a t copula is uncorrelated, but its extremes still come together.
  const scores = df < Infinity ? studentScores(df, d) : factor && normalScores;

  const functions = marginals.map((marginal) => marginal.functions);
  const finish = scores ? throughCopula(functions, factor, scores) : throughQuantiles(functions);
  const common = {
    name: NAME,
    text: callText(NAME, arguments),
    width: d,
    toSingles: keepToMarginals(marginals),
  };
  if (points === undefined) {
    const draw = scores?.draw ?? fillUniforms;
    const fill = inBlocks(d, (source, rows) => {
      draw(source, rows);
      finish(rows);
    });
    return rowsTag({ ...common, fill, density: (who) => jointDensity(who, functions, factor, df) });
  }

  const drawPoints = givenPoints(NAME, points, d);
  const transform = inBlocks(d, (_, rows) => {
    scores?.ofPoints(rows);
    finish(rows);
  });
  const fill: FillRows = (source, values) => {
    // The points wait in a copy, since one may be refused.
    const drawn = allocate(NAME, Float64Array, values.length);
    source.atomically(() => drawPoints(source, drawn));
    values.set(drawn);
    transform(source, values);
  };
  const density = (who: string): never => {
    throw new TypeError(
      `${who}: ${NAME} has no density with points, which may depend on each other in any way; leave that option out for the law that evenly spread points give`,
    );
  };
  // A set of points is drawn together, and its own tag judges the count.
  return rowsTag({ ...common, fill, density, checkRows: () => undefined });
}
