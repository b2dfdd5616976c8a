// The common paths of the port's ziggurats, a run at a time, and what a second pass reads in place of a draw.
import { cursor, limit, startAt } from '../laws/sources';
import { VALUES, WORDS } from '../memory';
import { legacy, turn } from './bits';

/** Writes values from index `made` on, as long as their points are inside their layers' rectangles. */
export function commonRun(twoSided: bool, layers: usize, made: i32, wanted: i32): i32 {
  if (legacy) return made;
  const rotation = turn;
  let at = cursor;
  let to = made * 8;
  for (const stop = min(limit, at + (wanted - made) * 8) - 8; at <= stop; at += 8, to += 8) {
    const pair = rotl<u64>(load<u64>(at, WORDS), rotation);
    const layer = layers + ((<usize>((twoSided ? pair : pair >> 3) & 255)) << 3);
    const count = <f64>(<i64>(twoSided ? (pair << 3) >> 12 : pair >> 11));
    if (count >= load<f64>(layer, 8 * 256)) break;
    store<u64>(to, reinterpret<u64>(count * load<f64>(layer)) | (twoSided ? (pair >> 8) << 63 : 0), VALUES);
  }
  startAt(at >> 2, limit >> 2);
  return to >> 3;
}

let drawn: f64 = 0;

export function offer(value: f64): void {
  drawn = value;
}

/** @replaces compat/numpy/variates/standard-variates.ts normal */
export function drawnNormal(): f64 {
  return drawn;
}

/** @replaces compat/numpy/variates/standard-variates.ts exponential */
export function drawnExponential(): f64 {
  return drawn;
}
