// `density`, `logDensity`, `cdf` and `quantile` in expressions. These are common words, so they only fill a gap: a
// function, a value or a unit of the user's has the name, whether it comes before the plugin or after.
import type { MathJsInstance } from 'mathjs';
import { denseLike, isDense } from '../matrix/mathjs/fields.js';
import { toDouble } from '../random/base/to-double.js';
import { cdf, density, logDensity, quantile } from '../verbs/law-functions.js';
import { orExactly } from './plain.js';
import { translate, type Verb } from './verbs.js';

const FORMULAS = { density, logDensity, cdf, quantile } as unknown as Record<string, Verb>;

interface Instance {
  /** The names that an expression sees. `math.import` overwrites one without asking. */
  expression?: { mathWithTransform?: object };
  Unit?: { isValuelessUnit(name: string): boolean; new (value: null, name: string): object };
}

/** A formula works in doubles, so a point such as the BigNumber 1/3 loses nothing that matters. */
const rounded = (x: unknown): unknown => (Array.isArray(x) ? x.map(rounded) : toDouble(x));

function formulaOn(math: MathJsInstance, name: string): Verb {
  return (...args) =>
    orExactly((exact) => {
      const [law, ...rest] = translate(math, name, args, exact);
      const x = args.at(-rest.length);
      if (exact && rest.length > 0) rest[0] = rounded(rest[0]);
      // The points have become arrays, and a matrix gives a matrix.
      if (isDense(x)) rest[0] = denseLike(x, rest[0] as unknown[], x.size());
      return FORMULAS[name](law, ...rest);
    });
}

export function addFormulas(math: MathJsInstance): void {
  const instance = math as unknown as Instance;
  const names = instance.expression?.mathWithTransform;
  for (const name of Object.keys(FORMULAS)) {
    if (!names || name in names || name in math) continue;
    const formula = formulaOn(math, name);
    const open = { configurable: true, enumerable: true };
    Object.defineProperty(names, name, {
      ...open,
      get: () => (instance.Unit?.isValuelessUnit(name) ? new instance.Unit(null, name) : formula),
      set: (value: unknown) => void Object.defineProperty(names, name, { ...open, writable: true, value }),
    });
  }
}
