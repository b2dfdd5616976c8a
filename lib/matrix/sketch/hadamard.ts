// The subsampled randomized Hadamard transform (Ailon and Chazelle 2006; Tropp 2011).
import { checkCount, mustBe } from '../../random/base/check.js';
import { createTag } from '../../random/tag/tag.js';
import { timesLines } from './block-products.js';
import { DenseOperand, type Operand } from './operand.js';
import { operatorSampler, type OperatorTag } from './operator.js';
import { ENTRY_WORK, inPieces, unitsTouched, upright, type DenseEntries, type Part } from './part.js';
import { openTile, type Key } from './tiles.js';
import { hadamardEntry, powerOfTwoFrom, transform } from './walsh.js';

const ROUNDS = 24;
/** Each tile of signs has this many words, and each of their bits is for one column. */
const SIGN_WORDS = 256;
const SIGNS = 32 * SIGN_WORDS;

/** The finalizer of Appleby's MurmurHash3. */
function mixed(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

function wordsOfTile(key: Key, i: number, j: number, words: Int32Array): Int32Array {
  const source = openTile(key, i, j);
  for (let at = 0; at < words.length; at++) words[at] = source.nextUint32();
  return words;
}

/**
 * Which row of the Hadamard matrix of this order each row of the operator is. A Feistel network permutes them, so
 * they are distinct, and any one is known without the others.
 */
function rowPicker(key: Key, order: number): (row: number) => number {
  const roundKeys = wordsOfTile(key, 0, 0, new Int32Array(ROUNDS));
  let lows = 1;
  while (lows * lows < order) lows *= 2;
  const [lowMask, highMask] = [(lows - 1) | 0, (order / lows - 1) | 0];
  return (row) => {
    let low = row & lowMask;
    let high = (row / lows) | 0;
    for (let round = 0; round < ROUNDS; round += 2) {
      low ^= mixed(high ^ roundKeys[round]) & lowMask;
      high ^= mixed(low ^ roundKeys[round + 1]) & highMask;
    }
    return high * lows + low;
  };
}

/** The sign of each column. It keeps the last tile, since columns are asked for in order. */
function columnSigns(key: Key): (column: number) => number {
  const words = new Int32Array(SIGN_WORDS);
  let open = -1;
  return (column) => {
    const tile = Math.floor(column / SIGNS);
    if (tile !== open) wordsOfTile(key, 1, (open = tile), words);
    const bit = column & (SIGNS - 1);
    return 1 - 2 * ((words[bit >> 5] >> bit) & 1);
  };
}

/** The length of the transforms for a part. Longer ones would make more rows than are wanted. */
const panelOf = ({ rows, columns }: Part): number => powerOfTwoFrom(Math.min(rows, columns));

class HadamardEntries implements DenseEntries {
  constructor(
    private readonly key: Key,
    private readonly order: number,
    private readonly scale: number,
  ) {}

  write(part: Part, into: Float64Array): void {
    this.writer()(part, into);
  }

  work(part: Part, operand: Operand): number {
    if (!(operand instanceof DenseOperand)) return part.rows * (operand.values + ENTRY_WORK * operand.lines);
    const { column, rows, columns } = upright(part);
    const length = panelOf(part);
    const stages = 32 - Math.clz32(length);
    return operand.width * unitsTouched(column, columns, length) * (length * stages + rows);
  }

  /**
   * A Hadamard matrix is made of ± copies of a smaller one. So each run of columns takes one short transform, and
   * each chosen row takes ± one row of that: the whole padded order is never needed.
   */
  times(part: Part, operand: Operand, product: Float64Array): void {
    if (!(operand instanceof DenseOperand)) return timesLines(this.writer(), 1, part, operand, product);
    const { key, order, scale } = this;
    const { width } = operand;
    const block = upright(part);
    const length = panelOf(part);
    const [pick, signOf] = [rowPicker(key, order), columnSigns(key)];
    const picked = new Float64Array(block.rows).map((_, i) => pick(block.row + i));
    const panel = new Float64Array(length * width);
    const startOf = (index: number): number => (index & (length - 1)) * width;
    const addRow = (index: number, factor: number, row: number): void => {
      for (let j = 0, from = startOf(index), to = row * width; j < width; j++)
        product[to + j] += factor * panel[from + j];
    };
    inPieces(block.column, block.columns, length, length, (column, columns) => {
      const [corner, first] = [column - (column % length), column - block.column];
      panel.fill(0);
      if (part.transposed) {
        picked.forEach((row, i) => operand.addLine(i, hadamardEntry(row, corner), panel, startOf(row)));
        transform(panel, width);
        for (let j = 0; j < columns; j++) addRow(column + j, signOf(column + j) * scale, first + j);
      } else {
        for (let j = 0; j < columns; j++)
          operand.addLine(first + j, signOf(column + j), panel, startOf(column + j));
        transform(panel, width);
        picked.forEach((row, i) => addRow(row, hadamardEntry(row, corner) * scale, i));
      }
    });
  }

  /** It keeps the last rows that it picked, since a sparse product asks for the same ones with each column. */
  private writer(): DenseEntries['write'] {
    const [pick, signOf] = [rowPicker(this.key, this.order), columnSigns(this.key)];
    let [first, picked] = [0, new Float64Array(0)];
    return (part, into) => {
      const { row, column, rows, columns } = upright(part);
      const [down, across] = part.transposed ? [1, rows] : [columns, 1];
      if (row !== first || rows !== picked.length)
        [first, picked] = [row, new Float64Array(rows).map((_, i) => pick(row + i))];
      for (let j = 0; j < columns; j++) {
        const factor = signOf(column + j) * this.scale;
        for (let i = 0; i < rows; i++)
          into[i * down + j * across] = factor * hadamardEntry(picked[i], column + j);
      }
    };
  }
}

/**
 * An operator of `rows, columns`: distinct rows of a Walsh–Hadamard matrix, times a random sign for each column, over
 * √rows. That matrix's order is the least power of two that is at least `columns`.
 * @throws RangeError if `rows` is above that order.
 * @example rand(hadamardSketch, 500, 50000).times(A)
 */
export const hadamardSketch: OperatorTag = createTag({
  name: 'hadamardSketch',
  prepare(args) {
    checkCount('hadamardSketch', '(n) or (rows, columns)', args.length, 1, 2);
    return operatorSampler(
      'hadamardSketch',
      () => 'hadamardSketch',
      args,
      (rows, columns) => {
        const order = powerOfTwoFrom(columns);
        if (rows <= order) return (key) => new HadamardEntries(key, order, 1 / Math.sqrt(rows));
        const allowed = `at most ${order}, the ${columns} columns padded to a power of two`;
        const hint = `; for a tall operator, transpose a wide one`;
        throw new RangeError(mustBe('hadamardSketch', 'rows', allowed, rows) + hint);
      },
    );
  },
});
