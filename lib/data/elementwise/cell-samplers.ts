// Samplers that give the cells of a shape once, in row-major order, each with arguments of its own.
import { operandOf, Stretched, type Operand } from '../../matrix/dense/broadcast.js';
import { cellCount, indexOf, showShape } from '../../matrix/dense/shape.js';
import { toDouble } from '../../random/base/to-double.js';
import { CAPACITY } from '../../random/kernels/kernels.generated.js';
import { largerOf } from '../../random/limits/footprint.js';
import type { Spec } from '../../random/tag/definition.js';
import type { LawParts, Parameter } from '../../random/tag/family.js';
import type { Sampler } from '../../random/tag/sampler.js';

/** Operands that stretch to `shape`. */
export interface Spread {
  readonly operands: readonly Operand[];
  readonly shape: readonly number[];
  /** Throws if the result cannot hold so many values like these. */
  readonly checkRoom: (cells: Sampler<unknown>) => void;
}

const readersOf = ({ operands, shape }: Spread): Stretched[] =>
  operands.map((operand) => new Stretched(operand, shape));

/** What holds of the values of both. */
function either(one: Sampler<unknown>, other: Sampler<unknown>): Sampler<unknown> {
  const [a, b] = [one.range, other.range];
  return {
    next: one.next,
    kind: one.kind === other.kind ? one.kind : undefined,
    range: a && b && [a[0] < b[0] ? a[0] : b[0], a[1] > b[1] ? a[1] : b[1]],
    reach:
      one.reach === undefined || other.reach === undefined ? undefined : Math.max(one.reach, other.reach),
    bounds: one.bounds?.every((bound, i) => bound === other.bounds?.[i]) ? one.bounds : undefined,
    footprint: largerOf(one, other),
  };
}

/** Checks the arguments of every cell, and names the first that is refused. */
function checkCells(
  who: string,
  { prepare }: Pick<Spec<unknown>, 'prepare'>,
  spread: Spread,
): Partial<Sampler<unknown>> {
  const readers = readersOf(spread);
  let all: Sampler<unknown> | undefined;
  for (let i = 0, count = cellCount(spread.shape); i < count; i++) {
    try {
      const args = readers.map((reader) => reader.next());
      // A hole in an array is a slip, where a lone undefined asks for the default.
      const hole = args.findIndex((arg, j) => arg === undefined && spread.operands[j].shape.length > 0);
      if (hole >= 0) throw new TypeError(`argument ${hole + 1} is undefined there`);
      const one = prepare(args);
      all = either(all ?? one, one);
    } catch (cause) {
      if (spread.shape.length === 0) throw cause;
      const Type = cause instanceof RangeError ? RangeError : TypeError;
      throw new Type(`${who}, at ${showShape(indexOf(i, spread.shape))}: ${(cause as Error).message}`, {
        cause,
      });
    }
    // Now and then, so that too large a result is refused before all of its cells are checked.
    if ((i & (i - 1)) === 0) spread.checkRoom(all);
  }
  return all ?? {};
}

/** The least and greatest cell, if every one is a usual value of the parameter. */
function usualSpan({ lines }: Operand, { usual, whole }: Parameter): number[] | undefined {
  let least = Infinity;
  let most = -Infinity;
  for (const line of lines) {
    for (let i = 0; i < line.length; i++) {
      const value = line[i];
      if (typeof value !== 'number' || (whole && !Number.isInteger(value))) return undefined;
      if (value >= least && value <= most) continue;
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }
  return least >= usual[0] && most <= usual[1] && least <= most ? [least, most] : undefined;
}

/** Where all of a law's parameters are usual, the extremes of each stand for the cells between them. */
function checkCorners(
  { prepare }: Spec<unknown>,
  { parameters }: LawParts,
  { operands }: Spread,
): Sampler<unknown> | undefined {
  // Three or more that are required may have to be in order, as a triangle's are.
  if (
    parameters.slice(2).some(({ fallback }) => fallback === undefined) ||
    operands.length !== parameters.length
  )
    return undefined;
  const spans = operands.map((operand, j) => usualSpan(operand, parameters[j]));
  if (!spans.every((span) => span !== undefined)) return undefined;
  const cornerAt = (bits: number): Sampler<unknown> => prepare(spans.map((span, j) => span[(bits >> j) & 1]));
  const varying = spans.reduce((bits, [least, most], j) => bits | (Number(least < most) << j), 0);
  let all = cornerAt(0);
  for (let bits = 1; bits <= varying; bits++)
    if ((bits & varying) === bits) all = either(all, cornerAt(bits));
  return all;
}

/** The operand itself, unless it has Fractions or BigNumbers to round. */
function inDoubles(operand: Operand): Operand {
  const isExact = (line: ArrayLike<unknown>): boolean =>
    Array.isArray(line) ? line.some((cell) => typeof cell !== 'number') : typeof line[0] === 'bigint';
  if (!operand.lines.some(isExact)) return operand;
  return { ...operand, lines: operand.lines.map((line) => Array.from(line, toDouble)) };
}

/** With an operand of doubles for each of the law's parameters. */
function withAllParameters(who: string, parts: LawParts, given: Spread): Spread {
  const operands = given.operands.map((operand, j) =>
    parts.parameters[j]?.whole ? operand : inDoubles(operand),
  );
  parts.parameters.forEach(({ fallback }, j) => {
    const absent = !operands[j] || (operands[j].shape.length === 0 && operands[j].lines[0][0] === undefined);
    if (absent) operands[j] = operandOf(who, '', fallback);
  });
  return { ...given, operands };
}

/** The operands of a bare law, checked for its formulas alone. */
export function describeCells(who: string, spec: Spec<unknown>, parts: LawParts, given: Spread): Spread {
  const spread = withAllParameters(who, parts, given);
  const check = (args: readonly unknown[]): Sampler<unknown> => (spec.describe?.(args), ANY_NUMBER);
  if (!checkCorners(spec, parts, spread)) checkCells(who, { prepare: check }, spread);
  return spread;
}

const ANY_NUMBER: Sampler<number> = { kind: 'float64', next: Number };

function lawCells(who: string, spec: Spec<unknown>, parts: LawParts, given: Spread): Sampler<number> {
  const spread = withAllParameters(who, parts, given);
  const { operands } = spread;
  const {
    kind = 'float64',
    range,
    reach,
    bounds,
  } = checkCorners(spec, parts, spread) ?? checkCells(who, spec, spread);
  const readers = readersOf(spread);
  const room = Math.min(CAPACITY, cellCount(spread.shape));
  const columns = operands.map(({ shape, lines }) =>
    shape.length === 0 ? (lines[0][0] as number) : new Float64Array(room),
  );
  return {
    kind,
    range,
    reach,
    bounds,
    choose:
      bounds || kind !== 'float64'
        ? undefined
        : () => spec.prepare(readers.map((reader) => reader.next())) as Sampler<number>,
    next: (source) => spec.draw(source, ...readers.map((reader) => reader.next())) as number,
    fill(source, target, count) {
      for (let done = 0; done < count; done += room) {
        const run = Math.min(room, count - done);
        columns.forEach((column, j) => typeof column === 'object' && readers[j].read(column, run));
        parts.fill(source, target.subarray(done), run, columns);
      }
    },
  };
}

/** Checks every cell's arguments, and draws nothing. */
export function cellSampler(who: string, spec: Spec<unknown>, spread: Spread): Sampler<unknown> {
  if (spec.law) return lawCells(who, spec, spec.law, spread);
  const { kind, range, reach, footprint } = checkCells(who, spec, spread);
  const readers = readersOf(spread);
  const nextArguments = (): unknown[] => readers.map((reader) => reader.next());
  const choose = (): Sampler<unknown> => spec.prepare(nextArguments());
  // A single draw of unknown kind would start a size budget of its own.
  const next: Sampler<unknown>['next'] = kind
    ? (source) => spec.draw(source, ...nextArguments())
    : (source) => choose().next(source);
  return { kind, range, reach, footprint, choose, next };
}
