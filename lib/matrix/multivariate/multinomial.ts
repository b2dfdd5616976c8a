import { nextSuccesses } from '../../distributions/discrete/binomial.js';
import { checkCount, checkInteger, checkOptions, isPlainObject, mustBe } from '../../random/base/check.js';
import { checkNumbers, checkWeights, type NumberList } from '../../random/base/lists.js';
import { sumOf } from '../../random/base/totals.js';
import { rowByRow, rowsTag, type VectorDistribution } from './rows-tag.js';

const NAME = 'multinomial';

/** 10⁻³, with room for the rounding of a sum such as 3 × 0.333, also in single precision. */
const SUM_TOLERANCE = 1.001e-3;

function readProbabilities(given: unknown): Float64Array {
  const shares = checkNumbers(NAME, 'probabilities', given, 0);
  if (Math.abs(sumOf(shares) - 1) <= SUM_TOLERANCE) return shares;
  const refusal = mustBe(NAME, 'the sum of the probabilities', '1 within 0.001', sumOf(shares));
  throw new RangeError(`${refusal}; for shares of any sum, use multinomial(n, { weights })`);
}

function readWeights(options: unknown): Float64Array {
  checkOptions(NAME, options, ['weights']);
  const weights = checkWeights(NAME, (options as { weights?: unknown }).weights);
  return sumOf(weights) < 1e308 ? weights : weights.map((weight) => weight / (2 * weights.length));
}

function checkSingles(n: number): void {
  if (n > 0x1000000)
    throw new RangeError(mustBe(NAME, 'n', 'at most 16777216 for a Float32Array to hold every count', n));
}

/**
 * How many of `n` trials end in each outcome: a binomial for each, given those before it. The probabilities, or
 * the `{ weights }`, are divided by their sum.
 * @throws RangeError unless `n` is a non-negative safe integer, no share is negative, and the probabilities sum to 1
 * within 1e-3 or a weight is above 0.
 * @example rand(multinomial(10, { weights: [1, 2, 3] }))
 */
export function multinomial(
  n: number,
  probabilities: NumberList | { weights: NumberList },
): VectorDistribution {
  checkCount(NAME, '(n, probabilities) or (n, { weights })', arguments.length, 2);
  checkInteger(NAME, 'n', n);
  const weighted = isPlainObject(probabilities) && !('toArray' in probabilities);
  const shares = weighted ? readWeights(probabilities) : readProbabilities(probabilities);
  // Summing from the end leaves the last possible outcome a share of exactly 1, and so no trial for those after it.
  const rest = new Float64Array(shares.length + 1);
  for (let i = shares.length - 1; i >= 0; i--) rest[i] = rest[i + 1] + shares[i];
  const fill = rowByRow(shares.length, (source, row) => {
    row.fill(0);
    for (let i = 0, left = n; left > 0; left -= row[i++])
      row[i] = nextSuccesses(source, left, shares[i] / rest[i], rest[i + 1] / rest[i]);
  });
  return rowsTag(NAME, shares.length, fill, undefined, { toSingles: () => checkSingles(n) });
}
