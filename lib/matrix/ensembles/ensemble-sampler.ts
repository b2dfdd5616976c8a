// Making a typed array takes longer than drawing a small matrix, so a sampler of small ones keeps its arrays.
import type { Matrix } from 'mathjs';
import { fillNormals } from '../../distributions/continuous/normal.js';
import { standardNormal } from '../../distributions/methods/ziggurat.js';
import type { Source } from '../../random/generator/source.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { flatSampler } from '../dense/samplers.js';
import { matrixOfFlat } from '../mathjs/constructors.js';

/** The most numbers in a matrix whose arrays are kept. */
const MOST_KEPT = 2048;

/** With fewer normals, a bulk fill spends more on starting than it saves. */
const FEWEST = 48;

/**
 * A draw that works in the arrays that `make` gives for a matrix of so many numbers. They may have any contents. They
 * are taken away meanwhile, since a user's engine may enter the same sampler again.
 */
export function withArrays<Arrays, T>(
  numbers: number,
  make: () => Arrays,
  draw: (arrays: Arrays, source: Source, room?: Float64Array) => T,
): (source: Source, room?: Float64Array) => T {
  let spare: Arrays | undefined;
  return (source, room) => {
    const arrays = spare ?? make();
    spare = undefined;
    const result = draw(arrays, source, room);
    if (numbers <= MOST_KEPT) spare = arrays;
    return result;
  };
}

/** As `flatSampler`, and `next` lends each small draw the same room. */
export function ensembleSampler<T = number>(options: Parameters<typeof flatSampler>[0]): Sampler<Matrix<T>> {
  const { shape, complex, draw } = options;
  const sampler = flatSampler<T>(options);
  const numbers = shape[0] * shape[1] * (complex ? 2 : 1);
  if (numbers > MOST_KEPT) return sampler;
  const next = withArrays(
    numbers,
    () => new Float64Array(numbers),
    (room, source) => matrixOfFlat<T>(draw(source, room), shape, complex),
  );
  return { ...sampler, next };
}

/** Draws standard normals into `values` from `start` up to `end`. */
export function writeNormals(source: Source, values: Float64Array, start: number, end: number): void {
  if (end - start >= FEWEST) fillNormals(source, values.subarray(start, end));
  else for (let i = start; i < end; i++) values[i] = standardNormal(source);
}
