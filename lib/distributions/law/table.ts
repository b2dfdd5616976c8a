// The formulas of a law on 0, 1, 2, … that is given by a table of weights.
import { TWO_64 } from '../../random/base/constants.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { log1p } from '../special/elementary.js';
import { logRatio } from '../special/logs.js';
import { sumError } from '../special/rounding-errors.js';

/** Running totals, each rounded once. */
function exactTotals(weights: Float64Array): Float64Array {
  let sum = 0;
  let lost = 0;
  return weights.map((weight) => {
    lost += sumError(sum, weight);
    sum += weight;
    return sum + lost;
  });
}

export function tableFormulas(given: Float64Array): Required<Pick<Formulas, 'density' | 'tail'>> & Formulas {
  const weights = given.some((weight) => weight > 1e290) ? given.map((weight) => weight / TWO_64) : given;
  const below = exactTotals(weights);
  const above = exactTotals(weights.slice().reverse()).reverse();
  const total = below[below.length - 1];
  const side = (k: number, upper: boolean): number => (upper ? above[k + 1] : below[k]);
  return {
    density: (k) => weights[k] / total,
    logDensity: (k) => logRatio(weights[k], total),
    tail: (k, upper) => side(k, upper) / total,
    logTail: (k, upper) =>
      side(k, upper) > total / 2 ? log1p(-side(k, !upper) / total) : logRatio(side(k, upper), total),
  };
}
