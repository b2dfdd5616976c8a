// The bulk path into plain arrays. Numbers and other values have a class each, with loops that look alike, because
// V8 boxes every double that passes through a store which has also seen an array of objects.
import { newArray, newNumbers } from '../base/arrays.js';
import type { Source } from '../generator/source.js';
import { asOneResult, grow } from '../limits/budget.js';
import { holds } from '../limits/holds.js';
import { startWeighing } from '../limits/weigh.js';
import { fillNumbers, givesNumbers, type Feed, type Sampler } from './sampler.js';

/** Values [at, end) are drawn and not yet taken, and `left` more are to come. */
const newChunk = (): { values: Float64Array; at: number; end: number; left: number } => ({
  values: new Float64Array(16384),
  at: 0,
  end: 0,
  left: 0,
});

/** Serves feed after feed. If one is not done with it, as when a user's engine or setter draws, the next takes another. */
let lastChunk = newChunk();

class NumberFeed implements Feed<number> {
  private readonly chunk =
    lastChunk.left > 0 || lastChunk.at < lastChunk.end ? (lastChunk = newChunk()) : lastChunk;

  constructor(
    private readonly sampler: Sampler<number>,
    private readonly source: Source,
    count: number,
  ) {
    this.chunk.left = count;
  }

  take(): number {
    const { chunk } = this;
    if (chunk.at === chunk.end) this.refill();
    return chunk.values[chunk.at++];
  }

  row(length: number, start = 0, end = length, blank = 0): number[] {
    const { chunk } = this;
    const { values } = chunk;
    const row = newNumbers(length);
    for (let i = 0; i < start; i++) row[i] = blank;
    for (let i = start; i < end;) {
      if (chunk.at === chunk.end) this.refill();
      const stop = Math.min(end, i + chunk.end - chunk.at);
      const shift = chunk.at - i;
      for (; i < stop; i++) row[i] = values[i + shift];
      chunk.at = stop + shift;
    }
    for (let i = end; i < length; i++) row[i] = blank;
    return row;
  }

  /** Apart from `row`, since a user's array may hold anything. */
  overwrite(row: number[], start: number, end: number): void {
    const { chunk } = this;
    const { values } = chunk;
    for (let i = start; i < end;) {
      if (chunk.at === chunk.end) this.refill();
      const stop = Math.min(end, i + chunk.end - chunk.at);
      const shift = chunk.at - i;
      for (; i < stop; i++) row[i] = values[i + shift];
      chunk.at = stop + shift;
    }
  }

  overwriteRows(rows: readonly number[][], width: number): void {
    const { chunk } = this;
    const { values } = chunk;
    for (let i = 0; i < rows.length;) {
      this.overwrite(rows[i++], 0, width);
      let { at } = chunk;
      for (const last = Math.min(rows.length, i + Math.floor((chunk.end - at) / width)); i < last; i++)
        for (let j = 0, row = rows[i]; j < width; j++) row[j] = values[at++];
      chunk.at = at;
    }
  }

  /** Fills all of `row` with the items of which it draws the indices. */
  lookUp<T>(table: readonly T[], row: T[]): T[] {
    const { chunk } = this;
    const { values } = chunk;
    for (let i = 0; i < row.length;) {
      if (chunk.at === chunk.end) this.refill();
      const stop = Math.min(row.length, i + chunk.end - chunk.at);
      const shift = chunk.at - i;
      for (; i < stop; i++) row[i] = table[values[i + shift] | 0];
      chunk.at = stop + shift;
    }
    return row;
  }

  private refill(): void {
    const { chunk } = this;
    chunk.at = 0;
    chunk.end = Math.min(chunk.left, chunk.values.length);
    chunk.left -= chunk.end;
    fillNumbers(this.sampler, this.source, chunk.values, chunk.end);
  }
}

/** A new array of what `take` gives. As long as that is numbers they stay unboxed, in a third of the room. */
export function drawnList<T>(length: number, take: () => T): T[] {
  if (length === 0) return [];
  let value = take();
  let numbers: number[] = [];
  let done = 0;
  if (typeof value === 'number') {
    numbers = newNumbers(length);
    do {
      numbers[done++] = value;
      if (done === length) return numbers as T[];
      value = take();
    } while (typeof value === 'number');
  }
  const list = newArray<T>(length);
  for (let i = 0; i < done; i++) list[i] = numbers.at(i) as T;
  // So that the collector may free it while the rest is drawn.
  numbers.length = 0;
  list[done++] = value;
  while (done < length) list[done++] = take();
  return list;
}

export class ValueFeed<T> implements Feed<T> {
  constructor(readonly take: () => T) {}

  row(length: number, start = 0, end = length, blank?: T): T[] {
    if (end - start === length) return drawnList(length, this.take);
    const row = newArray<T>(length).fill(blank as T);
    this.overwrite(row, start, end);
    return row;
  }

  overwrite(row: T[], start: number, end: number): void {
    for (let i = start; i < end; i++) row[i] = this.take();
  }
}

export function feedOf<T>(sampler: Sampler<T>, source: Source, count: number): Feed<T> {
  if (givesNumbers(sampler)) return new NumberFeed(sampler, source, count) as Feed<unknown> as Feed<T>;
  if (!sampler.kind && count > 1) startWeighing(sampler, count);
  return sampler.batch?.(source, count) ?? new ValueFeed(() => sampler.next(source));
}

/** Items of a table, by indices that take the bulk path. */
class TableFeed<T> extends ValueFeed<T> {
  constructor(
    private readonly indices: NumberFeed,
    private readonly table: readonly T[],
  ) {
    super(() => table[indices.take()]);
  }

  override row(length: number, start = 0, end = length, blank?: T): T[] {
    if (end - start < length) return super.row(length, start, end, blank);
    return this.indices.lookUp(this.table, newArray<T>(length));
  }
}

/** Writes the numbers that a table has for the indices drawn. */
function numbersOf(indices: Sampler<number>, table: readonly number[]): Sampler<number> {
  return {
    next: (source) => table[indices.next(source)],
    fill(source, target, count) {
      fillNumbers(indices, source, target, count);
      for (let i = 0; i < count; i++) target[i] = table[target[i]];
    },
  };
}

/** The `batch` of a table's items, by the indices that a sampler draws. */
export function batchFrom<T>(table: readonly T[], indices: Sampler<number>): Required<Sampler<T>>['batch'] {
  if (!table.every((item) => typeof item === 'number'))
    return (source, count) => new TableFeed(new NumberFeed(indices, source, count), table);
  const numbers = numbersOf(indices, table);
  return (source, count) => new NumberFeed(numbers, source, count) as Feed<unknown> as Feed<T>;
}

/** `count` draws in a new array. */
export function drawList<T>(sampler: Sampler<T>, source: Source, count: number): T[] {
  return feedOf(sampler, source, count).row(count);
}

/**
 * New values for `count` cells that exist, once it is known that they fit and that none will be refused. A sampler of
 * unknown kind may throw, so its values wait in a list until all are drawn.
 */
export function feedForCells<T>(who: string, sampler: Sampler<T>, source: Source, count: number): Feed<T> {
  const footprint = holds(who, { cells: count, of: sampler });
  if (sampler.kind) return feedOf(sampler, source, count);
  const staged = asOneResult(source, () => {
    grow(who, { footprint });
    grow(who, { footprint: holds(who, { cells: count }) });
    return drawList(sampler, source, count);
  });
  let at = 0;
  return new ValueFeed(() => staged[at++]);
}
