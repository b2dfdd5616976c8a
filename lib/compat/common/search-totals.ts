import { bisect } from '../../random/base/totals.js';

/** The first place whose running total is at least x, among the first `length`; `length` if there is none. */
export function firstReaching(totals: Float64Array, x: number, length: number): number {
  let place = bisect(totals, x, length);
  while (place > 0 && totals[place - 1] === x) place--;
  return place;
}
