// Walsh–Hadamard matrices in Sylvester's order.
import { TWO_32 } from '../../random/base/constants.js';

/** The least power of two that is at least n. */
export function powerOfTwoFrom(n: number): number {
  let power = 1;
  while (power < n) power *= 2;
  return power;
}

/** −1 to the number of bits that two safe integers share. */
export function hadamardEntry(i: number, j: number): number {
  let bits = (i & j) ^ ((i / TWO_32) & (j / TWO_32));
  bits ^= bits >>> 16;
  bits ^= bits >>> 8;
  bits ^= bits >>> 4;
  // The constant lists the parities of 0 to 15.
  return 1 - 2 * ((0x6996 >> (bits & 15)) & 1);
}

/**
 * Multiplies a row-major panel of `width` columns, in place, by the Hadamard matrix of its height. The butterflies go
 * from neighbouring rows to distant ones; taking two stages in a pass saves memory traffic and changes no sum.
 */
export function transform(panel: Float64Array, width: number): void {
  const { length } = panel;
  let gap = width;
  for (; 4 * gap <= length; gap *= 4) {
    for (let start = 0; start < length; start += 4 * gap) {
      for (let i = start, end = start + gap; i < end; i++) {
        // prettier-ignore
        const a = panel[i], b = panel[i + gap], c = panel[i + 2 * gap], d = panel[i + 3 * gap];
        panel[i] = a + b + (c + d);
        panel[i + gap] = a - b + (c - d);
        panel[i + 2 * gap] = a + b - (c + d);
        panel[i + 3 * gap] = a - b - (c - d);
      }
    }
  }
  for (let i = 0; i < length - gap; i++) {
    const a = panel[i];
    const b = panel[i + gap];
    panel[i] = a + b;
    panel[i + gap] = a - b;
  }
}
