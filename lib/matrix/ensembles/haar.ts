// Haar-distributed matrices by Stewart's method (1980): the QR factorisation of a Gaussian matrix without the matrix.
// Each column, from the last, is a fresh uniform unit vector, and a reflection turns the later ones normal to it.
// Taking the vector itself, and not the reflection's column, is the sign correction of Mezzadri (2007).
import type { Complex } from 'mathjs';
import type { DrawFlat, Sampler } from '../../random/tag/sampler.js';
import { reflect, towardAxis, type Reflection } from '../algebra/reflect.js';
import { COMPLEXES, REALS, type Scalars } from '../algebra/scalars.js';
import { scaleToUnit, timesI } from '../algebra/vectors.js';
import { checkWork } from '../algebra/work-limit.js';
import { ensembleSampler, withArrays, writeNormals } from './ensemble-sampler.js';
import { ensemble, squareEnsemble, type Ensemble, type SquareEnsemble } from './ensemble-tag.js';

/** The numbers in the unit vectors of `count` columns of `length` entries. */
const normalsIn = (length: number, count: number, parts: number): number =>
  parts * (count * length - (count * (count - 1)) / 2);

/** Room for the reflections of those columns, from the last: `parts` real ones for each. */
function newReflections(length: number, count: number, parts: number): Reflection[] {
  const vectors = new Float64Array(parts * normalsIn(length, count, parts));
  const reflections: Reflection[] = [];
  for (let k = count - 1, at = 0; k >= 0; k--) {
    for (let part = 0; part < parts; part++)
      reflections.push({ first: k + 1, v: vectors.subarray(at, (at += (length - k) * parts)) });
  }
  return reflections;
}

/**
 * Draws an m×n matrix with orthonormal columns, or with orthonormal rows if it is wide. A real square one has
 * determinant 1 if it is `special`.
 */
export function haar({ parts, transpose }: Scalars, m: number, n: number, special = false): DrawFlat {
  const [length, count] = [Math.max(m, n), Math.min(m, n)];
  const [width, normals] = [length * parts, normalsIn(length, count, parts)];
  const arrays = (): { columns: Float64Array; reflections: Reflection[] } => ({
    columns: new Float64Array(count * width),
    reflections: newReflections(length, count, parts),
  });
  return withArrays(
    count * width,
    arrays,
    ({ columns, reflections }, source, room = new Float64Array(count * width)) => {
      writeNormals(source, room, 0, normals);
      let negative = false;
      for (let k = count - 1, r = 0, at = 0; k >= 0; k--, r += parts) {
        const { v } = reflections[r];
        const start = k * width + k * parts;
        for (let i = 0; i < v.length; i++) v[i] = room[at++];
        scaleToUnit(v);
        for (let i = k * width; i < start; i++) columns[i] = 0;
        for (let i = 0; i < v.length; i++) columns[start + i] = v[i];
        // Of a square real matrix, the determinant is the product of these signs.
        negative = negative !== v[0] < 0;
        // The last column has no later ones to turn.
        if (r === 0) continue;
        towardAxis(v, 0, parts);
        if (parts === 2) timesI(v, reflections[r + 1].v);
      }
      reflect(columns, width, reflections);
      if (special && negative) for (let i = 0; i < width; i++) columns[i] = -columns[i];
      if (m >= n) return transpose(columns, n, m, room);
      room.set(columns);
      return room;
    },
  );
}

function haarSampler(name: string, scalars: Scalars, m: number, n: number, special?: true): Sampler<unknown> {
  checkWork(name, scalars.cost * m * n * Math.min(m, n));
  return ensembleSampler({
    name,
    shape: [m, n],
    complex: scalars.complex,
    draw: haar(scalars, m, n, special),
  });
}

/**
 * A Haar-distributed orthogonal n×n matrix. With `m, n`, a tall one has orthonormal columns, and a wide one rows.
 * @throws RangeError if m·n·min(m, n) is above 4096³.
 */
export const orthogonal: Ensemble = ensemble({
  name: 'orthogonal',
  build: (m, n) => haarSampler('orthogonal', REALS, m, n),
});

/**
 * A Haar-distributed rotation: orthogonal, with determinant 1.
 * @throws RangeError above n = 4096.
 */
export const specialOrthogonal: SquareEnsemble = squareEnsemble({
  name: 'specialOrthogonal',
  build: (n) => haarSampler('specialOrthogonal', REALS, n, n, true),
});

/**
 * A Haar-distributed unitary n×n matrix. With `m, n`, a tall one has orthonormal columns, and a wide one rows.
 * @throws RangeError if m·n·min(m, n) is above 2580³.
 */
export const unitary: Ensemble<Complex> = ensemble({
  name: 'unitary',
  build: (m, n) => haarSampler('unitary', COMPLEXES, m, n),
});
