// What the functions of a law take.
import { mustBe } from '../random/base/check.js';

export type TypedNumbers = ArrayLike<number> & ArrayBufferView;
export type AnyMatrix = { size(): number[]; storage(): string };

export function refusal(who: string, name: string, allowed: string, value: unknown): Error {
  return new (typeof value === 'number' ? RangeError : TypeError)(mustBe(who, name, allowed, value));
}
