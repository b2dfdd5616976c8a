import { isList, newIndices } from '../../random/base/arrays.js';
import { checkCount, checkInteger, mustBe } from '../../random/base/check.js';
import { OneLine } from '../../random/base/one-line.js';
import { SHOWN_ITEMS } from '../../random/tag/write.js';
import { isMatrix, isSparse, type MatrixLike } from '../mathjs/fields.js';
import { cellsIn, type Axis, type Range, type Region } from './region.js';
import { showShape } from './shape.js';
import { gridOf, type Cells } from './target-cells.js';

type Viewed = MatrixLike | unknown[];

/** Part of a dense or sparse matrix, as a target for `randomize`. */
export class View extends OneLine {
  /** @internal */
  readonly matrix: Viewed;
  /** @internal Whether it has only those cells of its region that are not zero. */
  readonly nonzeros: boolean;
  readonly #who: string;
  readonly #args: readonly unknown[];
  readonly #select: (shape: readonly number[]) => Region;

  /** @internal */
  constructor(
    who: string,
    matrix: Viewed,
    args: readonly unknown[],
    select: (shape: readonly number[]) => Region,
    nonzeros = false,
  ) {
    super();
    this.nonzeros = nonzeros;
    this.matrix = matrix;
    this.#who = who;
    this.#args = args;
    this.#select = select;
    if (isMatrix(matrix)) this.region();
    else this.cells();
  }

  /** One line, such as `view.row(3×4 DenseMatrix, 1)`. */
  toString(): string {
    const { matrix } = this;
    const whole = isMatrix(matrix)
      ? `${matrix.size().join('×')} ${isSparse(matrix) ? 'Sparse' : 'Dense'}Matrix`
      : `${Array.isArray(matrix[0]) ? `${matrix.length}×${matrix[0].length}` : matrix.length} array`;
    const args = this.#args.map((arg) =>
      Array.isArray(arg)
        ? `[${arg.slice(0, SHOWN_ITEMS).join(', ')}${arg.length > SHOWN_ITEMS ? ', …' : ''}]`
        : arg,
    );
    return `${this.#who}(${[whole, ...args].join(', ')})`;
  }

  /** The same line. A view holds no values of its own, so save its matrix. */
  toJSON(): string {
    return this.toString();
  }

  /**
   * Of a dense matrix. They are selected anew each time, since it may have been resized.
   * @internal
   */
  cells(): Cells {
    const grid = gridOf(this.#who, this.matrix);
    return cellsIn(grid, this.#select(grid.shape));
  }

  /**
   * As `cells`, by the size of a mathjs matrix.
   * @internal
   */
  region(): Region {
    return this.#select((this.matrix as MatrixLike).size());
  }
}

/** Checks the coordinates of one view against the matrix as it is now. */
class Coordinates {
  constructor(
    private readonly who: string,
    private readonly shape: readonly number[],
  ) {}

  index(name: string, value: unknown, axis: number): number {
    if (this.shape[axis] === 0)
      throw new RangeError(mustBe(this.who, name, 'an index, and the matrix has none', value));
    return checkInteger(this.who, name, value, 0, this.shape[axis] - 1);
  }

  indices(values: unknown, axis: number): number[] {
    if (!isList(values)) throw new TypeError(mustBe(this.who, 'indices', 'an array', values));
    const [indices, end] = [newIndices(values.length), this.shape[axis]];
    for (let i = 0; i < indices.length; i++) {
      const value = values[i] as number;
      indices[i] =
        Number.isInteger(value) && value > 0 && value < end
          ? value
          : this.index(`indices[${i}]`, value, axis);
    }
    return indices;
  }

  range(names: [start: string, length: string], start: number, length: number, axis: number): Range {
    return {
      start: checkInteger(this.who, names[0], start, 0, this.shape[axis]),
      length: checkInteger(this.who, names[1], length, 0, this.shape[axis] - start),
    };
  }

  all(axis: number): Range {
    return { start: 0, length: this.shape[axis] };
  }
}

function checkViewed(who: string, matrix: unknown): void {
  if (!isMatrix(matrix) && !Array.isArray(matrix))
    throw new TypeError(mustBe(who, 'the matrix', 'a mathjs matrix or a nested array', matrix));
}

function viewMaker<Args extends unknown[]>(
  name: string,
  rank: number,
  select: (check: Coordinates, ...args: Args) => Region,
): (matrix: Viewed, ...args: Args) => View {
  const who = `view.${name}`;
  return (matrix, ...args) => {
    checkCount(who, `a matrix and ${select.length - 1} more`, args.length + 1, select.length);
    checkViewed(who, matrix);
    const kept = args.map((arg) => (isList(arg) ? Array.from(arg) : arg)) as Args;
    return new View(who, matrix, kept, (shape) => {
      if (shape.length === rank) return select(new Coordinates(who, shape), ...kept);
      // mathjs has no sparse vectors, so a lone column or row stands for one.
      if (isSparse(matrix) && shape.includes(1)) {
        const row = select(new Coordinates(who, [shape[0] * shape[1]]), ...kept);
        return shape[0] === 1 ? row : { shape: row.shape, rows: row.columns, columns: row.rows };
      }
      const allowed = isSparse(matrix) ? 'one column or one row' : `${rank}-dimensional`;
      throw new RangeError(`${who}: the matrix must be ${allowed}, got size ${showShape(shape)}`);
    });
  };
}

const block = (rows: Axis, columns: Axis): Region => ({
  shape: [rows.length, columns.length],
  rows,
  columns,
});
const inRow = (i: number, columns: Axis): Region => ({ shape: [columns.length], rows: [i], columns });

/** The functions of `view`. */
export interface Views {
  /** The block of `rows` by `columns` whose first cell is at `row, column`. */
  readonly submatrix: (A: Viewed, row: number, column: number, rows: number, columns: number) => View;
  /** Row `i`. */
  readonly row: (A: Viewed, i: number) => View;
  /** Column `j`. */
  readonly column: (A: Viewed, j: number) => View;
  /** These rows, which are filled in the order given. */
  readonly rows: (A: Viewed, indices: ArrayLike<number>) => View;
  /** These columns, which are filled in the order given. */
  readonly columns: (A: Viewed, indices: ArrayLike<number>) => View;
  /** Diagonal `k`: above the main one if positive, below it if negative. */
  readonly band: (A: Viewed, k: number) => View;
  /** `length` elements of a vector, from `start` on. */
  readonly subvector: (v: Viewed, start: number, length: number) => View;
  /** These elements of a vector, which are filled in the order given. */
  readonly elements: (v: Viewed, indices: ArrayLike<number>) => View;
  /**
   * The cells that are not zero, which get new values in row-major order while the pattern stays. `symmetric(E)` and
   * `hermitian(E)` keep that structure, and refuse a pattern that lacks it.
   */
  readonly nonzeros: (A: Viewed) => View;
}

/**
 * Parts of a matrix or vector for `randomize`, which leaves the other cells as they are. Indices start at 0. A part
 * of a SparseMatrix takes `[nonzeros,] ...E`, and gets a new pattern; `view.nonzeros` keeps the pattern.
 * @throws RangeError for a part that is out of bounds.
 * @example randomize(view.row(A, 2), -1, 1)
 * @example randomize(view.column(S, 0), int, 5, 1, 9)
 */
export const view: Views = Object.freeze<Views>({
  submatrix: viewMaker('submatrix', 2, (check, row: number, column: number, rows: number, columns: number) =>
    block(check.range(['row', 'rows'], row, rows, 0), check.range(['column', 'columns'], column, columns, 1)),
  ),
  row: viewMaker('row', 2, (check, i: number) => inRow(check.index('i', i, 0), check.all(1))),
  column: viewMaker('column', 2, (check, j: number) => {
    const rows = check.all(0);
    return { shape: [rows.length], rows, columns: [check.index('j', j, 1)] };
  }),
  rows: viewMaker('rows', 2, (check, indices: ArrayLike<number>) =>
    block(check.indices(indices, 0), check.all(1)),
  ),
  columns: viewMaker('columns', 2, (check, indices: ArrayLike<number>) =>
    block(check.all(0), check.indices(indices, 1)),
  ),
  band: viewMaker('band', 2, (check, k: number) => {
    const [m, n] = [check.all(0).length, check.all(1).length];
    checkInteger('view.band', 'k', k, Math.min(0, 1 - m), Math.max(0, n - 1));
    const [top, left] = [Math.max(0, -k), Math.max(0, k)];
    const length = Math.min(m - top, n - left);
    return {
      shape: [length],
      rows: { start: top, length },
      columns: { start: left, length },
      diagonal: true,
    };
  }),
  subvector: viewMaker('subvector', 1, (check, start: number, length: number) =>
    inRow(0, check.range(['start', 'length'], start, length, 0)),
  ),
  elements: viewMaker('elements', 1, (check, indices: ArrayLike<number>) =>
    inRow(0, check.indices(indices, 0)),
  ),
  nonzeros(matrix) {
    const who = 'view.nonzeros';
    checkCount(who, 'a matrix', arguments.length, 1);
    checkViewed(who, matrix);
    const all = (length = 1): Range => ({ start: 0, length });
    return new View(who, matrix, [], (shape) => block(all(shape.at(-2)), all(shape.at(-1))), true);
  },
});
