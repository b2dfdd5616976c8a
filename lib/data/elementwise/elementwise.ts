import {
  broadcastShapes,
  copyOperand,
  operandOf,
  stretchesTo,
  type Operand,
} from '../../matrix/dense/broadcast.js';
import { shareItem } from '../../matrix/dense/list-searches.js';
import { cellCount, nested, showShape } from '../../matrix/dense/shape.js';
import { View } from '../../matrix/dense/view.js';
import { asCells } from '../../matrix/mathjs/cell-values.js';
import { denseLike, isDense, isSparse } from '../../matrix/mathjs/fields.js';
import { isList, isTypedArray } from '../../random/base/arrays.js';
import { checkCount } from '../../random/base/check.js';
import { holds } from '../../random/limits/holds.js';
import { allocate } from '../../random/numbers/typed-array.js';
import { checkHolds, fillTypedArray } from '../../random/numbers/typed-fill.js';
import type { Described } from '../../random/tag/definition.js';
import { feedOf } from '../../random/tag/feed.js';
import { asNumbers } from '../../random/tag/guarded.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { drawOnce } from '../../random/tag/single-draws.js';
import { createTag, specOf, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { cellSampler, describeCells, type Spread } from './cell-samplers.js';
import type { Elementwise } from './types.js';

interface Arguments {
  readonly spread: Spread;
  readonly model: unknown;
}

const isMany = (value: unknown): boolean => isList(value) || isDense(value);

function spreadOf(
  who: string,
  names: readonly string[],
  args: readonly unknown[],
): Omit<Spread, 'checkRoom'> {
  const nameOf = (j: number): string => names[j] ?? `argument ${j + 1}`;
  const operands = args.map((arg, j) => {
    if (isSparse(arg))
      throw new TypeError(`${who}: ${nameOf(j)} must be dense, got a SparseMatrix; pass its toArray()`);
    return operandOf(who, nameOf(j), arg);
  });
  const shapes = operands.map(({ shape }) => shape);
  return {
    operands,
    shape: broadcastShapes(
      who,
      args.map((_, j) => nameOf(j)),
      shapes,
    ),
  };
}

/** The cells of a result of the kind of `model`, which is undefined if every argument is a lone value. */
function resultSampler(
  who: string,
  model: unknown,
  shape: readonly number[],
  cells: () => Sampler<unknown>,
): Sampler<unknown> {
  const first = cells();
  let unused: Sampler<unknown> | undefined = first;
  const fresh = (): Sampler<unknown> => {
    const sampler = unused ?? cells();
    unused = undefined;
    return sampler;
  };
  if (model === undefined)
    return { ...first, fill: undefined, choose: fresh, next: (source) => fresh().next(source) };
  const count = cellCount(shape);
  if (isTypedArray(model)) {
    asNumbers(who, first);
    return {
      footprint: holds(who, { typed: count * Float64Array.BYTES_PER_ELEMENT }),
      next(source) {
        const result = allocate(who, Float64Array, count);
        fillTypedArray(who, source, result, fresh());
        return result;
      },
    };
  }
  return {
    footprint: holds(who, { dense: shape, of: first }),
    dense: isDense(model) ? { shape } : undefined,
    next(source) {
      if (!isDense(model)) return nested(feedOf(fresh(), source, count), shape);
      return denseLike(model, nested(feedOf(asCells(who, fresh()), source, count), shape), shape);
    },
  };
}

/** Whether writing to the target could change an operand's cell before it is read. */
function overlaps(who: string, target: unknown): (operand: Operand) => boolean {
  const home = (line: unknown): unknown => (isTypedArray(line) ? line.buffer : line);
  const written = operandOf(who, 'the target', target instanceof View ? target.matrix : target).lines.map(
    home,
  );
  return ({ lines }) => shareItem(lines.map(home), written);
}

/**
 * A tag that takes arrays where `tag` takes numbers, and draws once for each cell of the shape that they broadcast to
 * by NumPy's rule. The result is of the kind of the first argument that is not a number: nested arrays, a dense
 * matrix, or a flat Float64Array for a typed array. `randomize` stretches the arguments to its target, which may be
 * one of them. The numbers are those of a row-major loop of single draws.
 * With a law's arrays bound, it has the law's formulas for each cell.
 * @throws RangeError for shapes that do not fit; otherwise as `tag` does, with the index of the cell.
 * @example rand(elementwise(poisson), [1, 5, 20])
 * @example randomize(x, elementwise(normal), x, 0.1)
 */
export function elementwise<Args extends unknown[], T>(tag: Tag<Args, T>): Elementwise<Args, T> {
  checkCount('elementwise', '(tag)', arguments.length, 1);
  const spec = specOf('elementwise', tag);
  const name = `elementwise(${spec.name})`;
  const names = spec.law?.parameters.map((parameter) => parameter.name) ?? [];
  const read = (args: readonly unknown[], keep: (operand: Operand) => Operand): Arguments => {
    const { operands, shape } = spreadOf(name, names, args);
    const model = args.find(isMany);
    if (!isTypedArray(model) || shape.length > 1) holds(name, { dense: shape });
    const checkRoom = (cells: Sampler<unknown>): unknown =>
      isTypedArray(model) ? asNumbers(name, cells) : holds(name, { dense: shape, of: cells });
    const spread = { operands: operands.map(keep), shape, checkRoom };
    return { spread, model };
  };
  const samplerOf = ({ spread, model }: Arguments): Sampler<unknown> =>
    resultSampler(name, model, spread.shape, () => cellSampler(name, spec, spread));
  const describe = (args: readonly unknown[]): Described<unknown> => {
    const given = read(args, copyOperand);
    // Only a law's arguments can be checked apart from its draws.
    const sampler = spec.law ? undefined : samplerOf(given);
    const { operands, shape } = spec.law ? describeCells(name, spec, spec.law, given.spread) : given.spread;
    return {
      known: { form: 'cells', spec, operands, shape, model: given.model },
      prepare: () => sampler ?? samplerOf(given),
    };
  };
  return createTag({
    name,
    text: callText('elementwise', arguments),
    exact: spec.exact,
    // A sampler may outlive the call, and the arrays may change.
    prepare: (args) => samplerOf(read(args, copyOperand)),
    describe,
    draw: (source, ...args) => drawOnce(samplerOf(read(args, (operand) => operand)), source),
    cells(args, size, target) {
      const spread = spreadOf(name, names, args);
      const isFlat = isTypedArray(target) && cellCount(spread.shape) === target.length;
      const shape = isFlat ? spread.shape : size;
      if (!stretchesTo(spread.shape, shape)) {
        throw new RangeError(
          `${name}: arguments of shape ${showShape(spread.shape)} do not broadcast to the target's shape ${showShape(size)}`,
        );
      }
      const isWritten = overlaps(name, target);
      const operands = spread.operands.map((operand, j) =>
        args[j] !== target && isWritten(operand) ? copyOperand(operand) : operand,
      );
      const checkRoom = (cells: Sampler<unknown>): unknown =>
        isTypedArray(target)
          ? checkHolds(name, target[Symbol.toStringTag], cells)
          : holds(name, { cells: cellCount(shape), of: cells });
      return cellSampler(name, spec, { operands, shape, checkRoom });
    },
  });
}
