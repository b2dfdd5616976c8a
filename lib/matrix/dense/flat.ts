// A flat array of floats, as the target of a tag that gives a whole dense matrix.
import { mustBe } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { asOneResult } from '../../random/limits/budget.js';
import { footprintOf } from '../../random/limits/footprint.js';
import { singlesWithin } from '../../random/numbers/float32.js';
import { checkHolds, fillTypedArray } from '../../random/numbers/typed-fill.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { dataOf, isDense } from '../mathjs/fields.js';
import { cellCount, showShape } from './shape.js';

export type Floats = Float64Array | Float32Array;

/** What the sampler of a dense matrix may say of its cells. */
export interface DenseSampler<T> extends Sampler<T> {
  /** Each cell is one of its values, or a fixed 0 or 1. */
  readonly element?: Sampler<unknown>;
  /** Present if the cells are just the element's draws, in row-major order. */
  readonly plainShape?: readonly number[];
}

export function checkLength(who: string, target: Floats, shape: readonly number[]): void {
  const count = cellCount(shape);
  if (count === target.length) return;
  throw new RangeError(
    mustBe(who, "the target's length", `${count} for a matrix of size ${showShape(shape)}`, target.length),
  );
}

/** Hands out the cells in row-major order. One that single precision rounds is kept within [least, most]. */
function replay(data: unknown[], rank: number, [least, most]: readonly number[]): Sampler<unknown> {
  const lines = (rank === 1 ? [data] : data.flat(rank - 2)) as unknown[][];
  let [i, j] = [0, 0];
  return {
    next() {
      if (j === lines[i].length) [i, j] = [i + 1, 0];
      const value = lines[i][j++];
      if (typeof value !== 'number' || Math.fround(value) === value) return value;
      return Number.isFinite(Math.fround(value)) ? Math.max(least, Math.min(value, most)) : value;
    },
  };
}

/** How a tag of rows fills a flat array, with its own rules for rounding. */
type FillRows = (source: Source, target: Floats) => void;

/** Fills all of `target` with one matrix in row-major order, or throws and changes nothing. */
export function fillFlat(
  who: string,
  source: Source,
  target: Floats,
  sampler: Sampler<unknown>,
  rows?: FillRows,
): void {
  const { choose } = sampler;
  // A size that is a tag is drawn first, since only then is it known what the cells keep to.
  if (choose) asOneResult(source, () => fillSized(who, source, target, choose(source), rows));
  else fillSized(who, source, target, sampler, rows);
}

function fillSized(
  who: string,
  source: Source,
  target: Floats,
  sampler: DenseSampler<unknown>,
  rows?: FillRows,
): void {
  // With any other length, the matrix below names its size in the refusal.
  if (rows && footprintOf(sampler).numbers === target.length) return rows(source, target);
  const { element, plainShape } = sampler;
  if (element && plainShape) {
    checkLength(who, target, plainShape);
    return fillTypedArray(who, source, target, element);
  }
  const name = target[Symbol.toStringTag];
  if (element) checkHolds(who, name, element);
  const bounds = element && name === 'Float32Array' ? singlesWithin(who, element) : [-Infinity, Infinity];
  asOneResult(source, () => {
    const matrix = sampler.next(source);
    if (!isDense(matrix))
      throw new TypeError(mustBe(who, `the tag's value for a ${name}`, 'a number or a DenseMatrix', matrix));
    const shape = matrix.size();
    checkLength(who, target, shape);
    fillTypedArray(who, source, target, replay(dataOf(matrix), shape.length, bounds));
  });
}
