import { nextGamma, nextLogGamma } from '../../distributions/continuous/gamma.js';
import { exp } from '../../distributions/special/elementary.js';
import type { Draw } from '../../distributions/methods/open-uniform.js';
import { checkCount, mustBe } from '../../random/base/check.js';
import { checkNumbers, type NumberList } from '../../random/base/lists.js';
import { normalizeSum } from '../algebra/vectors.js';
import { rowByRow, rowsTag, type VectorDistribution } from './rows-tag.js';

/**
 * The Dirichlet law on vectors that sum to 1: gammas over their sum, by their logs if any could underflow.
 * An alpha of 0 gives a component of 0.
 * @throws RangeError unless each alpha is 0 or in [1e-300, 1e300], and at least one is above 0.
 */
export function dirichlet(alphas: NumberList): VectorDistribution {
  const name = 'dirichlet';
  checkCount(name, '(alphas)', arguments.length, 1);
  const shapes = checkNumbers(name, 'alphas', alphas, 0, 1e300);
  if (shapes.length === 0) throw new RangeError(mustBe(name, 'alphas', 'at least one number', alphas));
  if (shapes.every((shape) => shape === 0))
    throw new RangeError(`${name}: at least one alpha must be above 0, got all zeros`);
  const byLogs = shapes.some((shape) => shape > 0 && shape < 1);
  const draws = Array.from(shapes, (shape, i): Draw => {
    if (shape === 0) return () => (byLogs ? -Infinity : 0);
    if (shape < 1e-300) throw new RangeError(mustBe(name, `alphas[${i}]`, '0 or at least 1e-300', shape));
    return (source) => (byLogs ? nextLogGamma(source, shape) : nextGamma(source, shape, 1));
  });
  const fill = rowByRow(draws.length, (source, row) => {
    draws.forEach((draw, i) => (row[i] = draw(source)));
    if (byLogs) {
      const largest = row.reduce((x, y) => Math.max(x, y));
      row.forEach((value, i) => (row[i] = exp(value - largest)));
    }
    normalizeSum(row);
  });
  return rowsTag(name, draws.length, fill);
}
