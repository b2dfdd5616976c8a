import type { MathNumericType, Matrix } from 'mathjs';
import { checkCount } from '../../random/base/check.js';
import { float } from '../../random/numbers/float.js';
import { containerTag } from '../../random/tag/container.js';
import type { Definition, Spec } from '../../random/tag/definition.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { withRectangle, withSizes, type Rectangle, type Size } from '../../random/tag/size.js';
import type { Bounds, Tag } from '../../random/tag/tag.js';
import { briefly, SHOWN_ITEMS } from '../../random/tag/write.js';
import { fillsRank } from '../dense/shape-checks.js';
import { showShape } from '../dense/shape.js';
import { sparseMatrix } from '../mathjs/constructors.js';
import type { Columns } from '../mathjs/fields.js';
import { ALL_FREE } from '../structured/rules.js';
import type { hermitian, StructureTag } from '../structured/structures.js';
import { checkCall, meantAsStructure, readOptions } from './options.js';
import { blazeSparse, blazeVector, checkNoShare, uniformSparse } from './samplers.js';

// The marks exist in types only. Vector tags have the shape of a StructureTag, and so carry `isStructure: false`.
// Both are optional so that tags stay assignable to one another; TypeScript still refuses a value that has none of
// the properties of an all-optional type.
type Structure =
  ((StructureTag | typeof hermitian) & { readonly isStructure?: true }) | { readonly isBand?: true };

type SparseOptions = {
  /** A square structure's bare tag, such as `symmetric` or `positiveDefinite`, or `banded(below, above)`. */
  structure?: Structure;
  /** The order of the draws, `rowMajor` if absent. `columnMajor` is faster and needs less memory. */
  order?: 'rowMajor' | 'columnMajor';
};

type SparseArgs<Args extends unknown[]> =
  Rectangle<Args>['args'] | [rows: Size, columns: Size, nonzeros: number, ...element: Args];

type Share =
  | {
      /** The share, in [0, 1], of the free cells that get a value. */
      density: number;
      probability?: undefined;
    }
  | {
      /** The chance, in [0, 1], that each free cell gets a value, independently of the others. */
      probability: number;
      density?: undefined;
    };

type SparseTag = Tag<SparseArgs<Bounds>, Matrix<number>> & {
  <Args extends unknown[], T extends MathNumericType>(
    element: Tag<Args, T>,
    options?: SparseOptions & { density?: undefined; probability?: undefined },
  ): Tag<SparseArgs<Args>, Matrix<T>>;
  <Args extends unknown[], T extends MathNumericType>(
    element: Tag<Args, T>,
    options: SparseOptions & Share,
  ): Tag<Rectangle<Args>['args'], Matrix<T>>;
  /** Exists in the type only, so that `sparse` can tell this from a structure. */
  readonly isStructure?: false;
};

function wrapped({ next, footprint }: Sampler<Columns>, size: readonly number[]): Sampler<unknown> {
  return { footprint, next: (source) => sparseMatrix(next(source), size) };
}

const withDensity = (element: Spec<unknown>, options: object, args: readonly (number | string)[]): string =>
  `rand(sparse(${element.text(SHOWN_ITEMS)}, ${briefly(options)}), ${args.join(', ')})`;

function define(element: Spec<unknown>, options: unknown = {}): Omit<Definition<unknown>, 'name'> {
  const layout = readOptions(options);
  const isCounted = (layout.density ?? layout.probability) === undefined;
  const build = (m: number, n: number, args: readonly unknown[]): Sampler<Columns> => {
    if (isCounted)
      checkNoShare('sparse', args, element, (density, rest) =>
        withDensity(element, { ...(options as object), density }, [m, n, ...rest]),
      );
    if (layout.rule === ALL_FREE && isCounted) return blazeSparse(m, n, args, element, layout.columnMajor);
    checkCall(layout, m, n, args, element);
    return uniformSparse(m, n, args, element, layout);
  };
  return {
    fills: fillsRank('sparse', 2, 'sparse'),
    prepare(args) {
      checkCount('sparse', '(n) or (rows, columns, ...)', args.length, 1, Infinity);
      return withRectangle('sparse', ['rows', 'columns'], args, (m, n) =>
        wrapped(build(m, n, args.slice(2)), [m, n]),
      );
    },
  };
}

/**
 * A mathjs SparseMatrix of `rows, columns, [nonzeros,] ...E`, as Blaze draws it; with no count, up to half the
 * cells. A `density` or a `probability` replaces the count. With either, or a `structure`, every pattern of so many
 * cells is equally likely. A structure needs one of the three; without, `diagonal` and `banded` are full. A value that
 * comes out as zero is not stored.
 * @throws RangeError for more nonzeros than free cells, a share outside [0, 1], or a result that could be too large.
 * @example rand(sparse(float, { order: 'columnMajor' }), 1000, 1000, 5000, -1, 1)
 * @example rand(sparse(float, { density: 0.01, structure: positiveDefinite }), 1000, 1000)
 * @example rand(sparse(constant(1), { probability: 1e-5, structure: strictlyLower }), 1e6)
 * @example rand(sparse(float, { structure: banded(1, 1) }), 1e6, 1e6)
 */
export const sparse: SparseTag = containerTag({
  name: 'sparse',
  element: float,
  second: 'options',
  meant: meantAsStructure,
  define,
});

type VectorArgs<Args extends unknown[]> =
  [n: Size, ...element: Args] | [n: Size, nonzeros: number, ...element: Args];

type SparseVectorTag = Tag<VectorArgs<Bounds>, Matrix<number>> & {
  <Args extends unknown[], T extends MathNumericType>(
    element: Tag<Args, T>,
  ): Tag<VectorArgs<Args>, Matrix<T>>;
  /** Exists in the type only. */
  readonly isStructure?: false;
};

/**
 * An n×1 mathjs SparseMatrix of `n, [nonzeros,] ...E`, as Blaze draws a sparse vector; with no count, up to half
 * the cells. A value that comes out as zero is not stored.
 * @throws RangeError for more nonzeros than cells, or a result that could be too large.
 * @example rand(sparseVector(int), 1000, 20, 1, 9)
 */
export const sparseVector: SparseVectorTag = containerTag({
  name: 'sparseVector',
  element: float,
  define: (element) => ({
    fills: {
      storage: 'sparse',
      sizeFor(shape) {
        if (shape[1] === 1) return [shape[0]];
        throw new RangeError(`sparseVector: the target must have one column, got size ${showShape(shape)}`);
      },
    },
    prepare(args) {
      checkCount('sparseVector', '(n, ...)', args.length, 1, Infinity);
      return withSizes('sparseVector', ['n'], args, ([n]) => {
        checkNoShare('sparseVector', args.slice(1), element, (density, rest) =>
          withDensity(element, { density }, [n, 1, ...rest]),
        );
        return wrapped(blazeVector(n, args.slice(1), element), [n, 1]);
      });
    },
  }),
});
