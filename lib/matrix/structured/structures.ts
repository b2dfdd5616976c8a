import type { Complex, MathNumericType, Matrix } from 'mathjs';
import { complex } from '../../complex/complex.js';
import { checkCount } from '../../random/base/check.js';
import { float } from '../../random/numbers/float.js';
import { containerTag } from '../../random/tag/container.js';
import type { Structure } from '../../random/tag/definition.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import type { Bounds, Tag } from '../../random/tag/tag.js';
import { fillsSquare } from '../dense/shape-checks.js';
import { asNumeric, type Numeric } from '../mathjs/cell-values.js';
import { ruleSampler } from './draw-rows.js';
import { RULES } from './rules.js';

type OfElement = <Args extends unknown[], T extends MathNumericType>(
  element: Tag<Args, T>,
) => Tag<[n: Size, ...element: Args], Matrix<T>>;

/** `rand(tag, n, ...E)` is an n×n DenseMatrix, and `randomize(A, tag, ...E)` gives a square `A` the structure. */
export type StructureTag = Tag<[n: Size, ...bounds: Bounds], Matrix<number>> & OfElement;

type HermitianTag = Tag<[n: Size, ...bounds: Parameters<typeof complex.with>], Matrix<Complex>> & OfElement;

/** A container of numeric elements that takes `n` and then the element's arguments. */
export function squareTag<Declared>(
  name: Structure & string,
  build: (n: number, cells: Sampler<Numeric>) => Sampler<unknown>,
  bare: Tag<[], unknown> = float,
): Declared {
  return containerTag({
    name,
    element: bare,
    structure: name,
    define: (element) => ({
      fills: { ...fillsSquare(name), pattern: { structure: name, element } },
      prepare(args) {
        checkCount(name, '(n, ...element arguments)', args.length, 1, Infinity);
        const cells = asNumeric(name, element.prepare(args.slice(1)));
        return withSizes(name, ['n'], args, ([n]) => build(n, cells));
      },
    }),
  });
}

function structure<Declared>(name: keyof typeof RULES, bare?: Tag<[], unknown>): Declared {
  return squareTag(name, (n, cells) => ruleSampler(name, RULES[name], n, n, cells), bare);
}

/**
 * An n×n matrix equal to its transpose.
 * @throws as `matrix` does; RangeError in `randomize` if the target is not square.
 * @example rand(symmetric(int), 4, -9, 9)
 * @example randomize(A, symmetric, -1, 1)
 */
export const symmetric: StructureTag = structure('symmetric');
/** As {@link symmetric}, equal to its conjugate transpose. Bare, it holds `complex`; the diagonal is real. */
export const hermitian: HermitianTag = structure('hermitian', complex);
/** As {@link symmetric}, with zeros above the diagonal. */
export const lower: StructureTag = structure('lower');
/** As {@link symmetric}, with zeros below the diagonal. */
export const upper: StructureTag = structure('upper');
/** As {@link lower}, with ones on the diagonal. */
export const uniLower: StructureTag = structure('uniLower');
/** As {@link upper}, with ones on the diagonal. */
export const uniUpper: StructureTag = structure('uniUpper');
/** As {@link lower}, with zeros on the diagonal. */
export const strictlyLower: StructureTag = structure('strictlyLower');
/** As {@link upper}, with zeros on the diagonal. */
export const strictlyUpper: StructureTag = structure('strictlyUpper');
/** As {@link symmetric}, with zeros off the diagonal. */
export const diagonal: StructureTag = structure('diagonal');
