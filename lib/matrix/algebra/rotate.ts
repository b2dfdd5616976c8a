// Plane rotations of real or complex entries, each of which is `parts` numbers.
import { NEGLIGIBLE } from './vectors.js';

/** Takes (x, y) to (c·x + s·y, c·y − s̄·x), for the real c and the sine s = re + i·im. */
export interface Rotation {
  c: number;
  re: number;
  im: number;
}

/** Makes `rotation` the one that takes the entry at `y` to 0, and keeps the phase of that at `x`. Neither is far above 1. */
export function aim(rotation: Rotation, a: Float64Array, x: number, y: number, parts: number): void {
  // prettier-ignore
  const xRe = a[x], xIm = parts === 2 ? a[x + 1] : 0, yRe = a[y], yIm = parts === 2 ? a[y + 1] : 0;
  const xSquare = xRe * xRe + xIm * xIm;
  const size = Math.sqrt(xSquare);
  const length = Math.sqrt(xSquare + (yRe * yRe + yIm * yIm));
  if (size >= NEGLIGIBLE) {
    rotation.c = size / length;
    rotation.re = (xRe * yRe + xIm * yIm) / (size * length);
    rotation.im = (xIm * yRe - xRe * yIm) / (size * length);
  } else {
    // Where x counts for nothing, the two change places, unless y counts for nothing either.
    const swaps = length >= Math.sqrt(NEGLIGIBLE);
    rotation.c = swaps ? 0 : 1;
    rotation.re = swaps ? 1 : 0;
    rotation.im = 0;
  }
}

/** Rotates `count` pairs of entries. Positions, and the steps from each entry to the next, count numbers. */
export function rotate(
  { c, re, im }: Rotation,
  a: Float64Array,
  x: number,
  xStep: number,
  y: number,
  yStep: number,
  count: number,
  parts: number,
): void {
  if (parts === 1) {
    for (; count > 0; count--, x += xStep, y += yStep) {
      const kept = a[x];
      a[x] = c * kept + re * a[y];
      a[y] = c * a[y] - re * kept;
    }
  } else {
    for (; count > 0; count--, x += xStep, y += yStep) {
      // prettier-ignore
      const xRe = a[x], xIm = a[x + 1], yRe = a[y], yIm = a[y + 1];
      a[x] = c * xRe + (re * yRe - im * yIm);
      a[x + 1] = c * xIm + (re * yIm + im * yRe);
      a[y] = c * yRe - (re * xRe + im * xIm);
      a[y + 1] = c * yIm - (re * xIm - im * xRe);
    }
  }
}
