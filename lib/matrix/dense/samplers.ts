// Samplers of dense mathjs matrices. Both say what the matrix will cost, and how a flat array can take it.
import type { Matrix } from 'mathjs';
import { Source } from '../../random/generator/source.js';
import type { Item } from '../../random/limits/footprint.js';
import { holds } from '../../random/limits/holds.js';
import type { Dense, DrawFlat, Sampler } from '../../random/tag/sampler.js';
import { matrixOfFlat } from '../mathjs/constructors.js';

interface DenseOptions<T> extends Pick<Dense, 'element' | 'plain' | 'hermitian' | 'draw'> {
  readonly name: string;
  readonly shape: readonly number[];
  /** Values of the cells' type, if they have no `element` and are not numbers. */
  readonly like?: Item;
  readonly next: (source: Source) => T;
}

export function denseSampler<T>({
  name,
  shape,
  element,
  plain,
  hermitian,
  draw,
  like = element,
  next,
}: DenseOptions<T>): Sampler<T> {
  return {
    footprint: holds(name, { dense: shape, of: like, orTyped: plain }),
    dense: { shape, element, plain, hermitian, draw, complex: like?.kind === 'complex' },
    next,
  };
}

interface FlatOptions {
  readonly name: string;
  readonly shape: readonly number[];
  readonly complex?: boolean;
  readonly draw: DrawFlat;
}

const COMPLEX: Item = { kind: 'complex' };

/** For a tag that works in a flat array. `T` is Complex with `complex`, and otherwise number. */
export function flatSampler<T = number>({ name, shape, complex, draw }: FlatOptions): Sampler<Matrix<T>> {
  return {
    footprint: holds(name, { dense: shape, of: complex ? COMPLEX : undefined }),
    dense: { shape, complex, draw },
    next: (source) => matrixOfFlat(draw(source), shape, complex),
  };
}
