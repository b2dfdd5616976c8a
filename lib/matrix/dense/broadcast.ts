// NumPy's broadcasting: arrays of different shapes read as one shape, with no copy made.
import { copyOfTyped, firstOf, isList, isTypedArray } from '../../random/base/arrays.js';
import { show } from '../../random/base/check.js';
import { holds } from '../../random/limits/holds.js';
import { dataOf, isDense } from '../mathjs/fields.js';
import { showShape } from './shape.js';

/** A number, or a rectangular array of them, as a parameter. */
export interface Operand {
  /** Empty for a lone value. */
  readonly shape: readonly number[];
  /** The innermost arrays, in row-major order. A lone value is one line of one cell. */
  readonly lines: readonly ArrayLike<unknown>[];
}

/** NumPy's limit, which also stops an array that holds itself. */
const MOST_RANK = 64;

/** Reads nested arrays, typed arrays and dense matrices in place, and refuses ragged ones. Cells are not checked. */
export function operandOf(who: string, name: string, value: unknown): Operand {
  const top = isDense(value) ? dataOf(value) : value;
  if (!isList(top)) return { shape: [], lines: [[top]] };
  let lines: ArrayLike<unknown>[] = [top];
  const shape = [top.length];
  for (let first; isList((first = firstOf(lines[0])));) {
    if (shape.push(first.length) > MOST_RANK)
      throw new RangeError(`${who}: ${name} nests more than ${MOST_RANK} deep`);
    holds(who, { dense: [...shape.slice(0, -1), 0] });
    const inner: ArrayLike<unknown>[] = [];
    for (const line of lines) {
      for (let i = 0; i < line.length; i++) {
        const item = line[i];
        if (!isList(item) || item.length !== first.length)
          throw new RangeError(
            `${who}: ${name} is ragged: expected an array of ${first.length}, got ${show(item)}`,
          );
        inner.push(item);
      }
    }
    lines = inner;
  }
  return { shape: isDense(value) ? value.size() : shape, lines };
}

/** A copy that later writes do not reach. */
export function copyOperand({ shape, lines }: Operand): Operand {
  return {
    shape,
    lines: lines.map((line) => (isTypedArray(line) ? copyOfTyped(line) : (line as unknown[]).slice())),
  };
}

/** Whether `own` broadcasts to `shape` and leaves that as it is. */
export function stretchesTo(own: readonly number[], shape: readonly number[]): boolean {
  const extra = shape.length - own.length;
  return extra >= 0 && own.every((length, i) => length === 1 || length === shape[extra + i]);
}

/** The shape that all of these stretch to: aligned at the last axis, each length is that of the others or 1. */
export function broadcastShapes(
  who: string,
  names: readonly string[],
  shapes: readonly (readonly number[])[],
): number[] {
  const rank = Math.max(0, ...shapes.map((shape) => shape.length));
  return Array.from({ length: rank }, (_, axis) => {
    const lengths = shapes.map((shape) => shape[axis - rank + shape.length] ?? 1);
    const first = lengths.findIndex((length) => length !== 1);
    const other = lengths.findIndex((length) => length !== 1 && length !== lengths[first]);
    if (other < 0) return lengths[first] ?? 1;
    const [one, two] = [first, other].map((i) => `${names[i]} of shape ${showShape(shapes[i])}`);
    throw new RangeError(`${who}: ${one} and ${two} do not broadcast together`);
  });
}

/** Reads an operand's cells in the row-major order of a shape that it stretches to. */
export class Stretched {
  private line: ArrayLike<unknown> = [];
  private nextLine = 0;
  private at: number;
  private readonly width: number;

  constructor(
    private readonly operand: Operand,
    private readonly shape: readonly number[],
  ) {
    this.at = this.width = shape.at(-1) ?? 1;
  }

  next(): unknown {
    if (this.at === this.width) this.advance();
    const at = this.at++;
    return this.line[this.line.length === 1 ? 0 : at];
  }

  /** The next `count` cells, which must be numbers, into the start of `into`. */
  read(into: Float64Array, count: number): void {
    for (let done = 0; done < count;) {
      if (this.at === this.width) this.advance();
      const { at } = this;
      const line = this.line as ArrayLike<number>;
      const run = Math.min(count - done, this.width - at);
      if (line.length === 1) into.fill(line[0], done, done + run);
      else if (isTypedArray(line) && run > 32) into.set(line.subarray(at, at + run), done);
      else for (let i = 0; i < run; i++) into[done + i] = line[at + i];
      this.at += run;
      done += run;
    }
  }

  private advance(): void {
    const [own, { shape }] = [this.operand.shape, this];
    let [index, stride, rest] = [0, 1, this.nextLine++];
    for (let back = 2; back <= own.length; back++) {
      const length = shape[shape.length - back];
      if (own[own.length - back] !== 1) {
        index += (rest % length) * stride;
        stride *= length;
      }
      rest = Math.floor(rest / length);
    }
    this.line = this.operand.lines[index];
    this.at = 0;
  }
}
