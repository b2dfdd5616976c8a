import type { Matrix } from 'mathjs';
import { newArray, newNumbers, toNumbers, type NumberArray } from '../../random/base/arrays.js';
import { checkAtMost, checkCount, checkInteger } from '../../random/base/check.js';
import { OneLine } from '../../random/base/one-line.js';
import type { Source } from '../../random/generator/source.js';
import { objectOf } from '../../random/limits/footprint.js';
import { holds } from '../../random/limits/holds.js';
import type { TagText } from '../../random/tag/definition.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import type { Tag } from '../../random/tag/tag.js';
import { checkWork } from '../algebra/work-limit.js';
import { showShape } from '../dense/shape.js';
import { denseMatrix, realMatrix, sparseMatrix } from '../mathjs/constructors.js';
import type { MatrixLike } from '../mathjs/fields.js';
import { DEPTH } from './block-products.js';
import { operandOf, shapeOf } from './operand.js';
import { flipped, inPieces, upright, type DenseEntries, type Entries, type Part } from './part.js';
import { drawKey, type Key } from './tiles.js';

type RealList = readonly number[] | NumberArray;
type RealMatrix = MatrixLike | RealList | readonly RealList[];

/**
 * A random matrix that holds no entries, but makes them from a key whenever they are needed. Each depends only on
 * the key and its position. It is immutable.
 */
export interface Operator {
  /** The numbers of rows and columns. */
  size(): [rows: number, columns: number];
  /** The transpose, at no cost. */
  transpose(): Operator;
  /**
   * The block of `rows` by `columns` whose first entry is at `row, column`, at no cost. Indices start at 0.
   * @throws RangeError for a block that is out of bounds.
   */
  slice(row: number, column: number, rows: number, columns: number): Operator;
  /**
   * The entries as a mathjs matrix: a SparseMatrix for `sparseSign`, and otherwise a DenseMatrix.
   * @throws RangeError above 10⁸ numbers.
   */
  toMatrix(): Matrix<number>;
  /**
   * S·A as a DenseMatrix, for a dense or sparse matrix of numbers or nested arrays. A vector gives a vector.
   * @throws RangeError if the shapes do not fit, the result is above 10⁸ numbers or the work above 4096³
   * multiplications; TypeError for an element that is not a number.
   */
  times(A: RealMatrix): Matrix<number>;
  /**
   * A·S, with A as for `times`.
   * @throws as `times` does.
   */
  rightOf(A: RealMatrix): Matrix<number>;
  /** One line with its size and its tag. To save an operator, save the seed that it was drawn from. */
  toString(): string;
}

/** `rand(tag, rows, columns)` is an operator of that size. */
export type OperatorTag<Args extends unknown[] = []> = Tag<
  [rows: Size, columns: Size, ...element: Args],
  Operator
>;

/** A band at a time, so that no second copy of the whole is needed. */
function rowsOf(entries: DenseEntries, part: Part): number[][] {
  const { columns } = part;
  const band = new Float64Array(Math.min(DEPTH, part.rows) * columns);
  const lines = newArray<number[]>(part.rows);
  inPieces(part.row, part.rows, DEPTH, DEPTH, (row, rows) => {
    entries.write({ ...part, row, rows }, band);
    for (let i = 0; i < rows; i++)
      lines[row - part.row + i] = toNumbers(band, i * columns, (i + 1) * columns);
  });
  return lines;
}

/** The m×n matrix whose columns lie one after another in `values`. */
function fromColumns(values: Float64Array, m: number, n: number): Matrix<number> {
  const rows = Array.from({ length: m }, (_, i) => {
    const row = newNumbers(n);
    for (let j = 0; j < n; j++) row[j] = values[j * m + i];
    return row;
  });
  return denseMatrix(rows, [m, n]);
}

/** What an operator was drawn as, before any slice or transpose. */
interface Origin {
  readonly text: TagText;
  readonly size: readonly number[];
}

/** How many items of a list an operator's line shows. */
const SHOWN = 8;

class KeyedOperator extends OneLine implements Operator {
  readonly #origin: Origin;
  readonly #entries: Entries;
  readonly #part: Part;

  constructor(origin: Origin, entries: Entries, part: Part) {
    super();
    this.#origin = origin;
    this.#entries = entries;
    this.#part = part;
    Object.freeze(this);
  }

  size(): [rows: number, columns: number] {
    return [this.#part.rows, this.#part.columns];
  }

  transpose(): Operator {
    checkAtMost('transpose', arguments.length, 0);
    return new KeyedOperator(this.#origin, this.#entries, flipped(this.#part));
  }

  slice(row: number, column: number, rows: number, columns: number): Operator {
    checkCount('slice', '(row, column, rows, columns)', arguments.length, 4);
    const part = this.#part;
    const who = `slice of an operator of size ${showShape(this.size())}`;
    return new KeyedOperator(this.#origin, this.#entries, {
      row: part.row + checkInteger(who, 'row', row, 0, part.rows),
      column: part.column + checkInteger(who, 'column', column, 0, part.columns),
      rows: checkInteger(who, 'rows', rows, 0, part.rows - row),
      columns: checkInteger(who, 'columns', columns, 0, part.columns - column),
      transposed: part.transposed,
    });
  }

  toMatrix(): Matrix<number> {
    checkCount('toMatrix', 'no arguments; for a block, use slice', arguments.length, 0);
    const [entries, part, size] = [this.#entries, this.#part, this.size()];
    if ('write' in entries) {
      holds('toMatrix', { dense: size });
      return denseMatrix(part.rows === 0 ? [] : rowsOf(entries, part), size);
    }
    const { work, nonzeros } = entries.foresee(part);
    holds('toMatrix', { sparse: nonzeros, columns: part.columns });
    checkWork('toMatrix', work);
    return sparseMatrix(entries.compress(part), size);
  }

  times(A: RealMatrix): Matrix<number> {
    checkCount('times', '(A)', arguments.length, 1);
    return this.#multiply('times', A, false);
  }

  rightOf(A: RealMatrix): Matrix<number> {
    checkCount('rightOf', '(A)', arguments.length, 1);
    return this.#multiply('rightOf', A, true);
  }

  toString(): string {
    const { text, size } = this.#origin;
    const { row, column, rows, columns } = upright(this.#part);
    const isWhole = rows === size[0] && columns === size[1];
    const sliced = isWhole ? '' : `, sliced at [${row}, ${column}] from ${size.join('×')}`;
    const transposed = this.#part.transposed ? ', transposed' : '';
    return `Operator ${this.size().join('×')} of ${text(SHOWN)}${sliced}${transposed}`;
  }

  toJSON(): string {
    return this.toString();
  }

  #multiply(who: string, A: unknown, onRight: boolean): Matrix<number> {
    if (A instanceof KeyedOperator)
      throw new TypeError(`${who}: A must hold its entries, got an operator; pass its toMatrix()`);
    const part = onRight ? flipped(this.#part) : this.#part;
    const shape = shapeOf(who, A);
    const [inner, width = 1] = onRight ? [...shape].reverse() : shape;
    if (shape.length > 2 || inner !== part.columns) {
      const factors = [`an operator of size ${showShape(this.size())}`, `A of size ${showShape(shape)}`];
      throw new RangeError(`${who}: cannot multiply ${(onRight ? factors.reverse() : factors).join(' by ')}`);
    }
    const { rows } = part;
    const size = shape.length === 1 ? [rows] : onRight ? [width, rows] : [rows, width];
    holds(who, { dense: size });
    const operand = operandOf(who, A, shape, onRight);
    const isZero = rows === 0 || operand.values === 0;
    if (!isZero) checkWork(who, this.#entries.work(part, operand));
    const product = new Float64Array(rows * width);
    if (!isZero) this.#entries.times(part, operand, product);
    if (shape.length === 1) return denseMatrix(toNumbers(product), size);
    return onRight ? fromColumns(product, width, rows) : realMatrix(product, rows, width);
  }
}

/** An operator with its part, its key and its entries. */
const OPERATOR_BYTES = 500;

/** For `args` that start with the size. `kindOf` checks that size, and says how a key becomes the entries. */
export function operatorSampler(
  name: string,
  text: TagText,
  args: readonly unknown[],
  kindOf: (rows: number, columns: number) => (key: Key) => Entries,
): Sampler<Operator> {
  return withSizes(name, ['rows', 'columns'], args, ([rows, columns]) => {
    const entriesOf = kindOf(rows, columns);
    const origin = { text, size: [rows, columns] };
    const whole = { row: 0, column: 0, rows, columns, transposed: false };
    return {
      footprint: objectOf(OPERATOR_BYTES),
      next: (source: Source) => new KeyedOperator(origin, entriesOf(drawKey(source)), whole),
    };
  });
}
