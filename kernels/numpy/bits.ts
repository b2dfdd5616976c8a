// The port's source: the buffered words as NumPy's bit generators give them, and what is held beside them.
import { cursor, finish, limit, nextPair, nextUint32 as nextWord, ranOut, startAt } from '../laws/sources';
import { HELD } from './places';

/**
 * The compiler prints a method once for each precision, with a constant for this.
 * @replaces compat/numpy/variates/standard-variates.ts
 */
export const single: bool = false;
/** @replaces compat/numpy/variates/standard-variates.ts */
export let legacy: bool = false;
/** @replaces compat/numpy/bit-generators/output-reader.ts */
export let low: i32 = 0;

/** The bits by which two words must turn for the high one to be on top: 0 for a wide engine. */
export let turn: u64 = 0;
/** The last high word, and above it a bit that says that it is still to be used. */
export let half: u64 = 0;
/** NaN if there is none. */
export let spare: f64 = 0;

const UNUSED: u64 = 0x100000000;

export function begin(at: i32, end: i32): void {
  startAt(at, end);
  turn = load<f64>(HELD) == 1 ? 0 : 32;
  legacy = load<f64>(HELD, 8) == 1;
  half = ((<u64>load<f64>(HELD, 16)) << 32) | (<u64>load<f64>(HELD, 24));
  spare = load<f64>(HELD, 32);
}

export function leave(made: i32): i32 {
  store<f64>(HELD, <f64>(half >> 32), 16);
  store<f64>(HELD, <f64>(<u32>half), 24);
  store<f64>(HELD, spare, 32);
  return finish(made);
}

export function position(): i32 {
  return cursor;
}

export function isPastEnd(): bool {
  return cursor > limit;
}

/** After a draw that ran out of words, all goes back to what it was before. */
export function undo(start: i32, oldHalf: u64, oldSpare: f64): void {
  ranOut(start);
  half = oldHalf;
  spare = oldSpare;
}

/** @replaces compat/numpy/bit-generators/output-reader.ts */
export function nextUint32(): u32 {
  if (turn != 0) return nextWord();
  const kept = half;
  if (kept >= UNUSED) {
    half = kept - UNUSED;
    return <u32>kept;
  }
  const pair = nextPair();
  half = UNUSED | (pair >> 32);
  return <u32>pair;
}

/** @replaces compat/numpy/bit-generators/output-reader.ts */
export function nextHigh(): u32 {
  const pair = rotl<u64>(nextPair(), turn);
  low = <i32>pair;
  return <u32>(pair >> 32);
}

/** @replaces compat/numpy/bit-generators/output-reader.ts */
export function nextDouble(): f64 {
  const pair = nextPair();
  const steps = turn == 0 ? pair >> 11 : ((pair & 0xffffffe0) << 21) | (pair >> 38);
  return <f64>(<i64>steps) * (f64.EPSILON / 2);
}

/** @replaces compat/numpy/variates/legacy.ts */
export function takeSpare(): f64 {
  const kept = spare;
  spare = NaN;
  return kept;
}

/** @replaces compat/numpy/variates/legacy.ts */
export function keepSpare(value: f64): void {
  spare = value;
}
