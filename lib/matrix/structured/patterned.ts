import type { MathNumericType, Matrix } from 'mathjs';
import { checkCount, checkInteger } from '../../random/base/check.js';
import { float } from '../../random/numbers/float.js';
import { containerTag } from '../../random/tag/container.js';
import type { Definition, Spec, Structure } from '../../random/tag/definition.js';
import { drawList } from '../../random/tag/feed.js';
import { givesNumbers, type Sampler } from '../../random/tag/sampler.js';
import { withRectangle, type Rectangle } from '../../random/tag/size.js';
import { createTag, specOf, type Bounds, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { denseSampler } from '../dense/samplers.js';
import { fillsRank } from '../dense/shape-checks.js';
import { asNumeric, isExact, like, type Numeric } from '../mathjs/cell-values.js';
import { denseMatrix } from '../mathjs/constructors.js';
import { addMagnitude, dominating, type Sum } from './dominance.js';
import { flatDominant, flatToeplitz } from './draw-flat.js';
import { drawRows, ruleSampler } from './draw-rows.js';
import { ALL_FREE, type Rule } from './rules.js';
import { squareTag, type StructureTag } from './structures.js';

type Rectangular<Args extends unknown[], T> = Tag<Rectangle<Args>['args'], Matrix<T>>;

function rectangular(
  name: string,
  element: Spec<unknown>,
  build: (m: number, n: number, cells: Sampler<Numeric>) => Sampler<unknown>,
  structure?: Structure,
): Omit<Definition<unknown>, 'name'> {
  return {
    fills: { ...fillsRank(name, 2), pattern: structure && { structure, element } },
    prepare(args) {
      checkCount(name, '(n) or (m, n, ...element arguments)', args.length, 1, Infinity);
      const cells = asNumeric(name, element.prepare(args.slice(2)));
      return withRectangle(name, ['m', 'n'], args, (m, n) => build(m, n, cells));
    },
  };
}

/**
 * A dense m×n matrix that is zero outside the main diagonal, `below` diagonals under it and `above` over it.
 * With no element tag, it is also a `structure` for `sparse`.
 * @throws RangeError unless both are non-negative integers.
 * @example rand(banded(1, 1), 5, 5, -1, 1)
 */
export function banded(
  below: number,
  above: number,
): Rectangular<Bounds, number> & {
  /** Exists in the type only, so that `sparse` takes this as a structure. */
  readonly isBand?: true;
};
export function banded<Args extends unknown[], T extends MathNumericType>(
  below: number,
  above: number,
  element: Tag<Args, T>,
): Rectangular<Args, T>;
export function banded(below: number, above: number, element: unknown = float): unknown {
  const name = 'banded';
  checkCount(name, '(below, above, elementTag?)', arguments.length, 2, 3);
  checkInteger(name, 'below', below);
  checkInteger(name, 'above', above);
  const band: Rule = { below, above };
  const build = (m: number, n: number, cells: Sampler<Numeric>): Sampler<unknown> =>
    ruleSampler(name, band, m, n, cells);
  const spec = specOf(name, element, 'the element');
  const bare = element === float;
  return createTag({
    name: bare ? name : `${name}(…, ${spec.name})`,
    text: callText(name, arguments),
    structure: bare ? band : undefined,
    exact: spec.exact,
    ...rectangular(name, spec, build, band),
  });
}

type ToeplitzTag = Rectangular<Bounds, number> & {
  <Args extends unknown[], T extends MathNumericType>(element: Tag<Args, T>): Rectangular<Args, T>;
  /** Exists in the type only, so that `sparse` can tell this from a structure. */
  readonly isStructure?: false;
};

/**
 * An m×n matrix that is constant along each diagonal. The first row is drawn, then the rest of the first column.
 * @throws as `matrix` does.
 */
export const toeplitz: ToeplitzTag = containerTag({
  name: 'toeplitz',
  element: float,
  define: (element) =>
    rectangular('toeplitz', element, (m, n, cells) =>
      denseSampler({
        name: 'toeplitz',
        shape: [m, n],
        element: cells,
        draw: flatToeplitz(m, n, cells),
        next(source) {
          const drawn = drawList(cells, source, m * n === 0 ? 0 : m + n - 1);
          const diagonals = drawn.slice(n).reverse().concat(drawn.slice(0, n));
          return denseMatrix(
            Array.from({ length: m }, (_, i) => diagonals.slice(m - 1 - i, m - 1 - i + n)),
            [m, n],
          );
        },
      }),
    ),
});

/** Replaces each diagonal cell with more than its row's sum of magnitudes. */
function dominate(who: string, rows: Numeric[][], mayBeExact: boolean): void {
  const model = mayBeExact ? rows.find((row) => row.some(isExact))?.find(isExact) : undefined;
  const sumOf = (row: Numeric[]): Sum => {
    const none = model ? (like(model, 0) as Sum) : row.every((x) => typeof x === 'bigint') ? 0n : 0;
    return row.reduce((total: Sum, x) => addMagnitude(who, total, x), none);
  };
  rows.forEach((row, i) => {
    const sum = mayBeExact ? sumOf(row) : (row as number[]).reduce((total, x) => total + Math.abs(x), 0);
    row.fill(dominating(who, sum, row.length, row[0]), i, i + 1);
  });
}

/**
 * An n×n matrix, strictly dominant by rows and so invertible. After a full draw, each diagonal cell becomes its row's
 * sum s of magnitudes (|re| + |im| if complex) plus 1, or plus more where rounding could hide the 1.
 * @throws as `matrix` does; RangeError if a sum overflows.
 */
export const diagonallyDominant: StructureTag = squareTag('diagonallyDominant', (n, cells) =>
  denseSampler({
    name: 'diagonallyDominant',
    shape: [n, n],
    like: cells,
    draw: flatDominant('diagonallyDominant', n, cells),
    next(source) {
      const rows = drawRows(ALL_FREE, n, n, cells, source);
      dominate('diagonallyDominant', rows, !givesNumbers(cells));
      return denseMatrix(rows, [n, n]);
    },
  }),
);
