import { drawNormals } from '../../distributions/continuous/normal.js';
import { standardExponential } from '../../distributions/methods/ziggurat.js';
import { dot } from '../../matrix/algebra/vectors.js';
import type { Size } from '../../random/tag/size.js';
import type { Tag } from '../../random/tag/tag.js';
import { pointTag } from './direction.js';

/**
 * A uniform point inside the unit ball as an array, in `n` dimensions or else in 2. It is n normals z over
 * √(|z|² + 2e), for an exponential e (Barthe, Guédon, Mendelson and Naor, 2005).
 * @throws RangeError unless `n` is an integer of at least 1.
 * @example rand(array(ball), 100, 3)
 */
export const ball: Tag<[] | [n: Size], number[]> = pointTag('ball', (source, n) => {
  const point = drawNormals(source, n);
  const length = Math.sqrt(dot(point, 0, point, 0, n) + 2 * standardExponential(source));
  for (let i = 0; i < n; i++) point[i] /= length;
  return point;
});
