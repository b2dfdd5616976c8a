// A typed array as the target of `randomize`: for single values, or for the cells of a whole dense matrix.
import type { Floats, TypedArray } from '../../random/base/arrays.js';
import { checkInteger, mustBe } from '../../random/base/check.js';
import { Source } from '../../random/generator/source.js';
import { asOneResult } from '../../random/limits/budget.js';
import { singlesWithin } from '../../random/numbers/float32.js';
import { checkHolds, fillTypedArray, ownTag } from '../../random/numbers/typed-fill.js';
import type { Fills, Spec } from '../../random/tag/definition.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { dataOf, isDense } from '../mathjs/fields.js';
import { checkNoCount, WHO, type FillCall } from './fill-call.js';
import { cellCount, showShape } from './shape.js';

const isFloats = (target: TypedArray): target is Floats => /^Float(32|64)/.test(target[Symbol.toStringTag]);

function checkLength(target: Floats, shape: readonly number[]): void {
  const count = cellCount(shape);
  if (count === target.length) return;
  throw new RangeError(
    mustBe(WHO, "the target's length", `${count} for a matrix of size ${showShape(shape)}`, target.length),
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

type Rows = NonNullable<Fills['rows']>;

/** One matrix in row-major order. The caller undoes the draws if this throws. */
function fillMatrix(source: Source, target: Floats, given: Sampler<unknown>, rows?: Rows): void {
  // A size that is a tag is drawn first, since only then is it known what the cells keep to.
  const sampler = given.choose?.(source) ?? given;
  const { shape, element, plain } = sampler.dense ?? {};
  if (shape) checkLength(target, shape);
  if (rows) return rows.fill(source, target);
  if (element && plain) return fillTypedArray(WHO, source, target, element);
  const name = target[Symbol.toStringTag];
  if (element) checkHolds(WHO, name, element);
  const bounds = element && name === 'Float32Array' ? singlesWithin(WHO, element) : [-Infinity, Infinity];
  const matrix = sampler.next(source);
  if (!isDense(matrix))
    throw new TypeError(mustBe(WHO, `the tag's value for a ${name}`, 'a number or a DenseMatrix', matrix));
  checkLength(target, matrix.size());
  fillTypedArray(WHO, source, target, replay(dataOf(matrix), matrix.size().length, bounds));
}

/** The target gives a tag of rows their count, which may be stated too. */
function fillRows({ source, args }: FillCall, tag: Spec<unknown>, rows: Rows, target: TypedArray): void {
  if (!isFloats(target))
    throw new TypeError(
      mustBe(WHO, `a flat target of ${tag.name}`, 'a Float64Array or a Float32Array', target),
    );
  const [count] = args;
  if (args.length === 1 && typeof count === 'number')
    checkLength(target, [checkInteger(tag.name, 'count', count), rows.width]);
  else checkNoCount(tag, args);
  rows.fill(source, target);
}

/** Fills all of `target`, or throws and changes nothing. */
export function fillFlat(call: FillCall, target: TypedArray): void {
  const { source, tag, args } = call;
  if (tag?.fills?.rows) return fillRows(call, tag, tag.fills.rows, target);
  if (tag?.fills?.storage === 'sparse')
    throw new TypeError(`${WHO}: ${tag.name} gives a sparse matrix, and the target is a typed array`);
  const sampler = tag?.cells?.(args, [target.length], target) ?? (tag ?? ownTag(WHO, target)).prepare(args);
  const fills = (tag?.unbound ?? tag)?.fills;
  if ((fills || sampler.dense) && isFloats(target))
    asOneResult(source, () => fillMatrix(source, target, sampler, fills?.rows));
  else fillTypedArray(WHO, source, target, sampler);
}
