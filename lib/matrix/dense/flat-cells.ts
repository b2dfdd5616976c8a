// Cells as a flat run of doubles, in which a complex value is its real part and then its imaginary part.
import { fillParts, isComplex, isComplexSampler } from '../../complex/parts.js';
import { isList, type Floats } from '../../random/base/arrays.js';
import { mustBe, show } from '../../random/base/check.js';
import { Source } from '../../random/generator/source.js';
import { singlesWithin } from '../../random/numbers/float32.js';
import { checkHolds } from '../../random/numbers/typed-fill.js';
import { fillNumbers, givesNumbers, type Dense, type Sampler } from '../../random/tag/sampler.js';
import { dataOf, isDense, isSparse } from '../mathjs/fields.js';

/** How many doubles each value takes, if the sampler can put them in a flat run: 1 or 2, and otherwise 0. */
export function partsOf(cells: Sampler<unknown>): number {
  return givesNumbers(cells) ? 1 : cells.kind && isComplexSampler(cells) ? 2 : 0;
}

/** Overwrites all of `run` with draws of a sampler that has parts. */
export function fillRun(cells: Sampler<unknown>, source: Source, run: Float64Array): Float64Array {
  if (isComplexSampler(cells)) fillParts(cells, source, run);
  else fillNumbers(cells as Sampler<number>, source, run, run.length);
  return run;
}

function forEachCell(value: unknown, visit: (cell: unknown) => void): void {
  const list = isDense(value) ? dataOf(value) : value;
  if (!isList(list)) return visit(value);
  for (const item of list) forEachCell(item, visit);
}

/** The cells of a matrix or of nested lists, for the typed array of this name. All are complex if any is. */
export function flattened(
  who: string,
  name: string,
  value: unknown,
): { cells: Float64Array; complex: boolean } {
  let [count, complex] = [0, false as boolean];
  forEachCell(value, (cell) => {
    count++;
    if (isComplex(cell)) complex = true;
    else if (isSparse(cell))
      throw new TypeError(mustBe(who, `the tag's value for a ${name}`, 'a number or a DenseMatrix', cell));
    else if (typeof cell !== 'number')
      throw new TypeError(`${who}: ${name} cannot hold ${show(cell)}, which is no number`);
  });
  const cells = new Float64Array(complex ? 2 * count : count);
  let at = 0;
  forEachCell(value, (cell) => {
    cells[at++] = isComplex(cell) ? cell.re : (cell as number);
    if (complex) cells[at++] = isComplex(cell) ? cell.im : 0;
  });
  return { cells, complex };
}

/**
 * A function that copies cells to `target`, or throws and changes nothing. Single precision keeps each within the
 * bounds of `element`, unless it needs no rounding, as a structure's zeros and ones do not.
 * @throws at once, if it is known that the target cannot hold the element's values.
 */
export function copierTo(
  who: string,
  target: Floats,
  { element, hermitian, shape: [n] = [] }: Dense = {},
): (cells: Float64Array) => void {
  const name = target[Symbol.toStringTag];
  const parts = !element ? [] : isComplexSampler(element) ? [element.re, element.im] : [element, element];
  for (const part of parts) checkHolds(who, name, part);
  if (name === 'Float64Array') return (cells) => void (cells === target || target.set(cells));
  const limits = [0, 1].flatMap((i) => singlesWithin(who, parts[i] ?? {}));
  const isConjugate = (k: number): boolean => k % 2 === 1 && (k >> 1) % n > (k >> 1) / n;
  return (cells) => {
    for (let k = 0; k < cells.length; k++) {
      const [value, single] = [cells[k], Math.fround(cells[k])];
      if (single === value || Number.isNaN(value)) continue;
      if (!Number.isFinite(single))
        throw new RangeError(
          `${who}: ${name} cannot hold ${value}, which is beyond ±3.4e38; use a Float64Array`,
        );
      const sign = hermitian && isConjugate(k) ? -1 : 1;
      cells[k] = sign * Math.max(limits[2 * (k & 1)], Math.min(sign * value, limits[2 * (k & 1) + 1]));
    }
    target.set(cells);
  };
}
