// Cells of any numeric type, collected as doubles.
import { isComplex } from '../complex/parts.js';
import { isTypedArray } from '../random/base/arrays.js';
import { mustBe } from '../random/base/check.js';
import { toDouble } from '../random/base/to-double.js';

const PICTURED =
  'a dense or sparse matrix, a view, a sketch, a vector, an array or typed array of real or complex numbers, ' +
  'or a tag of such numbers';

/** `detail` says which part of the value is at fault. */
export function noPicture(value: unknown, detail = ''): TypeError {
  return new TypeError(mustBe('show', 'the value', PICTURED, value) + (detail && `; ${detail}`));
}

const isOther = (cell: unknown): boolean => typeof cell !== 'number';

export class Cells {
  readonly re: Float64Array;
  im: Float64Array | undefined;

  /** `refusal` makes the error for a cell that is no number. */
  constructor(
    length: number,
    private readonly refusal: (cell: unknown, at: number) => Error,
  ) {
    this.re = new Float64Array(length);
  }

  set(at: number, cell: unknown): void {
    if (isComplex(cell)) {
      this.re[at] = cell.re;
      (this.im ??= new Float64Array(this.re.length))[at] = cell.im;
      return;
    }
    const x = typeof cell === 'boolean' ? Number(cell) : toDouble(cell);
    if (typeof x !== 'number') throw this.refusal(cell, at);
    this.re[at] = x;
  }

  /** Plain numbers are read by built-in methods, since V8 would box them for good in a loop that also reads objects. */
  setAll(at: number, line: ArrayLike<unknown>): void {
    const plain = isTypedArray(line) ? !isOther(line[0]) : (line as unknown[]).findIndex(isOther) < 0;
    if (plain) this.re.set(line as ArrayLike<number>, at);
    else for (let j = 0; j < line.length; j++) this.set(at + j, line[j]);
  }
}
