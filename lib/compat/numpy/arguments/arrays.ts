// NumPy's arrays as nested ones: `size`, `axis`, `out` and results.
import {
  broadcastShapes,
  operandOf,
  Stretched,
  stretchesTo,
  type Operand,
} from '../../../matrix/dense/broadcast.js';
import { cellCount, nested, showShape } from '../../../matrix/dense/shape.js';
import { isImmutable } from '../../../matrix/mathjs/fields.js';
import { isList, isTypedArray, newArray, toNumbers } from '../../../random/base/arrays.js';
import { checkInteger, mustBe } from '../../../random/base/check.js';
import type { Item } from '../../../random/limits/footprint.js';
import { holds } from '../../../random/limits/holds.js';
import { Range } from '../../common/range.js';

export type Shape = readonly number[];

/** The shape that `size` asks for; None is a lone value. */
export function shapeOf(who: string, size: unknown): Shape {
  if (size === null) return [];
  if (!isList(size)) return [checkInteger(who, 'size', size)];
  checkInteger(who, 'the length of size', size.length, 0, 64);
  return Array.from(size, (length, i) => checkInteger(who, `size[${i}]`, length));
}

/** The shape that the parameters broadcast to, or `size` if that is given and they stretch to it. */
export function resultShape(who: string, names: readonly string[], shapes: Shape[], size: unknown): Shape {
  const own = broadcastShapes(who, names, shapes);
  if (size === null) return own;
  const shape = shapeOf(who, size);
  if (stretchesTo(own, shape)) return shape;
  throw new RangeError(
    `${who}: parameters of shape ${showShape(own)} do not broadcast to size ${showShape(shape)}`,
  );
}

/** The number of cells, if a result of that shape is within the size limits. */
export function checkedCount(who: string, shape: Shape, cell?: Item): number {
  // Counting takes longer than drawing a short list.
  if (shape.length <= 1 && (shape[0] ?? 1) < 1e6) return shape[0] ?? 1;
  holds(who, { dense: shape, of: cell });
  return cellCount(shape);
}

/** A lone value, or nested arrays of values in row-major order. */
export function build(shape: Shape, next: (flat: number) => unknown): unknown {
  if (shape.length === 0) return next(0);
  let flat = 0;
  const row = (length: number): unknown[] => {
    const cells = newArray(length);
    for (let i = 0; i < length; i++) cells[i] = next(flat++);
    return cells;
  };
  return nested({ row }, shape);
}

/** As `build`, for numbers that are already drawn. */
export function reshape(values: Float64Array, shape: Shape): unknown {
  let at = 0;
  return shape.length === 0
    ? values[0]
    : nested({ row: (length) => toNumbers(values, at, (at += length)) }, shape);
}

/** NumPy makes an array of a range. */
function listOf(who: string, range: Range<number | bigint>): ArrayLike<unknown> {
  holds(who, { list: range.length, of: range.kindOfItem });
  return range.safe ? range.toItems(new Float64Array(range.length).map((_, i) => i)) : [...range];
}

/** An argument that must have at least one axis. */
export function arrayOf(who: string, name: string, value: unknown, allowed = 'an array'): Operand {
  const operand = operandOf(
    who,
    name,
    value instanceof Range ? listOf(who, value as Range<number | bigint>) : value,
  );
  if (operand.shape.length === 0) throw new TypeError(mustBe(who, name, allowed, value));
  return operand;
}

export function cellOf({ lines }: Operand, flat: number): unknown {
  const { length } = lines[0];
  return lines[Math.floor(flat / length)][flat % length];
}

/** Calls `visit` with each set of cells that broadcasting brings together. The array that it is given is reused. */
export function forEachSet(
  operands: readonly Operand[],
  shape: Shape,
  visit: (cells: unknown[], flat: number) => void,
): void {
  const readers = operands.map((operand) => new Stretched(operand, shape));
  const cells: unknown[] = [];
  for (let flat = 0, count = cellCount(shape); flat < count; flat++) {
    for (let i = 0; i < readers.length; i++) cells[i] = readers[i].next();
    visit(cells, flat);
  }
}

/** An array that is to be overwritten, of the given shape if there is one. */
export function targetOf(who: string, name: string, value: unknown, shape?: Shape): Operand {
  const target = arrayOf(who, name, value);
  if (
    isImmutable(value) ||
    value instanceof Range ||
    target.lines.some((line) => !isTypedArray(line) && line.length > 0 && Object.isFrozen(line))
  )
    throw new TypeError(mustBe(who, name, 'an array that can be changed', value));
  if (!shape || String(shape) === String(target.shape)) return target;
  throw new RangeError(`${who}: ${name} must have shape ${showShape(shape)}, got ${showShape(target.shape)}`);
}

export function overwrite({ lines }: Operand, next: (flat: number) => unknown): void {
  let flat = 0;
  for (const line of lines as unknown[][]) for (let i = 0; i < line.length; i++) line[i] = next(flat++);
}

/** The name of a typed array's class, in any realm; undefined for a plain array. */
export const classOf = (line: unknown): string | undefined =>
  (line as Record<symbol, string>)[Symbol.toStringTag];
