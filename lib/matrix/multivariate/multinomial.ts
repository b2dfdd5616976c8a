import { binomialDraw } from '../../distributions/discrete/binomial.js';
import { checkNumbers, type NumberList } from '../../distributions/weights.js';
import { checkCount, checkInteger, mustBe } from '../../random/check.js';
import { rowsTag, type VectorDistribution } from './rows.js';

/** Wide enough for probabilities that were rounded to single precision. */
const SUM_TOLERANCE = 1e-6;

/**
 * How many of `n` trials end in each outcome: a binomial for each, given those before it.
 * @throws RangeError unless `n` is a non-negative safe integer and the probabilities sum to 1 within 1e-6.
 */
export function multinomial(n: number, probabilities: NumberList): VectorDistribution {
  const name = 'multinomial';
  checkCount(name, '(n, probabilities)', arguments.length, 2);
  checkInteger(name, 'n', n);
  const shares = checkNumbers(name, 'probabilities', probabilities, 0, 1);
  // Each becomes its share of what is left. Summing from the end makes that exactly 1 for the last possible outcome.
  let rest = 0;
  for (let i = shares.length - 1; i >= 0; i--) {
    rest += shares[i];
    if (rest > 0) shares[i] /= rest;
  }
  if (Math.abs(rest - 1) > SUM_TOLERANCE)
    throw new RangeError(mustBe(name, 'the sum of the probabilities', '1', rest));
  return rowsTag(name, shares.length, (source, row) => {
    for (let i = 0, left = n; left > 0; left -= row[i++]) row[i] = binomialDraw(left, shares[i])(source);
  });
}
