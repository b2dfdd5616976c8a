// Integers wider than a word, kept in a state array with the low word first.
import { TWO_32 } from '../base/constants.js';

export function readWide(state: Uint32Array, at: number, words: number): bigint {
  let value = 0n;
  for (let i = words - 1; i >= 0; i--) value = (value << 32n) | BigInt(state[at + i]);
  return value;
}

/** Writes `value` modulo the width. */
export function writeWide(state: Uint32Array, at: number, words: number, value: bigint): void {
  for (let i = 0; i < words; i++, value >>= 32n) state[at + i] = Number(BigInt.asUintN(32, value));
}

/** The words of a non-negative integer, low word first; zero is one word. */
export function wordsOf(integer: bigint): number[] {
  const hex = integer.toString(16);
  return Array.from({ length: Math.ceil(hex.length / 8) }, (_, i) =>
    parseInt(hex.substring(hex.length - 8 * i - 8, hex.length - 8 * i), 16),
  );
}

/** The high half of the product of two words. */
export function mulHigh(a: number, b: number): number {
  // The double product is off by 2¹¹ at most, so without its exact low half it rounds to the exact high half.
  return ((a * b - (Math.imul(a, b) >>> 0)) / TWO_32 + 0.5) >>> 0;
}

/** The high word of (high, low)·(factorHigh, factorLow) + (0, addend), modulo 2⁶⁴. */
export function mulAddHigh(
  high: number,
  low: number,
  factorHigh: number,
  factorLow: number,
  addend: number,
): number {
  const carry = (Math.imul(low, factorLow) >>> 0) + addend >= TWO_32 ? 1 : 0;
  return (Math.imul(high, factorLow) + Math.imul(low, factorHigh) + mulHigh(low, factorLow) + carry) >>> 0;
}

/** 6364136223846793005, Knuth's 64-bit LCG multiplier, which both pcg32 and mt19937_64's seeding use. */
export const KNUTH_HIGH = 0x5851f42d;
export const KNUTH_LOW = 0x4c957f2d;
