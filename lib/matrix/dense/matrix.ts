import type { Matrix } from 'mathjs';
import { checkCount, mustBe } from '../../random/base/check.js';
import { float } from '../../random/numbers/float.js';
import { containerTag } from '../../random/tag/container.js';
import { feedOf } from '../../random/tag/feed.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { withRectangle, withSizes, type Rectangle, type Size } from '../../random/tag/size.js';
import type { Bounds, Tag } from '../../random/tag/tag.js';
import { asCells } from '../mathjs/cell-values.js';
import { denseMatrix } from '../mathjs/constructors.js';
import { denseSampler } from './samplers.js';
import { fillsRank } from './shape-checks.js';
import { cellCount, nested } from './shape.js';

function plainSampler(name: string, shape: readonly number[], element: Sampler<unknown>): Sampler<unknown> {
  const count = cellCount(shape);
  return denseSampler({
    name,
    shape,
    element,
    plain: true,
    next: (source) => denseMatrix(nested(feedOf(element, source, count), shape), shape),
  });
}

type MatrixArgs<Args extends unknown[]> =
  Rectangle<Args>['args'] | [shape: readonly Size[], ...element: Args];

type MatrixTag = Tag<MatrixArgs<Bounds>, Matrix<number>> & {
  <Args extends unknown[], T>(element: Tag<Args, T>): Tag<MatrixArgs<Args>, Matrix<T>>;
  /** Exists in the type only, so that `sparse` can tell this from a structure. */
  readonly isStructure?: false;
};

/**
 * A mathjs DenseMatrix of `rows, columns`, of `n` for a square one, or of any shape `[d0, d1, ...]`, drawn in row-major order. The
 * arguments after the size go to the element.
 * @throws RangeError for a negative or fractional size, or above 10⁸ numbers or 2×10⁷ objects.
 * @example rand(matrix, 3, 4)
 * @example rand(matrix(int), [2, 3, 4], -5, 5)
 */
export const matrix: MatrixTag = containerTag({
  name: 'matrix',
  element: float,
  define: (element) => ({
    fills: { storage: 'dense', sizeFor: (shape) => [shape] },
    prepare(args) {
      const shape = Array.isArray(args[0]) ? (args[0] as unknown[]) : undefined;
      checkCount(
        'matrix',
        '(n), (rows, columns, ...element arguments) or (shape, ...)',
        args.length,
        1,
        Infinity,
      );
      if (shape?.length === 0) throw new RangeError(mustBe('matrix', 'shape', 'at least one length', shape));
      const cells = asCells('matrix', element.prepare(args.slice(shape ? 1 : 2)));
      if (!shape)
        return withRectangle('matrix', ['rows', 'columns'], args, (m, n) =>
          plainSampler('matrix', [m, n], cells),
        );
      const names = Array.from(shape, (_, i) => `shape[${i}]`);
      return withSizes('matrix', names, shape, (sizes) => plainSampler('matrix', sizes, cells));
    },
  }),
});

type VectorTag = Tag<[n: Size, ...bounds: Bounds], Matrix<number>> & {
  <Args extends unknown[], T>(element: Tag<Args, T>): Tag<[n: Size, ...element: Args], Matrix<T>>;
  /** Exists in the type only, so that `sparse` can tell this from a structure. */
  readonly isStructure?: false;
};

/**
 * A one-dimensional mathjs DenseMatrix of `n` elements.
 * @throws as {@link matrix} does.
 * @example rand(vector(int), 7, 1, 6)
 */
export const vector: VectorTag = containerTag({
  name: 'vector',
  element: float,
  define: (element) => ({
    fills: fillsRank('vector', 1),
    prepare(args) {
      checkCount('vector', '(n, ...element arguments)', args.length, 1, Infinity);
      const cells = asCells('vector', element.prepare(args.slice(1)));
      return withSizes('vector', ['n'], args, (sizes) => plainSampler('vector', sizes, cells));
    },
  }),
});
