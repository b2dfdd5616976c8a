import { deviance, logPoissonPeak } from '../../distributions/special/log-gamma.js';
import { checkCount, checkInteger, checkOptions, isPlainObject, mustBe } from '../../random/base/check.js';
import { checkNumbers, checkWeights, type RealList } from '../../random/base/lists.js';
import { sumOf } from '../../random/base/totals.js';
import type { RowDensity } from '../../random/tag/vector-law.js';
import { callText } from '../../random/tag/write.js';
import { multinomialRows } from './multinomial-rows.js';
import { byBlocks, rowsTag, type VectorDistribution } from './rows-tag.js';

const NAME = 'multinomial';

/** 10⁻³, with room for the rounding of a sum such as 3 × 0.333, also in single precision. */
const SUM_TOLERANCE = 1.001e-3;

function readProbabilities(who: string, given: unknown, room?: Float64Array): Float64Array {
  const shares = checkNumbers(who, 'probabilities', given, 0, undefined, room);
  if (Math.abs(sumOf(shares) - 1) <= SUM_TOLERANCE) return shares;
  const refusal = mustBe(who, 'the sum of the probabilities', '1 within 0.001', sumOf(shares));
  throw new RangeError(`${refusal}; for shares of any sum, use multinomial(n, { weights })`);
}

function readWeights(who: string, given: unknown, room?: Float64Array): Float64Array {
  const weights = checkWeights(who, given, undefined, room);
  return sumOf(weights) < 1e308 ? weights : weights.map((weight) => weight / (2 * weights.length));
}

/** For probabilities or `{ weights }`: what holds the shares, and how to read a list of them. */
export function sharesIn(who: string, given: unknown): [shares: unknown, read: typeof readWeights] {
  if (!isPlainObject(given) || 'toArray' in (given as object)) return [given, readProbabilities];
  checkOptions(who, given, ['weights']);
  return [(given as { weights?: unknown }).weights, readWeights];
}

function checkSingles(n: number): void {
  if (n > 0x1000000)
    throw new RangeError(mustBe(NAME, 'n', 'at most 16777216 for a Float32Array to hold every count', n));
}

/** Independent Poisson counts, given their sum. Loader's form of each does not cancel when n is large. */
function massOf(n: number, shares: Float64Array): RowDensity {
  const total = sumOf(shares);
  const means = shares.map((share) => n * (share / total));
  const constant = -logPoissonPeak(n);
  const width = shares.length;
  const termOf = (k: number, i: number): number =>
    k > 0 && means[i] === 0 ? -Infinity : logPoissonPeak(k) - deviance(k, means[i]);
  const logMass = (rows: Float64Array, at: number, known: Float64Array | undefined): number => {
    let [sum, trials] = [constant, 0];
    for (let i = 0; i < width; i++) {
      const k = rows[at + i];
      if (k < 0 || k > n || !Number.isInteger(k)) return -Infinity;
      sum += known ? (known[k * width + i] ||= termOf(k, i)) : termOf(k, i);
      trials += k;
    }
    return trials === n ? sum : -Infinity;
  };
  return {
    width,
    ...byBlocks((rows, results) => {
      // With more rows than trials, the same counts must come again.
      const known = results.length > n ? new Float64Array((n + 1) * width) : undefined;
      for (let i = 0; i < results.length; i++) results[i] = logMass(rows, i * width, known);
    }),
  };
}

/**
 * How many of `n` trials end in each outcome: a binomial for each, given those before it. The probabilities, or
 * the `{ weights }`, are divided by their sum.
 * @throws RangeError unless `n` is a non-negative safe integer, no share is negative, and the probabilities sum to 1
 * within 1e-3 or a weight is above 0.
 * @example rand(multinomial(10, { weights: [1, 2, 3] }))
 */
export function multinomial(n: number, probabilities: RealList | { weights: RealList }): VectorDistribution {
  checkCount(NAME, '(n, probabilities) or (n, { weights })', arguments.length, 2);
  const trials = checkInteger(NAME, 'n', n);
  const [list, read] = sharesIn(NAME, probabilities);
  const shares = read(NAME, list);
  return rowsTag({
    name: NAME,
    text: callText(NAME, arguments),
    width: shares.length,
    fill: multinomialRows([trials], shares, shares.length),
    toSingles: () => checkSingles(trials),
    density: () => massOf(trials, shares),
  });
}
