import { checkCount } from '../../random/base/check.js';
import type { RealList } from '../../random/base/lists.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { fixedTag, specOf, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { scalarLaw } from '../law/functions-of.js';
import type { Distribution } from '../law/law.js';
import { checkBounds } from './bounds.js';
import { restrict } from './restrict.js';
import { samplerOrDescribed, samplerOrStandIn } from './undrawn.js';

/** A mathjs matrix, which this entry point cannot name. */
type Sized = {
  /** Its lengths. */
  size(): number[];
};

const NAME = 'truncated';

/**
 * A `multivariateNormal` conditioned on a box. Each bound is a list, or one number for all coordinates, and may be
 * infinite. The draws are exact and independent. It has no density.
 * @throws RangeError for an empty box, a singular covariance, a bound of the wrong length, or a box so hard that
 * hardly any proposal would be accepted.
 * @example rand(truncated(multivariateNormal([0, 0], [[1, 0.5], [0.5, 1]]), 3, Infinity), 1000)
 */
export function truncated<Vectors extends Tag<[], Sized>>(
  law: Vectors,
  min: number | RealList,
  max: number | RealList,
): Vectors;
/**
 * A law conditioned on [min, max], either of which may be infinite. It is exact, and a draw has bounded cost however
 * little mass is left. `law` is any tag that `cdf` takes.
 * @throws TypeError for a tag with no formula, and RangeError if min > max or the law has no mass between them.
 * @example rand(truncated(poisson(0.1), 1, Infinity)) // a count that is never 0
 */
export function truncated(law: Tag<[], number>, min: number, max: number): Distribution;
export function truncated(law: unknown, min: unknown, max: unknown): unknown {
  checkCount(NAME, '(law, min, max)', arguments.length, 3);
  const spec = specOf<number>(NAME, law, 'the law');
  const plain = samplerOrStandIn(spec);
  const text = callText(NAME, arguments);
  if (plain.law?.form === 'rows' && plain.law.truncate) return plain.law.truncate(min, max, text);
  const kept = truncatedScalar(scalarLaw(NAME, law, 'the law', plain), min as number, max as number);
  return fixedTag({ name: NAME, text, sampler: samplerOrDescribed(kept, spec) });
}

function truncatedScalar(
  { name, sampler, functions }: ReturnType<typeof scalarLaw>,
  min: number,
  max: number,
): Sampler<number> {
  checkBounds(NAME, min, max);
  const kept = restrict(sampler, functions, min, max)?.sampler;
  // Bounds that cut nothing leave the plain sampler, whose typed array need not be the one declared.
  if (kept) return kept.arrayType ? { ...kept, arrayType: undefined } : kept;
  const outside = max < functions.min || min > functions.max;
  const why = outside ? `; its values lie in [${functions.min}, ${functions.max}]` : '';
  throw new RangeError(`${NAME}: ${name} has no mass in [${min}, ${max}]${why}`);
}
