// The figures that sum a law up.
import { functionsOfSpec } from '../distributions/law/functions-of.js';
import type { LawFunctions } from '../distributions/law/functions.js';
import { entropyOf, momentsOf } from '../distributions/law/integrated.js';
import { checkCount } from '../random/base/check.js';
import { specOf, type Tag } from '../random/tag/tag.js';

type Moments = { mean: number; variance: number; skewness: number; kurtosis: number };

function functionsOf(who: string, count: number, law: unknown): LawFunctions {
  checkCount(who, '(law)', count, 1);
  return functionsOfSpec(who, specOf(who, law, 'the law'));
}

/**
 * The mean, variance, skewness and excess kurtosis of `law`, which is any tag that `cdf` takes. One that diverges is
 * infinite, and one that has no value is NaN.
 * @throws TypeError for a tag that has no formula, such as a `map`.
 * @example moments(gamma(2, 3)).variance // 18
 */
export function moments(law: Tag<[], number>): Moments {
  return momentsOf(functionsOf('moments', arguments.length, law));
}

/**
 * The entropy of `law` in nats: the mean of minus its `logDensity`.
 * @throws as {@link moments} does.
 * @example entropy(int.with(1, 6)) // log 6
 */
export function entropy(law: Tag<[], number>): number {
  return entropyOf(functionsOf('entropy', arguments.length, law));
}

/**
 * The least closed interval that holds every value of `law`. An end may be infinite.
 * @throws as {@link moments} does.
 * @example support(truncated(poisson(3), 0.5, Infinity)) // [1, Infinity]
 */
export function support(law: Tag<[], number>): [min: number, max: number] {
  const { min, max } = functionsOf('support', arguments.length, law);
  return [min, max];
}
