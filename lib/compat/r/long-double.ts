// The 64-bit significands of x86's `long double`, as a double and what it leaves out.
import { productError, sumError } from '../../distributions/special/rounding-errors.js';
import { highWord, timesPowerOfTwo } from '../common/double-bits.js';

export type LongDouble = readonly [head: number, tail: number];

/** The nearest to x + y. */
function rounded(x: number, y: number): LongDouble {
  const [head, tail] = [x + y, sumError(x, y)];
  if (tail === 0) return [head, 0];
  // Just inside a power of two, the last place is that of the numbers below it.
  const inner = tail < 0 === head < 0 ? head : head * (1 - Number.EPSILON / 2);
  const exponent = Math.max(((highWord(inner) >> 20) & 0x7ff) - 1023, -1000);
  // This number's last place is the 64th of the sum, so adding it rounds there.
  const shift = timesPowerOfTwo(1.5, exponent - 11);
  return [head, tail + shift - shift];
}

export const plus = ([head, tail]: LongDouble, x: number): LongDouble =>
  rounded(head + x, sumError(head, x) + tail);

/** x over a long double, rounded to one and then to a double. */
export function over(x: number, [head, tail]: LongDouble): number {
  const first = x / head;
  if (!Number.isFinite(first)) return first;
  const [quotient, rest] = rounded(
    first,
    (x - first * head - productError(first, head) - first * tail) / head,
  );
  return quotient + rest;
}
