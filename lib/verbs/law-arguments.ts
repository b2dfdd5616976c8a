// What the functions of a law take.
import type { Question } from '../distributions/law/question.js';
import { mustBe } from '../random/base/check.js';
import type { Unnamed } from '../random/base/unnamed.js';

export type TypedNumbers = Unnamed<ArrayLike<number> & ArrayBufferView>;
export type AnyMatrix = Unnamed<{
  /** Its lengths. */
  size(): number[];
  /** Whether it is dense or sparse. */
  storage(): string;
}>;

/** What an argument is called, and the interval that its numbers must be in. */
export interface Domain {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly allowed: string;
}

const X: Domain = { name: 'x', min: -Infinity, max: Infinity, allowed: 'a number other than NaN' };

export const DOMAINS: Record<Question['name'], Domain> = {
  density: X,
  logDensity: X,
  tail: X,
  logTail: X,
  quantile: { name: 'p', min: 0, max: 1, allowed: 'a number in [0, 1]' },
  quantileOfLog: { name: 'logP', min: -Infinity, max: 0, allowed: 'a number in [-Infinity, 0]' },
};

export const VALUES = 'a number, an array, a typed array or a dense matrix';

export function refusal(who: string, name: string, allowed: string, value: unknown): Error {
  return new (typeof value === 'number' ? RangeError : TypeError)(mustBe(who, name, allowed, value));
}
