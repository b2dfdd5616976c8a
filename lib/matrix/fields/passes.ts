// The passes of Stockham's Fourier transform, which needs no reordering. Complex numbers are (re, im) pairs. A pass of
// radix r turns the transforms of the columns of a length×width table into those of a (length / r)×(r·width) one.
// kernels/fft.ts does the same operations in the same order.
import { cosPi, sinPi } from '../../distributions/special/half-turns.js';

/** `row` is the number of doubles in a row of the table. */
type Pass = (from: Float64Array, to: Float64Array, length: number, row: number) => void;

/** The parts of e^(2πi·k / n). Equal fractions give equal bits, so a table for a multiple of n holds the same roots. */
export const cosTurn = (k: number, n: number): number => cosPi((2 * k) / n);
export const sinTurn = (k: number, n: number): number => sinPi((2 * k) / n);

const SIN_THIRD = 0.8660254037844386;

function putTurned(to: Float64Array, at: number, re: number, im: number, cos: number, sin: number): void {
  to[at] = re * cos - im * sin;
  to[at + 1] = im * cos + re * sin;
}

const byTwo: Pass = (from, to, length, row) => {
  const part = (length / 2) * row;
  for (let k = 0, a = 0, at = 0; a < part; k++, at += row) {
    const cos = cosTurn(k, length), sin = sinTurn(k, length); // prettier-ignore
    for (const stop = a + row; a < stop; a += 2, at += 2) {
      const b = a + part;
      to[at] = from[a] + from[b];
      to[at + 1] = from[a + 1] + from[b + 1];
      putTurned(to, at + row, from[a] - from[b], from[a + 1] - from[b + 1], cos, sin);
    }
  }
};

const byThree: Pass = (from, to, length, row) => {
  const part = (length / 3) * row;
  for (let k = 0, a = 0, at = 0; a < part; k++, at += 2 * row) {
    const cos1 = cosTurn(k, length), sin1 = sinTurn(k, length); // prettier-ignore
    const cos2 = cosTurn(2 * k, length), sin2 = sinTurn(2 * k, length); // prettier-ignore
    for (const stop = a + row; a < stop; a += 2, at += 2) {
      const b = a + part, c = b + part; // prettier-ignore
      const sumRe = from[b] + from[c], sumIm = from[b + 1] + from[c + 1]; // prettier-ignore
      const middleRe = from[a] - sumRe * 0.5, middleIm = from[a + 1] - sumIm * 0.5; // prettier-ignore
      const sideRe = (from[b + 1] - from[c + 1]) * -SIN_THIRD, sideIm = (from[b] - from[c]) * SIN_THIRD; // prettier-ignore
      to[at] = from[a] + sumRe;
      to[at + 1] = from[a + 1] + sumIm;
      putTurned(to, at + row, middleRe + sideRe, middleIm + sideIm, cos1, sin1);
      putTurned(to, at + 2 * row, middleRe - sideRe, middleIm - sideIm, cos2, sin2);
    }
  }
};

const byFour: Pass = (from, to, length, row) => {
  const part = (length / 4) * row;
  for (let k = 0, a = 0, at = 0; a < part; k++, at += 3 * row) {
    const cos1 = cosTurn(k, length), sin1 = sinTurn(k, length); // prettier-ignore
    const cos2 = cosTurn(2 * k, length), sin2 = sinTurn(2 * k, length); // prettier-ignore
    const cos3 = cosTurn(3 * k, length), sin3 = sinTurn(3 * k, length); // prettier-ignore
    for (const stop = a + row; a < stop; a += 2, at += 2) {
      const b = a + part, c = b + part, d = c + part; // prettier-ignore
      const evenRe = from[a] + from[c], evenIm = from[a + 1] + from[c + 1]; // prettier-ignore
      const oddRe = from[b] + from[d], oddIm = from[b + 1] + from[d + 1]; // prettier-ignore
      const middleRe = from[a] - from[c], middleIm = from[a + 1] - from[c + 1]; // prettier-ignore
      const sideRe = -(from[b + 1] - from[d + 1]), sideIm = from[b] - from[d]; // prettier-ignore
      to[at] = evenRe + oddRe;
      to[at + 1] = evenIm + oddIm;
      putTurned(to, at + row, middleRe + sideRe, middleIm + sideIm, cos1, sin1);
      putTurned(to, at + 2 * row, evenRe - oddRe, evenIm - oddIm, cos2, sin2);
      putTurned(to, at + 3 * row, middleRe - sideRe, middleIm - sideIm, cos3, sin3);
    }
  }
};

/** The next pass for a length whose only prime factors are 2 and 3. */
export function passFor(length: number): [radix: number, pass: Pass] {
  return length % 4 === 0 ? [4, byFour] : length % 2 === 0 ? [2, byTwo] : [3, byThree];
}
