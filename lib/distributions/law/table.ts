// The formulas of a law on consecutive integers that is given by a table of weights.
import { TWO_64 } from '../../random/base/constants.js';
import { bisect, sumOf } from '../../random/base/totals.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { exp, log, log1p } from '../special/elementary.js';
import { logRatio, logSum } from '../special/logs.js';
import { sumError } from '../special/rounding-errors.js';
import { pooledPoints } from './pooled.js';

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

function logTotals(logs: Float64Array): Float64Array {
  let total = -Infinity;
  return logs.map((each) => (total = logSum(total, each)));
}

/** A share below this has lost digits to underflow. */
const FAINT = 1e-290;

/** `given[i]` is the weight of `first + i`. Their `logs` serve where they underflow. */
export function tableFormulas(given: Float64Array, first = 0, logs?: Float64Array): Formulas {
  const weights = sumOf(given) < 1e308 ? given : given.map((weight) => weight / TWO_64);
  const below = exactTotals(weights);
  const above = exactTotals(weights.slice().reverse()).reverse();
  const total = below[below.length - 1];
  const faint = logs && { logs, below: logTotals(logs), above: logTotals(logs.slice().reverse()).reverse() };
  const side = (k: number, upper: boolean): number => (upper ? above[k - first + 1] : below[k - first]);
  function logDensity(k: number): number {
    const weight = weights[k - first];
    if (faint && weight < FAINT) return faint.logs[k - first] - log(total);
    if (weight <= total / 2) return logRatio(weight, total);
    return log1p(-((side(k - 1, false) ?? 0) + (side(k, true) ?? 0)) / total);
  }
  return {
    density: (k) => weights[k - first] / total,
    logDensity,
    tail: (k, upper) => side(k, upper) / total,
    logTail(k, upper) {
      const part = side(k, upper);
      if (faint && part < FAINT)
        return (upper ? faint.above[k - first + 1] : faint.below[k - first]) - log(total);
      return part > total / 2 ? log1p(-side(k, !upper) / total) : logRatio(part, total);
    },
    guess: (p, _, upper) => first + bisect(below, (upper ? 1 - p : p) * total),
    moments: () => pooledPoints(weights, (i) => first + i),
    entropy() {
      const terms = weights.map((weight, i) => weight && -(weight / total) * logDensity(first + i));
      return exactTotals(terms)[terms.length - 1];
    },
    knots: () => weights.map((_, i) => first + i),
    given: logs ? undefined : (min, max) => tableFormulas(given.subarray(min - first, max - first + 1), min),
  };
}

export function logTableFormulas(logs: Float64Array, first: number): Formulas {
  const peak = logs.reduce((most, each) => Math.max(most, each));
  const lowered = logs.map((each) => each - peak);
  return tableFormulas(lowered.map(exp), first, lowered);
}
