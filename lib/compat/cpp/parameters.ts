// What the C++ standard forbids is refused, except for a 0 that libstdc++ draws with.
import { checkNumber } from '../../random/base/check.js';
import type { Prepared } from './distribution.js';

/** A parameter that cannot be negative. Adding zero turns −0 into 0. */
export const size = (who: string, name: string, value: unknown, most?: number): number =>
  checkNumber(who, name, value, 0, most) + 0;

/** A law whose values start at 0. */
export const positive = (param: number[], next: Prepared['next'], max = Number.MAX_VALUE): Prepared => ({
  param,
  min: 0,
  max,
  next,
});

/** A law on the whole line. */
export const signed = (param: number[], next: Prepared['next']): Prepared => ({
  param,
  min: -Number.MAX_VALUE,
  max: Number.MAX_VALUE,
  next,
});
