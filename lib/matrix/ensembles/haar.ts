// Haar-distributed matrices by Stewart's method (1980): the QR factorisation of a Gaussian matrix without the matrix.
// Each column, from the last, is a fresh uniform unit vector, and a reflection turns the later ones normal to it.
// Taking the vector itself, and not the reflection's column, is the sign correction of Mezzadri (2007).
import type { Complex, Matrix } from 'mathjs';
import { drawNormals } from '../../distributions/continuous/normal.js';
import { mustBe } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import type { Size } from '../../random/tag/size.js';
import type { Tag } from '../../random/tag/tag.js';
import { transpose } from '../algebra/products.js';
import { reflect, type Reflection } from '../algebra/reflect.js';
import { scaleToUnit, timesI } from '../algebra/vectors.js';
import { checkWork, COMPLEX_COST } from '../algebra/work-limit.js';
import { denseSampler, flatSampler } from '../dense/samplers.js';
import { complexMatrix } from '../mathjs/constructors.js';
import { ensemble, squareEnsemble, type SquareEnsemble } from './ensemble-tag.js';

/** n orthonormal vectors of m entries, one after another. An entry is `parts` numbers: 2 if it is complex. */
function drawColumns(
  source: Source,
  m: number,
  n: number,
  parts: 1 | 2,
): { columns: Float64Array; negative: boolean } {
  const width = m * parts;
  const columns = new Float64Array(n * width);
  const reflections: Reflection[] = [];
  let negative = false;
  for (let k = n - 1; k >= 0; k--) {
    const v = scaleToUnit(drawNormals(source, (m - k) * parts));
    columns.set(v, k * width + k * parts);
    // Of a square real matrix, the determinant is the product of these signs.
    negative = negative !== v[0] < 0;
    scaleToUnit(v.slice(0, parts)).forEach((phase, i) => (v[i] += phase));
    reflections.push({ first: k + 1, v: scaleToUnit(v) });
    // On pairs, a complex reflection is two real ones: along v and along i·v.
    if (parts === 2) reflections.push({ first: k + 1, v: timesI(v) });
  }
  reflect(columns, width, reflections);
  return { columns, negative };
}

/** An m×n matrix with orthonormal columns. */
export function drawOrthogonal(source: Source, m: number, n: number): Float64Array {
  return transpose(drawColumns(source, m, n, 1).columns, n, m);
}

function checkColumns(name: string, m: number, n: number, cost: number): void {
  if (n > m) throw new RangeError(mustBe(name, 'n', `at most m (${m}) for the columns to be orthonormal`, n));
  checkWork(name, cost * m * n * n);
}

type HaarTag<T> = Tag<[n: Size] | [m: Size, n: Size], Matrix<T>>;

/**
 * A Haar-distributed orthogonal n×n matrix; with `m, n`, one with n orthonormal columns.
 * @throws RangeError if n > m, or m·n² is above 4096³.
 */
export const orthogonal: HaarTag<number> = ensemble({
  name: 'orthogonal',
  maybeSquare: true,
  build: (m, n) => {
    checkColumns('orthogonal', m, n, 1);
    return flatSampler({ name: 'orthogonal', shape: [m, n], draw: (source) => drawOrthogonal(source, m, n) });
  },
});

/**
 * A Haar-distributed rotation: orthogonal, with determinant 1.
 * @throws RangeError above n = 4096.
 */
export const specialOrthogonal: SquareEnsemble = squareEnsemble({
  name: 'specialOrthogonal',
  build: (n) => {
    checkColumns('specialOrthogonal', n, n, 1);
    return flatSampler({
      name: 'specialOrthogonal',
      shape: [n, n],
      draw: (source) => {
        const { columns, negative } = drawColumns(source, n, n, 1);
        if (negative) for (let i = 0; i < n; i++) columns[i] = -columns[i];
        return transpose(columns, n, n);
      },
    });
  },
});

/**
 * A Haar-distributed unitary n×n matrix; with `m, n`, one with n orthonormal columns.
 * @throws RangeError if n > m, or m·n² is above 2580³.
 */
export const unitary: HaarTag<Complex> = ensemble({
  name: 'unitary',
  maybeSquare: true,
  build: (m, n) => {
    checkColumns('unitary', m, n, COMPLEX_COST);
    return denseSampler({
      name: 'unitary',
      shape: [m, n],
      like: { kind: 'complex' },
      next(source) {
        const { columns } = drawColumns(source, m, n, 2);
        const part = (offset: number): Float64Array =>
          transpose(
            new Float64Array(m * n).map((_, k) => columns[2 * k + offset]),
            n,
            m,
          );
        return complexMatrix(part(0), part(1), m, n);
      },
    });
  },
});
