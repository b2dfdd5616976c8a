// The one routine behind each law of single numbers: it checks, broadcasts and shapes.
import { broadcastShapes, Stretched, type Operand } from '../../../matrix/dense/broadcast.js';
import { cellCount, nested } from '../../../matrix/dense/shape.js';
import { mustBe } from '../../../random/base/check.js';
import { CAPACITY } from '../../../random/kernels/kernels.generated.js';
import { feedOf } from '../../../random/tag/feed.js';
import { signatureOf, type Signature } from '../../common/keywords.js';
import {
  checkedCount,
  classOf,
  overwrite,
  resultShape,
  shapeOf,
  targetOf,
  type Shape,
} from '../arguments/arrays.js';
import { fillLaw, type Method } from '../variates/kernel-fills.js';
import type { Draws } from '../variates/standard-variates.js';
import { parameterOf, type Rule } from '../arguments/parameters.js';

/** What must hold between the parameters. */
type Joint = readonly [allowed: string, holds: (a: number, b: number, c: number) => boolean];

export interface Law {
  /** One for each parameter. */
  readonly rules: readonly Rule[];
  readonly draw: Method;
  readonly joint?: Joint;
  /** Whether a value is one that NumPy's 64-bit integers spoiled, so that it cannot be matched. */
  readonly spoilt?: (value: number) => boolean;
}

/** Over each set of parameters that broadcasting brings together. */
function checkJoint(who: string, [allowed, holds]: Joint, operands: Operand[], shape: Shape): void {
  const count = checkedCount(who, shape);
  const readers = operands.map((operand) => new Stretched(operand, shape));
  const columns = operands.map(() => new Float64Array(Math.min(count, CAPACITY)));
  const [a, b = a, c = a] = columns;
  for (let done = 0; done < count; done += CAPACITY) {
    const run = Math.min(count - done, CAPACITY);
    readers.forEach((reader, j) => reader.read(columns[j], run));
    for (let i = 0; i < run; i++) {
      if (!holds(a[i], b[i], c[i]))
        throw new RangeError(
          `${who}: expected ${allowed}, got ${columns.map((cells) => cells[i]).join(', ')}`,
        );
    }
  }
}

function checkUnspoilt(who: string, { spoilt }: Law, value: number): number {
  if (spoilt?.(value))
    throw new RangeError(`${who}: a count for these parameters overflows NumPy's 64-bit integers`);
  return value;
}

/** Draws the next `count` values into the start of `target`. */
type Fill = (target: Float64Array, count: number) => void;

/** A lone value, or nested arrays. They are filled a chunk at a time, so that no second copy is ever made. */
export function drawnArray({ bits }: Draws, shape: Shape, fill: Fill): unknown {
  const feed = feedOf<number>(
    // A feed never calls `next` where there is a `fill`.
    { kind: 'float64', next: () => NaN, fill: (_, target, count) => fill(target as Float64Array, count) },
    bits.source,
    cellCount(shape),
  );
  return shape.length === 0 ? feed.take() : nested(feed, shape);
}

/** For parameters that stretch to `shape`. */
function fillOf(d: Draws, who: string, law: Law, operands: Operand[], shape: Shape): Fill {
  const readers = operands.map((operand) =>
    operand.shape.length > 0 ? new Stretched(operand, shape) : undefined,
  );
  const columns = operands.map(({ lines }, j) =>
    readers[j] ? new Float64Array(Math.min(cellCount(shape), CAPACITY)) : (lines[0][0] as number),
  );
  const longest = readers.some(Boolean) ? CAPACITY : Infinity;
  return (target, count) => {
    for (let done = 0; done < count; done += longest) {
      const run = Math.min(count - done, longest);
      readers.forEach((reader, j) => reader?.read(columns[j] as Float64Array, run));
      fillLaw(d, law.draw, done > 0 ? target.subarray(done) : target, run, columns);
    }
    if (law.spoilt) for (let i = 0; i < count; i++) checkUnspoilt(who, law, target[i]);
  };
}

const allows = (rule: Rule | undefined, value: unknown): boolean =>
  rule === undefined || (typeof value === 'number' && rule[1](value));

/**
 * The value of a call that gives only numbers, by position, and no size. Loops make such calls, so it builds nothing.
 * Any other call, and one that is to be refused, gives undefined.
 */
export function drawAlone(
  d: Draws,
  law: Law,
  signature: string,
  args: readonly unknown[],
): number | undefined {
  const { rules, joint } = law;
  const most = rules.length;
  if (args.length > most && (args.length > most + 1 || args[most] !== null)) return undefined;
  const defaults = args.length < most ? signatureOf(signature).defaults : args;
  const a = (most < 1 ? 0 : args.length < 1 ? defaults[0] : args[0]) as number;
  const b = (most < 2 ? 0 : args.length < 2 ? defaults[1] : args[1]) as number;
  const c = (most < 3 ? 0 : args.length < 3 ? defaults[2] : args[2]) as number;
  if (!allows(rules.at(0), a) || !allows(rules.at(1), b) || !allows(rules.at(2), c)) return undefined;
  if (joint && !joint[1](a, b, c)) return undefined;
  return law.spoilt ? drawOrUndo(d, law, signature, a, b, c) : law.draw(d, a, b, c);
}

/** Apart, so that only this path pays for the closure. */
function drawOrUndo(d: Draws, law: Law, signature: string, a: number, b: number, c: number): number {
  return d.atomically(() => checkUnspoilt(signatureOf(signature).who, law, law.draw(d, a, b, c)));
}

function outOf(d: Draws, who: string, out: unknown, size: unknown): Operand {
  const target = targetOf(who, 'out', out, size === null ? undefined : shapeOf(who, size));
  const wanted = d.single ? 'Float32Array' : 'Float64Array';
  const wrong = target.lines.find((line) => (classOf(line) ?? wanted) !== wanted);
  if (wrong)
    throw new TypeError(mustBe(who, 'out', `a ${wanted} for dtype "float${d.single ? 32 : 64}"`, wrong));
  return target;
}

/** `values` holds the parameters and then `size`. */
export function drawLaw(
  d: Draws,
  law: Law,
  values: unknown[],
  { who, names }: Signature,
  out: unknown = null,
): unknown {
  const given = values.slice(0, law.rules.length);
  const size = values[given.length];
  const operands = given.map((value, i) => parameterOf(who, names[i], value, law.rules[i]));
  const shapes = operands.map(({ shape }) => shape);
  const target = out === null ? undefined : outOf(d, who, out, size);
  const shape = resultShape(who, names, shapes, target?.shape ?? size);
  const count = target ? cellCount(shape) : checkedCount(who, shape);
  if (law.joint) checkJoint(who, law.joint, operands, broadcastShapes(who, names, shapes));

  const fill = fillOf(d, who, law, operands, shape);
  if (!target)
    return law.spoilt ? d.atomically(() => drawnArray(d, shape, fill)) : drawnArray(d, shape, fill);
  const direct = target.shape.length === 1 && classOf(target.lines[0]) !== undefined;
  const drawn = direct ? (target.lines[0] as Float64Array) : new Float64Array(count);
  fill(drawn, count);
  if (!direct) overwrite(target, (flat) => drawn[flat]);
  return out;
}
