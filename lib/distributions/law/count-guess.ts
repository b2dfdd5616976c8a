import type { Inverse } from '../../random/tag/formulas.js';
import { normalScore } from '../special/normal.js';

/** Near a quantile of a law of counts, by Cornish and Fisher. `lean` is the third cumulant over the variance. */
export function countGuess(mean: number, variance: number, lean: number): Inverse {
  const sd = Math.sqrt(variance);
  return (p, logP, upper) => {
    const z = normalScore(p, logP, upper);
    return mean + sd * z + (lean * (z * z - 1)) / 6;
  };
}
