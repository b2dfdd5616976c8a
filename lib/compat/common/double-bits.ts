// The two steps of the ports' logarithms and powers that work on the bits of a double. The kernels have their own.

const bits = new DataView(new ArrayBuffer(8));

/** The sign, the exponent and the first 20 bits of the fraction, as a signed integer. */
export function highWord(x: number): number {
  bits.setFloat64(0, x, true);
  return bits.getInt32(4, true);
}

/** x·2ⁿ, where neither it nor x is subnormal or infinite. */
export function timesPowerOfTwo(x: number, n: number): number {
  bits.setInt32(4, highWord(x) + (n << 20), true);
  return bits.getFloat64(0, true);
}
