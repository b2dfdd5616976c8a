import { checkCount, checkInteger } from '../../random/base/check.js';
import { OneLine } from '../../random/base/one-line.js';
import type { Item as Held } from '../../random/limits/footprint.js';
import { exactInteger, isSafe, lostDigits } from './integers.js';

/** What {@link range} returns. It stores no items, and cannot be changed. */
export class Range<Item extends number | bigint = number> extends OneLine implements Iterable<Item> {
  /** How many items it has, which is rounded beyond 2⁵³. */
  readonly length: number;
  /** @internal */
  readonly count: bigint;
  /** @internal Whether the items are numbers. */
  readonly safe: boolean;
  readonly #start: bigint;
  readonly #stop: bigint;
  readonly #step: bigint;

  /** @internal `given` holds the start, the stop and the step. */
  constructor(who: string, names: readonly string[], given: readonly unknown[], included = false) {
    super();
    const [start, stop, step] = given.map((value, i) => exactInteger(who, names[i], value));
    if (step === 0n) throw new RangeError(`${who}: step must not be 0`);
    const count = (stop + (included ? 1n : 0n) - start + step - (step > 0n ? 1n : -1n)) / step;
    this.count = count > 0n ? count : 0n;
    this.length = Number(this.count);
    this.safe = count <= 0n || (isSafe(start) && isSafe(start + step * (count - 1n)));
    if (!this.safe && given.every((value) => typeof value !== 'bigint'))
      throw isSafe(start) ? lostDigits(who, names[1], given[1]) : lostDigits(who, names[0], given[0]);
    this.#start = start;
    this.#stop = stop;
    this.#step = step;
  }

  /** @internal What an item takes on the heap. */
  get kindOfItem(): Held {
    if (this.safe) return { kind: 'integer' };
    const digits = [0n, this.count].map((place) => this.item(place).toString(16).length);
    return { kind: 'bigint', digitBytes: Math.max(...digits) / 2 };
  }

  /** @internal */
  item(place: number | bigint): Item {
    const item = this.#start + this.#step * BigInt(place);
    return (this.safe ? Number(item) : item) as Item;
  }

  /** @internal Replaces each place by its item, if the range is safe. */
  toItems(places: Float64Array): Float64Array {
    const [start, step] = [Number(this.#start), Number(this.#step)];
    const exact = isSafe(this.#step * this.count);
    for (let i = 0; i < places.length; i++)
      places[i] = exact ? start + step * places[i] : Number(this.item(places[i]));
    return places;
  }

  /** The item at an index, which counts from the end if it is negative; undefined beyond either end. */
  at(index: number): Item | undefined {
    const whole = BigInt(checkInteger('at', 'index', index, -Number.MAX_SAFE_INTEGER));
    const place = whole < 0n ? whole + this.count : whole;
    return place >= 0n && place < this.count ? this.item(place) : undefined;
  }

  /** As in `range(0, 10)`. */
  toString(): string {
    return `range(${this.#start}, ${this.#stop}${this.#step === 1n ? '' : `, ${this.#step}`})`;
  }

  /** The same text. For the items, spread the range into an array. */
  toJSON(): string {
    return this.toString();
  }

  /** The items in turn. */
  *[Symbol.iterator](): Iterator<Item> {
    for (let place = 0; place < this.length; place++) yield this.item(place);
  }
}

export const RANGE_NAMES = ['start', 'stop', 'step'];

/**
 * Python's `range`: the integers from `start` up to but without `stop`, or from 0 if only one is given. None is
 * stored. They are numbers while the whole range is safe, and otherwise bigints.
 * @throws RangeError for a fraction, a step of 0, or a number beyond 2⁵³; give that as a bigint.
 * @example new Random(1).sample(range(10 ** 9), 3) // [144272509, 611178002, 909925047]
 */
export function range(start: number, stop?: number, step?: number): Range;
export function range(
  start: number | bigint,
  stop?: number | bigint,
  step?: number | bigint,
): Range<number | bigint>;
export function range(...args: unknown[]): Range<number | bigint> {
  checkCount('range', '(stop) or (start, stop, step?)', args.length, 1, 3);
  const [start, stop, step = 1] = args[1] === undefined && args[2] === undefined ? [0, args[0]] : args;
  const made = new Range<number | bigint>('range', RANGE_NAMES, [start, stop, step]);
  Object.freeze(made);
  return made;
}
