// The size of a result that its tags cannot foretell is counted as it grows.
import type { Source } from '../generator/source.js';
import { checkFootprint, footprintOf, type Footprint, type Item } from './footprint.js';

/** What the parts of unforeseen size hold so far. */
interface Tally extends Footprint {
  /** Counts what a user's function has returned. Absent until a container is there to keep many such values. */
  keep?: (who: string, value: unknown) => void;
}

/** That of the result which is being made: null until it counts something, and undefined between results. */
let tally: Tally | null | undefined;

export function currentTally(): Tally {
  const current = tally ?? { numbers: 0, objects: 0, bytes: 0, keep: undefined };
  if (tally === null) tally = current;
  return current;
}

/** Counts a part that no outer container could count beforehand, and refuses it if the whole is then too large. */
export function grow(who: string, part: Item, bytesAlone = false): void {
  const [sum, { numbers, objects, bytes }] = [currentTally(), footprintOf(part)];
  if (!bytesAlone) {
    sum.numbers += numbers;
    sum.objects += objects;
  }
  sum.bytes += bytes;
  checkFootprint(who, sum);
}

/** A function that takes back all that is counted from now on, for a value that is drawn and then not kept. */
export function tentatively(): () => void {
  const sum = currentTally();
  const { numbers, objects, bytes } = sum;
  return () => void Object.assign(sum, { numbers, objects, bytes });
}

/** Starts a budget of its own, and gives the one that it interrupts. */
export function setAside(): typeof tally {
  const outer = tally;
  tally = null;
  return outer;
}

/** `returned(who, setAside(), userFunction())` counts what the function returns, and not what it drew on the way. */
export function returned<T>(who: string, outer: typeof tally, value: T): T {
  tally = outer;
  if (typeof value !== 'number') outer?.keep?.(who, value);
  return value;
}

/** The error itself, unless it is an engine's bare stack overflow. How deep a stack goes cannot be foreseen. */
export function explained(cause: unknown): unknown {
  return cause instanceof Error && (cause.message.includes('call stack') || cause.name === 'InternalError')
    ? new RangeError('tags or their functions nest too deep', { cause })
    : cause;
}

/** Makes one result, with a size budget of its own. If that throws, what it drew is undone. */
export function asOneResult<T>(source: Source, make: () => T): T {
  const outer = setAside();
  try {
    return source.atomically(make);
  } catch (error) {
    throw explained(error);
  } finally {
    tally = outer;
  }
}
