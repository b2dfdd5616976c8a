import type { Matrix } from 'mathjs';
import { newArray, toNumbers, type Floats } from '../../random/base/arrays.js';
import { checkCount, mustBe } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { holds } from '../../random/limits/holds.js';
import { allocate } from '../../random/numbers/typed-array.js';
import type { Definition } from '../../random/tag/definition.js';
import { withSizes, type Size } from '../../random/tag/size.js';
import { createTag, type Tag } from '../../random/tag/tag.js';
import type { OfRows, RowDensity } from '../../random/tag/vector-law.js';
import { partsIn } from '../algebra/real-form.js';
import { showShape } from '../dense/shape.js';
import { denseMatrix, matrixOfFlat } from '../mathjs/constructors.js';
import type { ToSingles } from './singles.js';

/**
 * `rand(tag)` is a mathjs vector, and `rand(tag, count)` a matrix of `count` such rows. `randomize` also takes a flat
 * Float64Array or Float32Array whose length is a multiple of theirs, where a complex value is its two parts in turn.
 */
export type VectorDistribution<T = number> = Tag<[] | [count: Size], Matrix<T>>;

/** Overwrites all of `values`, one row after another, in memory that does not grow with their number. */
export type FillRows = (source: Source, values: Float64Array) => void;

/** How many rows make a block that fits the cache, but is enough to repay reading a matrix for each. */
export const blockRows = (width: number): number => Math.max(240, Math.floor(24_000 / (width || 1)));

/** For a law that needs scratch memory for each row. `fill` gets a block of them at a time, and never none. */
export function inBlocks(width: number, fill: FillRows): FillRows {
  const block = width * blockRows(width);
  return (source, values) => {
    for (let start = 0; start < values.length; start += block)
      fill(source, values.subarray(start, start + block));
  };
}

/** The functions of a density that is written for blocks of rows. */
export function byBlocks(
  ofBlock: Required<RowDensity>['ofBlock'],
): Pick<RowDensity, 'logDensity' | 'ofBlock'> {
  const result = new Float64Array(1);
  return {
    ofBlock,
    logDensity(row) {
      ofBlock(row, result);
      return result[0];
    },
  };
}

/** A point counts as on the simplex or the sphere this close to it, which allows for single precision. */
export const ON_SURFACE = 1e-6;

export interface RowsOptions extends Pick<Definition<unknown>, 'name' | 'text'> {
  readonly width: number;
  /** Whether the coordinates are complex. `fill` then writes twice `width` numbers for each row. */
  readonly complex?: boolean;
  readonly fill: FillRows;
  /** Refuses a count. Rows that have this are drawn together; others are independent, and drawn a block at a time. */
  readonly checkRows?: (count: number) => void;
  readonly toSingles?: ToSingles;
  /** Called at the first request for a density, and again only if it throws. */
  readonly density?: (who: string) => RowDensity;
  readonly truncate?: OfRows['truncate'];
}

/** A law of vectors of `width` coordinates. `T` is Complex with `complex`, and otherwise number. */
export function rowsTag<T = number>({
  name,
  text,
  width: dimension,
  complex = false,
  fill,
  checkRows,
  toSingles,
  density,
  truncate,
}: RowsOptions): VectorDistribution<T> {
  const width = dimension * partsIn(complex);
  let known: RowDensity | undefined;
  const law: OfRows | undefined = density && {
    form: 'rows',
    density: (who) => (known ??= density(who)),
    truncate,
  };
  const newBlock = (count: number): Float64Array =>
    allocate(name, Float64Array, width * (checkRows ? count : Math.min(count, blockRows(width))));
  // The values wait in a copy, since one may turn out too large.
  const drawSingles = (source: Source, length: number): Float32Array => {
    const singles = allocate(name, Float32Array, length);
    const block = newBlock(length && length / width);
    let at = 0;
    do {
      const rows = block.subarray(0, length - at);
      fill(source, rows);
      toSingles?.(rows, width);
      for (let i = 0; i < rows.length; i++) {
        singles[at] = rows[i];
        if (Math.abs(singles[at++]) < Infinity) continue;
        throw new RangeError(
          `${name}: Float32Array cannot hold ${rows[i]}, which is beyond ±3.4e38; use a Float64Array`,
        );
      }
    } while (at < length);
    return singles;
  };
  const fillFloats = (source: Source, target: Floats): void => {
    const { length } = target;
    if (length > 0 && length % width !== 0)
      throw new RangeError(
        mustBe(
          name,
          "the target's length",
          `a multiple of ${complex ? 'twice ' : ''}the dimension ${dimension}`,
          length,
        ),
      );
    checkRows?.(length / width);
    if (target[Symbol.toStringTag] === 'Float64Array') fill(source, target as Float64Array);
    else target.set(source.atomically(() => drawSingles(source, length)));
  };
  return createTag({
    name,
    text,
    gives: 'rows',
    fills: {
      storage: 'dense',
      sizeFor(shape) {
        if (shape.length <= 2 && shape.at(-1) === dimension) return shape.slice(0, -1);
        throw new RangeError(
          `${name}: the target must have size [${dimension}] or [count, ${dimension}], or be a Float64Array or a Float32Array, got ${showShape(shape)}`,
        );
      },
      rows: { width, fill: fillFloats },
    },
    prepare(args) {
      checkCount(name, 'no arguments or (count)', args.length, 0, 1);
      return withSizes(name, args.length === 0 ? [] : ['count'], args, (counts) => {
        const [count = 1] = counts;
        checkRows?.(count);
        const shape = [...counts, dimension];
        const draw = (source: Source): Float64Array => {
          const values = allocate(name, Float64Array, count * width);
          fill(source, values);
          return values;
        };
        return {
          footprint: holds(name, { dense: shape, of: complex ? { kind: 'complex' } : undefined }),
          dense: { shape, complex, draw },
          law: counts.length === 0 ? law : undefined,
          next(source) {
            // The Complex objects take several times the memory of a flat copy.
            if (complex) return matrixOfFlat(draw(source), shape, true);
            const block = newBlock(count);
            const rows = newArray<number[]>(count);
            for (let i = 0, at = block.length; i < count; i++, at += width) {
              if (at === block.length) {
                fill(source, block.subarray(0, (count - i) * width));
                at = 0;
              }
              rows[i] = toNumbers(block, at, at + width);
            }
            // Even of no points, a scramble is drawn.
            if (count === 0) fill(source, block);
            return denseMatrix(counts.length === 0 ? rows[0] : rows, shape);
          },
        };
      });
    },
  });
}
