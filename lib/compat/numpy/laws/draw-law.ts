// The one routine behind each law of single numbers: it checks, broadcasts and shapes.
import { broadcastShapes, type Operand } from '../../../matrix/dense/broadcast.js';
import { cellCount } from '../../../matrix/dense/shape.js';
import { mustBe } from '../../../random/base/check.js';
import type { Signature } from '../../common/keywords.js';
import {
  checkedCount,
  classOf,
  forEachSet,
  overwrite,
  reshape,
  resultShape,
  shapeOf,
  targetOf,
} from '../arguments/arrays.js';
import type { Draws } from '../variates/standard-variates.js';
import { checkCell, parameterOf, type Rule } from '../arguments/parameters.js';

export interface Law {
  /** One for each parameter. */
  readonly rules: readonly Rule[];
  readonly draw: (d: Draws, a: number, b: number, c: number) => number;
  /** What must hold between the parameters. */
  readonly joint?: readonly [allowed: string, holds: (a: number, b: number, c: number) => boolean];
  /** Whether a value is one that NumPy's 64-bit integers spoiled, so that it cannot be matched. */
  readonly spoilt?: (value: number, a: number, b: number, c: number) => boolean;
  /** A quicker way to many doubles, for a law without parameters. */
  readonly fill?: (d: Draws, target: Float64Array) => void;
}

function checkJoint(who: string, { joint, rules }: Law, cells: readonly unknown[]): void {
  if (joint && !joint[1](Number(cells[0]), Number(cells[1]), Number(cells[2])))
    throw new RangeError(`${who}: expected ${joint[0]}, got ${cells.slice(0, rules.length).join(', ')}`);
}

function drawOne(d: Draws, who: string, law: Law, a: number, b: number, c: number): number {
  const value = law.draw(d, a, b, c);
  if (law.spoilt?.(value, a, b, c))
    throw new RangeError(`${who}: a count for these parameters overflows NumPy's 64-bit integers`);
  return value;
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
  const guarded = <T>(action: () => T): T => (law.spoilt ? d.atomically(action) : action());
  if (size === null && out === null && given.every((value) => typeof value === 'number')) {
    given.forEach((value, i) => checkCell(who, names[i], value, law.rules[i]));
    checkJoint(who, law, given);
    return guarded(() => drawOne(d, who, law, given[0], given[1], given[2]));
  }

  const operands = given.map((value, i) => parameterOf(who, names[i], value, law.rules[i]));
  const shapes = operands.map(({ shape }) => shape);
  const target = out === null ? undefined : outOf(d, who, out, size);
  const shape = resultShape(who, names, shapes, target?.shape ?? size);
  const count = target ? cellCount(shape) : checkedCount(who, shape);
  if (law.joint) {
    const own = broadcastShapes(who, names, shapes);
    checkedCount(who, own);
    forEachSet(operands, own, (cells) => checkJoint(who, law, cells));
  }

  const direct = target?.shape.length === 1 && classOf(target.lines[0]) !== undefined;
  const drawn = direct ? (target.lines[0] as Float64Array) : new Float64Array(count);
  guarded(() => {
    if (law.fill && !d.single) return law.fill(d, drawn);
    if (shapes.some(({ length }) => length > 0)) {
      return forEachSet(operands, shape, (cells, i) => {
        drawn[i] = drawOne(d, who, law, Number(cells[0]), Number(cells[1]), Number(cells[2]));
      });
    }
    const [a, b, c] = given.map(Number);
    for (let i = 0; i < count; i++) drawn[i] = drawOne(d, who, law, a, b, c);
  });
  if (!target) return reshape(drawn, shape);
  if (!direct) overwrite(target, (flat) => drawn[flat]);
  return out;
}
