// Uniform points from a tag of the user's choice.
import { firstOf, isList } from '../../random/base/arrays.js';
import { mustBe } from '../../random/base/check.js';
import { checkNumbers, listOf } from '../../random/base/lists.js';
import type { Source } from '../../random/generator/source.js';
import type { Spec } from '../../random/tag/definition.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { drawOnce } from '../../random/tag/single-draws.js';
import { specOf } from '../../random/tag/tag.js';
import { SHOWN_ITEMS } from '../../random/tag/write.js';
import { isMatrix } from '../mathjs/fields.js';
import type { FillRows } from './rows-tag.js';

/** Undefined if it throws. */
function tried<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const wanted = (d: number): string => `a tag of vectors, such as sobol(${d}) or vector.with(${d})`;

/** The list or the rows that a draw gave; undefined for a value that is neither. */
const itemsOf = (who: string, drawn: unknown): ArrayLike<unknown> | undefined =>
  tried(() => listOf(who, 'the points', drawn));

/** Leaves a draw, and so undoes it, when a tag that was asked for a set of points has given just one. */
class OnePoint extends Error {}

/** All the points from one draw that is given their count. Undefined, with nothing drawn, if it gives one point. */
function drawSet(
  who: string,
  spec: Spec<unknown>,
  source: Source,
  count: number,
): ArrayLike<unknown> | undefined {
  try {
    return source.atomically(() => {
      const rows = itemsOf(who, drawOnce(spec.prepare([count]), source));
      if (!rows || (rows.length > 0 && !isList(firstOf(rows)) && !isMatrix(firstOf(rows))))
        throw new OnePoint();
      if (rows.length === count) return rows;
      throw new RangeError(mustBe(who, `the number of points from ${spec.name}`, `${count}`, rows.length));
    });
  } catch (error) {
    if (error instanceof OnePoint) return undefined;
    throw error;
  }
}

function readPoint(who: string, { name }: Spec<unknown>, drawn: unknown, d: number): Float64Array {
  const items = itemsOf(who, drawn);
  if (!items) throw new TypeError(mustBe(who, `a point from ${name}`, `an array of ${d} numbers`, drawn));
  const first = firstOf(items);
  if (items.length > 1 && isList(first) && first.length > 1) {
    throw new TypeError(
      `${who}: points must give one point a draw, or take their count as its argument, and ${name} gives ${items.length} at once`,
    );
  }
  const point = checkNumbers(who, 'a point', items);
  if (point.length === d) return point;
  throw new RangeError(mustBe(who, 'the length of a point', `${d}, the number of laws`, point.length));
}

/**
 * For a tag that cannot fill a flat array, such as a `map`: it takes a count, or gives one point a draw. A `defineTag`
 * takes any arguments, so only its value tells which.
 */
function copyingPoints(
  who: string,
  spec: Spec<unknown>,
  single: Sampler<unknown> | undefined,
  d: number,
): FillRows {
  const takesCount = tried(() => spec.prepare([1])) !== undefined;
  const text = (): string => spec.text(SHOWN_ITEMS);
  if (!takesCount && !single)
    throw new TypeError(
      `${who}: points must be ${wanted(d)}; ${text()} needs arguments, so bind them by .with(…)`,
    );
  return (source, values) => {
    const count = values.length / d;
    const rows = takesCount ? drawSet(who, spec, source, count) : undefined;
    if (!rows && !single) {
      throw new TypeError(
        `${who}: points must give one point a draw, or take their count as its argument; if the argument of ${text()} is the length of a point, pass ${text()}.with(${d})`,
      );
    }
    for (let i = 0; i < count; i++)
      values.set(
        readPoint(who, spec, rows ? rows[i] : drawOnce(single as Sampler<unknown>, source), d),
        i * d,
      );
  };
}

/** Fills rows of `d` numbers in [0, 1] from the tag, or throws part way. */
export function givenPoints(who: string, tag: unknown, d: number): FillRows {
  const hint =
    typeof tag === 'function'
      ? `call it, as in sobol(${d}), or wrap a function of your own in defineTag`
      : 'to take points that you have through the laws, use quantile(law, column)';
  const spec = specOf(who, tag, 'points', hint);
  const { fills } = spec;
  if (fills?.rows && fills.rows.width !== d) {
    throw new RangeError(
      `${who}: points must have ${d} dimensions, one for each law, and ${spec.text(SHOWN_ITEMS)} has ${fills.rows.width}`,
    );
  }
  const single = tried(() => spec.prepare([]));
  if (single?.kind) throw new TypeError(mustBe(who, 'points', wanted(d), tag));
  const fill = fills?.rows?.fill ?? copyingPoints(who, spec, single, d);
  return (source, values) => {
    fill(source, values);
    for (let i = 0; i < values.length; i++) {
      if (values[i] >= 0 && values[i] <= 1) continue;
      throw new RangeError(
        `${mustBe(who, 'each coordinate of the points', 'in [0, 1]', values[i])}; they are probabilities, so take other values through their cdf first`,
      );
    }
  };
}
