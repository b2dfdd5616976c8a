import type { Matrix } from 'mathjs';
import { checkCount } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { holds } from '../../random/limits/holds.js';
import { createTag } from '../../random/tag/create.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { fixedTag, type Tag } from '../../random/tag/tag.js';
import { fillsRank, fillsSquare } from '../dense/shape-checks.js';
import { showShape } from '../dense/shape.js';
import { realMatrix } from '../mathjs/constructors.js';

/** `rand(tag, n)` is an n×n matrix. */
export type SquareEnsemble<T = number> = Tag<[n: Size], Matrix<T>>;
/** `rand(tag, m, n)` is an m×n matrix. */
export type Ensemble<T = number> = Tag<[m: Size, n: Size], Matrix<T>>;

export function squareEnsemble<Declared>(
  name: string,
  build: (n: number) => Sampler<unknown>,
  storage?: string,
): Declared {
  return createTag({
    name,
    fills: fillsSquare(name, storage),
    prepare(args) {
      checkCount(name, '(n)', args.length, 1);
      return withSizes(name, ['n'], args, ([n]) => build(n));
    },
  });
}

/** With `maybeSquare`, a lone size serves for both. */
export function ensemble<Declared>(
  name: string,
  build: (m: number, n: number) => Sampler<unknown>,
  maybeSquare = false,
): Declared {
  return createTag({
    name,
    fills: fillsRank(name, 2),
    prepare(args) {
      checkCount(name, maybeSquare ? '(n) or (m, n)' : '(m, n)', args.length, maybeSquare ? 1 : 2, 2);
      return withSizes(name, args.length === 1 ? ['n'] : ['m', 'n'], args, ([m, n = m]) => build(m, n));
    },
  });
}

/** A real m×n matrix from the flat array that `draw` makes. */
export function flatSampler(
  name: string,
  m: number,
  n: number,
  draw: (source: Source) => Float64Array,
): Sampler<Matrix<number>> {
  return {
    footprint: holds(name, { dense: [m, n] }),
    next: (source) => realMatrix(draw(source), m, n),
  };
}

/** A tag of real n×n matrices whose own parameters have fixed n. */
export function fixedSquare(
  name: string,
  n: number,
  draw: (source: Source) => Float64Array,
): Tag<[], Matrix<number>> {
  const sizeFor = (shape: readonly number[]): [] => {
    if (shape.length === 2 && shape[0] === n && shape[1] === n) return [];
    throw new RangeError(`${name}: the target must have size [${n}, ${n}], got ${showShape(shape)}`);
  };
  return fixedTag(name, flatSampler(name, n, n, draw), { fills: { storage: 'dense', sizeFor } });
}
