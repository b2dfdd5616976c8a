// The density of a law of vectors, at one of them or at each row of a matrix.
import { exp } from '../distributions/special/elementary.js';
import { dataOf, denseLike, isDense } from '../matrix/mathjs/fields.js';
import { firstOf, isList } from '../random/base/arrays.js';
import { mustBe } from '../random/base/check.js';
import type { Tag } from '../random/tag/tag.js';
import type { OfRows } from '../random/tag/vector-law.js';
import { refusal, type AnyMatrix, type TypedNumbers } from './law-arguments.js';

export type VectorDensity = {
  (law: Tag<[], AnyMatrix>, x: readonly number[] | TypedNumbers): number;
  (law: Tag<[], AnyMatrix>, rows: readonly (readonly number[] | TypedNumbers)[]): number[];
  <M extends AnyMatrix>(law: Tag<[], AnyMatrix>, x: M): number | M;
};

export function vectorDensities(who: string, law: OfRows, given: unknown, inLogs: boolean): unknown {
  const { width, logDensity } = law.density(who);
  const f = inLogs ? Number : exp;
  const scratch = new Float64Array(width);
  const ofRow = (row: unknown, index?: number): number => {
    const name = (): string => (index === undefined ? 'x' : `x[${index}]`);
    if (!isList(row))
      throw new TypeError(
        mustBe(
          who,
          name(),
          `a vector of ${width} numbers${index === undefined ? ', or a matrix of such rows' : ''}`,
          row,
        ),
      );
    if (row.length !== width)
      throw new RangeError(
        mustBe(who, `the length of ${name()}`, `the law's dimension, ${width}`, row.length),
      );
    for (let j = 0; j < width; j++) {
      const x = row[j];
      if (typeof x === 'number' && !Number.isNaN(x)) scratch[j] = x;
      else throw refusal(who, `${name()}[${j}]`, 'a number other than NaN', x);
    }
    return f(logDensity(scratch));
  };
  const data = isDense(given) ? dataOf(given) : given;
  // mathjs's solvers give a vector as one column.
  if (width > 1 && isDense(given) && String(given.size()) === `${width},1`)
    return ofRow((data as unknown[]).flat());
  const many = isDense(given)
    ? given.size().length > 1
    : Array.isArray(data) && (isList(firstOf(data)) || (data.length === 0 && width > 0));
  if (!many) return ofRow(data);
  const results = Array.from(data as unknown[], ofRow);
  return isDense(given) ? denseLike(given, results, [results.length]) : results;
}
