import { newIndices, newNumbers, toIndices } from '../../random/base/arrays.js';
import { checkCount, checkInteger, mustBe } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { nextIndex } from '../../random/numbers/offset.js';
import { createTag } from '../../random/tag/tag.js';
import { search } from '../dense/list-searches.js';
import type { Columns } from '../mathjs/fields.js';
import type { Operand } from './operand.js';
import { operatorSampler, type OperatorTag } from './operator.js';
import { ENTRY_WORK, unitsTouched, upright, type Block, type Part, type SparseEntries } from './part.js';
import { openTile, type Key } from './tiles.js';

/** A tile is the fewest whole columns that hold this many nonzeros. */
const TILE_NONZEROS = 256;
const MOST_NONZEROS = 1e6;
/** Up to here, keeping a column in order as it is drawn is faster than a Set and a sort. */
const FEW = 64;
/** A nonzero has no kernel, and so costs more than a dense entry. */
const NONZERO_WORK = 4 * ENTRY_WORK;

/** Floyd's method: fills `rows` with k distinct integers below n, in ascending order. */
function drawRows(source: Source, n: number, k: number, rows: Float64Array): void {
  if (k > FEW) {
    const taken = new Set<number>();
    for (let last = n - k; last < n; last++) {
      const row = nextIndex(source, last + 1);
      taken.add(taken.has(row) ? last : row);
    }
    return rows.set(new Float64Array(taken).sort());
  }
  for (let last = n - k, end = 0; last < n; last++, end++) {
    const row = nextIndex(source, last + 1);
    let place = end;
    while (place > 0 && rows[place - 1] > row) place--;
    if (place > 0 && rows[place - 1] === row) {
      rows[end] = last;
    } else {
      for (let i = end; i > place; i--) rows[i] = rows[i - 1];
      rows[place] = row;
    }
  }
}

type Visit = (index: number, row: number, value: number) => void;

const BATCH = 256;

/** Adds multiples of lines in batches, so that the processor fetches the next line while it adds the last. */
class Terms {
  private readonly places = new Int32Array(2 * BATCH);
  private readonly factors = new Float64Array(BATCH);
  private count = 0;

  constructor(
    private readonly operand: Operand,
    private readonly sums: Float64Array,
  ) {}

  add(line: number, factor: number, at: number): void {
    this.places[2 * this.count] = line;
    this.places[2 * this.count + 1] = at;
    this.factors[this.count++] = factor;
    if (this.count === BATCH) this.flush();
  }

  flush(): void {
    const { operand, places, factors, sums, count } = this;
    for (let i = 0; i < count; i++) operand.addLine(places[2 * i], factors[i], sums, places[2 * i + 1]);
    this.count = 0;
  }
}

class SignEntries implements SparseEntries {
  private readonly tileWidth: number;

  constructor(
    private readonly key: Key,
    private readonly k: number,
    private readonly height: number,
  ) {
    this.tileWidth = Math.ceil(TILE_NONZEROS / k);
  }

  foresee(part: Part): { work: number; nonzeros: number } {
    const { column, rows, columns } = upright(part);
    const tiles = rows && unitsTouched(column, columns, this.tileWidth);
    return { work: this.workOf(tiles), nonzeros: Math.ceil(columns * this.k * (rows / this.height)) };
  }

  compress(part: Part): Columns {
    const block = upright(part);
    const forEach = (visit: Visit): void =>
      this.forEach(
        block,
        block.rows && block.columns,
        (j) => j,
        part.transposed ? (j, i, value) => visit(i, j, value) : visit,
      );
    // Drawing twice, first only to count, spares a second copy of the entries.
    const ends = new Int32Array(part.columns + 1);
    forEach((j) => ends[j + 1]++);
    for (let j = 0; j < part.columns; j++) ends[j + 1] += ends[j];
    const [starts, count] = [toIndices(ends), ends[part.columns]];
    const [rows, values] = [newIndices(count), newNumbers(count)];
    forEach((j, i, value) => {
      rows[ends[j]] = i;
      values[ends[j]++] = value;
    });
    return { values, rows, starts };
  }

  skipsLines(part: Part): boolean {
    return part.transposed || part.rows < this.height;
  }

  work(part: Part, operand: Operand): number {
    const { work, nonzeros } = this.foresee(part);
    const added = Math.ceil((nonzeros / part.columns) * operand.values);
    return added + (part.transposed ? work : Math.min(work, this.workOf(operand.lines)));
  }

  times(part: Part, operand: Operand, product: Float64Array): void {
    const { lines, width } = operand;
    const rowOf = (line: number): number => operand.rowOf(line);
    const terms = new Terms(operand, product);
    const isFull = lines === part.columns;
    if (!part.transposed)
      this.forEach(part, lines, rowOf, (line, i, value) => terms.add(line, value, i * width));
    else
      this.forEach(
        upright(part),
        part.rows,
        (j) => j,
        (j, i, value) => {
          const line = isFull ? i : search(lines, rowOf, i);
          if (line < lines && rowOf(line) === i) terms.add(line, value, j * width);
        },
      );
    terms.flush();
  }

  private workOf(tiles: number): number {
    return NONZERO_WORK * tiles * this.tileWidth * this.k;
  }

  /** Visits the nonzeros in `count` of the block's columns, which `columnAt` lists in order, each from the top. */
  private forEach(block: Block, count: number, columnAt: (index: number) => number, visit: Visit): void {
    const { key, k, height, tileWidth } = this;
    const magnitude = 1 / Math.sqrt(k);
    const rows = new Float64Array(k);
    // The column that the open tile gives next, and the end of that tile.
    let [next, end] = [0, 0];
    let source: Source | undefined;
    for (let index = 0; index < count; index++) {
      const column = block.column + columnAt(index);
      if (source === undefined || column >= end) {
        next = column - (column % tileWidth);
        end = next + tileWidth;
        source = openTile(key, 0, next / tileWidth);
      }
      for (; next <= column; next++) {
        drawRows(source, height, k, rows);
        for (let i = 0; i < k; i++) {
          const sign = 2 * (source.nextUint32() >>> 31) - 1;
          const row = rows[i] - block.row;
          if (next === column && row >= 0 && row < block.rows) visit(index, row, sign * magnitude);
        }
      }
    }
  }
}

/**
 * An operator of `rows, columns` with `k` nonzeros in each column. They are in distinct rows, and each is ±1/√k.
 * `sparseSign(1)` is the CountSketch.
 * @throws RangeError unless `k` is an integer in [1, 10⁶], and at most `rows`.
 * @example rand(sparseSign(8), 500, 50000).times(A)
 */
export function sparseSign(k: number): OperatorTag {
  checkCount('sparseSign', '(k), and the size in rand(sparseSign(k), rows, columns)', arguments.length, 1);
  checkInteger('sparseSign', 'k', k, 1, MOST_NONZEROS);
  const name = `sparseSign(${k})`;
  return createTag({
    name,
    prepare(args) {
      checkCount(name, '(n) or (rows, columns)', args.length, 1, 2);
      return operatorSampler(
        name,
        () => name,
        args,
        (rows) => {
          if (rows < k) throw new RangeError(mustBe(name, 'rows', `at least k (${k})`, rows));
          return (key) => new SignEntries(key, k, rows);
        },
      );
    },
  });
}
