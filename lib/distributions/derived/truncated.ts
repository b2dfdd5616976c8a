import { checkCount } from '../../random/base/check.js';
import type { RealList } from '../../random/base/lists.js';
import type { TagText } from '../../random/tag/definition.js';
import { fixedTag, specOf, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { scalarLaw } from '../law/functions-of.js';
import type { Distribution } from '../law/law.js';
import { checkBounds } from './bounds.js';
import { restrict } from './restrict.js';

const NAME = 'truncated';

/**
 * A `multivariateNormal` conditioned on a box. Each bound is a list, or one number for all coordinates, and may be
 * infinite. The draws are exact and independent. It has no density.
 * @throws RangeError for an empty box, a singular covariance, a bound of the wrong length, or a box so hard that
 * hardly any proposal would be accepted.
 * @example rand(truncated(multivariateNormal([0, 0], [[1, 0.5], [0.5, 1]]), 3, Infinity), 1000)
 */
export function truncated<Vectors extends Tag<[], { size(): number[] }>>(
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
  const plain = specOf<number>(NAME, law, 'the law').prepare([]);
  if (plain.law?.form === 'rows' && plain.law.truncate)
    return plain.law.truncate(min, max, callText(NAME, arguments));
  return truncatedScalar(
    scalarLaw(NAME, law, 'the law', plain),
    min as number,
    max as number,
    callText(NAME, arguments),
  );
}

function truncatedScalar(
  { name, sampler, functions }: ReturnType<typeof scalarLaw>,
  min: number,
  max: number,
  text: TagText,
): Distribution {
  checkBounds(NAME, min, max);
  const found = restrict(sampler, functions, min, max);
  if (found) {
    // Bounds that cut nothing leave the plain sampler, whose typed array need not be the one declared.
    const { sampler: kept } = found;
    return fixedTag({
      name: NAME,
      text,
      sampler: kept.arrayType ? { ...kept, arrayType: undefined } : kept,
    });
  }
  const outside = max < functions.min || min > functions.max;
  const why = outside ? `; its values lie in [${functions.min}, ${functions.max}]` : '';
  throw new RangeError(`${NAME}: ${name} has no mass in [${min}, ${max}]${why}`);
}
