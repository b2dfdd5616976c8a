import { rowsTag, type RowsOptions, type VectorDistribution } from '../matrix/multivariate/rows-tag.js';
import { keepInSlices } from '../matrix/multivariate/singles.js';
import { mustBe } from '../random/base/check.js';
import { TWO_32 } from '../random/base/constants.js';

export const MOST_POINTS = TWO_32;

/** A set of points in `width` dimensions, which are drawn together. `skip` of the most points are already used up. */
export function pointsTag({
  name,
  text,
  width,
  skip,
  fill,
}: RowsOptions & { skip: number }): VectorDistribution {
  const checkRows = (count: number): void => {
    if (skip + count <= MOST_POINTS) return;
    const allowed = `at most ${MOST_POINTS - skip} (${MOST_POINTS} points, less a skip of ${skip})`;
    throw new RangeError(mustBe(name, 'count', skip > 0 ? allowed : `at most ${MOST_POINTS}`, count));
  };
  return rowsTag({ name, text, width, fill, checkRows, toSingles: keepInSlices });
}
