// SHA-512 (FIPS 180-4), which CPython appends to a seed of text or bytes.
import { firstPrimes } from '../../random/base/primes.js';

/** The first 64 fractional bits of a square or cube root, bit by bit. */
function rootFraction(prime: number, cube: boolean): bigint {
  const scaled = BigInt(prime) << (cube ? 192n : 128n);
  let root = 0n;
  for (let bit = 1n << 67n; bit > 0n; bit >>= 1n) {
    const tried = root | bit;
    if (tried * tried * (cube ? tried : 1n) <= scaled) root = tried;
  }
  return BigInt.asUintN(64, root);
}

let constants: readonly [initial: BigUint64Array, rounds: BigUint64Array] | undefined;

/** Leaves bits above the 64th, which a BigUint64Array drops. */
const rotate = (x: bigint, n: bigint): bigint => (x >> n) | (x << (64n - n));

export function sha512(bytes: Uint8Array): Uint8Array {
  const [initial, rounds] = (constants ??= [
    BigUint64Array.from(firstPrimes(8), (prime) => rootFraction(prime, false)),
    BigUint64Array.from(firstPrimes(80), (prime) => rootFraction(prime, true)),
  ]);
  const padded = new Uint8Array(Math.ceil((bytes.length + 17) / 128) * 128);
  const view = new DataView(padded.buffer);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  view.setBigUint64(padded.length - 8, BigInt(bytes.length * 8));

  const hash = initial.slice();
  const w = new BigUint64Array(80);
  for (let at = 0; at < padded.length; at += 128) {
    for (let t = 0; t < 16; t++) w[t] = view.getBigUint64(at + 8 * t);
    for (let t = 16; t < 80; t++) {
      const s0 = rotate(w[t - 15], 1n) ^ rotate(w[t - 15], 8n) ^ (w[t - 15] >> 7n);
      const s1 = rotate(w[t - 2], 19n) ^ rotate(w[t - 2], 61n) ^ (w[t - 2] >> 6n);
      w[t] = w[t - 16] + s0 + w[t - 7] + s1;
    }
    const working = hash.slice();
    for (let t = 0; t < 80; t++) {
      const [a, b, c, , e, f, g, h] = working;
      const t1 =
        h + (rotate(e, 14n) ^ rotate(e, 18n) ^ rotate(e, 41n)) + ((e & f) ^ (~e & g)) + rounds[t] + w[t];
      const t2 = (rotate(a, 28n) ^ rotate(a, 34n) ^ rotate(a, 39n)) + ((a & b) ^ (a & c) ^ (b & c));
      working.copyWithin(1, 0);
      working[4] += t1;
      working[0] = t1 + t2;
    }
    working.forEach((word, i) => (hash[i] += word));
  }
  hash.forEach((word, i) => view.setBigUint64(8 * i, word));
  return padded.slice(0, 64);
}
