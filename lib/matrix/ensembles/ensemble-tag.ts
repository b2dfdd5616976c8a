import type { Matrix } from 'mathjs';
import { checkCount } from '../../random/base/check.js';
import type { Definition, Fills } from '../../random/tag/definition.js';
import type { DrawFlat, Sampler } from '../../random/tag/sampler.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { createTag, fixedTag, type Tag } from '../../random/tag/tag.js';
import { fillsRank, fillsSquare } from '../dense/shape-checks.js';
import { showShape } from '../dense/shape.js';
import { ensembleSampler } from './ensemble-sampler.js';

/** `rand(tag, n)` is an n×n matrix. */
export type SquareEnsemble<T = number> = Tag<[n: Size], Matrix<T>>;
/** `rand(tag, m, n)` is an m×n matrix, and `rand(tag, n)` a square one. */
export type Ensemble<T = number> = Tag<[n: Size] | [m: Size, n: Size], Matrix<T>>;

type Named = Pick<Definition<unknown>, 'name' | 'text'>;

interface SquareOptions extends Named, Pick<Parameters<typeof createTag>[0], 'structure' | 'call'> {
  readonly storage?: Fills['storage'];
  readonly build: (n: number) => Sampler<unknown>;
}

export function squareEnsemble<Declared>({
  name,
  text,
  storage,
  structure,
  call,
  build,
}: SquareOptions): Declared {
  return createTag({
    name,
    text,
    structure,
    call,
    fills: fillsSquare(name, storage),
    prepare(args) {
      checkCount(name, '(n)', args.length, 1);
      return withSizes(name, ['n'], args, ([n]) => build(n));
    },
  });
}

/** A lone size serves for both. */
export function ensemble<Declared>({
  name,
  text,
  build,
}: Named & { build: (m: number, n: number) => Sampler<unknown> }): Declared {
  return createTag({
    name,
    text,
    fills: fillsRank(name, 2),
    prepare(args) {
      checkCount(name, '(n) or (m, n)', args.length, 1, 2);
      return withSizes(name, args.length === 1 ? ['n'] : ['m', 'n'], args, ([m, n = m]) => build(m, n));
    },
  });
}

/** A tag of n×n matrices whose own parameters have fixed n. `T` is Complex with `complex`, and otherwise number. */
export function fixedSquare<T = number>({
  name,
  text,
  n,
  complex,
  law,
  draw,
}: Named & { n: number; complex?: boolean; law?: Sampler<Matrix<T>>['law']; draw: DrawFlat }): Tag<
  [],
  Matrix<T>
> {
  const sizeFor = (shape: readonly number[]): [] => {
    if (shape.length === 2 && shape[0] === n && shape[1] === n) return [];
    throw new RangeError(`${name}: the target must have size [${n}, ${n}], got ${showShape(shape)}`);
  };
  const sampler = { ...ensembleSampler<T>({ name, shape: [n, n], complex, draw }), law };
  return fixedTag({ name, text, sampler, fills: { storage: 'dense', sizeFor } });
}
