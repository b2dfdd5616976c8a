import type { Complex, Matrix } from 'mathjs';
import { isComplex, type ComplexLike } from '../../complex/parts.js';
import { firstOf, newArray, newNumbers, toNumbers, type NumberArray } from '../../random/base/arrays.js';
import { checkAtMost, checkCount, checkInteger } from '../../random/base/check.js';
import type { MathjsArray } from '../../random/base/lists.js';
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
import { denseMatrix, matrixOfFlat, sparseMatrix } from '../mathjs/constructors.js';
import type { MatrixLike } from '../mathjs/fields.js';
import { DEPTH } from './block-products.js';
import { holdsComplex, listsOf, operandOf, shapeOf } from './operand.js';
import { flipped, inPieces, upright, type DenseEntries, type Entries, type Part } from './part.js';
import { drawKey, type Key } from './tiles.js';

type RealList = readonly number[] | NumberArray;
type RealMatrix = MatrixLike | RealList | readonly RealList[] | MathjsArray;
type RealCells = Matrix<number> | RealList | readonly RealList[];
type ComplexList = readonly (number | ComplexLike)[] | NumberArray;
type ComplexCells = Matrix<number | Complex> | ComplexList | readonly ComplexList[];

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
   * S·A as a DenseMatrix, for a dense or sparse matrix or nested arrays. A vector gives a vector. If any element of A
   * is a Complex, so is every element of the result.
   * @throws RangeError if the shapes do not fit, the result is above 10⁸ numbers or the work above 4096³
   * multiplications; TypeError for an element that is neither a number nor a Complex.
   */
  times(A: RealCells): Matrix<number>;
  /** S·A, for a complex A. */
  times(A: ComplexCells): Matrix<Complex>;
  /** S·A, for a matrix whose type does not say what it holds. If that is complex, write `A as Matrix<Complex>`. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- It must come after the complex form.
  times(A: RealMatrix): Matrix<number>;
  /**
   * A·S, with A as for `times`.
   * @throws as `times` does.
   */
  rightOf(A: RealCells): Matrix<number>;
  /** A·S, for a complex A. */
  rightOf(A: ComplexCells): Matrix<Complex>;
  /** A·S, for a matrix whose type does not say what it holds. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- It must come after the complex form.
  rightOf(A: RealMatrix): Matrix<number>;
  /** One line with its size and its tag. To save an operator, save the seed that it was drawn from. */
  toString(): string;
}

/** `rand(tag, rows, columns)` is an operator of that size, and `rand(tag, n)` a square one. */
export type OperatorTag<Args extends unknown[] = []> = Tag<
  [rows: Size, columns: Size, ...element: Args] | ([] extends Args ? [n: Size] : never),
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

function transposeParts(parts: Float64Array, m: number, n: number): Float64Array {
  const result = new Float64Array(parts.length);
  for (let i = 0, from = 0; i < m; i++) {
    for (let to = 2 * i, j = 0; j < n; j++, to += 2 * m) {
      result[to] = parts[from++];
      result[to + 1] = parts[from++];
    }
  }
  return result;
}

/** The m×n matrix whose columns lie one after another in `values`. */
function fromColumns<T>(values: Float64Array, m: number, n: number, complex: boolean): Matrix<T> {
  if (complex) return matrixOfFlat(transposeParts(values, n, m), [m, n], true);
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

  times<T>(A: unknown): Matrix<T> {
    checkCount('times', '(A)', arguments.length, 1);
    return this.#multiply('times', A, false);
  }

  rightOf<T>(A: unknown): Matrix<T> {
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

  #multiply<T>(who: string, A: unknown, onRight: boolean): Matrix<T> {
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
    const [entries, lists] = [this.#entries, listsOf(who, A, shape)];
    const productOf = (complex: boolean): Matrix<T> => {
      if (complex) holds(who, { dense: size, of: { kind: 'complex' } });
      const operand = operandOf(who, A, lists, shape, onRight, complex);
      const isZero = rows === 0 || operand.values === 0;
      if (!isZero) checkWork(who, entries.work(part, operand));
      const product = new Float64Array(rows * operand.width);
      if (!isZero) entries.times(part, operand, product);
      return onRight && shape.length === 2
        ? fromColumns(product, width, rows, complex)
        : matrixOfFlat(product, size, complex);
    };
    const readsAll = 'write' in entries || !entries.skipsLines(part);
    if (readsAll ? isComplex(firstOf(lists[0])) : lists.some(holdsComplex)) return productOf(true);
    // A search for a Complex costs as much as a sparse sketch's product, so the real product's own check stands for it.
    try {
      return productOf(false);
    } catch (error) {
      if (error instanceof TypeError && lists.some(holdsComplex)) return productOf(true);
      throw error;
    }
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
  return withSizes(name, args.length === 1 ? ['n'] : ['rows', 'columns'], args, ([rows, columns = rows]) => {
    const entriesOf = kindOf(rows, columns);
    const origin = { text, size: [rows, columns] };
    const whole = { row: 0, column: 0, rows, columns, transposed: false };
    return {
      footprint: objectOf(OPERATOR_BYTES),
      next: (source: Source) => new KeyedOperator(origin, entriesOf(drawKey(source)), whole),
    };
  });
}
