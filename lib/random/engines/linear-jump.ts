// Jumping ahead in a recurrence that is linear over GF(2) (Haramoto et al. 2008). With φ its characteristic
// polynomial, the state n steps on is the sum of the next states that the terms of tⁿ mod φ name.

/** Bit i of the words is the coefficient of tⁱ. */
type Polynomial = Uint32Array;

/** Over GF(2), squaring moves bit i to bit 2i. */
function spread(half: number): number {
  half = (half | (half << 8)) & 0x00ff00ff;
  half = (half | (half << 4)) & 0x0f0f0f0f;
  half = (half | (half << 2)) & 0x33333333;
  return (half | (half << 1)) & 0x55555555;
}

/** Reduces a word at a time and term by term, which is quick because these moduli have few terms. */
function reduce(polynomial: Polynomial, terms: readonly number[]): void {
  const degree = terms[0];
  for (let word = polynomial.length - 2; word >= degree >> 5; word--) {
    const lowest = Math.max(word * 32, degree);
    for (let bits; (bits = polynomial[word] >>> (lowest & 31)) !== 0;) {
      for (const term of terms) {
        const at = lowest - degree + term;
        polynomial[at >> 5] ^= bits << (at & 31);
        polynomial[(at >> 5) + 1] ^= (bits >>> 1) >>> (31 - (at & 31));
      }
    }
  }
}

/** t^exponent modulo the polynomial whose exponents, highest first, are `terms`. */
function powerOfT(exponent: bigint, terms: readonly number[]): Polynomial {
  const length = (terms[0] >> 5) + 1;
  const power = new Uint32Array(2 * length + 1);
  power[0] = 1;
  for (const digit of exponent.toString(2)) {
    const timesT = Number(digit);
    for (let i = length - 1; i >= 0; i--) {
      power[2 * i + 1] = spread(power[i] >>> 16) << timesT;
      power[2 * i] = spread(power[i] & 0xffff) << timesT;
    }
    reduce(power, terms);
  }
  return power;
}

/**
 * Moves `window`, the latest words of a recurrence, `steps` steps on.
 *
 * @param characteristic bit i is the coefficient of tⁱ
 * @param stride the words that one step adds
 * @param advance replaces a window with the one that follows it
 */
export function jumpWindow(
  window: Uint32Array,
  steps: bigint,
  characteristic: bigint,
  stride: number,
  advance: (window: Uint32Array) => void,
): void {
  const digits = [...characteristic.toString(2)];
  const degree = digits.length - 1;
  const terms = digits.flatMap((digit, i) => (digit === '1' ? [degree - i] : []));
  const power = powerOfT(steps, terms);

  const size = window.length;
  const sequence = new Uint32Array((Math.ceil((degree * stride) / size) + 1) * size);
  for (let at = 0; at < sequence.length; at += size) {
    sequence.set(window, at);
    advance(window);
  }
  window.fill(0);
  for (let term = 0; term < degree; term++) {
    if (((power[term >> 5] >>> (term & 31)) & 1) === 0) continue;
    for (let i = 0; i < size; i++) window[i] ^= sequence[term * stride + i];
  }
}
