import type { Unnamed } from './unnamed.js';

/** What is read of mathjs's BigNumber and Fraction, from any copy of it. */
export type ExactReal = Unnamed<
  | {
      /** The nearest double. */
      toNumber(): number;
    }
  | { readonly s: bigint; readonly n: bigint; readonly d: bigint }
>;

/** A bigint, a BigNumber or a Fraction as the nearest double. Any other value comes back as it is, to be checked. */
export function toDouble(value: unknown): unknown {
  if (typeof value !== 'object') return typeof value === 'bigint' ? Number(value) : value;
  const { isBigNumber, isFraction, s, n, d } = Object(value) as Record<string, bigint>;
  if (isBigNumber) return Number(value);
  // By way of decimals, since either part alone may overflow a double.
  const places = String(d).length + 30;
  return isFraction ? Number(`${(s * n * BigInt(`1${'0'.repeat(places)}`)) / d}e-${places}`) : value;
}
