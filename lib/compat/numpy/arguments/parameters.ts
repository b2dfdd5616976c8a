// What NumPy allows of a parameter. Like NumPy's, the rules that are written as a negation let NaN through.
import { operandOf, type Operand } from '../../../matrix/dense/broadcast.js';
import { indexOf, showShape } from '../../../matrix/dense/shape.js';
import { mustBe } from '../../../random/base/check.js';

export type Rule = readonly [allowed: string, holds: (x: number) => boolean];

export const ANY: Rule = ['a number', () => true];
export const FINITE: Rule = ['a finite number', (x) => Number.isFinite(x)];
export const POSITIVE: Rule = ['a number above 0', (x) => !(x <= 0)];
export const NON_NEGATIVE: Rule = ['a number of at least 0', (x) => !(x < 0)];
export const CHANCE: Rule = ['a number in [0, 1]', (x) => x >= 0 && x <= 1];
export const SOME_CHANCE: Rule = ['a number in (0, 1]', (x) => x > 0 && x <= 1];
export const COUNT: Rule = ['a safe integer of at least 0', (x) => Number.isSafeInteger(x) && x >= 0];

/** The value as a number. A bigint and a boolean stand for Python's `int` and `bool`, which NumPy converts. */
export function checkCell(who: string, name: string, cell: unknown, [allowed, holds]: Rule): number {
  const numeric = typeof cell === 'number' || typeof cell === 'bigint' || typeof cell === 'boolean';
  if (numeric && holds(Number(cell))) return Number(cell);
  throw new (numeric ? RangeError : TypeError)(mustBe(who, name, allowed, cell));
}

/** A number or an array of them, each within the rule. Every cell of the result is a number. */
export function parameterOf(who: string, name: string, value: unknown, rule: Rule): Operand {
  const { shape, lines } = operandOf(who, name, value);
  const checked = lines.map((line, row) => {
    let areNumbers = true;
    for (let i = 0; i < line.length; i++) {
      const cell = line[i];
      if (typeof cell === 'number' && (rule === ANY || rule[1](cell))) continue;
      checkCell(
        who,
        name + (shape.length ? showShape(indexOf(row * line.length + i, shape)) : ''),
        cell,
        rule,
      );
      areNumbers = false;
    }
    return areNumbers ? line : Float64Array.from(line, Number);
  });
  return { shape, lines: checked };
}

export function vectorOf(who: string, name: string, value: unknown, rule: Rule): Float64Array {
  const { shape, lines } = parameterOf(who, name, value, rule);
  if (shape.length !== 1) {
    const size = shape.length > 1 ? ` with shape ${showShape(shape)}` : '';
    throw new TypeError(mustBe(who, name, 'a one-dimensional array', value) + size);
  }
  return new Float64Array(lines[0] as ArrayLike<number>);
}

/** Kahan's sum, by which NumPy decides whether probabilities add up. */
export function carefulSum(values: Float64Array): number {
  let sum = 0;
  let excess = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const next = sum + (value - excess);
    excess = next - sum - (value - excess);
    sum = next;
  }
  return sum;
}
