// The methods that the tags share with `RandomState`, whose streams NumPy has frozen.
import { log } from '../../../distributions/special/elementary.js';
import { MAX_WORD } from '../../../random/base/constants.js';
import type { Spare } from '../../../random/generator/snapshot.js';

interface Words {
  nextUint32(): number;
}

/** The fewest low bits that cover a positive word. */
export function maskFor(word: number): number {
  return MAX_WORD >>> Math.clz32(word);
}

/** Uniform on [0, span] for 0 < span < 2³². */
export function nextMasked(words: Words, span: number): number {
  for (const mask = maskFor(span); ;) {
    const value = (words.nextUint32() & mask) >>> 0;
    if (value <= span) return value;
  }
}

/** 0 to n − 1 after a Fisher–Yates shuffle from the end, which stops once the last `count` are settled. */
export function shuffled<W extends Words>(
  words: W,
  n: number,
  upTo: (words: W, span: number) => number = nextMasked,
  count = n,
): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  for (let i = n - 1; i > 0 && i >= n - count; i--) {
    const j = upTo(words, i);
    const moved = order[i];
    order[i] = order[j];
    order[j] = moved;
  }
  return order;
}

/** NaN if there is none. */
const takeSpare = (from: { spare: Spare }): number => from.spare.take() ?? NaN;

function keepSpare(from: { spare: Spare }, value: number): void {
  from.spare.value = value;
}

/** Marsaglia's polar method, which makes two values and keeps one. @noinline */
export function nextPolar<From extends { spare: Spare }>(
  from: From,
  uniform: (from: From) => number,
  logarithm = log,
): number {
  const spare = takeSpare(from);
  if (!Number.isNaN(spare)) return spare;
  for (;;) {
    const x = 2 * uniform(from) - 1;
    const y = 2 * uniform(from) - 1;
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const factor = Math.sqrt((-2 * logarithm(square)) / square);
    keepSpare(from, x * factor);
    return y * factor;
  }
}

export const invertExponential = (uniform: number): number => 0 - log(1 - uniform);
