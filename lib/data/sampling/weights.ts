import { exp } from '../../distributions/special/elementary.js';
import { mustBe } from '../../random/base/check.js';
import { checkNumbers, checkWeights, flatListOf, type RealList } from '../../random/base/lists.js';

export interface Weighting {
  /** One for each item: finite, non-negative and not all zero. They need not sum to 1. */
  weights?: RealList;
  /** Their logarithms in their place, for likelihoods too small for a double. −Infinity is a weight of 0. */
  logWeights?: RealList;
}

export interface Weights {
  readonly values: Float64Array;
  /** If they were given as logs: those, less the largest. They keep what underflows in `values`. */
  readonly logs?: Float64Array;
}

/** Undefined if every item is equally likely. */
export function weightsOf(
  who: string,
  { weights, logWeights }: Weighting,
  length: number,
): Weights | undefined {
  if (weights !== undefined && logWeights !== undefined)
    throw new TypeError(`${who}: give weights or logWeights, not both`);
  const [name, given] = logWeights === undefined ? ['weights', weights] : ['logWeights', logWeights];
  if (given === undefined || (length === 0 && flatListOf(who, name, given).length === 0)) return undefined;
  if (logWeights === undefined) return { values: checkWeights(who, given, length) };

  const logs = checkNumbers(who, name, given, -Infinity);
  let largest = -Infinity;
  for (let i = 0; i < logs.length; i++) if (logs[i] > largest) largest = logs[i];
  if (logs.length !== length)
    throw new RangeError(
      mustBe(who, 'the number of logWeights', `${length}, one for each item`, logs.length),
    );
  if (largest === -Infinity)
    throw new RangeError(`${who}: at least one of logWeights must be above -Infinity`);
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = (logs[i] -= largest) < -746 ? 0 : exp(logs[i]);
  return { values, logs };
}
