import { normal } from '../../distributions/continuous/normal.js';
import { checkCount } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { asOneResult } from '../../random/limits/budget.js';
import { containerTag } from '../../random/tag/container.js';
import type { TagText } from '../../random/tag/definition.js';
import { asNumbers } from '../../random/tag/guarded.js';
import { fillNumbers, type Sampler } from '../../random/tag/sampler.js';
import type { Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { countGroups, STRIP, timesDense, timesLines } from './block-products.js';
import { DenseOperand, type Operand } from './operand.js';
import { operatorSampler, type OperatorTag } from './operator.js';
import { ENTRY_WORK, inPieces, unitsTouched, upright, type DenseEntries, type Part } from './part.js';
import { readTiles, type Key } from './tiles.js';

// A tile's entries are consecutive draws, in row-major order. It is low so that a lone row is cheap, and as wide as
// a block of a product so that it can be drawn in place.
const HEIGHT = 16;
const WIDTH = 64;

const sharedTile = new Float64Array(HEIGHT * WIDTH);

/** How many of a part's rows, and of its columns, one tile holds. */
const tileOf = ({ transposed }: Part): number[] => (transposed ? [WIDTH, HEIGHT] : [HEIGHT, WIDTH]);

class ImplicitEntries implements DenseEntries {
  constructor(
    private readonly key: Key,
    private readonly cells: Sampler<number>,
  ) {}

  readonly write = (part: Part, into: Float64Array): void => {
    const block = upright(part);
    const [down, across] = part.transposed ? [1, part.columns] : [part.columns, 1];
    const runsUserCode = !this.cells.kind;
    const tile = runsUserCode ? new Float64Array(HEIGHT * WIDTH) : sharedTile;
    const inPlace = across === 1 && down === WIDTH;
    readTiles(this.key, runsUserCode, (open) =>
      inPieces(block.row, block.rows, HEIGHT, HEIGHT, (row, rows) =>
        inPieces(block.column, block.columns, WIDTH, WIDTH, (column, columns) => {
          const top = row & (HEIGHT - 1);
          const left = column & (WIDTH - 1);
          const source = open((row - top) / HEIGHT, (column - left) / WIDTH);
          const at = (row - block.row) * down + (column - block.column) * across;
          const count = (top + rows - 1) * WIDTH + left + columns;
          if (inPlace && top === 0 && columns === WIDTH) return this.draw(source, into.subarray(at), count);
          this.draw(source, tile, count);
          for (let i = 0; i < rows; i++) {
            const from = ((top + i) * WIDTH + left) | 0;
            for (let j = 0, to = (at + i * down) | 0; j < columns; j++, to += across)
              into[to] = tile[from + j];
          }
        }),
      ),
    );
  };

  work(part: Part, operand: Operand): number {
    const [height, width] = tileOf(part);
    const strips = operand instanceof DenseOperand ? Math.ceil(operand.width / STRIP) : 1;
    const tiles = unitsTouched(part.row, part.rows, height) * countGroups(part, operand, width) * strips;
    return part.rows * operand.values + ENTRY_WORK * HEIGHT * WIDTH * tiles;
  }

  times(part: Part, operand: Operand, product: Float64Array): void {
    if (operand instanceof DenseOperand) timesDense(this.write, !this.cells.kind, part, operand, product);
    else timesLines(this.write, tileOf(part)[1], part, operand, product);
  }

  private draw(source: Source, target: Float64Array, count: number): void {
    const { cells } = this;
    if (cells.kind) fillNumbers(cells, source, target, count);
    else asOneResult(source, () => fillNumbers(cells, source, target, count));
  }
}

const FIRST_ENTRY: Part = { row: 0, column: 0, rows: 1, columns: 1, transposed: false };

type ImplicitTag = OperatorTag<[mean?: number, sd?: number]> & {
  <Args extends unknown[]>(element: Tag<Args, number>): OperatorTag<Args>;
};

/**
 * An operator of `rows, columns, ...E` whose entries are independent draws of a real tag; bare, of `normal`. The
 * entries are not scaled, and do not depend on the size.
 * @throws RangeError for a negative or fractional size, TypeError for a tag that does not give numbers.
 * @example rand(implicit, 500, 50000, 0, 1 / Math.sqrt(500)).times(A)
 * @example rand(implicit(rademacher), 1e12, 1e12).slice(1e9, 1e9, 3, 3).toMatrix()
 */
export const implicit: ImplicitTag = containerTag({
  name: 'implicit',
  element: normal,
  define: (element) => ({
    prepare(args) {
      checkCount('implicit', '(n) or (rows, columns, ...element arguments)', args.length, 1, Infinity);
      const cells = asNumbers('implicit', element.prepare(args.slice(2)));
      const bound: TagText = args.length > 2 ? callText('.with', args.slice(2)) : () => '';
      const text: TagText = (most) => `implicit(${element.text(most)}${bound(most)})`;
      return operatorSampler('implicit', text, args, () => (key) => {
        const entries = new ImplicitEntries(key, cells);
        // Such a tag shows its type only by what it gives, and the mistake is best reported where it was made.
        if (!cells.kind) entries.write(FIRST_ENTRY, new Float64Array(1));
        return entries;
      });
    },
  }),
});
