import { LEAST_DIVISOR_DF, nextMeanSquare } from '../../distributions/continuous/student-t.js';
import { lawFill } from '../../distributions/law/method.js';
import { standardNormal } from '../../distributions/methods/ziggurat.js';
import { log, log1p } from '../../distributions/special/elementary.js';
import { logGammaExcess } from '../../distributions/special/log-gamma.js';
import { checkCount, checkNumber, mustBe } from '../../random/base/check.js';
import type { RealList } from '../../random/base/lists.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Source } from '../../random/generator/source.js';
import { MULTIVARIATE_T_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { RowDensity } from '../../random/tag/vector-law.js';
import { callText } from '../../random/tag/write.js';
import type { CovarianceOptions, SquareInput } from '../algebra/covariance.js';
import { readVector } from '../algebra/read.js';
import { dot, largestMagnitude } from '../algebra/vectors.js';
import { fillByColumns } from './columns.js';
import { normalRows } from './multivariate-normal.js';
import { byBlocks, inBlocks, rowsTag, type VectorDistribution } from './rows-tag.js';
import { byCovariance, type Standardizer } from './scatter.js';

/** A row takes a normal for each coordinate, for which `df` is 0, and then their divisor. */
function nextPart(source: Source, df: number): number {
  return df === 0 ? standardNormal(source) : Math.sqrt(nextMeanSquare(source, df));
}

const fillParts = lawFill(nextPart, MULTIVARIATE_T_KERNEL);

/** log(1 + |z|² / df), where that square overflows. */
function farLogSpread(z: Float64Array, df: number): number {
  const most = largestMagnitude(z);
  if (!(most < Infinity)) return Infinity;
  const scaled = z.map((x) => x / most);
  return 2 * log(most) + log(dot(scaled, 0, scaled, 0, z.length) / df + 1 / most / most);
}

function densityOf(width: number, df: number, { logPeak, standardize }: Standardizer): RowDensity {
  const constant = logPeak + logGammaExcess(df / 2, width / 2);
  return {
    width,
    ...byBlocks((z, results) => {
      standardize(z);
      for (let i = 0, at = 0; i < results.length; i++, at += width) {
        const ratio = dot(z, at, z, at, width) / df;
        const logSpread = ratio < Infinity ? log1p(ratio) : farLogSpread(z.subarray(at, at + width), df);
        results[i] = constant - ((df + width) / 2) * logSpread;
      }
    }),
  };
}

/**
 * The multivariate t law: `location` plus a normal vector of covariance `scale`, over the root of a chi-squared
 * divided by `df`. Its own covariance is scale·df / (df − 2), for df > 2. A `df` of Infinity is the normal law.
 * @throws RangeError unless `df` is above 0, and `scale` is a covariance as `multivariateNormal` takes it. A draw is
 * refused for a finite `df` outside [0.2, 1e300].
 * @example rand(multivariateT(4, [0, 0], [[2, 1], [1, 2]]), 1000)
 */
export function multivariateT(
  df: number,
  location: RealList,
  scale: SquareInput,
  options: CovarianceOptions = {},
): VectorDistribution {
  const name = 'multivariateT';
  checkCount(name, '(df, location, scale, options?)', arguments.length, 3, 4);
  const degrees = toDouble(df);
  if (typeof degrees !== 'number' || !(degrees > 0))
    throw new (typeof degrees === 'number' ? RangeError : TypeError)(
      mustBe(name, 'df', 'a number above 0', degrees),
    );
  const centre = readVector(name, 'location', location, 'real');
  const scatter = byCovariance(name, ['location', 'scale'], centre, scale, options);
  const text = callText(name, arguments);
  if (degrees === Infinity) return normalRows(name, text, centre, scatter);
  const [n, { spread, inverse }] = [centre.length, scatter];
  const column = new Float64Array(n + 1).fill(degrees, n);
  const fill = inBlocks(n, (source, rows) => {
    checkNumber(name, 'df', degrees, LEAST_DIVISOR_DF, 1e300);
    const parts = new Float64Array((rows.length / n) * (n + 1));
    fillByColumns(fillParts, source, parts, n + 1, [column]);
    for (let at = 0, from = 0; at < rows.length; at += n, from += n + 1)
      for (let i = 0; i < n; i++) rows[at + i] = parts[from + i] / parts[from + n];
    spread(rows);
  });
  return rowsTag({
    name,
    text,
    width: n,
    fill,
    density: (who) => densityOf(n, degrees, inverse(who)),
  });
}
