// The Fourier transform of the Gaussian fields. A vector holds one complex number, and every operation is one that
// lib/matrix/fields/passes.ts does too, in the same order.
import { WORK } from './memory';
import { held } from './lanes';

/** The longest transform, and the complex numbers that each of the two buffers holds. */
export const FOURIER_LONGEST: i32 = 8192;
export const FOURIER_CELLS: i32 = 32768;
/** The buffers lie end to end, and the roots of unity follow them. */
export const FOURIER_BUFFERS: usize = WORK;
export const FOURIER_ROOTS: usize = FOURIER_BUFFERS + 32 * FOURIER_CELLS;

function swapped(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

function cosine(root: usize): v128 {
  return v128.load64_splat(root, FOURIER_ROOTS);
}

/** As (−sin, sin). `flip` has the sign bit of the real part. */
function sine(root: usize, flip: v128): v128 {
  return v128.xor(v128.load64_splat(root, FOURIER_ROOTS + 8), flip);
}

function turned(z: v128, cos: v128, sin: v128): v128 {
  return f64x2.add(f64x2.mul(z, cos), f64x2.mul(swapped(z), sin));
}

// Each pass reads `from` as equal parts of `part` bytes, and writes rows of `row` bytes to `to`. From one row of a part
// to the next, the root moves on by `step` bytes.

function byTwo(from: usize, to: usize, part: usize, row: usize, step: usize, flip: v128): void {
  for (let end = from + part, root: usize = 0; from < end; root += step, to += row) {
    const cos = cosine(root), sin = sine(root, flip); // prettier-ignore
    for (const stop = from + row; from < stop; from += 16, to += 16) {
      const a = v128.load(from), b = v128.load(from + part); // prettier-ignore
      v128.store(to, f64x2.add(a, b));
      v128.store(to + row, turned(f64x2.sub(a, b), cos, sin));
    }
  }
}

function byThree(from: usize, to: usize, part: usize, row: usize, step: usize, flip: v128): void {
  const half = held(f64x2.splat(0.5));
  const height = held(f64x2(-0.8660254037844386, 0.8660254037844386));
  for (let end = from + part, root: usize = 0; from < end; root += step, to += 2 * row) {
    const cos1 = cosine(root), sin1 = sine(root, flip); // prettier-ignore
    const cos2 = cosine(2 * root), sin2 = sine(2 * root, flip); // prettier-ignore
    for (const stop = from + row; from < stop; from += 16, to += 16) {
      const a = v128.load(from), b = v128.load(from + part), c = v128.load(from + 2 * part); // prettier-ignore
      const sum = f64x2.add(b, c);
      const middle = f64x2.sub(a, f64x2.mul(sum, half));
      const side = f64x2.mul(swapped(f64x2.sub(b, c)), height);
      v128.store(to, f64x2.add(a, sum));
      v128.store(to + row, turned(f64x2.add(middle, side), cos1, sin1));
      v128.store(to + 2 * row, turned(f64x2.sub(middle, side), cos2, sin2));
    }
  }
}

function byFour(from: usize, to: usize, part: usize, row: usize, step: usize, flip: v128): void {
  for (let end = from + part, root: usize = 0; from < end; root += step, to += 3 * row) {
    const cos1 = cosine(root), sin1 = sine(root, flip); // prettier-ignore
    const cos2 = cosine(2 * root), sin2 = sine(2 * root, flip); // prettier-ignore
    const cos3 = cosine(3 * root), sin3 = sine(3 * root, flip); // prettier-ignore
    for (const stop = from + row; from < stop; from += 16, to += 16) {
      const a = v128.load(from), c = v128.load(from + 2 * part); // prettier-ignore
      const b = v128.load(from + part), d = v128.load(from + 3 * part); // prettier-ignore
      const even = f64x2.add(a, c), odd = f64x2.add(b, d); // prettier-ignore
      const middle = f64x2.sub(a, c);
      const side = v128.xor(swapped(f64x2.sub(b, d)), flip);
      v128.store(to, f64x2.add(even, odd));
      v128.store(to + row, turned(f64x2.add(middle, side), cos1, sin1));
      v128.store(to + 2 * row, turned(f64x2.sub(even, odd), cos2, sin2));
      v128.store(to + 3 * row, turned(f64x2.sub(middle, side), cos3, sin3));
    }
  }
}

/**
 * Transforms the columns of the `length`×`width` complex numbers in the first buffer, given the `length` roots of
 * unity. It returns the buffer that holds the result, 0 or 1.
 */
export function fourier(length: usize, width: usize): usize {
  const flip = held(f64x2(-0.0, 0.0));
  const bytes = length * width * 16;
  let side: usize = 0;
  for (let rest = length, step: usize = 16; rest > 1; side ^= 1) {
    const from = FOURIER_BUFFERS + side * 16 * FOURIER_CELLS;
    const to = FOURIER_BUFFERS + (side ^ 1) * 16 * FOURIER_CELLS;
    const radix: usize = rest % 4 == 0 ? 4 : rest % 2 == 0 ? 2 : 3;
    if (radix == 4) byFour(from, to, bytes / 4, step * width, step, flip);
    else if (radix == 2) byTwo(from, to, bytes / 2, step * width, step, flip);
    else byThree(from, to, bytes / 3, step * width, step, flip);
    rest /= radix;
    step *= radix;
  }
  return side;
}
