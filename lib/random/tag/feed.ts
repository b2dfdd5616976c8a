// The bulk path into plain arrays. Numbers and other values have a class each, with loops that look alike, because
// V8 boxes every double that passes through a store which has also seen an array of objects.
import { newArray, newNumbers } from '../base/arrays.js';
import type { Source } from '../generator/source.js';
import { fillNumbers, givesNumbers, type Sampler } from './sampler.js';
import { startWeighing } from '../limits/weigh.js';

/** Hands out a set number of draws. All must be taken, with no other draw in between. */
export interface Feed<T> {
  take(): T;
  /** A new array whose cells [start, end) are drawn and whose others are `blank`. */
  row(length: number, start?: number, end?: number, blank?: T): T[];
  /** Draws cells [start, end) of an existing array. */
  overwrite(row: T[], start: number, end: number): void;
}

// One chunk serves every feed: samplers of known kind run no user code, so two feeds are never open at once.
const chunk = new Float64Array(16384);

class NumberFeed implements Feed<number> {
  private at = 0;
  private end = 0;

  constructor(
    private readonly sampler: Sampler<number>,
    private readonly source: Source,
    private left: number,
  ) {}

  take(): number {
    if (this.at === this.end) this.refill();
    return chunk[this.at++];
  }

  row(length: number, start = 0, end = length, blank = 0): number[] {
    const row = newNumbers(length);
    for (let i = 0; i < start; i++) row[i] = blank;
    for (let i = start; i < end;) {
      if (this.at === this.end) this.refill();
      const stop = Math.min(end, i + this.end - this.at);
      const shift = this.at - i;
      for (; i < stop; i++) row[i] = chunk[i + shift];
      this.at = stop + shift;
    }
    for (let i = end; i < length; i++) row[i] = blank;
    return row;
  }

  overwrite(row: number[], start: number, end: number): void {
    for (let i = start; i < end; i++) row[i] = this.take();
  }

  private refill(): void {
    this.at = 0;
    this.end = Math.min(this.left, chunk.length);
    this.left -= this.end;
    fillNumbers(this.sampler, this.source, chunk, this.end);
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
  return new ValueFeed(sampler.batch?.(source, count) ?? (() => sampler.next(source)));
}

/** `count` draws in a new array. */
export function drawList<T>(sampler: Sampler<T>, source: Source, count: number): T[] {
  return feedOf(sampler, source, count).row(count);
}
