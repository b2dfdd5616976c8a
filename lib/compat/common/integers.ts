// Python's integers, which have no limit, as numbers and bigints.
import { mustBe } from '../../random/base/check.js';
import { TWO_53 } from '../../random/base/constants.js';

/** Python's booleans are the integers 0 and 1. Any other value is left as it is. */
export const asNumber = (value: unknown): unknown => (typeof value === 'boolean' ? Number(value) : value);

/** A bigint, a boolean, or a number that cannot have lost digits. 2⁵³ is let through as the end of the safe range. */
export function exactInteger(who: string, name: string, value: unknown): bigint {
  if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value);
  if (typeof value !== 'number') throw new TypeError(mustBe(who, name, 'an integer', value));
  if (!Number.isInteger(value)) throw new RangeError(mustBe(who, name, 'an integer', value));
  if (Math.abs(value) > TWO_53) throw lostDigits(who, name, value);
  return BigInt(value);
}

export function lostDigits(who: string, name: string, value: unknown): RangeError {
  return new RangeError(mustBe(who, name, 'a bigint, since a number this large may have lost digits', value));
}

/** A seed: any integer that is certain to be the one that was written. */
export function seedInteger(who: string, name: string, value: unknown): bigint {
  if (value === TWO_53 || value === -TWO_53) throw lostDigits(who, name, value);
  return exactInteger(who, name, value);
}

export const isSafe = (integer: bigint): boolean => Number.isSafeInteger(Number(integer));
