// Eigenvalues as a user gives them.
import { isComplex } from '../../complex/parts.js';
import { checkNumber } from '../../random/base/check.js';
import { flatListOf } from '../../random/base/lists.js';
import { toDouble } from '../../random/base/to-double.js';
import { LARGEST, type Spectrum } from './diagonal.js';

/** How far from each other's conjugate, for their size, rounding may have put two values. */
const ROUNDING = 16 * Number.EPSILON;

/** A checked copy. An imaginary part that is only rounding counts as 0 unless the matrix is `free` to have it. */
export function readEigenvalues(who: string, given: unknown, free: boolean): Spectrum {
  const list = flatListOf(who, 'values', given);
  const [re, im] = [new Float64Array(list.length), new Float64Array(list.length)];
  const check = (name: string, value: unknown): number => checkNumber(who, name, value, -LARGEST, LARGEST);
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (isComplex(value)) {
      re[i] = check(`values[${i}].re`, value.re);
      const part = check(`values[${i}].im`, value.im);
      if (free || Math.abs(part) > ROUNDING * Math.abs(re[i])) im[i] = part;
    } else re[i] = check(`values[${i}]`, toDouble(value));
  }
  return im.some((part) => part !== 0) ? { re, im } : { re };
}

/** The spectrum of a real matrix: each value that is not real is followed by its conjugate, from wherever that was. */
export function inConjugatePairs(who: string, { re, im }: Spectrum): Spectrum {
  if (!im) return { re };
  const waiting = new Set(re.keys());
  const pairs: [re: number, im: number][] = [];
  for (const i of waiting) {
    waiting.delete(i);
    pairs.push([re[i], im[i]]);
    if (im[i] === 0) continue;
    const slack = ROUNDING * Math.max(Math.abs(re[i]), Math.abs(im[i]));
    const partner = [...waiting].find(
      (j) => im[j] !== 0 && Math.abs(re[j] - re[i]) <= slack && Math.abs(im[j] + im[i]) <= slack,
    );
    if (partner === undefined) {
      throw new RangeError(
        `${who}: a real matrix has its eigenvalues in conjugate pairs, and values[${i}] has no partner; ` +
          'list its conjugate too, or add complex: true',
      );
    }
    waiting.delete(partner);
    pairs.push([re[i], -im[i]]);
  }
  return { re: Float64Array.from(pairs, ([x]) => x), im: Float64Array.from(pairs, ([, y]) => y) };
}
