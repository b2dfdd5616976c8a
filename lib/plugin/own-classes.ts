// Results in the classes of the instance that asked for them.
import type { MathJsInstance } from 'mathjs';
import { MathjsComplex } from '../complex/complex.js';
import { View } from '../matrix/dense/view.js';
import { columnsOf, dataOf, isDense, isMatrix, isSparse } from '../matrix/mathjs/fields.js';

type Classes = Record<string, (new (...args: unknown[]) => object) | undefined>;

/** A matrix in the instance's own class, since its methods follow the configuration of whoever made the class. */
export function inOwnMatrix(math: MathJsInstance, value: unknown): unknown {
  if (!isMatrix(value)) return value;
  const Own = (math as unknown as Classes)[isDense(value) ? 'DenseMatrix' : 'SparseMatrix'];
  return !Own || value instanceof Own ? value : Object.assign(new Own(), value);
}

/** `require('mathjs')` has another Complex class than the one that tags import. Containers are changed in place. */
export function inOwnComplex(math: MathJsInstance, result: unknown): unknown {
  const Own = (math as unknown as Classes).Complex;
  if (!Own || Own.prototype === MathjsComplex.prototype) return result;
  // Whatever `constant` and `pick` give back may hold itself.
  const outer = new Set<unknown>();
  const convert = (value: unknown): unknown => {
    if (value instanceof MathjsComplex) return new Own(value.re, value.im);
    const whole = value instanceof View ? value.matrix : value;
    const list = isDense(whole) ? dataOf(whole) : isSparse(whole) ? columnsOf(whole).values : whole;
    if (!Array.isArray(list) || outer.has(list) || Object.isFrozen(list)) return value;
    outer.add(list);
    list.forEach((item, i) => {
      if (typeof item === 'object') list[i] = convert(item);
    });
    outer.delete(list);
    return value;
  };
  return convert(result);
}
