// Uniform points from a tag of the user's choice.
import { mustBe } from '../../random/base/check.js';
import { checkNumbers, listOf } from '../../random/base/lists.js';
import type { Spec } from '../../random/tag/definition.js';
import { drawOnce } from '../../random/tag/single-draws.js';
import { specOf } from '../../random/tag/tag.js';
import type { FillRows } from './rows-tag.js';

function passes(check: () => unknown): boolean {
  try {
    check();
    return true;
  } catch {
    return false;
  }
}

/** For a tag that cannot fill a flat array, such as a `map`: it takes a count, or gives one point a draw. */
function copyingPoints(who: string, { name, prepare }: Spec<unknown>, d: number): FillRows {
  const single = passes(() => prepare([1])) ? undefined : prepare([]);
  return (source, values) => {
    const count = values.length / d;
    const rows = single ? undefined : listOf(who, 'the points', drawOnce(prepare([count]), source));
    if (rows && rows.length !== count)
      throw new RangeError(mustBe(who, `the number of points from ${name}`, `${count}`, rows.length));
    for (let i = 0; i < count; i++) {
      const point = checkNumbers(who, 'a point', single ? drawOnce(single, source) : rows?.[i]);
      if (point.length !== d)
        throw new RangeError(mustBe(who, 'the length of a point', `${d}, the number of laws`, point.length));
      values.set(point, i * d);
    }
  };
}

/** Fills rows of `d` numbers in [0, 1] from the tag, or throws part way. */
export function givenPoints(who: string, tag: unknown, d: number): FillRows {
  const spec = specOf(who, tag, 'points');
  const { fills } = spec;
  if (fills?.rows && !passes(() => fills.sizeFor([d])))
    throw new RangeError(
      `${who}: points must have ${d} dimensions, one for each law, as ${spec.name}(${d}) has`,
    );
  if (passes(() => spec.prepare([])) && spec.prepare([]).kind)
    throw new TypeError(mustBe(who, 'points', `a tag of vectors, such as sobol(${d})`, tag));
  const fill = fills?.rows?.fill ?? copyingPoints(who, spec, d);
  return (source, values) => {
    fill(source, values);
    for (let i = 0; i < values.length; i++) {
      if (!(values[i] >= 0 && values[i] <= 1))
        throw new RangeError(mustBe(who, 'each coordinate of the points', 'in [0, 1]', values[i]));
    }
  };
}
